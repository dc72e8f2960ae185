using OntologyHub.Store.History;
using OntologyHub.Vocabularies.Editions;

namespace OntologyHub.Vocabularies.Upkeep;

/// <summary>Undoes a commit with a new one.</summary>
internal static class Reversal
{
    /// <summary>Applies it to a transaction, which the caller commits. Returns a line for the journal.</summary>
    /// <param name="force">Undo it even where later commits have built on it.</param>
    public static string Apply(QuadStore store, WriteTransaction transaction, long version, bool force)
    {
        using var snapshot = transaction.Read();
        var commit = store.History.Find(version)
            ?? throw new VocabularyException($"There is no version {version}. \"ontohub history\" lists them.", Refusal.NotFound);
        if (!force && version < snapshot.Version
            && FirstClash(store, version, snapshot.Version, transaction.Cancellation) is var (later, owner))
        {
            throw new VocabularyException(
                $"Version {later} has since changed or used what version {version} says of {owner}. Revert that first, or give "
                + "--force to undo what can still be undone.",
                Refusal.Conflict);
        }

        using var changes = transaction.NewChangeset();
        store.History.Undo(version, changes, transaction.Cancellation);
        transaction.Apply(changes);
        return $"Revert version {version}: {commit.Message}";
    }

    /// <summary>Later changes that have cancelled each other out do not count.</summary>
    public static (long Version, Term Owner)? FirstClash(
        QuadStore store, long version, long newest, CancellationToken cancellation)
    {
        var graphs = new HashSet<Term?>();
        store.History.Read(version - 1, version, new ChangeFilter(), change => graphs.Add(change.Quad.Graph), cancellation);
        var later = new Dictionary<Quad, QuadChange>();
        store.History.Read(version, newest, new ChangeFilter { Graph = graphs.Count == 1 ? graphs.First() : null }, change =>
        {
            if (graphs.Contains(change.Quad.Graph) && !later.Remove(change.Quad))
            {
                later[change.Quad] = change;
            }
        }, cancellation);

        var bySlot = later.Values.ToLookup(change => (change.Quad.Graph, Slot.Of(change.Quad)));
        var byNode = later.Values.Where(change => change.IsAdded)
            .SelectMany(change => new[] { change.Quad.Subject, change.Quad.Object }, (change, node) => (change, node))
            .ToLookup(use => (use.change.Quad.Graph, use.node), use => use.change);
        (long Version, Term Owner)? clash = null;
        store.History.Read(version - 1, version, new ChangeFilter(), change =>
        {
            var (quad, slot) = (change.Quad, Slot.Of(change.Quad));
            var rivals = bySlot[(quad.Graph, slot)].Where(other => slot.IsSingle || other.Quad == quad)
                .Concat(change.IsAdded && quad.Predicate == RdfNs.Type ? byNode[(quad.Graph, quad.Subject)] : []);
            foreach (var rival in rivals.Where(rival => rival.Version > (clash?.Version ?? 0)))
            {
                clash = (rival.Version, slot.Owner);
            }
        }, cancellation);
        return clash;
    }
}
