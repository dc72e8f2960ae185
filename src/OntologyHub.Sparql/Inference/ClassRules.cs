using OntologyHub.Sparql.Execution;

namespace OntologyHub.Sparql.Inference;

/// <summary>
/// The types that follow from subclasses, domains, ranges, intersections and values. Lists are sorted, each id once.
/// </summary>
internal sealed class ClassRules(Facts facts, LinkRules links, Schema schema, Role type, Limits limits)
{
    private const int MostRemembered = 4096;

    /// <summary>Nodes are many, but the sets of classes that they start from are few.</summary>
    private readonly Dictionary<List<int>, List<int>> _closures = new(EqualityComparer<List<int>>.Create(
        (left, right) => left!.SequenceEqual(right!), classes => classes.Aggregate(0, HashCode.Combine)));

    private readonly List<Role> _roles = [];
    private readonly List<int> _direct = [];

    /// <summary>A node's classes. The list is shared, and must not be changed.</summary>
    public List<int> TypesOf(int node)
    {
        _roles.Clear();
        _direct.Clear();
        facts.AddRolesAt(node, _roles);
        links.Add(node, type, _direct);
        foreach (var role in _roles)
        {
            var effects = schema.EffectsOf(role);
            _direct.AddRange(effects.Classes);
            foreach (var restricted in effects.Restricted)
            {
                foreach (var value in links.From(node, restricted))
                {
                    _direct.AddRange(schema.ClassesWithValue[(restricted.Property, value)]);
                }
            }
        }

        if (!_closures.TryGetValue(Ids.Tidy(_direct), out var types))
        {
            if (_closures.Count == MostRemembered)
            {
                _closures.Clear();
            }

            _closures[[.. _direct]] = types = Close(_direct);
        }

        return types;
    }

    /// <summary>The members of a class.</summary>
    /// <param name="skipped">A restriction whose members by having its value are not wanted.</param>
    public List<int> Of(int wanted, Restriction? skipped = null)
    {
        List<int> members = [], doubtful = [];
        var (seen, pending) = (new HashSet<int>(), new Queue<int>([wanted]));
        for (var found = members; pending.TryDequeue(out var top); found = doubtful)
        {
            foreach (var below in schema.ClassesBelow.Closure(top, seen))
            {
                limits.CheckQuickly();
                AddDirect(below, skipped, found);

                // The members of an intersection are among those of any one part, so the smallest is searched, if none is yet.
                foreach (var intersection in schema.IntersectionsDefining[below])
                {
                    if (!intersection.Parts.Any(seen.Contains))
                    {
                        pending.Enqueue(intersection.Parts.MinBy(DirectSize));
                    }
                }
            }
        }

        foreach (var node in Ids.Tidy(doubtful))
        {
            limits.CheckQuickly();
            if (TypesOf(node).BinarySearch(wanted) >= 0)
            {
                members.Add(node);
            }
        }

        return Ids.Tidy(members);
    }

    /// <summary>Every node that may have a class.</summary>
    public List<int> Typed()
    {
        var nodes = new List<int>();
        foreach (var role in facts.AllRoles().Distinct())
        {
            if (schema.EffectsOf(role) is var effects
                && (effects is not { Classes: [], Restricted: [] } || effects.Above.Contains(type)))
            {
                limits.Check();
                facts.AddSources(role, nodes);
            }
        }

        return Ids.Tidy(nodes);
    }

    /// <summary>Every class that may have a member.</summary>
    public List<int> Classes() => Ids.Tidy([.. links.Sources(type.Inverse), .. schema.Classes]);

    /// <summary>About how many members a class has.</summary>
    public long SizeOf(int wanted) => DirectSize(wanted) + schema.ClassesBelow.Closure(wanted)
        .Take(1 + schema.ClassesBelow[wanted].Length)
        .SelectMany(below => schema.IntersectionsDefining[below].ToArray())
        .Where(intersection => !intersection.Parts.Contains(wanted))
        .Sum(intersection => intersection.Parts.Min(DirectSize) / 2);

    private long DirectSize(int wanted) => schema.ClassesBelow.Closure(wanted).Sum(below => Math.Max(
        links.SizeOf(type.Inverse, below),
        schema.RolesOfDomain[below].ToArray().Select(role => links.SizeOf(role) / 2).DefaultIfEmpty().Max())
        + schema.RestrictionsDefining[below].ToArray().Sum(
            rule => links.SizeOf(new Role(rule.Property, IsInverse: true), rule.Value)));

    private void AddDirect(int wanted, Restriction? skipped, List<int> members)
    {
        links.Add(wanted, type.Inverse, members);
        foreach (var role in schema.RolesOfDomain[wanted])
        {
            members.AddRange(links.Sources(role));
        }

        foreach (var restriction in schema.RestrictionsDefining[wanted])
        {
            if ((restriction.Property, restriction.Value) != (skipped?.Property, skipped?.Value))
            {
                links.Add(restriction.Value, new Role(restriction.Property, IsInverse: true), members);
            }
        }
    }

    private List<int> Close(List<int> direct)
    {
        var (seen, types) = (new HashSet<int>(), new List<int>());
        direct.ForEach(Add);
        for (var i = 0; i < types.Count; i++)
        {
            foreach (var intersection in schema.IntersectionsWithPart[types[i]])
            {
                if (intersection.Parts.All(seen.Contains))
                {
                    Add(intersection.Class);
                }
            }
        }

        types.Sort();
        return types;

        void Add(int found) => types.AddRange(schema.ClassesAbove.Closure(found, seen));
    }
}
