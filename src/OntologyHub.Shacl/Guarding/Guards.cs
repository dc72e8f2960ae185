namespace OntologyHub.Shacl.Guarding;

/// <summary>A graph that is under shapes. Null is the unnamed graph.</summary>
/// <param name="Dependencies">The graphs that it is validated together with, all that those require included.</param>
internal sealed record GuardedGraph(Term? Graph, IReadOnlyList<Term> Shapes, IReadOnlyList<Term?> Dependencies);

/// <summary>
/// What one graph declares of the others: <c>sh:shapesGraph</c> and <c>dcterms:requires</c>. It is a graph of its own so that
/// replacing a guarded graph cannot lift its guard, and so that no statement in the data can put one on.
/// </summary>
internal sealed class Guards
{
    public static readonly Iri ShapesGraph = Sh.Of("shapesGraph");
    public static readonly Iri Requires = new("http://purl.org/dc/terms/requires");

    private static readonly Iri UnnamedGraph = new("urn:ontohub:unnamed-graph");

    private readonly ILookup<Term, Term> _requires;

    public Guards(Snapshot snapshot, Iri graph)
    {
        // By predicate, and not by graph, which no order of the index begins with.
        _requires = Stated(Requires);
        All = [.. Stated(ShapesGraph).Select(use => new GuardedGraph(GraphOf(use.Key), [.. use], DependenciesOf(use.Key)))];

        ILookup<Term, Term> Stated(Iri predicate) => snapshot.MatchQuads(null, predicate, null)
            .Where(quad => quad.Graph == graph && quad.Object is not Literal)
            .ToLookup(quad => quad.Subject, quad => quad.Object);
    }

    public IReadOnlyList<GuardedGraph> All { get; }

    /// <summary>The node that stands for a graph in the declarations.</summary>
    public static Term NodeOf(Term? graph) => graph ?? UnnamedGraph;

    public GuardedGraph? Find(Term? graph) => All.FirstOrDefault(guarded => guarded.Graph == graph);

    public IReadOnlyList<Term?> DependenciesOf(Term node) =>
        [.. Reachable.From([node], near => _requires[near]).Skip(1).Select(GraphOf)];

    private static Term? GraphOf(Term node) => node == UnnamedGraph ? null : node;
}
