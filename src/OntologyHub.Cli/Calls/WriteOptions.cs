namespace OntologyHub.Cli.Calls;

/// <summary>The options of the commands that write.</summary>
internal static class WriteOptions
{
    /// <summary>How many validation results a write lists for one graph.</summary>
    public const int MostResults = 10;

    public static Option<bool> DryRun { get; } = new("--dry-run")
    {
        Description = "Report what would change, and change nothing.",
    };

    public static Option<string> Message { get; } = new("--message", "-m")
    {
        Description = "The reason, which the journal keeps with the commit.",
        HelpName = "TEXT",
    };

    public static IReadOnlyList<Option> All { get; } = [DryRun, Message, Report.Format, ReportOptions.Language];

    public static bool IsDryRun(ParseResult call) => call.GetValue(DryRun);

    /// <summary>Commits, unless this is a dry run, and reports what changed.</summary>
    public static void Finish(ParseResult call, Hub hub, WriteTransaction transaction, string defaultMessage) =>
        Show(call, Commit(call, hub, transaction, defaultMessage), read: null);

    public static WriteResult Commit(
        ParseResult call, Hub hub, WriteTransaction transaction, string defaultMessage, bool enforcesNewGuards = true)
    {
        var checks = new WriteChecks(ReportOptions.Languages(call), CoversUnguarded: true, MostResults)
        {
            EnforcesNewGuards = enforcesNewGuards,
        };
        return IsDryRun(call)
            ? hub.Writes.Preview(transaction, checks)
            : hub.Writes.CommitAsOperator(
                transaction, Environment.UserName, call.GetValue(Message) ?? defaultMessage, checks);
    }

    public static void Show(ParseResult call, WriteResult result, long? read)
    {
        var counted = read is null ? "" : $"Read {read:N0} {(read == 1 ? "triple" : "triples")}. ";
        Show(call, result, new { read }, [], counted);
    }

    /// <param name="details">What the JSON has beside the outcome.</param>
    /// <param name="lines">The same for people.</param>
    /// <param name="opening">Begins the last line.</param>
    public static void Show<T>(ParseResult call, WriteResult result, T details, IEnumerable<string> lines, string opening = "")
    {
        var isDryRun = IsDryRun(call);
        var outcome = isDryRun
            ? $"Would add {result.Added:N0} and remove {result.Removed:N0}. Nothing was changed."
            : $"Added {result.Added:N0}, removed {result.Removed:N0}. The store is at version {result.Version}.";
        var remarks = result.Notes.Concat(result.Reports.SelectMany(report => report.Lines()));
        foreach (var line in Report.IsJson(call) ? [] : remarks)
        {
            Output.Notice(line);
        }

        if (!Report.IsJson(call) && !isDryRun && result.Reports.Any(report => report.Count > report.Results.Count))
        {
            Output.Notice(result.Reports[0].Wording.ListsAll);
        }

        Report.Show(call, WriteAnswer.Of(result, isDryRun, details), lines.Append(opening + outcome));
    }
}
