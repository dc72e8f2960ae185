namespace OntologyHub.Shacl.Guarding;

/// <summary>A graph that is under shapes. Null is the unnamed graph.</summary>
/// <param name="Scope">It and all that it requires. Graphs that are read together have the very same set.</param>
internal sealed record GuardedGraph(Term? Graph, IReadOnlyList<Term> Shapes, HashSet<Term?> Scope)
{
    public IEnumerable<Term?> Dependencies => Scope.Where(graph => graph != Graph);
}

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
    private readonly Dictionary<Term, GuardedGraph> _byNode = [];

    public Guards(Snapshot snapshot, Iri graph)
    {
        // By predicate, and not by graph, which no order of the index begins with.
        _requires = Stated(Requires);
        var scopes = new HashSet<HashSet<Term?>>(HashSet<Term?>.CreateSetComparer());
        foreach (var shapes in Stated(ShapesGraph))
        {
            HashSet<Term?> scope = [GraphOf(shapes.Key), .. DependenciesOf(shapes.Key)];
            scopes.Add(scope);
            scopes.TryGetValue(scope, out var shared);
            _byNode[shapes.Key] = new GuardedGraph(GraphOf(shapes.Key), [.. shapes], shared!);
        }

        ByShapes = All.SelectMany(guarded => guarded.Shapes, (guarded, shapes) => (guarded, shapes))
            .ToLookup(use => use.shapes, use => use.guarded);

        ILookup<Term, Term> Stated(Iri predicate) => snapshot.MatchQuads(null, predicate, null)
            .Where(quad => quad.Graph == graph && quad.Object is not Literal)
            .ToLookup(quad => quad.Subject, quad => quad.Object);
    }

    public IReadOnlyCollection<GuardedGraph> All => _byNode.Values;

    public ILookup<Term, GuardedGraph> ByShapes { get; }

    /// <summary>The node that stands for a graph in the declarations.</summary>
    public static Term NodeOf(Term? graph) => graph ?? UnnamedGraph;

    public GuardedGraph? Find(Term? graph) => _byNode.GetValueOrDefault(NodeOf(graph));

    public IReadOnlyList<Term?> DependenciesOf(Term node) =>
        [.. Reachable.From([node], near => _requires[near]).Skip(1).Select(GraphOf)];

    private static Term? GraphOf(Term node) => node == UnnamedGraph ? null : node;
}
