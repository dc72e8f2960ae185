using OntologyHub.Store.History;
using OntologyHub.Vocabularies.Editions;

namespace OntologyHub.Vocabularies.Upkeep;

/// <summary>What has happened since a commit in the graphs that it changed. Changes that cancelled out do not count.</summary>
internal sealed class LaterChanges
{
    private readonly Snapshot _now;
    private readonly Dictionary<Quad, QuadChange> _net = [];
    private readonly ILookup<(Term?, Slot), QuadChange> _bySlot;
    private readonly ILookup<(Term?, Term), QuadChange> _uses;

    public LaterChanges(QuadStore store, Snapshot now, long version, CancellationToken cancellation)
    {
        void ReadOwn(Action<QuadChange> take) => store.History.Read(version - 1, version, new ChangeFilter(), take, cancellation);

        _now = now;
        if (version < now.Version)
        {
            var graphs = new HashSet<Term?>();
            ReadOwn(change => graphs.Add(change.Quad.Graph));
            var filter = new ChangeFilter { Graph = graphs.Count == 1 ? graphs.First() : null };
            store.History.Read(version, now.Version, filter, change =>
            {
                if (graphs.Contains(change.Quad.Graph) && !_net.Remove(change.Quad))
                {
                    _net[change.Quad] = change;
                }
            }, cancellation);
        }

        _bySlot = _net.Values.ToLookup(change => (change.Quad.Graph, Slot.Of(change.Quad)));
        _uses = _net.Values.Where(change => change.IsAdded)
            .SelectMany(change => new[] { change.Quad.Subject, change.Quad.Object }, (change, node) => (change, node))
            .ToLookup(use => (use.change.Quad.Graph, use.node), use => use.change);
        if (_net.Count > 0)
        {
            var (stands, last) = (false, (long?)null);
            ReadOwn(change =>
            {
                stands |= !_net.TryGetValue(change.Quad, out var opposite);
                last = Math.Max(last ?? 0, opposite.Version);
                NoteClash(change);
            });
            UndoneIn = stands ? null : last;
        }
    }

    /// <summary>The newest commit that has changed or used what this one says, and of which resource.</summary>
    public (long Version, Term Owner)? Clash { get; private set; }

    /// <summary>The version since which nothing of the commit is left, if nothing is.</summary>
    public long? UndoneIn { get; }

    /// <summary>Whether a quad has been added or removed since.</summary>
    public bool Has(Quad quad) => _net.ContainsKey(quad);

    public IEnumerable<QuadChange> InSlotOf(Quad quad) => _bySlot[(quad.Graph, Slot.Of(quad))];

    /// <summary>The additions that say something of a resource, or link to it.</summary>
    public IEnumerable<QuadChange> UsesOf(Term? graph, Term node) => _uses[(graph, node)];

    /// <summary>The changes that left an end of a quad with no class.</summary>
    public IEnumerable<QuadChange> Deletions(Quad quad) => new[] { quad.Subject, quad.Object }
        .Select(node => _bySlot[(quad.Graph, new Slot(node, RdfNs.Type, ""))])
        .Where(types => types.All(change => !change.IsAdded))
        .SelectMany(types => types)
        .Where(change => !_now.MatchQuads(change.Quad.Subject, RdfNs.Type, null).Any(type => type.Graph == quad.Graph));

    private void NoteClash(QuadChange change)
    {
        var (quad, slot) = (change.Quad, Slot.Of(change.Quad));
        var rivals = InSlotOf(quad).Where(other => slot.IsSingle || other.Quad == quad)
            .Concat(!change.IsAdded ? Deletions(quad) : quad.Predicate == RdfNs.Type ? UsesOf(quad.Graph, quad.Subject) : []);
        foreach (var rival in rivals.Where(rival => rival.Version > (Clash?.Version ?? 0)))
        {
            Clash = (rival.Version, slot.Owner);
        }
    }
}
