using OntologyHub.Store;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Inference;

/// <summary>What the rules start from: the triples of some graphs, the built-in axioms, and the seeds.</summary>
/// <param name="isSeeded">Whether a property can have seeds. They are worked out only when such a one is read.</param>
internal sealed class Facts(
    StoreState state, GraphFilter graphs, TripleSet axioms, Func<int, bool> isSeeded, Func<TripleSet> seeds)
{
    /// <summary>Up to this many links of a node, reading them all is quicker than jumping from predicate to predicate.</summary>
    private const int FewLinks = 128;

    private readonly QuadCursor?[] _cursors = new QuadCursor?[QuadOrders.Count];
    private readonly Dictionary<Role, QuadCursor?> _byRole = [];
    private readonly int[] _read = new int[512];

    private TripleSet Seeds => field ??= seeds();

    /// <summary>Whether a property has triples that the store lacks.</summary>
    public bool IsUnstored(int property) => isSeeded(property) || !axioms.Sources[new Role(property)].IsEmpty;

    /// <summary>Appends the nodes that a role leads to, some perhaps twice.</summary>
    public void Follow(Role role, int node, List<int> targets)
    {
        FollowStored(role, node, targets);
        targets.AddRange(axioms.Targets[(role, node)]);
        if (isSeeded(role.Property))
        {
            targets.AddRange(Seeds.Targets[(role, node)]);
        }
    }

    public void FollowStored(Role role, int node, List<int> targets)
    {
        var cursor = CursorOf(role);
        cursor?.Seek(role.Property, node);
        for (int count; cursor is not null && (count = cursor.Read(_read.Length, [], [], _read, [])) > 0;)
        {
            targets.AddRange(_read.AsSpan(0, count));
        }
    }

    /// <summary>Appends the nodes that a role leaves, some perhaps twice.</summary>
    public void AddSources(Role role, List<int> sources)
    {
        var cursor = CursorOf(role);
        cursor?.Seek(role.Property);
        for (int count, last = 0; cursor is not null && (count = cursor.Read(_read.Length, [], _read, [], [])) > 0;)
        {
            foreach (var node in _read.AsSpan(0, count))
            {
                if (node != last)
                {
                    sources.Add(last = node);
                }
            }
        }

        sources.AddRange(axioms.Sources[role]);
        if (isSeeded(role.Property))
        {
            sources.AddRange(Seeds.Sources[role]);
        }
    }

    /// <summary>Appends the roles that leave a node, some perhaps twice.</summary>
    public void AddRolesAt(int node, List<Role> roles)
    {
        AddPredicates(QuadOrder.Spo, [node], isInverse: false, roles);
        AddPredicates(QuadOrder.Ops, [node], isInverse: true, roles);
        roles.AddRange(axioms.RolesAt[node]);
        roles.AddRange(Seeds.RolesAt[node]);
    }

    /// <summary>Every role that has a link, some perhaps twice.</summary>
    public List<Role> AllRoles()
    {
        var roles = new List<Role>();
        AddPredicates(QuadOrder.Pso, [], isInverse: false, roles);
        return [.. roles, .. roles.Select(role => role.Inverse), .. axioms.Sources.Keys, .. Seeds.Sources.Keys];
    }

    /// <summary>About how many stored links a role has, or has from one node.</summary>
    public long SizeOf(Role role, int node = 0) =>
        CursorOf(role)?.Estimate(node == 0 ? [role.Property] : [role.Property, node]) ?? 0;

    /// <summary>A cursor for each role keeps its place. Null for a role with no stored link, as most of a schema's are.</summary>
    private QuadCursor? CursorOf(Role role)
    {
        if (!_byRole.TryGetValue(role, out var cursor))
        {
            cursor = state.OpenCursor(role.IsInverse ? QuadOrder.Pos : QuadOrder.Pso, graphs);
            _byRole[role] = cursor = cursor.Estimate(role.Property) > 0 ? cursor : null;
        }

        return cursor;
    }

    private void AddPredicates(QuadOrder order, ReadOnlySpan<int> prefix, bool isInverse, List<Role> roles)
    {
        var cursor = _cursors[(int)order] ??= state.OpenCursor(order, graphs);
        cursor.Seek(prefix);
        Span<int> first = prefix.IsEmpty ? _read : [], second = prefix.IsEmpty ? [] : _read;
        for (int count, last = 0; (count = cursor.Read(cursor.UpperBound > FewLinks ? 1 : FewLinks, first, second, [], [])) > 0;)
        {
            foreach (var predicate in _read.AsSpan(0, count))
            {
                if (predicate != last)
                {
                    roles.Add(new Role(last = predicate, isInverse));
                }
            }

            if (cursor.UpperBound > FewLinks)
            {
                cursor.Seek(prefix);
                cursor.Narrow(last + 1, int.MaxValue);
            }
        }
    }
}
