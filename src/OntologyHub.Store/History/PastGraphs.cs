using System.Runtime.CompilerServices;
using OntologyHub.Store.Changes;
using OntologyHub.Store.Journal;

namespace OntologyHub.Store.History;

/// <summary>Shows one graph as it was at an earlier version, among the other graphs as they are.</summary>
internal static class PastGraphs
{
    private const int MostKept = 4;

    /// <summary>The views of a state share its index, and die with it.</summary>
    private static readonly ConditionalWeakTable<StoreState, Dictionary<(Iri, long), StoreState>> Views = [];

    /// <summary>A snapshot of its own, for the caller to dispose.</summary>
    public static Snapshot Rewind(this QuadStore store, Snapshot now, Iri graph, long version, CancellationToken cancellation)
    {
        var (state, views) = (now.State, Views.GetOrCreateValue(now.State));
        StoreState? view;
        lock (views)
        {
            if (!views.TryGetValue((graph, version), out view))
            {
                view = Undo(store, state, graph, version, cancellation);
                if (views.Count == MostKept)
                {
                    views.Clear();
                }

                views[(graph, version)] = view;
            }
        }

        view.Index.Retain();
        return new Snapshot(view);
    }

    private static StoreState Undo(QuadStore store, StoreState state, Iri graph, long version, CancellationToken cancellation)
    {
        var since = store.History.Net(version, state.Stamp.Version, new ChangeFilter { Graph = graph }, cancellation);
        if (since.IsEmpty)
        {
            return state;
        }

        using var changes = store.NewChangeset();
        foreach (var quad in since.Added)
        {
            changes.Removals.Add(quad);
        }

        foreach (var quad in since.Removed)
        {
            changes.Additions.Add(quad);
        }

        // Another id, so that nothing that is kept by revision takes the view for the present.
        var stamp = new CommitStamp(state.Stamp.Version, state.Stamp.Next().Id);
        return DeltaApplication.Apply(state, changes.Complete(), stamp, patch: null);
    }
}
