namespace OntologyHub.Vocabularies.Exporting;

/// <summary>
/// Writes a row for each concept, under headers that an import reads back. Several values share a cell, a line each.
/// </summary>
internal static class TableWriter
{
    public static void WriteCsv(SchemeExport export, Stream output) => Sheets.WriteCsv(Rows(export), output);

    public static void WriteWorkbook(SchemeExport export, Stream output) =>
        Sheets.WriteWorkbook(export.Scheme.Id, Rows(export), output);

    private static string Cell(IEnumerable<string> values) =>
        string.Join('\n', values.Select(value => value.ReplaceLineEndings(" ")));

    private static IEnumerable<string[]> Rows(SchemeExport export)
    {
        var columns = Columns(export)
            .Where(column => export.Concepts.Any(concept => column.Values(concept).Any()))
            .ToList();
        yield return [.. columns.Select(column => column.Header)];
        foreach (var concept in export.Concepts)
        {
            export.Cancellation.ThrowIfCancellationRequested();
            yield return [.. columns.Select(column => Cell(column.Values(concept)))];
        }
    }

    private static IEnumerable<(string Header, Func<Concept, IEnumerable<string>> Values)> Columns(SchemeExport export)
    {
        static IEnumerable<string> Optional(string? text) => text is null ? [] : [text];

        var codes = export.Concepts.CountBy(concept => concept.Notation ?? "").ToDictionary();
        string Target(Term iri) => export.Content.View(iri) is var target && target.Notation is { } code
            && codes.GetValueOrDefault(code) == 1 ? code : target.Id;

        yield return ("notation", concept => Optional(concept.Notation));
        foreach (var property in Skos.TextProperties)
        {
            IEnumerable<Literal> Texts(Concept concept) => concept.Texts(property);
            var languages = export.Concepts.SelectMany(Texts).CountBy(text => text.Language ?? "")
                .OrderByDescending(language => language.Value).ThenBy(language => language.Key, StringComparer.Ordinal);
            foreach (var (language, _) in languages)
            {
                yield return (
                    Skos.NameOf(property) + (language == "" ? "" : "@" + language),
                    concept => Texts(concept).Where(text => (text.Language ?? "") == language).Select(text => text.Lexical));
            }
        }

        yield return ("broader", concept => concept.Broader.Select(Target));
        yield return ("related", concept => concept.Related.Select(Target));
        yield return ("excluded", concept => Optional(concept.IsExcluded ? export.ExclusionYear(concept) ?? "yes" : null));
        yield return ("replacedBy", concept => concept.Replacements.Select(Target));
        yield return ("reason", concept => Optional(export.ExclusionReason(concept)?.Lexical));
        var needsIris =
            export.Concepts.Any(concept => concept.Notation is not { } code || concept.Iri != export.Scheme.ConceptIri(code));
        yield return ("uri", concept => Optional(needsIris && concept.Iri is Iri ? concept.Id : null));
    }
}
