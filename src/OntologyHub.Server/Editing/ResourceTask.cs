using OntologyHub.Shacl;

namespace OntologyHub.Server.Editing;

/// <summary>The resource that a generated form is for, and its fields.</summary>
/// <param name="Resource">Null when one is made.</param>
/// <param name="Graph">Where its triples are edited. A new one's form says where it goes.</param>
/// <param name="Graphs">Those that could be chosen instead, as <see cref="Hubs.Graphs.LabelOf"/> names them.</param>
internal sealed record ResourceTask(
    Iri? Resource, IReadOnlyList<Iri> Types, Term? Graph, IReadOnlyList<string> Graphs, IReadOnlyList<FieldShape> Fields)
{
    private const int MostValues = 200;
    private const int MostMembers = 50_000;

    /// <summary>The first part of the IRIs that the hub mints, for the classes that have their own.</summary>
    private static readonly string[] Kinds = ["Publication", "Person", "Organisation", "Project", "Event", "Link", "Text"];

    /// <summary>The graph that is chosen when the form opens. Null where several would do, or none is known to.</summary>
    public string? Offered { get; init; }

    public static ResourceTask Of(Hub hub, Snapshot snapshot, Account account, Parameters address) =>
        (address.SingleIri("iri"), address.SingleIri("class")) switch
        {
            ({ } resource, null) => ToEdit(hub, snapshot, account, resource, address.First("graph")),
            (null, { } type) => ToCreate(hub, snapshot, account, type),
            _ => throw ProblemException.BadRequest("The address must have either \"iri\" or \"class\"."),
        };

    public static Iri? GraphNamed(string label) => label == "default" ? null
        : IriReference.IsValid(label) ? new Iri(label)
        : throw ProblemException.BadRequest($"\"graph\" is \"{label}\". It must be a graph's IRI, or default.");

    public List<Quad> Triples(Snapshot snapshot) =>
        Resource is null ? [] : [.. snapshot.MatchQuads(Resource, null, null).Where(quad => quad.Graph == Graph)];

    public Dictionary<string, List<string>> Stored(Snapshot snapshot) => Triples(snapshot)
        .Join(Fields, quad => quad.Predicate, field => field.Property, (quad, field) => field.Place(quad.Object))
        .OfType<(string Field, string Text)>()
        .GroupBy(value => value.Field, value => value.Text)
        .ToDictionary(field => field.Key, field => field.Order(StringComparer.Ordinal).ToList());

    public Iri Mint(string baseIri, Snapshot snapshot)
    {
        var classes = new FormShapes(snapshot, baseIri).Above(Types);
        var kind = Array.Find(Kinds, name => classes.Contains(new Iri($"{baseIri}ontology/{name}"))) ?? "resource";
        return new Iri($"{baseIri}id/{kind.ToLowerInvariant()}/{Guid.NewGuid():N}");
    }

    private static ResourceTask ToEdit(Hub hub, Snapshot snapshot, Account account, Iri resource, string? named)
    {
        var about = snapshot.MatchQuads(resource, null, null).ToList();
        var graphs = about.Where(quad => quad.Graph is not BlankNode)
            .OrderBy(quad => quad.Predicate != RdfNs.Type)
            .Select(quad => Hubs.Graphs.LabelOf(quad.Graph))
            .Distinct()
            .ToList();
        var open = graphs.FindAll(graph => hub.Rights.Covers(account, graph));
        var graph = GraphNamed(named ?? open.FirstOrDefault() ?? throw (graphs.Count > 0
            ? Rights.Beyond(account, graphs[0])
            : ProblemException.NotFound($"{resource} is not in the store.")));
        List<Iri> types =
            [.. about.Where(quad => quad.Predicate == RdfNs.Type).Select(quad => quad.Object).OfType<Iri>().Distinct()];
        var own = about.FindAll(quad => quad.Graph == graph);

        // No one edits thousands of boxes. Such a property is left as it is.
        var crowded =
            own.CountBy(quad => quad.Predicate).Where(count => count.Value > MostValues).Select(count => count.Key).ToList();
        var fields = new FormShapes(snapshot, hub.BaseIri).Of(types, own).FindAll(field => !crowded.Contains(field.Property));
        return new ResourceTask(resource, types, graph, open, fields) { Offered = Hubs.Graphs.LabelOf(graph) };
    }

    private static ResourceTask ToCreate(Hub hub, Snapshot snapshot, Account account, Iri type)
    {
        var rules = hub.Guards.RuleGraphs(snapshot).ToHashSet();
        List<string> graphs = account.Scopes.Count > 0
            ? [.. hub.Rights.GraphsOf(account)]
            : [.. snapshot.AllGraphs().Select(graph => graph.Name)
                .Where(name => name is null || (name is Iri && !rules.Contains(name)))
                .Select(Hubs.Graphs.LabelOf)];
        var fitting = graphs.Count == 1 ? graphs : Reachable.Nearest<Term>(type, above => snapshot.Subjects(Sh.SubClassOf, above))
            .SelectMany(kind => snapshot.MatchQuads(null, RdfNs.Type, kind))
            .Take(MostMembers)
            .Select(quad => Hubs.Graphs.LabelOf(quad.Graph))
            .Intersect(graphs)
            .Take(2)
            .ToList();
        return new ResourceTask(Resource: null, [type], Graph: null, graphs, new FormShapes(snapshot, hub.BaseIri).Of([type], []))
        {
            Offered = fitting is [var only] ? only : null,
        };
    }
}
