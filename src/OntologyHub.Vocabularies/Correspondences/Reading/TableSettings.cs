using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Correspondences.Reading;

/// <param name="Value">What its value is called in the help. Null for a switch.</param>
internal sealed record TableSetting(
    string Name, string? Value, string Description, Func<TableOptions, string, TableOptions> Apply);

/// <summary>The options for a table's files as users write them, the same on the command line and over HTTP.</summary>
internal static class TableSettings
{
    public static IReadOnlyList<TableSetting> All { get; } =
    [
        Shared("encoding", (options, read) => options with { Encoding = read.Encoding }),
        Shared("separator", (options, read) => options with { Separator = read.Separator }),
        Shared("sheet", (options, read) => options with { Sheet = read.Sheet }),
        Shared("language", (options, read) => options with { Language = read.Languages[0] }),
        Shared("strict", (options, _) => options with { Strict = true }),
        new("columns", "ROLES", $"What each column holds, as in from,type,to: {TableColumns.Names}, or - to leave it out.",
            (options, text) => options with { Columns = [.. text.Split(',').Select(TableColumns.Parse)] }),
        new("title", "TEXT", "The table's title.", (options, text) => options with { Title = Tidy.Text(text) }),
        new("replace", null, "Remove the rows that the files lack.", (options, _) => options with { Replace = true }),
        new("create-sources", null, "Add to the source scheme the classes that it lacks.",
            (options, _) => options with { CreatesSources = true }),
        new("create-targets", null, "Add to the target scheme the classes that it lacks.",
            (options, _) => options with { CreatesTargets = true }),
        new("no-captions", null, "Give the added classes only their codes.",
            (options, _) => options with { WithoutCaptions = true }),
        new("author", "NAME", "Who made the table. By default, whoever imports it.",
            (options, text) => options with { Origin = options.Origin with { Author = Tidy.Text(text) } }),
        new("date", "DATE", "When it was made. By default, today.",
            (options, text) => options with { Origin = options.Origin with { Date = DateOf(text) } }),
        new("method", "METHOD", $"How it was made: {Methods.Codes}.",
            (options, text) => options with { Origin = options.Origin with { Method = MethodOf(text) } }),
        new("table-version", "TEXT", "Its version.",
            (options, text) => options with { Origin = options.Origin with { Version = Tidy.Text(text) } }),
    ];

    /// <param name="valueOf">Null for a setting that is not given, and for a switch that is off.</param>
    public static TableOptions Parse(Func<TableSetting, string?> valueOf) =>
        All.Aggregate(
            new TableOptions(), (options, setting) => valueOf(setting) is { } text ? setting.Apply(options, text) : options);

    /// <summary>One that the import of a scheme has too.</summary>
    private static TableSetting Shared(string name, Func<TableOptions, ImportOptions, TableOptions> take)
    {
        var setting = ImportSettings.All.Single(each => each.Name == name);
        return new(name, setting.Value, setting.Description, (options, text) => take(options, setting.Apply(new(), text)));
    }

    private static string DateOf(string text) =>
        Dates.Read(text) ?? throw new VocabularyException($"The date \"{text}\" must be like 2015-03-31, 2015-03 or 2015.");

    private static string MethodOf(string text) =>
        Methods.Find(text) ?? throw new VocabularyException($"There is no method \"{text}\". Use one of {Methods.Codes}.");
}
