using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Cli.Commands;

/// <summary>What <c>import --scheme</c> does.</summary>
internal static class SchemeImportJob
{
    private const int MostChanges = 10;
    private const int MostProblems = 200;

    private static readonly Dictionary<string, Option> Settings = ImportSettings.All.ToDictionary(each => each.Name, OptionOf);

    public static IEnumerable<Option> Options => Settings.Values;

    public static void Run(ParseResult call, string id, string[] paths, bool putsUnderGuard, CancellationToken cancellation)
    {
        var options = ReadOptions(call, id) with { Remote = EngineOptions.Remote(call) };
        using var access = StoreAccess.Open(call, cancellation);
        var files = paths.SelectMany(path => InputFiles.ReadSources(path, access.Hub, cancellation)).ToList();
        var import = SchemeImport.Read(access.Store, Scheme.Named(access.Hub.BaseIri, id), files, options, cancellation);

        using var transaction = access.Store.BeginWrite(cancellation);
        var report = access.Hub.Import(import, transaction, putsUnderGuard, ReportOptions.Languages(call));
        var message = $"Import {string.Join(", ", paths.Select(Path.GetFileName))} as {id}";
        var result = WriteOptions.Commit(call, access.Hub, transaction, message);
        var lines = Report.IsJson(call) ? [] : Remarks(report);
        foreach (var line in lines)
        {
            Output.Notice(line);
        }

        WriteOptions.Show(call, result, report, Summary(report, WriteOptions.IsDryRun(call)));
    }

    private static Option OptionOf(ImportSetting setting)
    {
        var forTables = TableSettings.All.FirstOrDefault(other => other.Name == setting.Name)?.Description;
        var (name, description) = ("--" + setting.Name, forTables == setting.Description
            ? $"With --scheme or --from. {setting.Description}"
            : $"With --scheme. {setting.Description}{(forTables is null ? "" : $" With --from. {forTables}")}");
        return setting.Value is null
            ? new Option<bool>(name) { Description = description }
            : new Option<string>(name) { Description = description, HelpName = setting.Value };
    }

    private static ImportOptions ReadOptions(ParseResult call, string id) => UsageException.Reading(() =>
    {
        // An id that cannot be one is refused before a store is made for it.
        Scheme.Named(HubOptions.DefaultAddress, id);
        return ImportSettings.Parse(setting => Settings[setting.Name] switch
        {
            Option<bool> flag => call.GetValue(flag) ? "" : null,
            var option => call.GetValue((Option<string>)option),
        });
    });

    private static List<string> Remarks(ImportReport report)
    {
        List<string> lines = [.. report.Understood, .. report.Problems.Take(MostProblems)];
        if (report.Problems.Count > MostProblems)
        {
            lines.Add($"There are {report.Problems.Count - MostProblems:N0} more problems. --format json lists them all.");
        }

        return [.. lines, .. report.Conflicts];
    }

    private static IEnumerable<string> Summary(ImportReport report, bool isDryRun)
    {
        var shown = report.Diff.Shortened(MostChanges).Changes;
        foreach (var change in shown)
        {
            yield return change.ToString();
        }

        if (shown.Count < report.Diff.Changes.Count)
        {
            var rest = isDryRun ? "--format json" : $"\"ontohub diff --scheme {report.Scheme}\"";
            yield return $"These are the first of each kind. {rest} lists them all.";
        }

        yield return report.Diff.ToString();
        var size =
            $"{Tidy.Count(report.Concepts, "concept")}{(report.Excluded > 0 ? $", {report.Excluded:N0} of them excluded" : "")}";
        yield return report.Edition is { } edition
            ? $"Edition {edition.Name} of {report.Scheme} {(isDryRun ? "would have" : "has")} {size}."
            : $"The scheme {report.Scheme} is as it was, with {size}.";
    }
}
