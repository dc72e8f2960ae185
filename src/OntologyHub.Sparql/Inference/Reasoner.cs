using OntologyHub.Sparql.Execution;

namespace OntologyHub.Sparql.Inference;

/// <summary>
/// All that follows from some graphs under a schema, worked out backwards from what is asked. Lists are sorted, each id once.
/// One thread uses it.
/// </summary>
internal sealed class Reasoner
{
    private readonly Schema _schema;
    private readonly Role _type;

    public Reasoner(Facts facts, Schema schema, Vocabulary names, Limits limits)
    {
        (Facts, _schema, _type) = (facts, schema, new Role(names.Type));
        Links = new LinkRules(facts, schema, limits);
        Members = new ClassRules(facts, Links, schema, _type, limits);
    }

    public Facts Facts { get; }

    public LinkRules Links { get; }

    public ClassRules Members { get; }

    /// <summary>Whether a property has no triples but the stored ones.</summary>
    public bool IsPlain(int property) => property != _type.Property
        && !Facts.IsUnstored(property)
        && _schema.PlanOf(new Role(property)) is { Direct.Length: 1, Chains: [] };

    public bool HasChains(Role role) => _schema.PlanOf(role).Chains.Length > 0;

    /// <summary>Where a role leads from a node. The list must not be changed.</summary>
    public List<int> From(int node, Role role) =>
        role == _type ? Members.TypesOf(node) : role == _type.Inverse ? Members.Of(node) : Links.From(node, role);

    /// <summary>The nodes from which a role may lead somewhere.</summary>
    public List<int> Sources(Role role) =>
        role == _type ? Members.Typed() : role == _type.Inverse ? Members.Classes() : Links.Sources(role);

    /// <summary>The properties that may lead from a node or to it, or with node 0 from any.</summary>
    public List<int> Properties(int node, bool isInverse)
    {
        var roles = node == 0 ? Facts.AllRoles() : [];
        if (node != 0)
        {
            Facts.AddRolesAt(node, roles);
        }

        var implied = roles.SelectMany(role => _schema.EffectsOf(role).Above).Where(role => role.IsInverse == isInverse);
        return Ids.Tidy([_type.Property, .. implied.Select(role => role.Property)]);
    }

    /// <summary>About how many links a role has, or has from one node.</summary>
    public long SizeOf(Role role, int node = 0) => (node, role.Property == _type.Property) switch
    {
        (0, var isType) => Links.SizeOf(role) * (isType ? 3 : 1),
        (_, true) when role.IsInverse => Members.SizeOf(node),
        (_, false) when !HasChains(role) => Links.SizeOf(role, node),
        _ => From(node, role).Count,
    };
}
