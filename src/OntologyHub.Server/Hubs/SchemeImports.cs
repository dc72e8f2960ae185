using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Server.Hubs;

internal static class SchemeImports
{
    /// <summary>Applies an import to a transaction, which the caller commits.</summary>
    public static ImportReport Import(
        this Hub hub, SchemeImport import, WriteTransaction transaction, bool putsUnderGuard, IReadOnlyList<string> languages)
    {
        var graph = import.Scheme.Graph;
        var report = import.Apply(transaction, BundledContent.TriplesOf(graph, hub.BaseIri, transaction.Cancellation), languages);
        if (putsUnderGuard)
        {
            using var changes = transaction.NewChangeset();
            using (var snapshot = transaction.Read())
            {
                hub.Guards.EnsureGuarded(snapshot, [graph], changes);
            }

            transaction.Apply(changes);
        }

        return report;
    }
}
