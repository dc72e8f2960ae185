using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Zthes;

namespace OntologyHub.Vocabularies.Importing.Formats;

/// <summary>A kind of file that can be imported as a scheme.</summary>
/// <param name="Name">What <c>--input-format</c> calls it.</param>
/// <param name="Title">What the report calls it.</param>
internal sealed record SchemeFormat(string Name, string Title, Func<SourceFile, Draft, bool> Fits, Action<SourceFile, Draft> Read)
{
    /// <summary>The content decides. The first that fits is taken, so those with clear signs come first.</summary>
    public static IReadOnlyList<SchemeFormat> All { get; } =
    [
        new("xlsx", "a workbook", (file, _) => Tables.Workbook.IsOne(file), TableFormat.ReadWorkbook),
        new("marc", "MARC 21 records", (file, _) => MarcFormat.Fits(file), MarcFormat.Read),
        new("skos", "SKOS", (file, _) => SkosFormat.Fits(file), SkosFormat.Read),
        new("zthes", "Zthes", (file, _) => XmlFile.Mentions(file, "termName"), ZthesFormat.Read),
        new("eprints", "an EPrints subject tree", (file, _) => EPrintsFormat.Fits(file), EPrintsFormat.Read),
        new("jskos", "JSKOS", (file, _) => JskosFormat.Fits(file), JskosFormat.Read),
        new("json", "JSON", (file, _) => JsonFile.IsOne(file), JsonFormat.Read),
        new("gost", "a thesaurus after GOST 7.25", (file, _) => GostFormat.Fits(file), GostFormat.Read),
        new("csv", "a table", TableFormat.Fits, TableFormat.ReadText),
        new("list", "a list", (file, _) => ListFormat.Fits(file), ListFormat.Read),
    ];

    public static string Names { get; } = string.Join(", ", All.Select(format => format.Name));

    public static void ReadInto(Draft draft, SourceFile file)
    {
        RefuseForeign(file);
        var format = draft.Options.Format is { } name ? Named(name) : All.First(format => format.Fits(file, draft));
        var (entries, triples, place) = (draft.Entries.Count, draft.Triples.Count, draft.Understood.Count);
        format.Read(file, draft);
        draft.HoldsMappings |= format.Name is not ("xlsx" or "csv" or "list" or "gost");
        draft.Understood.Insert(place, $"{file.Name}: Read as {format.Title}{(file.Encoding is { } used ? $" in {used}" : "")}.");
        if (draft.Entries.Count == entries && draft.Triples.Count == triples)
        {
            throw file.Error($"Read as {format.Title}, it holds no concept. {draft.Problems.LastOrDefault()}".TrimEnd());
        }
    }

    private static void RefuseForeign(SourceFile file)
    {
        var kind = System.Text.Encoding.Latin1.GetString(file.Bytes, 0, Math.Min(file.Bytes.Length, 6)) switch
        {
            "SQLite" when file.Bytes.AsSpan().Contains((byte)0) => "an SQLite database",
            ['%', 'P', 'D', 'F', '-', _] => "a PDF",
            ['{', '\\', 'r', 't', 'f', _] => "an RTF document",
            ['R', 'a', 'r', '!', '\u001A', _] or ['7', 'z', '¼', '¯', ..] => "a RAR or 7-Zip archive",
            _ => null,
        };
        if (kind is not null)
        {
            throw file.Error($"This is {kind}, which cannot be imported. Save the scheme in it as CSV, XLSX or text.");
        }
    }

    private static SchemeFormat Named(string name) =>
        All.FirstOrDefault(format => format.Name == name.ToLowerInvariant() switch
        {
            "xls" => "xlsx",
            "tsv" => "csv",
            "marcxml" => "marc",
            "md" or "txt" => "list",
            var other => other,
        })
        ?? throw new VocabularyException($"The input format \"{name}\" is unknown. Use one of {Names}.");
}
