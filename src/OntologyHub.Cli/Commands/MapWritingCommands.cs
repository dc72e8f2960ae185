using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Printing;
using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Cli.Commands;

/// <summary>The commands that change a concordance.</summary>
internal static class MapWritingCommands
{
    private static readonly Argument<string[]> Tables = new("FILE")
    {
        Description = "One table to merge into the stored one, or two to merge with each other.",
        Arity = new ArgumentArity(1, 2),
    };

    private static readonly Argument<string[]> Records = new("FILE")
    {
        Description =
            "Tables with a record in each row, and its codes in a column for each scheme. By default, the store's records.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private static readonly Argument<string> Source = new("SOURCE") { Description = "A code, an IRI, a name or a range." };
    private static readonly Argument<string> Target = new("TARGET") { Description = "The same, a UDC number or a set." };

    private static readonly Option<bool> Keep = new("--keep-beside-exact")
    {
        Description = "Keep the rows that an equivalent target in the other table makes needless.",
    };

    private static readonly Option<string> Share = new("--share")
    {
        Description = "The share of a rubric's records that its targets must cover. By default 30%, and 1/3 for ipc.",
        HelpName = "SHARE",
    };

    private static readonly Option<bool> Nearest = new("--nearest")
    {
        Description = "Count a class that is not loaded for the nearest one above it.",
    };

    private static readonly Option<string> Result = new("--output", "-o")
    {
        Description = "Write the rows to this file, in the format of its extension, and store nothing.",
        HelpName = "FILE",
    };

    private static readonly Option<string> Type = new("--type")
    {
        Description = "exact, broad, narrow, related, close or untyped, or a mark such as экв.",
        HelpName = "TYPE",
    };

    private static readonly Option<string> Note = new("--note") { Description = "A note on the row.", HelpName = "TEXT" };
    private static readonly Option<uint?> Weight =
        new("--weight") { Description = "How many documents carry both.", HelpName = "N" };

    public static IEnumerable<Command> Create() =>
    [
        Writing("merge", "Merge two tables by the five rules.", [Tables, Keep, Result, .. PairOptions.ForImport]).Runs(Merge),
        Writing(
            "mine",
            "Make correspondences from records that carry codes of both schemes.",
            [Records, Share, Nearest, Result, .. PairOptions.ForReading,
                .. PairOptions.Named("replace", "author", "date", "title")]).Runs(Mine),
        Deciding(PairAct.Add, "State a correspondence, accept a suggestion, or change a row.", Type, Weight, Note),
        Deciding(PairAct.Reject, "Keep a pair from being suggested.", Note),
        Deciding(PairAct.Remove, "Remove a correspondence, or the rejection of one."),
    ];

    /// <summary>What <c>import --from --to</c> does.</summary>
    public static void Import(ParseResult call, string[] paths, bool putsUnderGuard, CancellationToken cancellation)
    {
        var options = PairOptions.Read(call);
        Write(call, paths, (hub, transaction, pair, files) =>
        {
            var report = new TableImport(pair, options, Environment.UserName).Import(transaction, files);
            hub.EnsureGuarded(transaction, putsUnderGuard ? [pair.Own.Concordance.Graph] : []);
            var types = string.Join(", ", report.Types.Select(count => $"{count.Value:N0} {count.Key}").DefaultIfEmpty("none"));
            string?[] lines =
            [
                $"Read {Tidy.Count(report.Read, "row")}, which give "
                + $"{Tidy.Count(report.Types.Values.Sum(), "correspondence")}: {types}.",
                report.LeftOut + report.Repeats > 0 ? $"Left out: {report.LeftOut:N0}. Repeated: {report.Repeats:N0}." : null,
                report.Table.Kept > 0
                    ? $"The table keeps {Tidy.Count(report.Table.Kept, "row")} that the files lack. --replace removes them."
                    : null,
            ];
            TableOutput.Finish(
                call, hub, transaction, (report, $"Import {NamesOf(files)} as {report.Concordance}"), lines.OfType<string>());
        }, cancellation);
    }

    private static string NamesOf(List<SourceFile> files) => string.Join(", ", files.Select(file => Path.GetFileName(file.Name)));

    private static Command Writing(string name, string description, IEnumerable<Symbol> own) =>
        MapCommand.Of(name, description, [.. own, .. WriteOptions.All]);

    private static void Write(
        ParseResult call,
        string[]? paths,
        Action<Hub, WriteTransaction, SchemePair, List<SourceFile>> write,
        CancellationToken cancellation)
    {
        PairOptions.Ids(call);
        using var access = StoreAccess.Open(call, cancellation);
        var files = PairOptions.Files(paths, access.Hub, cancellation);
        using var transaction = access.Store.BeginWrite(cancellation);
        using var snapshot = transaction.Read();
        write(access.Hub, transaction,
            PairOptions.Open(call, access.Hub, snapshot, cancellation, mustExist: files.Count == 0), files);
    }

    /// <summary>Commits what a command has made, or with --output only writes it down.</summary>
    private static void Produce(
        ParseResult call,
        string[]? paths,
        Func<WriteTransaction, SchemePair, List<SourceFile>,
            (TableReport Report, string Message, IEnumerable<string> Lines)> make,
        CancellationToken cancellation)
    {
        var save = call.GetValue(Result) is { } path ? TableOutput.Writer(path == "-" ? "csv" : null, path) : null;
        Write(call, paths, (hub, transaction, pair, files) =>
        {
            var (report, message, lines) = make(transaction, pair, files);
            if (save is null)
            {
                TableOutput.Finish(call, hub, transaction, (report, message), lines);
                return;
            }

            save(new PrintedTable(pair, report.Rows, ["ru"]));
            TableOutput.Remark(call, report);
            if (call.GetValue(Result) != "-")
            {
                Report.Show(call, report, lines);
            }
        }, cancellation);
    }

    private static void Merge(ParseResult call, CancellationToken cancellation)
    {
        var options = PairOptions.Read(call);
        Produce(call, call.GetValue(Tables), (transaction, pair, files) =>
        {
            var report = new TableImport(pair, options, Environment.UserName).Merge(transaction, files, call.GetValue(Keep));
            var summary =
                $"{Tidy.Count(report.Decisions!.Count, "decision")} left {Tidy.Count(report.Rows.Count, "correspondence")}.";
            return (report, $"Merge {NamesOf(files)} into {report.Concordance}",
                [.. report.Decisions.Select(one => $"{one}"), summary]);
        }, cancellation);
    }

    private static void Mine(ParseResult call, CancellationToken cancellation)
    {
        var options = PairOptions.Read(call);
        var share = call.GetValue(Share) is { } text ? UsageException.Reading(() => CoOccurrence.ShareOf(text)) : (double?)null;
        Produce(call, call.GetValue(Records), (transaction, pair, files) =>
        {
            var report = new CoOccurrence(pair, call.GetValue(Nearest))
                .Store(transaction, files, share, options, Environment.UserName);
            var summary =
                $"{Tidy.Count(report.Read, "record")} with both gave {Tidy.Count(report.Rows.Count, "correspondence")}.";
            return (report, $"Mine {report.Concordance}", [.. report.Rows.Select(row => $"{row} ({row.Weight})"), summary]);
        }, cancellation);
    }

    private static Command Deciding(PairAct act, string description, params Option[] own) =>
        Writing(act.ToString().ToLowerInvariant(), description, [Source, Target, .. own]).Runs((call, cancellation) =>
        {
            var edit = new PairEdit(act, call.GetRequiredValue(Source), call.GetRequiredValue(Target))
            {
                Type = call.GetValue(Type) is { } type ? UsageException.Reading(() => TypeWords.Require(type)) : null,
                Weight = call.GetValue(Weight),
                Note = call.GetValue(Note),
            };
            Write(call, paths: null, (hub, transaction, pair, _) =>
                TableOutput.Finish(call, hub, transaction, edit.Apply(transaction, pair, Environment.UserName), []),
                cancellation);
        });
}
