using System.Collections.Concurrent;

namespace OntologyHub.Sparql.Inference;

/// <summary>A class whose members are those that have one value of one property.</summary>
internal readonly record struct Restriction(int Class, int Property, int Value);

/// <summary>A class whose members are those of all its parts.</summary>
internal readonly record struct Intersection(int Class, int[] Parts);

/// <summary>How a role's links are found.</summary>
/// <param name="Direct">The roles whose stated links are its links, but for those that a chain covers.</param>
/// <param name="Chains">For each transitive role below it, the roles whose stated links make up that one's chains.</param>
internal sealed record RolePlan(Role[] Direct, Role[][] Chains);

/// <summary>What a stated link tells of the node that it leaves.</summary>
/// <param name="Above">The role itself, and all that it implies.</param>
/// <param name="Restricted">Those of them on which there is a restriction.</param>
internal sealed record RoleEffects(Role[] Above, int[] Classes, Role[] Restricted);

/// <summary>The axioms of one snapshot, arranged for look-up. Many threads may read it once it has been filled.</summary>
internal sealed class Schema
{
    private readonly Multimap<Role, Role> _rolesAbove = new();
    private readonly Multimap<Role, Role> _rolesBelow = new();
    private readonly Multimap<Role, int> _domains = new();
    private readonly HashSet<int> _transitive = [];
    private readonly ConcurrentDictionary<Role, RolePlan> _plans = new();
    private readonly ConcurrentDictionary<Role, RoleEffects> _effects = new();

    /// <summary>How many axioms it has been given.</summary>
    public int Size { get; private set; }

    public Multimap<int, int> ClassesAbove { get; } = new();

    public Multimap<int, int> ClassesBelow { get; } = new();

    /// <summary>By class: the roles that only its members have. A range is the domain of the inverse.</summary>
    public Multimap<int, Role> RolesOfDomain { get; } = new();

    public Multimap<int, Intersection> IntersectionsDefining { get; } = new();

    public Multimap<int, Intersection> IntersectionsWithPart { get; } = new();

    public Multimap<int, Restriction> RestrictionsDefining { get; } = new();

    public Multimap<(int Property, int Value), int> ClassesWithValue { get; } = new();

    public HashSet<int> RestrictedProperties { get; } = [];

    /// <summary>Every class that a rule can give a member.</summary>
    public IEnumerable<int> Classes =>
        ClassesBelow.Keys.Concat(RolesOfDomain.Keys).Concat(IntersectionsDefining.Keys).Concat(RestrictionsDefining.Keys);

    public void AddSubRole(Role lower, Role upper)
    {
        Size++;
        foreach (var (from, to) in (ReadOnlySpan<(Role, Role)>)[(lower, upper), (lower.Inverse, upper.Inverse)])
        {
            _rolesAbove.Add(from, to);
            _rolesBelow.Add(to, from);
        }
    }

    public void AddTransitive(int property) => Size += _transitive.Add(property) ? 1 : 0;

    public void AddDomain(Role role, int domain)
    {
        Size++;
        _domains.Add(role, domain);
        RolesOfDomain.Add(domain, role);
    }

    public void AddSubClass(int lower, int upper)
    {
        Size++;
        ClassesAbove.Add(lower, upper);
        ClassesBelow.Add(upper, lower);
    }

    public void Add(Intersection intersection)
    {
        IntersectionsDefining.Add(intersection.Class, intersection);
        foreach (var part in intersection.Parts)
        {
            AddSubClass(intersection.Class, part);
            IntersectionsWithPart.Add(part, intersection);
        }
    }

    public void Add(Restriction restriction)
    {
        Size++;
        RestrictionsDefining.Add(restriction.Class, restriction);
        ClassesWithValue.Add((restriction.Property, restriction.Value), restriction.Class);
        RestrictedProperties.Add(restriction.Property);
    }

    public IReadOnlyList<Role> RolesBelow(Role role) => _rolesBelow.Closure(role);

    public RolePlan PlanOf(Role role) => _plans.GetOrAdd(role, static (role, schema) => schema.Plan(role), this);

    public RoleEffects EffectsOf(Role role) => _effects.GetOrAdd(role, static (role, schema) => schema.Effects(role), this);

    /// <summary>Whether anything follows from a property's links.</summary>
    public bool HasEffects(int property) => _transitive.Contains(property)
        || EffectsOf(new Role(property)) is not { Above.Length: 1, Classes: [], Restricted: [] }
        || EffectsOf(new Role(property, IsInverse: true)).Classes.Length > 0;

    private RolePlan Plan(Role role)
    {
        var below = _rolesBelow.Closure(role);
        var chains = new List<Role[]>();
        foreach (var chain in below.Where(lower => _transitive.Contains(lower.Property))
            .Select(lower => _rolesBelow.Closure(lower))
            .OrderByDescending(chain => chain.Count))
        {
            if (!chains.Exists(wider => wider.Contains(chain[0])))
            {
                chains.Add([.. chain]);
            }
        }

        return new RolePlan([.. below.Except(chains.SelectMany(chain => chain))], [.. chains]);
    }

    private RoleEffects Effects(Role role)
    {
        var above = _rolesAbove.Closure(role);
        return new RoleEffects(
            [.. above],
            [.. above.SelectMany(upper => _domains[upper].ToArray()).Distinct()],
            [.. above.Where(upper => !upper.IsInverse && RestrictedProperties.Contains(upper.Property))]);
    }
}
