namespace OntologyHub.Sparql.Tests.Generated;

/// <summary>Writes update requests. Some must fail, by naming a graph that is missing or creating one that is not.</summary>
internal sealed class UpdateGenerator(Dice dice, Vocabulary words)
{
    public string Update() => Vocabulary.Prologue + dice.Several(1, 3, Operation, " ;\n");

    private string Operation() => dice.Between(0, 15) switch
    {
        0 or 1 or 2 or 3 => $"INSERT DATA {Quads(5, words.Triple, words.Graph)}",
        4 or 5 => $"DELETE DATA {Quads(5, words.Triple, words.Graph)}",
        6 => DeleteWhere(new QueryGenerator(dice, words)),
        7 => $"CREATE {Silent()} GRAPH {words.Graph()}",
        8 => $"{dice.Pick("CLEAR", "DROP")} {Silent()} {Target()}",
        9 or 10 => $"{dice.Pick("ADD", "COPY", "MOVE")} {Silent()} {GraphOrDefault()} TO {GraphOrDefault()}",
        _ => Modify(new QueryGenerator(dice, words)),
    };

    private string Silent() => dice.Maybe(50, () => "SILENT");

    private string Target() => dice.Chance(70) ? $"GRAPH {words.Graph()}" : dice.Pick("DEFAULT", "NAMED", "ALL");

    private string GraphOrDefault() => dice.Chance(30) ? "DEFAULT" : words.Graph();

    private string Quads(int most, Func<string> triple, Func<string> graph) =>
        $"{{ {dice.Several(1, most, () => dice.Chance(40) ? $"GRAPH {graph()} {{ {triple()} }}" : triple())} }}";

    private string DeleteWhere(QueryGenerator parts) => $"DELETE WHERE {Template(parts, blankNodes: false)}";

    private string Modify(QueryGenerator parts)
    {
        var delete = dice.Maybe(60, () => $"DELETE {Template(parts, blankNodes: false)}");
        var insert = dice.Maybe(delete.Length == 0 ? 100 : 60, () => $"INSERT {Template(parts, words.HasBlankNodes)}");
        var with = dice.Maybe(20, () => $"WITH {words.Graph()}");
        return $"{with} {delete} {insert} {parts.Dataset("USING")} WHERE {parts.Group()}";
    }

    private string Template(QueryGenerator parts, bool blankNodes) =>
        Quads(2, () => parts.Template(blankNodes), () => dice.Chance(70) ? words.Graph() : "?g");
}
