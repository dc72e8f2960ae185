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
        hub.EnsureGuarded(transaction, putsUnderGuard ? [graph] : []);
        return report;
    }

    public static void EnsureGuarded(this Hub hub, WriteTransaction transaction, IReadOnlyList<Iri> graphs)
    {
        if (graphs.Count > 0)
        {
            using var changes = transaction.NewChangeset();
            using (var snapshot = transaction.Read())
            {
                hub.Guards.EnsureGuarded(snapshot, graphs, changes);
            }

            transaction.Apply(changes);
        }
    }
}
