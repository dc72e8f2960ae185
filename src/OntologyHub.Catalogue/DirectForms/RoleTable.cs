namespace OntologyHub.Catalogue.DirectForms;

/// <summary>What a direct triple is spelled out as when nothing more is known of it.</summary>
internal sealed record DirectRole(Term Role, FullForm Form, Iri NodeClass);

/// <summary>Which role has which direct property, as one snapshot says. Kinds of text count as roles.</summary>
internal sealed class RoleTable
{
    private readonly Snapshot _snapshot;
    private readonly CatalogueTerms _terms;
    private readonly ILookup<Term, Iri> _stated;
    private readonly ILookup<Iri, Term> _owners;
    private readonly Dictionary<Term, Iri[]> _properties = [];
    private readonly Dictionary<Term, DirectRole?> _roles = [];

    public RoleTable(Snapshot snapshot, CatalogueTerms terms)
    {
        var stated = snapshot.Match(null, terms.DirectProperty, null).Where(triple => triple.Object is Iri).ToList();
        _snapshot = snapshot;
        _terms = terms;
        _stated = stated.ToLookup(triple => triple.Subject, triple => (Iri)triple.Object);
        _owners = stated.ToLookup(triple => (Iri)triple.Object, triple => triple.Subject);
        Link = new FullForm("link", terms.From, terms.Role, terms.To, IsText: false);
        Text = new FullForm("text", terms.TextOf, terms.TextKind, terms.Wording, IsText: true);
    }

    public FullForm Link { get; }

    public FullForm Text { get; }

    public IEnumerable<FullForm> Forms => [Link, Text];

    public IEnumerable<Iri> Properties => _owners.Select(owners => owners.Key);

    /// <summary>Every role that has a direct property, its own or an inherited one.</summary>
    public IEnumerable<Term> Roles => _stated
        .SelectMany(role => Reachable.Nearest(role.Key, broader => _snapshot.Subjects(CatalogueTerms.Broader, broader)))
        .Distinct();

    /// <summary>A role's own direct property, or else those of the nearest broader roles that have one.</summary>
    public IReadOnlyList<Iri> PropertiesOf(Term role)
    {
        if (!_properties.TryGetValue(role, out var properties))
        {
            var upwards = Reachable.Nearest(
                role,
                narrower => _stated.Contains(narrower) ? [] : _snapshot.Objects(narrower, CatalogueTerms.Broader));
            _properties[role] = properties = [.. upwards.SelectMany(found => _stated[found]).Distinct()];
        }

        return properties;
    }

    /// <summary>Null for a property that is not direct.</summary>
    public DirectRole? RoleOf(Term property)
    {
        if (!_roles.TryGetValue(property, out var found))
        {
            // The shapes allow a property one role, but an unguarded graph may give it more.
            var role = property is Iri iri ? _owners[iri].MinBy(owner => owner.ToString(), StringComparer.Ordinal) : null;
            _roles[property] = found = role is null ? null : Describe(role);
        }

        return found;
    }

    public FullForm? FormOf(Term property) => RoleOf(property)?.Form;

    private DirectRole Describe(Term role)
    {
        var classes = _snapshot.Objects(role, RdfNs.Type).ToList();
        return classes.Contains(_terms.TextKindClass)
            ? new DirectRole(role, Text, _terms.Text)
            : new DirectRole(role, Link, classes.Contains(_terms.Facet) ? _terms.Classification : _terms.Link);
    }
}
