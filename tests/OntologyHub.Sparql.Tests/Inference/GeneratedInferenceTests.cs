using OntologyHub.Sparql.Tests.Harness;
using OntologyHub.Sparql.Tests.Plain;

namespace OntologyHub.Sparql.Tests.Inference;

public sealed class GeneratedInferenceTests
{
    private const int QueriesInStep = 12;

    [Fact]
    public void Queries_with_inference_give_what_plain_queries_give_on_all_that_follows()
    {
        var (asked, answered) = (0, 0);
        foreach (var seed in Dice.Seeds(defaultRounds: 25))
        {
            var dice = new Dice(seed);
            var words = new Words(dice);
            var tuning = seed % 2 == 0 ? new EngineTuning { BatchRows = 3, FewSeeks = 1 } : null;
            using var engine = new EngineStore(new StoreSettings(StrictDataset: false, RemoteAccess.None), tuning, infers: true);
            var history = "";
            for (var step = 0; step < 3; step++)
            {
                // Removals too, so that an answer that was true of an earlier state would show.
                var update = $"INSERT DATA {{ {words.Graphs(step == 0 ? 18 : 3)} }} ; DELETE WHERE {{ {words.Node()} ?p ?o }} ; "
                    + $"DELETE WHERE {{ {dice.Pick(words.Class(), words.Property())} rdfs:subClassOf ?o }}";
                history += update + "\n";
                engine.Update(SparqlUpdate.Parse(InferenceTests.Prologue + update));
                if (dice.Chance(50))
                {
                    engine.Merge();
                }

                using var plain = new PlainStore(new StoreSettings(StrictDataset: true, RemoteAccess.None));
                plain.Add(PlainReasoner.Materialise(engine.Quads, engine.Graphs), []);
                var queries = Enumerable.Range(0, QueriesInStep).Select(_ => words.Query());
                foreach (var text in queries.Append("SELECT * { ?s ?p ?o }"))
                {
                    var query = SparqlQuery.Parse(InferenceTests.Prologue + text);
                    string[] expected = [];
                    if (Record.Exception(() => expected = Rows(plain.Query(query))) is { } tooLarge)
                    {
                        Assert.IsType<SparqlLimitException>(tooLarge);
                        continue;
                    }

                    var actual = Rows(engine.Query(query));
                    Assert.True(
                        expected.SequenceEqual(actual),
                        $"ONTOHUB_TEST_SEED={seed}\n{history}{text}\nExpected {expected.Length} rows, found {actual.Length}.\n"
                        + $"Missing: {string.Join(", ", expected.Except(actual))}\n"
                        + $"Surplus: {string.Join(", ", actual.Except(expected))}");
                    (asked, answered) = (asked + 1, answered + Math.Sign(actual.Length));
                }
            }
        }

        Assert.InRange(answered, asked / 3, asked);
    }

    private static string[] Rows(Answer answer) =>
        [.. answer.Table!.Rows.Select(row => string.Join(' ', row.AsEnumerable())).Order(StringComparer.Ordinal)];

    private sealed class Words(Dice dice)
    {
        public string Node() => dice.Pick(":a", ":b", ":c", ":d", ":e");

        public string Class() => dice.Chance(8) ? "skos:Concept" : dice.Pick(":A", ":B", ":C", ":D");

        public string Property() => dice.Chance(12) ? dice.Pick("skos:broader", "skos:exactMatch") : dice.Pick(":p", ":q", ":r");

        public string Graphs(int count) => dice.Several(count, count, () =>
            dice.Chance(25) ? Statement() : $"GRAPH {dice.Pick(":g1", ":g2")} {{ {Statement()} }}");

        public string Query()
        {
            var patterns = Pattern(mostFree: 3) + dice.Maybe(50, () => Pattern(mostFree: 2));
            return dice.Between(0, 9) switch
            {
                0 => $"SELECT * {{ GRAPH ?g {{ {patterns} }} }}",
                1 => $"SELECT * {{ GRAPH :g1 {{ {patterns} }} }}",
                2 => $"SELECT (COUNT(*) AS ?n) {{ {Pattern(mostFree: 3)} }}",
                3 => $"SELECT * {{ {Pattern(mostFree: 2)} FILTER NOT EXISTS {{ {Pattern(mostFree: 3)} }} }}",
                4 => $"SELECT * {{ {dice.Pick("?x", Node())} ({Property()}|^{Property()})+ ?y }}",
                _ => $"SELECT * {{ {patterns} }}",
            };
        }

        private string Likeness() => dice.Pick("owl:inverseOf", "owl:equivalentProperty");

        private string Statement() => dice.Between(0, 24) switch
        {
            < 8 => $"{Node()} {Property()} {(dice.Chance(10) ? "1" : Node())} . ",
            < 12 => $"{Node()} a {Class()} . ",
            < 14 => $"{Class()} rdfs:subClassOf {Class()} . ",
            14 => $"{Class()} owl:equivalentClass {Class()} . ",
            < 18 => $"{Property()} {dice.Pick("rdfs:subPropertyOf", Likeness())} {Property()} . ",
            18 => $"{Property()} a {dice.Pick("owl:SymmetricProperty", "owl:TransitiveProperty", "owl:TransitiveProperty")} . ",
            < 21 => $"{Property()} {dice.Pick("rdfs:domain", "rdfs:range")} {Class()} . ",
            21 => $"{Class()} owl:intersectionOf ( {Class()} {Class()} ) . ",
            < 24 => $"{Class()} {dice.Pick("owl:equivalentClass", "rdfs:subClassOf")} "
                + $"[ owl:onProperty {Property()} ; owl:hasValue {Node()} ] . ",
            _ => dice.Pick(
                $"{Property()} rdfs:subPropertyOf {dice.Pick("rdf:type", "rdfs:subClassOf")} . "
                    + $"{Class()} {Property()} {Class()} . ",
                $"rdf:type {dice.Pick("rdfs:subPropertyOf", "owl:inverseOf")} {Property()} . ",
                $"rdf:type rdfs:range {Class()} . ",
                $"{Class()} rdfs:subClassOf owl:TransitiveProperty . {Property()} a {Class()} . "),
        };

        private string Pattern(int mostFree)
        {
            var (predicate, @object) = dice.Between(0, 9) switch
            {
                < 4 => ("a", Class()),
                4 => ("rdfs:subClassOf", Class()),
                5 => (dice.Pick("skos:narrowerTransitive", "skos:semanticRelation"), Node()),
                _ => (Property(), Node()),
            };
            var subject = dice.Chance(65) ? dice.Pick("?x", "?y") : Node();
            predicate = mostFree == 3 && dice.Chance(20) ? "?p" : predicate;
            return $"{subject} {predicate} {(dice.Chance(60) ? dice.Pick("?x", "?y", "?z") : @object)} . ";
        }
    }
}
