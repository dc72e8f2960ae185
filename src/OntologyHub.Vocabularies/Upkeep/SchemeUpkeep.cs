using OntologyHub.Vocabularies.Editions;

namespace OntologyHub.Vocabularies.Upkeep;

/// <summary>The acts that concern a scheme as a whole. Each is applied to a transaction, which the caller commits.</summary>
internal static class SchemeUpkeep
{
    /// <summary>Names the scheme as it is now.</summary>
    public static Edition NameEdition(QuadStore store, WriteTransaction transaction, string baseIri, string id, string? name)
    {
        using var snapshot = transaction.Read();
        using var changes = transaction.NewChangeset();
        var edition = new EditionBook(store, snapshot, Scheme.Require(snapshot, baseIri, id))
            .Add(transaction, changes, name, departures: null);
        transaction.Apply(changes);
        return edition;
    }

    /// <summary>Removes its graph and the names of its editions. The journal keeps all that they were.</summary>
    public static void Drop(QuadStore store, WriteTransaction transaction, string baseIri, string id)
    {
        using var snapshot = transaction.Read();
        using var changes = transaction.NewChangeset();
        var scheme = Scheme.Require(snapshot, baseIri, id);
        changes.DropGraph(scheme.Graph);
        new EditionBook(store, snapshot, scheme).RemoveAll(changes);
        transaction.Apply(changes);
    }
}
