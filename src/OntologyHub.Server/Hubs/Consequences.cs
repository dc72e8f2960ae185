using OntologyHub.Catalogue.DirectForms;
using OntologyHub.Store.Changes;
using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Thesaurus;

namespace OntologyHub.Server.Hubs;

/// <summary>The statements that follow from a write.</summary>
internal sealed class Consequences(string baseIri)
{
    /// <summary>Each sees what those before it have added.</summary>
    private readonly IConsequence[] _all =
    [
        new GeneratedDescriptors(baseIri),
        new PlainMatches(baseIri),
        new DirectFormConsequence(baseIri),
    ];

    /// <summary>Returns the notes for the writer.</summary>
    public List<string> AddTo(WriteTransaction transaction)
    {
        var notes = new List<string>();
        foreach (var consequence in _all)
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
