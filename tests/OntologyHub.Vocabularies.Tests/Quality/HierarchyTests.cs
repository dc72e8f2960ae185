using OntologyHub.Vocabularies.Quality;

namespace OntologyHub.Vocabularies.Tests.Quality;

public sealed class HierarchyTests
{
    [Fact]
    public void What_lies_above_what_agrees_with_a_plain_walk()
    {
        foreach (var seed in Dice.Seeds(300))
        {
            var dice = new Dice(seed);
            var all = Enumerable.Range(0, dice.Between(2, 25)).Select(index => new Resource(Concept(index), index)).ToArray();
            var links = Enumerable.Range(0, dice.Between(1, 2 * all.Length))
                .Select(_ => new Link(dice.Pick(all), LinkKind.Broader, dice.Pick(all)))
                .Where(link => link.From.Index > link.To.Index || dice.Chance(10))
                .ToList();

            var hierarchy = new Hierarchy(all, links, SchemeHub.Cancellation);

            foreach (var from in all)
            {
                var above = Reachable.From([from], at => links.Where(link => link.From == at).Select(link => link.To));
                Assert.True(above.ToHashSet().SetEquals(all.Where(to => hierarchy.Leads(from, to))), $"Seed {seed}: {from}");
            }
        }
    }

    [Fact]
    public void A_very_deep_hierarchy_is_checked_and_so_is_a_cycle_as_long()
    {
        const int Depth = 20_000;
        using var hub = new SchemeHub();
        hub.Load(Enumerable.Range(1, Depth).Select(level => new Quad(Concept(level), Skos.Broader, Concept(level - 1)))
            .Append(new Quad(Concept(Depth), Skos.Related, Concept(0)))
            .Append(new Quad(Concept(Depth), Skos.Broader, Concept(1))));
        var counts = hub.Check("cycle", "relation-clash", "redundant-hierarchy").Checks.Select(check => check.Count);
        Assert.Equal([0, 1, 1], counts);

        hub.Load([new Quad(Concept(0), Skos.Broader, Concept(Depth - 1))]);

        var cycle = Assert.Single(hub.Findings("cycle"));
        Assert.Equal(Depth - 1, cycle.Others!.Count);
        Assert.InRange(cycle.Message.Length, 1, 400);
    }

    private static Iri Concept(int number) => new($"http://example.org/{number}");
}
