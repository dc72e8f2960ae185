using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Cli.Calls;

/// <summary>The options that name two schemes, and those for the files of a table between them.</summary>
internal static class PairOptions
{
    private static readonly Dictionary<string, Option> Settings = TableSettings.All.ToDictionary(
        setting => setting.Name,
        setting => setting.Value is null
            ? (Option)new Option<bool>("--" + setting.Name) { Description = setting.Description }
            : new Option<string>("--" + setting.Name) { Description = setting.Description, HelpName = setting.Value });

    public static Option<string> From { get; } =
        new("--from") { Description = "The source scheme of correspondences.", HelpName = "ID" };

    public static Option<string> To { get; } = new("--to") { Description = "Their target scheme.", HelpName = "ID" };

    public static IEnumerable<Option> ForImport => Settings.Values;

    /// <summary>Those that say how to read a file.</summary>
    public static IEnumerable<Option> ForReading => Named("encoding", "separator", "sheet", "columns");

    public static IEnumerable<Option> Named(params string[] names) => names.Select(name => Settings[name]);

    public static bool AreGiven(ParseResult call) => call.GetValue(From) is not null || call.GetValue(To) is not null;

    public static (string From, string To) Ids(ParseResult call) => (call.GetValue(From), call.GetValue(To)) is ({ } from, { } to)
        ? (from, to)
        : throw new UsageException("Name both schemes, as in --from grnti --to udc.");

    /// <param name="mustExist">False where a table may bring a scheme's classes.</param>
    public static SchemePair Open(
        ParseResult call, Hub hub, Snapshot snapshot, CancellationToken cancellation, bool mustExist = true)
    {
        var (from, to) = Ids(call);
        return mustExist
            ? SchemePair.Require(snapshot, hub.BaseIri, from, to, cancellation)
            : SchemePair.Named(snapshot, hub.BaseIri, from, to, cancellation);
    }

    /// <summary>Options are found by name, as the import command shares some with the import of a scheme.</summary>
    public static TableOptions Read(ParseResult call) => UsageException.Reading(() => TableSettings.Parse(setting =>
        call.CommandResult.Command.Options.FirstOrDefault(option => option.Name == "--" + setting.Name) switch
        {
            Option<bool> flag => call.GetValue(flag) ? "" : null,
            Option<string> text => call.GetValue(text),
            _ => null,
        }));

    public static List<SourceFile> Files(IEnumerable<string>? paths, Hub hub, CancellationToken cancellation) =>
        [.. (paths ?? []).Select(InputFiles.Require).SelectMany(path => InputFiles.ReadSources(path, hub, cancellation))];
}
