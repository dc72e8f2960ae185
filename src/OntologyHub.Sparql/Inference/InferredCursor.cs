using System.Runtime.InteropServices;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Inference;

/// <summary>
/// Reads entailed triples as if they were in the index, so that every operator works with inference unchanged. It holds one
/// group at a time: the third ids that go with a first and a second.
/// </summary>
/// <param name="stored">Serves the predicates that no rule adds to, at the index's own speed.</param>
/// <param name="views">The graphs that are reasoned over one after another, each with the id that its rows are given.</param>
internal sealed class InferredCursor(
    Entailment entailment, QuadOrder order, QuadCursor stored, (int Id, GraphFilter Filter)[] views)
    : Cursor
{
    private static readonly List<int> Nothing = [];

    private readonly bool _predicateLeads = order is QuadOrder.Pso or QuadOrder.Pos;
    private readonly bool _isInverse = order is QuadOrder.Pos or QuadOrder.Ops;
    private readonly Reasoner?[] _reasoners = new Reasoner?[views.Length];
    private (int Predicate, bool IsPlain) _lastPredicate;
    private (int View, int Node, Role Role, List<int> Targets) _lastGroup = (-1, 0, default, Nothing);
    private IEnumerator<Group>? _groups;
    private bool _readsStored;
    private Group _group;
    private int _next;

    public override bool MayHaveMore => _readsStored ? stored.MayHaveMore : _next < _group.End || _groups is not null;

    public override void Seek(params ReadOnlySpan<int> prefix)
    {
        (_readsStored, _groups, _group, _next) = (IsPlain(prefix), null, default, 0);
        if (_readsStored)
        {
            stored.Seek(prefix);
        }
        else if (views.Length == 1 && prefix.Length >= 2)
        {
            _group = GroupOf(0, prefix[0], prefix[1], prefix.Length == 3 ? prefix[2] : 0);
        }
        else
        {
            _groups = Groups([.. prefix]).GetEnumerator();
        }
    }

    public override long Estimate(params ReadOnlySpan<int> prefix)
    {
        if (IsPlain(prefix) || prefix.IsEmpty || (!_predicateLeads && prefix.Length == 1))
        {
            return stored.Estimate(prefix) * (IsPlain(prefix) ? 1 : 2);
        }

        var (predicate, node) = _predicateLeads ? (prefix[0], prefix.Length > 1 ? prefix[1] : 0) : (prefix[1], prefix[0]);
        return prefix.Length == 3 ? 1 : entailment.Whole.SizeOf(new Role(predicate, _isInverse), node);
    }

    /// <summary>
    /// An inferred predicate is read by seeking each of its nodes. A transitive one can be as large as the square of its links,
    /// and so is never worth reading whole.
    /// </summary>
    public override int RowsPerSeek(params ReadOnlySpan<int> prefix) => prefix switch
    {
        [var predicate] when _predicateLeads && !IsPlain(prefix) => entailment.Whole.HasChains(new Role(predicate)) ? 0 : 2,
        _ => StoredRowsPerSeek,
    };

    public override int Read(int limit, Span<int> a, Span<int> b, Span<int> c, Span<int> g)
    {
        if (_readsStored)
        {
            return stored.Read(limit, a, b, c, g);
        }

        var total = 0;
        while (total < limit && (_next < _group.End || TryNextGroup()))
        {
            var count = Math.Min(limit - total, _group.End - _next);
            Fill(a, _group.A);
            Fill(b, _group.B);
            Fill(g, _group.Graph);
            if (!c.IsEmpty)
            {
                CollectionsMarshal.AsSpan(_group.Ids).Slice(_next, count).CopyTo(c[total..]);
            }

            (_next, total) = (_next + count, total + count);

            void Fill(Span<int> column, int id) => (column.IsEmpty ? column : column.Slice(total, count)).Fill(id);
        }

        return total;
    }

    private bool IsPlain(ReadOnlySpan<int> prefix)
    {
        var column = _predicateLeads ? 0 : 1;
        if (prefix.Length > column && prefix[column] != _lastPredicate.Predicate)
        {
            _lastPredicate = (prefix[column], entailment.Whole.IsPlain(prefix[column]));
        }

        return prefix.Length > column && _lastPredicate.IsPlain;
    }

    private bool TryNextGroup()
    {
        while (_groups?.MoveNext() == true)
        {
            entailment.Limits.CheckQuickly();
            (_group, _next) = (_groups.Current, 0);
            if (_next < _group.End)
            {
                return true;
            }
        }

        _groups = null;
        return false;
    }

    private Reasoner ReasonerOf(int view) => _reasoners[view] ??= entailment.ReasonerFor(views[view].Filter);

    private IEnumerable<Group> Groups(int[] prefix) =>
        from view in Enumerable.Range(0, views.Length)
        let reasoner = ReasonerOf(view)
        from first in prefix.Length > 0 ? [prefix[0]]
            : _predicateLeads ? reasoner.Properties(0, _isInverse)
            : Enumerable.Range(1, entailment.NodeEnd - 1)
        from second in prefix.Length > 1 ? [prefix[1]]
            : _predicateLeads ? reasoner.Sources(new Role(first, _isInverse))
            : reasoner.Properties(first, _isInverse)
        select GroupOf(view, first, second, prefix.ElementAtOrDefault(2));

    /// <param name="third">0 for all.</param>
    private Group GroupOf(int view, int first, int second, int third)
    {
        var (predicate, node) = _predicateLeads ? (first, second) : (second, first);
        if (third == 0)
        {
            var targets = Targets(view, node, new Role(predicate, _isInverse));
            return new Group(first, second, views[view].Id, targets);
        }

        // From the subject, which has few classes and few ancestors, while either may have any number of members.
        var (subject, @object) = _isInverse ? (third, node) : (node, third);
        var holds = Targets(view, subject, new Role(predicate)).BinarySearch(@object) >= 0;
        return holds ? new Group(first, second, views[view].Id, [third]) : default;
    }

    /// <summary>The rules pass through triples that RDF does not allow, and those end here.</summary>
    private List<int> Targets(int view, int node, Role role)
    {
        if ((view, node, role) != (_lastGroup.View, _lastGroup.Node, _lastGroup.Role))
        {
            var isAllowed = entailment.Terms.KindOf(role.Property) == TermKind.Iri && (role.IsInverse || !IsLiteral(node));
            var targets = isAllowed ? ReasonerOf(view).From(node, role) : Nothing;
            _lastGroup =
                (view, node, role, role.IsInverse && targets.Exists(IsLiteral) ? targets.FindAll(id => !IsLiteral(id)) : targets);
        }

        return _lastGroup.Targets;
    }

    private bool IsLiteral(int id) => entailment.Terms.KindOf(id) is not (TermKind.Iri or TermKind.BlankNode);

    private readonly record struct Group(int A, int B, int Graph, List<int>? Ids)
    {
        public int End => Ids?.Count ?? 0;
    }
}
