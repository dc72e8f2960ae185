using OntologyHub.Shacl;
using OntologyHub.Vocabularies.Namespaces;

namespace OntologyHub.Server.Editing;

/// <summary>What a picker may offer: a member of one of some classes, in one of some schemes. An empty list allows all.</summary>
internal sealed record PickerRange(IReadOnlyList<Iri> Classes, IReadOnlyList<Iri> Schemes)
{
    public static PickerRange Any { get; } = new([], []);

    /// <summary>Fills in what the shapes leave open, from the roles and facets of the links that a property repeats.</summary>
    public PickerRange WithModel(Snapshot snapshot, string baseIri, Iri property)
    {
        Iri Model(string name) => new($"{baseIri}ontology/{name}");

        var roles = snapshot.Subjects(Model("directProperty"), property).OfType<Iri>().ToList();
        var ends = roles.ConvertAll(role => Reachable.Nearest<Term>(role, lower => snapshot.Objects(lower, Skos.Broader))
            .Select(upper => snapshot.Objects(upper, Model("toClass")).OfType<Iri>().ToList())
            .FirstOrDefault(classes => classes.Count > 0, []));

        // A facet and the scheme of its values have one id, as id/facet/degree and id/degree do.
        var schemes = roles.ConvertAll(role => new Iri(role.Value.Replace("/id/facet/", "/id/", StringComparison.Ordinal)));
        return new PickerRange(
            Classes.Count > 0 || ends.Exists(end => end.Count == 0) ? Classes : [.. ends.SelectMany(end => end).Distinct()],
            Schemes.Count > 0 || !schemes.TrueForAll(id => snapshot.Objects(id, Model("classifies")).Any()) ? Schemes : schemes);
    }

    public HashSet<Term> ClassesAndBelow(Snapshot snapshot) =>
        [.. Reachable.From<Term>(Classes, above => snapshot.Subjects(Sh.SubClassOf, above))];

    public bool IsInScheme(Snapshot snapshot, Term resource) => Schemes.Count == 0
        || snapshot.Objects(resource, Skos.InScheme).Concat(snapshot.Objects(resource, Skos.TopConceptOf))
            .Intersect(Schemes).Any();
}
