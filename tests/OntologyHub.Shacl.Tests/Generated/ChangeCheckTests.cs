using OntologyHub.Shacl.Guarding;
using OntologyHub.Shacl.Validation;

namespace OntologyHub.Shacl.Tests.Generated;

public sealed class ChangeCheckTests
{
    private const int WritesInRound = 25;

    private static readonly string[] Graphs = [":own", ":own", ":own", ":dependency", ":other"];
    private static readonly Term Own = ShaclStore.Name("own");
    private static readonly Term?[] Scope = [Own, ShaclStore.Name("dependency")];

    [Fact]
    public void Checking_what_a_write_can_affect_finds_the_same_as_checking_everything()
    {
        var (writes, faulty, checkedNodes, allNodes) = (0, 0, 0, 0);
        foreach (var seed in Dice.Seeds(defaultRounds: 120))
        {
            var dice = new Dice(seed);
            var generator = new ShapeGenerator(dice, keepsToCommonGround: false);
            var text = generator.Shapes();
            var shapes = ShaclStore.Shapes(text);

            // With no room in the delta each write makes a new index, in which the terms have other ids than before.
            using var store =
                new ShaclStore(new() { Tuning = new() { SmallChange = seed % 8 == 0 ? 0 : 1000, MergesInBackground = false } });
            store.Add(Quads(dice.Between(10, 50)));
            for (var number = 0; number < WritesInRound; number++, writes++)
            {
                using var snapshot = store.Store.Read();
                var removed =
                    snapshot.MatchQuads(null, null, null).OrderBy(_ => dice.Between(0, 1000)).Take(dice.Between(0, 2)).ToList();
                var added = Quads(dice.Between(0, 2));
                using var transaction = store.Begin(added, removed);
                using (var write = transaction.Inspect([]))
                {
                    using var check = new ChangeCheck(shapes, write, Scope, [Own], ShaclStore.Cancellation);
                    var (expected, nodes) = NewResults(shapes, write.Before, write.After);
                    var actual = Lines(check.ReportOn([Own], int.MaxValue));
                    Assert.True(
                        expected.SequenceEqual(actual),
                        $"ONTOHUB_TEST_SEED={seed}\n{text}\nAdded: {string.Join(' ', added)}\n"
                        + $"Removed: {string.Join(' ', removed)}\n"
                        + $"Expected:\n{string.Join('\n', expected)}\nActual:\n{string.Join('\n', actual)}");
                    (faulty, checkedNodes, allNodes) =
                        (faulty + Math.Sign(actual.Length), checkedNodes + check.CheckedNodes, allNodes + nodes);
                }

                if (dice.Chance(50))
                {
                    transaction.Commit("tester", "Test");
                }
            }

            QuadList Quads(int count) => ShaclStore.Parse(
                dice.Several(count, count, () => $"{dice.Pick<string>(Graphs)} {{ {generator.Triple()} }}"));
        }

        // Else the comparison would be of empty lists, or of one way of checking with itself.
        Assert.InRange(faulty, writes / 10, writes);
        Assert.InRange(checkedNodes, 0, allNodes / 2);
    }

    private static string[] Lines(ValidationReport report) =>
        [.. report.Results.Select(Line).Order(StringComparer.Ordinal)];

    private static string Line(ValidationResult result) =>
        $"{result.FocusNode} {result.Path} {result.Value} {result.SourceShape} {result.SourceConstraint} {result.Messages[0]}";

    /// <summary>Validates both states whole, and takes the results of one from those of the other.</summary>
    private static (string[] Results, int FocusNodes) NewResults(ShapesGraph shapes, Snapshot before, Snapshot after)
    {
        var old = Everything(shapes, before, ownGraphs: null).Results;
        var (present, nodes) = Everything(shapes, after, [Own]);
        var added = present.FindAll(result => !old.Remove(result));
        return ([.. added.Select(result => result.Line).Order(StringComparer.Ordinal)], nodes);
    }

    private static (List<(object Source, string Line)> Results, int FocusNodes) Everything(
        ShapesGraph shapes, Snapshot data, Term?[]? ownGraphs)
    {
        using var run = new ValidationRun(shapes, data, Scope, timeout: null, ShaclStore.Cancellation);
        var focus = new FocusNodes(run, ownGraphs);
        var results = shapes.Targeted.SelectMany(shape => Explanation.Of(run, shape, focus.Of(shape))).Select(failure => (
            (object)(failure.Origin.Shape, run.Read(failure.Origin.Node).ToTerm(), failure.Constraint),
            Line(ReportBuilder.Build(run, [failure], 1).Results[0])));
        return ([.. results], shapes.Targeted.Sum(shape => focus.Of(shape).Length));
    }
}
