using System.Globalization;

namespace OntologyHub.Vocabularies.Browsing;

/// <param name="Preferred">The concept's name, where the text is only a synonym of it.</param>
internal sealed record IndexLine(Literal Text, Term Concept, string? Notation, Literal? Preferred);

internal sealed record IndexLetter(string Letter, IReadOnlyList<IndexLine> Lines);

/// <summary>The names and synonyms of a scheme's concepts in use, under the letters of one language's alphabet.</summary>
internal static class AlphabeticalIndex
{
    public const string Digits = "0–9";

    private static readonly RevisionCache<(Iri, string?, string), IndexLetter[]> Known =
        new(500_000, letters => letters.Sum(letter => letter.Lines.Count));

    /// <param name="language">A concept with no name in it stands under the name that it has.</param>
    public static IndexLetter[] Of(Snapshot snapshot, Scheme scheme, string language, CancellationToken cancellation) =>
        Known.Get(
            (scheme.Graph, snapshot.FindGraph(scheme.Graph)?.Revision, language),
            () => Read(SchemeContent.Read(snapshot, scheme, cancellation), language));

    private static IndexLetter[] Read(SchemeContent content, string language)
    {
        var collation = LanguageChoice.Culture(language).CompareInfo;
        var lines = content.Concepts.Values.Where(concept => !concept.IsExcluded)
            .SelectMany(concept => LinesOf(concept, language))
            .OrderBy(line => Filed(line.Text), collation.GetStringComparer(CompareOptions.None))
            .ThenBy(line => line.Notation, StringComparer.Ordinal);

        // The collation knows that É is a kind of E in French, and that Ә is no kind of А in Kazakh.
        var sameLetter = collation.GetStringComparer(CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace);
        return
        [
            .. lines.GroupBy(line => Initial(Filed(line.Text)), sameLetter).Select(letter => new IndexLetter(
                letter.Select(line => Initial(Filed(line.Text))).Distinct()
                    .Order(collation.GetStringComparer(CompareOptions.None)).First(),
                [.. letter])),
        ];
    }

    private static IEnumerable<IndexLine> LinesOf(Concept concept, string language) => concept.Name([language]) is { } name
        ? concept.Labels(Skos.AltLabel)
            .Where(synonym => LanguageChoice.Primary(synonym.Language) == LanguageChoice.Primary(name.Language))
            .Select(synonym => new IndexLine(synonym, concept.Iri, concept.Notation, name))
            .Prepend(new IndexLine(name, concept.Iri, concept.Notation, null))
        : [];

    /// <summary>Opening quotes and brackets do not count.</summary>
    private static string Filed(Literal text) =>
        string.Concat(text.Lexical.SkipWhile(sign => !char.IsLetterOrDigit(sign) && !char.IsSurrogate(sign)));

    private static string Initial(string text) =>
        text == "" || char.IsDigit(text[0]) ? Digits : StringInfo.GetNextTextElement(text).ToUpperInvariant();
}
