using OntologyHub.Vocabularies.Browsing;
using OntologyHub.Vocabularies.Editions;

namespace OntologyHub.Vocabularies.Upkeep;

/// <param name="Concepts">The excluded are among them.</param>
/// <param name="Edition">The name of the newest.</param>
internal sealed record SchemeSummary(string Id, string Iri, string? Title, int Concepts, int Excluded, string? Edition)
{
    public static List<SchemeSummary> OfAll(
        QuadStore store, Snapshot snapshot, string baseIri, IReadOnlyList<string> languages, CancellationToken cancellation) =>
        [.. Scheme.All(snapshot, baseIri).Select(scheme => Of(store, snapshot, scheme, languages, cancellation))];

    public static SchemeSummary Of(
        QuadStore store, Snapshot snapshot, Scheme scheme, IReadOnlyList<string> languages, CancellationToken cancellation)
    {
        var titles = snapshot.Objects(scheme.Iri, Skos.PrefLabel).Concat(snapshot.Objects(scheme.Iri, DcTerms.Title));
        var title = LanguageChoice.Best(titles.OfType<Literal>(), languages)?.Lexical;
        var (outline, editions) =
            (SchemeOutline.Of(snapshot, scheme, cancellation), new EditionBook(store, snapshot, scheme).All);
        var newest = editions.Count > 0 ? editions[^1].Name : null;
        return new SchemeSummary(scheme.Id, scheme.Iri.Value, title, outline.Concepts, outline.Excluded.Count, newest);
    }
}
