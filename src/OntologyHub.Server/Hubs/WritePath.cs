using OntologyHub.Catalogue.DirectForms;
using OntologyHub.Store.Changes;
using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Thesaurus;

namespace OntologyHub.Server.Hubs;

/// <summary>What a write changed, and what its writer should know.</summary>
internal sealed record WriteResult(long Version, long Added, long Removed, IReadOnlyList<string> Notes);

/// <summary>The one way by which a write ends: what follows from it is added, and it is checked and committed.</summary>
internal sealed class WritePath(string baseIri)
{
    /// <summary>Each sees what those before it have added.</summary>
    private readonly IConsequence[] _consequences =
    [
        new GeneratedDescriptors(baseIri),
        new PlainMatches(baseIri),
        new DirectFormConsequence(baseIri),
    ];

    public string BaseIri => baseIri;

    public WriteResult Commit(WriteTransaction transaction, string author, string message)
    {
        var result = Preview(transaction);
        transaction.Commit(author, message);
        return result;
    }

    /// <summary>All that <see cref="Commit"/> does, but for the commit.</summary>
    public WriteResult Preview(WriteTransaction transaction)
    {
        var notes = AddConsequences(transaction);
        var (version, added, removed) = transaction.Preview();
        return new WriteResult(version, added, removed, notes);
    }

    /// <summary>Returns the notes for the writer.</summary>
    public List<string> AddConsequences(WriteTransaction transaction)
    {
        var notes = new List<string>();
        foreach (var consequence in _consequences)
        {
            using var changes = transaction.NewChangeset();
            using (var write = transaction.Inspect(notes))
            {
                consequence.Follow(write, changes);
            }

            if (!changes.IsEmpty)
            {
                transaction.Apply(changes);
            }
        }

        return notes;
    }
}
