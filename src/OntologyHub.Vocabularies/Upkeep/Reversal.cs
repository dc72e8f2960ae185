using OntologyHub.Store.History;
using OntologyHub.Vocabularies.Editions;
using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Upkeep;

/// <summary>Undoes a commit with a new one.</summary>
/// <param name="Kept">The resources of which something is not undone, as later commits have changed or used it.</param>
internal sealed record Reversal(CommitSummary Commit, IReadOnlyList<string> Kept)
{
    /// <summary>What the writer should know.</summary>
    public IEnumerable<string> Notes =>
        Kept.Count == 0 ? [] : [$"What later commits have changed or used stays as it is: {Tidy.Some(Kept)}."];

    /// <summary>Applies it to a transaction, which the caller commits.</summary>
    /// <param name="force">Undo what later commits have not built on, and leave the rest.</param>
    public static Reversal Apply(QuadStore store, WriteTransaction transaction, string baseIri, long version, bool force)
    {
        using var snapshot = transaction.Read();
        var cancellation = transaction.Cancellation;
        var commit = store.History.Find(version)
            ?? throw new VocabularyException($"There is no version {version}. \"ontohub history\" lists them.", Refusal.NotFound);
        var later = new LaterChanges(store, snapshot, version, cancellation);
        if (later.UndoneIn is { } undoing)
        {
            throw new VocabularyException($"Version {version} is already undone in version {undoing}.", Refusal.Conflict);
        }

        if (!force && later.Clash is var (rival, owner))
        {
            throw new VocabularyException(
                $"Version {rival} has since changed or used what version {version} says of {owner}. Revert that first, or give "
                + "--force to undo what can still be undone.",
                Refusal.Conflict);
        }

        var kept = later.Clash is null
            ? []
            : new Survivors(store.History.Net(version - 1, version, new ChangeFilter(), cancellation), later, snapshot).Find();
        using var changes = transaction.NewChangeset();
        store.History.Undo(version, changes, kept, cancellation);
        transaction.Apply(changes);

        // Files may bring faults in, and going back to such a state must stay possible.
        UpkeepRules.Require(transaction, baseIri, (now, graph) => store.Rewind(now, graph, version - 1, cancellation));
        var owners = kept.Select(Slot.OwnerOf).Distinct().Select(node => (node as Iri)?.Value ?? $"{node}");
        return new Reversal(commit, [.. owners.Order(StringComparer.Ordinal)]);
    }

    /// <summary>A line for the journal.</summary>
    public string Message(string? reason = null) =>
        $"Revert version {Commit.Version}{(Kept.Count > 0 ? " in part" : "")}: "
        + (string.IsNullOrEmpty(reason) ? Commit.Message : reason);
}
