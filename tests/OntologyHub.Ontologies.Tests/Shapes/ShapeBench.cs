using System.Collections.Concurrent;
using OntologyHub.Shacl;
using OntologyHub.Sparql;

namespace OntologyHub.Ontologies.Tests.Shapes;

/// <summary>Validates each case once, as a graph beside the bundled ones, in a write that is never committed.</summary>
public sealed class ShapeBench : IDisposable
{
    public const string CaseNamespace = "http://case.example/";

    private readonly BundledHub _bundled = new();
    private readonly ConcurrentDictionary<string, ShapesGraph> _shapes = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<ShapeCase, IReadOnlyList<ValidationResult>> _results = new();
    private readonly Dictionary<string, string> _prefixes;

    public ShapeBench()
    {
        using var snapshot = _bundled.Hub.Store.Read();
        _prefixes = _bundled.Hub.Prefixes(snapshot).Append(new("", CaseNamespace)).ToDictionary();
    }

    /// <summary>The names of the bundled shapes files.</summary>
    public static TheoryData<string> Names => [.. BundledContent.Shapes.Select(file => Path.GetFileName(file.GraphPath))];

    private static Term?[] Ontologies => [.. BundledContent.Ontologies.Select(file => file.Graph(BundledHub.BaseIri))];

    public ShapesGraph Shapes(string name) => _shapes.GetOrAdd(name, _ =>
    {
        using var snapshot = _bundled.Hub.Store.Read();
        var graph = new Iri($"{BundledHub.BaseIri}graph/shapes/{name}");
        return ShapesGraph.Read(snapshot, graph, new SparqlParseOptions { BaseIri = BundledHub.BaseIri });
    });

    /// <summary>The results for all the bundled ontologies together.</summary>
    public IReadOnlyList<ValidationResult> ValidateBundled(string shapes)
    {
        using var snapshot = _bundled.Hub.Store.Read();
        return Shapes(shapes).Validate(snapshot, new() { Graphs = Ontologies }, TestContext.Current.CancellationToken).Results;
    }

    /// <summary>A node as a case writes it.</summary>
    public string Show(Term node) => node is Iri { Value: var iri }
        ? _prefixes.Where(prefix => iri.StartsWith(prefix.Value, StringComparison.Ordinal))
            .OrderByDescending(prefix => prefix.Value.Length)
            .Select(prefix => $"{prefix.Key}:{iri[prefix.Value.Length..]}")
            .FirstOrDefault(node.ToString().Replace(BundledHub.BaseIri, "", StringComparison.Ordinal))
        : node is BlankNode ? "[]" : node.ToString();

    public void Dispose() => _bundled.Dispose();

    internal IReadOnlyList<ValidationResult> Validate(ShapeCase @case) => _results.GetOrAdd(@case, _ =>
    {
        var cancellation = TestContext.Current.CancellationToken;
        var graph = new Iri(CaseNamespace + "graph");
        var prefixes = string.Concat(_prefixes.Select(prefix => $"@prefix {prefix.Key}: <{prefix.Value}> . "));
        using var transaction = _bundled.Hub.Store.BeginWrite(cancellation);
        using var changes = transaction.NewChangeset();
        foreach (var triple in RdfReader.Parse(prefixes + @case.Turtle, RdfSyntax.Turtle, BundledHub.BaseIri))
        {
            changes.Additions.Add(triple with { Graph = graph });
        }

        transaction.Apply(changes);
        _bundled.Hub.Writes.Consequences.AddTo(transaction);
        using var snapshot = transaction.Read();
        var options = new ValidationOptions { Graphs = [graph], Dependencies = Ontologies };
        return Shapes(@case.Shapes).Validate(snapshot, options, cancellation).Results;
    });
}
