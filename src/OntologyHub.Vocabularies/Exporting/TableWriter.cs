using System.Buffers;
using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using CsvHelper;
using CsvHelper.Configuration;

namespace OntologyHub.Vocabularies.Exporting;

/// <summary>
/// Writes a row for each concept, under headers that an import reads back. Several values share a cell, a line each.
/// </summary>
internal static class TableWriter
{
    private const int LongestCell = 32_767;

    private static readonly SearchValues<char> NumberSigns = SearchValues.Create("0123456789.,-/:() Ee%");

    public static void WriteCsv(SchemeExport export, Stream output)
    {
        // Without the mark, Excel reads UTF-8 as the system's code page.
        using var text = new StreamWriter(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true);
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture));
        foreach (var row in Rows(export))
        {
            Array.ForEach(row, cell => csv.WriteField(Guarded(cell)));
            csv.NextRecord();
        }
    }

    public static void WriteWorkbook(SchemeExport export, Stream output)
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet(export.Scheme.Id[..Math.Min(export.Scheme.Id.Length, 31)]);

        // A cell that is formatted as text stays text when it is edited, too.
        sheet.Style.NumberFormat.Format = "@";
        foreach (var (number, row) in Rows(export).Index())
        {
            foreach (var (column, text) in row.Index().Where(cell => cell.Item != ""))
            {
                // The library takes a first apostrophe for Excel's own mark of text.
                sheet.Cell(number + 1, column + 1).Value = text.Length <= LongestCell
                    ? XmlOutput.Legal(text.StartsWith('\'') ? "'" + text : text)
                    : throw new VocabularyException($"A text in row {number + 1} is longer than a cell can hold. Export as csv.");
            }
        }

        sheet.ColumnWidth = 30;
        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
        using var file = new MemoryStream();
        workbook.SaveAs(file);
        file.WriteTo(output);
    }

    /// <summary>
    /// CSV has no types, so an apostrophe keeps a spreadsheet from computing a cell, or making a date or number of it.
    /// </summary>
    private static string Guarded(string cell) =>
        cell is ['=' or '+' or '-' or '@' or '\'' or '\t' or '\r', ..] || WouldBeAltered(cell) ? "'" + cell : cell;

    private static bool WouldBeAltered(string cell) => cell is [>= '0' and <= '9' or '(' or '.', ..]
        && !cell.AsSpan().ContainsAnyExcept(NumberSigns)
        && (cell.Length > 11 || cell is ['0', _, ..] || cell.AsSpan().ContainsAnyExceptInRange('0', '9'));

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
