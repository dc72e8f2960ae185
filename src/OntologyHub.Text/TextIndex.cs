using Lucene.Net.Index;
using OntologyHub.Text.Index;

namespace OntologyHub.Text;

/// <summary>
/// The index of a store's texts. It is a cache of the journal, and does nothing until it is searched. Many threads may use it.
/// </summary>
internal sealed class TextIndex : IDisposable
{
    private readonly ShelfReaders _vocabularies;
    private readonly ShelfReaders _others;

    /// <param name="roles">The properties of vocabularies, whose texts are indexed apart from the rest.</param>
    public TextIndex(QuadStore store, IReadOnlyDictionary<Iri, TextRole> roles, Action<string>? notify = null)
    {
        notify ??= _ => { };
        _vocabularies = new ShelfReaders(store, new Shelf(roles, holdsVocabularies: true), notify);
        _others = new ShelfReaders(store, new Shelf(roles, holdsVocabularies: false), notify);
    }

    /// <summary>The texts of the vocabularies' properties in a snapshot.</summary>
    public TextView OpenVocabularies(Snapshot snapshot, CancellationToken cancellation) =>
        new(_vocabularies.Open(snapshot, cancellation), snapshot, cancellation);

    /// <summary>At least the texts of some properties in a snapshot; with no property, all its texts.</summary>
    public TextView Open(Snapshot snapshot, IReadOnlyCollection<Iri> properties, CancellationToken cancellation)
    {
        using var first = OpenIfNeeded(_vocabularies);
        using var second = OpenIfNeeded(_others);
        var reader = new MultiReader([.. new[] { first, second }.OfType<IndexReader>()], closeSubReaders: false);
        return new TextView(reader, snapshot, cancellation);

        IndexReader? OpenIfNeeded(ShelfReaders readers) =>
            properties.Count == 0 || properties.Any(readers.Shelf.Holds) ? readers.Open(snapshot, cancellation) : null;
    }

    public void Dispose()
    {
        _vocabularies.Dispose();
        _others.Dispose();
    }
}
