using OntologyHub.Shacl;

namespace OntologyHub.Ontologies.Tests.Catalogue;

public sealed class ExampleTests(BundledHub hub) : IClassFixture<BundledHub>
{
    [Fact]
    public void The_examples_conform_to_every_shape_without_a_warning()
    {
        using var snapshot = hub.Hub.Store.Read();
        var shapes = new QuadList();
        foreach (var file in BundledContent.Shapes)
        {
            snapshot.Export(file.Graph(BundledHub.BaseIri), shapes, TestContext.Current.CancellationToken);
        }

        var options = new ValidationOptions
        {
            Graphs = [.. BundledContent.Examples.Select(file => file.Graph(BundledHub.BaseIri))],
            Dependencies = [.. BundledContent.Ontologies.Select(file => file.Graph(BundledHub.BaseIri))],
        };
        var report = ShapesGraph.Parse(shapes).Validate(snapshot, options, TestContext.Current.CancellationToken);
        var faults = report.Results.Select(result => $"{result.FocusNode} {result.Messages[0]}");
        Assert.True(report.Conforms, string.Join('\n', faults));
    }
}
