namespace OntologyHub.Sparql.Tests.Generated;

/// <summary>Writes one valid query, or the parts of one update, whose answer the specification fixes.</summary>
internal sealed class QueryGenerator(Dice dice, Vocabulary words)
{
    private const int MaxDepth = 3;

    // Assigned variables are new each time, and join this list afterwards, so that no assignment is to one in scope.
    private readonly List<string> _variables = ["?a", "?a", "?a", "?b", "?b", "?b", "?c", "?c", "?d"];
    private int _assigned;
    private int _depth;

    private ExpressionGenerator Expressions => field ??= new ExpressionGenerator(dice, words, Variable, ExistsGroup);

    public string Query() => Vocabulary.Prologue + dice.Between(0, 19) switch
    {
        0 => $"ASK {Dataset("FROM")} {Group()}",
        1 or 2 => $"CONSTRUCT {{ {dice.Several(1, 2, () => Template(blankNodes: true))} }} {Dataset("FROM")} WHERE {Group()}",
        3 => $"DESCRIBE {Variable()} {dice.Maybe(40, words.Node)} {Dataset("FROM")} WHERE {Group()}",
        _ => Select(Dataset("FROM")),
    };

    public string Dataset(string keyword) =>
        dice.Maybe(12, () => dice.Several(1, 3, () => $"{keyword} {dice.Pick("", "NAMED ")}{words.Graph()}"));

    public string Template(bool blankNodes) =>
        $"{(blankNodes && dice.Chance(10) ? "_:new" : Subject())} {Predicate()} {Object()} .";

    public string GraphName() => dice.Chance(50) ? words.Graph() : dice.Pick("?g", "?g", "?g", Variable());

    public string Group()
    {
        _depth++;
        var first = _depth >= MaxDepth || dice.Chance(75) ? Triples() : Element();
        var rest = dice.Several(0, _depth == 1 ? 2 : 1, Element);
        var filter = dice.Maybe(30, () => $"FILTER ({Expressions.Condition()})");
        _depth--;
        return dice.Chance(1) ? "{ }" : $"{{ {first} {rest} {filter} }}";
    }

    private string Variable() => dice.Chance(3) ? "?g" : dice.Pick<string>([.. _variables]);

    private string Subject() => dice.Chance(85) ? Variable() : words.Node();

    private string Predicate() => dice.Chance(80) ? words.Predicate() : dice.Pick("?p", "?p", Variable());

    private string Object() => dice.Chance(82) ? Variable() : words.Object();

    private string Assign(string expression)
    {
        _variables.Add($"?v{++_assigned}");
        return $"({expression} AS {_variables[^1]})";
    }

    private string Triples() => dice.Chance(6)
        ? $"?a {words.Predicate()} ?b . ?b {words.Predicate()} ?c . ?c {words.Predicate()} ?a ."
        : dice.Several(1, dice.Pick(1, 2, 3), Triple);

    private string Triple()
    {
        // Few triples are loops, so most patterns with one variable at both ends are drawn again.
        var subject = Subject();
        var value = dice.Chance(4) ? "[]" : Object();
        return value == subject && dice.Chance(80) ? Triple() : $"{subject} {Predicate()} {value} .";
    }

    private string Element() => dice.Between(_depth < MaxDepth ? 0 : 11, 18) switch
    {
        0 => Group(),
        1 or 2 or 3 => $"OPTIONAL {Group()}",
        4 => $"MINUS {Group()}",
        5 or 6 => dice.Several(2, 3, Group, " UNION "),
        7 or 8 => $"GRAPH {GraphName()} {Group()}",
        9 or 10 => $"{{ {Select("")} }}",
        11 => $"BIND {Assign(Expressions.Value())}",
        12 => $"BIND {Assign(Expressions.Value())} FILTER (COALESCE(STRLEN(STR({_variables[^1]})), 2) != 1)",
        13 => Values(),
        14 or 15 => $"{Subject()} {Path(2)} {(dice.Chance(80) ? Variable() : dice.Pick(words.Node(), words.Node(), "1"))} .",
        16 => TiedByEquation(),
        _ => Triples(),
    };

    /// <summary>A pattern that only a filter connects with the rest of its group.</summary>
    private string TiedByEquation()
    {
        var (number, function) = (++_assigned, dice.Pick("", "", "STR", "ABS", "UCASE"));
        var (own, other) = ($"?{dice.Pick("o", "o", "s")}{number}", dice.Chance(80) ? Variable() : words.Object());
        return $"?s{number} {words.Predicate()} ?o{number} . FILTER ({function}({own}) = {function}({other}))";
    }

    private string Values()
    {
        var variables = dice.Some(1, 2, _variables);
        var rows = dice.Several(dice.Chance(5) ? 0 : 1, 4, () => $"({dice.Several(variables.Length, variables.Length, Cell)})");
        return $"VALUES ({string.Join(' ', variables)}) {{ {rows} }}";

        string Cell() => dice.Chance(20) ? "UNDEF" : words.Object();
    }

