using System.Globalization;
using OntologyHub.Vocabularies.Importing.Formats;
using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Importing.Tables;

namespace OntologyHub.Vocabularies.Importing;

/// <param name="Value">What its value is called in the help. Null for a switch.</param>
internal sealed record ImportSetting(
    string Name, string? Value, string Description, Func<ImportOptions, string, ImportOptions> Apply);

/// <summary>The options of an import as users write them, the same on the command line and over HTTP.</summary>
internal static class ImportSettings
{
    public static IReadOnlyList<ImportSetting> All { get; } =
    [
        new("language", "TAG", "The language of texts that state none: one, or with commas one for each file.",
            (options, text) => options with { Languages = [.. text.Split(',').Select(TagOf)] }),
        new("input-format", "FORMAT", $"What the files are, if the guess is wrong: {SchemeFormat.Names}.",
            (options, text) => options with { Format = text }),
        new("encoding", "NAME", "Such as utf-8, utf-16, windows-1251, koi8-r or cp866.",
            (options, text) => options with { Encoding = text }),
        new("separator", "SIGN", "What separates a table's cells: one character, or tab.",
            (options, text) => options with { Separator = SeparatorOf(text) }),
        new("header", "ROW", "The number of the row with the headers, or 0 for none.",
            (options, text) => options with { HeaderRow = RowOf(text) }),
        new("columns", "ROLES", $"What each column holds, as in code,name,name@en: {Column.RoleNames}, or - to leave it out.",
            (options, text) => options with { Columns = text.Split(',', StringSplitOptions.TrimEntries) }),
        new("sheet", "NAME", "The one sheet of a workbook to read.", (options, text) => options with { Sheet = text }),
        new("parents", "SOURCE", $"Where parents come from: {Choice.Names<ParentSource>()}.",
            (options, text) => options with { Parents = Choice.Parse<ParentSource>("parents", text) }),
        new("notation", "ID", "The scheme whose rule of notation the codes follow, or general.",
            (options, text) => options with { Notation = text }),
        new("extends", "ID", "The scheme whose rubrics this one divides further.",
            (options, text) => options with { Extends = text }),
        new("title", "TEXT", "The scheme's title.", (options, text) => options with { Title = text }),
        new("edition", "NAME", "The name of the new edition. By default, today's date.",
            (options, text) => options with { Edition = text }),
        new("merge", null, "Add to the scheme, and exclude nothing for being absent.",
            (options, _) => options with { Merge = true }),
        new("force", null, "Import even if over a tenth of the scheme would be excluded.",
            (options, _) => options with { Force = true }),
        new("overwrite", null, "Let the files win over edits that were made in the hub.",
            (options, _) => options with { Overwrite = true }),
        new("strict", null, "Import nothing if any row or record has a problem.", (options, _) => options with { Strict = true }),
    ];

    /// <param name="valueOf">Null for a setting that is not given, and for a switch that is off.</param>
    public static ImportOptions Parse(Func<ImportSetting, string?> valueOf) =>
        All.Aggregate(
            new ImportOptions(), (options, setting) => valueOf(setting) is { } text ? setting.Apply(options, text) : options);

    private static string TagOf(string text) =>
        Languages.Tag(text)
            ?? throw new VocabularyException($"The language \"{text}\" is no language tag. Write ru, kk, en or the like.");

    private static char SeparatorOf(string text) => text switch
    {
        "tab" or @"\t" => '\t',
        [var sign and not ('"' or '\r' or '\n' or ' ')] => sign,
        _ => throw new VocabularyException(
            $"The separator \"{text}\" must be one character, such as a semicolon, or the word tab."),
    };

    private static int RowOf(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var row)
        ? row
        : throw new VocabularyException($"The header \"{text}\" must be the number of a row, or 0 for none.");
}
