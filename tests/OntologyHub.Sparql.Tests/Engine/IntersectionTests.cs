using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Tests.Harness;
using OntologyHub.Sparql.Tests.Plain;

namespace OntologyHub.Sparql.Tests.Engine;

public sealed class IntersectionTests
{
    private delegate int Method(ReadOnlySpan<int> few, ReadOnlySpan<int> many, Span<int> common);

    [Fact]
    public void Vectors_and_searching_give_what_the_portable_merge_gives()
    {
        foreach (var dice in Dice.Seeds(defaultRounds: 2000).Select(seed => new Dice(seed)))
        {
            int[] few = List(dice.Between(0, 20)), many = List(dice.Pick(3, 8, 17, 60, 3000));
            Method[] methods = [SortedIds.ByMerging, SortedIds.ByVectors, SortedIds.BySearching, SortedIds.Intersect];
            foreach (var method in methods)
            {
                var common = new int[few.Length];
                Assert.Equal(few.Intersect(many), common[..method(few, many, common)]);
            }

            int[] List(int count) => [.. Enumerable.Range(0, count).Select(_ => dice.Between(1, 40 + count)).Distinct().Order()];
        }
    }

    [Theory]
    [InlineData("?a :p ?b . ?b :p ?c . ?a :p ?c", 64)]
    [InlineData("?a :p ?b . ?b :p ?c . ?c :q ?a", 1)]
    [InlineData("?a :q ?b . ?a :q ?c . ?a :p ?d . ?b :p ?d . ?d :p ?c", 100_000)]
    [InlineData("?a :q ?b OPTIONAL { ?a :p ?c . ?c :p ?b }", 1)]
    public void A_cyclic_pattern_gives_what_the_plain_evaluator_gives(string pattern, int fewSeeks)
    {
        var (dice, settings) = (new Dice(1), new StoreSettings(StrictDataset: false, RemoteAccess.None));
        using var engine = new EngineStore(settings, new EngineTuning { BatchRows = 5, FewSeeks = fewSeeks });
        using var plain = new PlainStore(settings);
        Quad[] quads = [.. Enumerable.Range(0, 260)
            .Select(i => new Quad(Node(), Name(i % 5 == 0 ? "q" : "p"), Node(), Name("g" + (i % 2))))];
        engine.Add(quads[..200], []);
        engine.Merge();
        engine.Add(quads[200..], []);
        plain.Add(quads, []);
        var query = SparqlQuery.Parse($"PREFIX : <urn:x:> SELECT * {{ {pattern} }}");

        var expected = plain.Query(query);

        Assert.NotEmpty(expected.Table!.Rows);
        Assert.Null(AnswerComparison.Difference(query, expected, engine.Query(query)));

        static Iri Name(string local) => new("urn:x:" + local);

        Iri Node() => Name($"n{dice.Between(0, 24)}");
    }
}