    private string Path(int depth) => dice.Between(depth > 0 ? 0 : 7, 11) switch
    {
        0 or 1 => $"({Path(depth - 1)}/{Path(depth - 1)})",
        2 => $"({Path(depth - 1)}|{Path(depth - 1)})",
        3 => $"(^{Path(depth - 1)})",
        4 or 5 or 6 => $"({Path(depth - 1)}{dice.Pick("*", "+", "?")})",
        7 => $"!({dice.Several(1, 2, () => dice.Pick("", "", "^") + words.Predicate(), "|")})",
        _ => words.Predicate(),
    };

    private string? ExistsGroup()
    {
        if (_depth >= MaxDepth)
        {
            return null;
        }

        // What it assigns stays inside, since assigning a variable of the outer solution has no defined meaning.
        var known = _variables.Count;
        var group = Group();
        _variables.RemoveRange(known, _variables.Count - known);
        return group;
    }

    private string Select(string dataset)
    {
        var outermost = _depth == 0;
        var where = Group();
        var (items, columns, grouping) = dice.Chance(30) ? GroupedItems(outermost) : PlainItems();
        var values = dice.Maybe(grouping.Length == 0 ? 6 : 0, Values);
        if (values.Length > 0 || (grouping.Length == 0 && dice.Chance(30)))
        {
            return $"SELECT {dice.Maybe(25, () => "DISTINCT")} * {dataset} WHERE {where} {values}";
        }

        return $"SELECT {dice.Maybe(25, () => "DISTINCT")} {items} {dataset} WHERE {where} {grouping} {Order(columns)}";
    }

    private (string Items, string[] Columns, string Grouping) PlainItems()
    {
        var columns = dice.Some(1, 3, _variables);
        var items = string.Join(' ', columns);
        return dice.Chance(25)
            ? ($"{items} {Assign(Expressions.Value())}", [.. columns, _variables[^1]], "")
            : (items, columns, "");
    }

    private (string Items, string[] Columns, string Grouping) GroupedItems(bool outermost)
    {
        var keys = dice.Some(0, 2, _variables);
        var aggregates = Enumerable.Range(0, dice.Between(1, 2)).Select(_ => Aggregate(keys, outermost)).ToList();
        var having = dice.Maybe(20, () => $"HAVING ({Aggregate(keys, outermost)} {dice.Pick(">", "<=", "!=")} 1)");
        var conditions = string.Join(' ', keys);
        if (dice.Chance(15))
        {
            conditions += $" {Assign(Expressions.Value())}";
            keys = [.. keys, _variables[^1]];
        }

        var items = string.Join(' ', [.. keys, .. aggregates.Select(Assign)]);
        return (
            items, [.. keys, .. _variables[^aggregates.Count..]], $"{(keys.Length > 0 ? "GROUP BY " : "")}{conditions} {having}");
    }

    private string Aggregate(string[] keys, bool outermost)
    {
        var distinct = dice.Maybe(30, () => "DISTINCT ");
        var argument = distinct + (dice.Chance(75) ? Variable() : Expressions.Value());
        return dice.Between(0, 9) switch
        {
            0 or 1 => $"COUNT({distinct}*)",
            2 => $"SUM({argument})",

            // A rounded quotient would make an outer sum depend on the order of its terms.
            3 when outermost => $"AVG({argument})",
            4 or 5 when !words.HasBlankNodes => $"{dice.Pick("MIN", "MAX")}({argument})",
            6 => $"STRLEN(GROUP_CONCAT({argument}; SEPARATOR='--'))",
            7 when keys.Length > 0 => $"SAMPLE({keys[0]})",
            _ => $"COUNT({argument})",
        };
    }

    /// <summary>Before a slice the order is total: values that tie, such as 1 and 01, are then told apart by spelling.</summary>
    private string Order(string[] columns)
    {
        if (words.HasBlankNodes || dice.Chance(60))
        {
            return "";
        }

        var keys = dice.Some(columns.Length, columns.Length, columns).Select(column => dice.Pick(column, $"DESC({column})"))
            .ToList();
        if (dice.Chance(30))
        {
            return $"ORDER BY {keys[0]}";
        }

        keys.InsertRange(0, dice.Chance(40) ? [$"{dice.Pick("ASC", "DESC")}({dice.Pick("STR", "ABS")}({columns[0]}))"] : []);
        var spellings = columns.Select(column => $"STR({column}) DATATYPE({column})");
        var offset = dice.Maybe(35, () => $"OFFSET {dice.Between(0, 3)}");
        return $"ORDER BY {string.Join(' ', keys.Concat(spellings))} LIMIT {dice.Between(0, 6)} {offset}";
    }
}
