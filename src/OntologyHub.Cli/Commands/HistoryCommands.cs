using OntologyHub.Vocabularies.Upkeep;

namespace OntologyHub.Cli.Commands;

internal static class HistoryCommands
{
    private static readonly Option<string> OfScheme = SchemeOptions.Create("Only the commits that changed this scheme.");

    private static readonly Option<int> Limit = new("--limit")
    {
        Description = "How many to list.",
        HelpName = "N",
        DefaultValueFactory = _ => 50,
    };

    private static readonly Argument<long> Version = new("VERSION") { Description = "As \"ontohub history\" lists it." };

    private static readonly Option<bool> Force = new("--force") { Description = "Undo what later commits do not build on." };

    public static Command CreateHistory() => new Command("history", "List the commits, the newest first.")
    {
        OfScheme, Limit, Report.Format,
    }.Runs(List);

    public static Command CreateRevert() => new Command("revert", "Undo a commit with a new one.")
    {
        Version, Force, WriteOptions.DryRun, WriteOptions.Message, Report.Format, ReportOptions.Language,
    }.Runs(Revert);

    public static void Show(ParseResult call, IReadOnlyList<HistoryEntry> commits) =>
        Report.Show(call, new { Commits = commits }, commits.SelectMany(Lines));

    private static IEnumerable<string> Lines(HistoryEntry commit)
    {
        var edition = commit.Edition is null ? "" : $"  (edition {commit.Edition})";
        var heading =
            $"{commit.Version,6}  {commit.Time:yyyy-MM-dd HH:mm}Z  {commit.Author}  +{commit.Added:N0} -{commit.Removed:N0}  "
            + commit.Message.ReplaceLineEndings(" ") + edition;
        return [heading, .. (commit.Changes ?? []).Select(change => $"        {change}")];
    }

    private static void List(ParseResult call, CancellationToken cancellation)
    {
        var limit = call.GetValue(Limit) is > 0 and var most ? most : throw new UsageException("--limit must be 1 or more.");
        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = access.Store.Read();
        var commits = call.GetValue(OfScheme) is { } id
            ? new SchemeHistory(access.Store, snapshot, Scheme.Require(snapshot, access.Hub.BaseIri, id), cancellation).OfScheme()
            : access.Store.History.Commits(snapshot.Version, limit).Select(HistoryEntry.Of);
        Show(call, [.. commits.Take(limit)]);
    }

    private static void Revert(ParseResult call, CancellationToken cancellation)
    {
        using var access = StoreAccess.OpenExisting(call, cancellation);
        using var transaction = access.Store.BeginWrite(cancellation);
        var undo = Reversal.Apply(access.Store, transaction, access.Hub.BaseIri, call.GetValue(Version), call.GetValue(Force));
        var result = WriteOptions.Commit(call, access.Hub, transaction, undo.Message());
        WriteOptions.Show(call, result with { Notes = [.. undo.Notes, .. result.Notes] }, new { undo.Kept }, []);
    }
}
