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
            : hub.Writes.Commit(transaction, Environment.UserName, call.GetValue(Message) ?? defaultMessage, checks);
    }

    public static void Show(ParseResult call, WriteResult result, long? read)
    {
        var isDryRun = IsDryRun(call);
        var counted = read is null ? "" : $"Read {read:N0} {(read == 1 ? "triple" : "triples")}. ";
        var outcome = isDryRun
            ? $"Would add {result.Added:N0} and remove {result.Removed:N0}. Nothing was changed."
            : $"Added {result.Added:N0}, removed {result.Removed:N0}. The store is at version {result.Version}.";
        long? version = isDryRun ? null : result.Version;
        var value = new { read, result.Added, result.Removed, version, DryRun = isDryRun, result.Notes, result.Reports };
        var remarks = result.Notes.Concat(result.Reports.SelectMany(report => report.Lines()));
        foreach (var line in Report.IsJson(call) ? [] : remarks)
        {
            Output.Notice(line);
        }

        if (!Report.IsJson(call) && !isDryRun && result.Reports.Any(report => report.Count > report.Results.Count))
        {
            Output.Notice(result.Reports[0].Wording.ListsAll);
        }

        Report.Show(call, value, [counted + outcome]);
    }
}
