using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Cli.Commands;

internal static class UdcTableCommands
{
    private static readonly Argument<string> Table = new("TABLE") { Description = "The table's id, such as medicine." };

    private static readonly Argument<string> AnyTable = new("TABLE")
    {
        Description = "The table's id. With none, the tables are listed.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Argument<string> Number = new("NUMBER")
    {
        Description = "A UDC number. - reads CSV or TSV from standard input: a number, a label and a note.",
    };

    private static readonly Argument<string[]> Numbers = new("NUMBER")
    {
        Description = "The numbers to remove. - reads one a line from standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Argument<string> Label = new("LABEL")
    {
        Description = "The library's caption for the number.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<string> Note = new("--note") { Description = "When to use the number.", HelpName = "TEXT" };

    private static readonly Option<string> Language = new("--language")
    {
        Description = "The language of labels and notes. By default, it is guessed.",
        HelpName = "TAG",
    };

    private static readonly Option<string> Query = new("--query")
    {
        Description = "List only the numbers that a search by this finds.",
        HelpName = "NUMBER",
    };

    public static Command Create() => new("table", "Keep the numbers that a library has settled on, in working tables.")
    {
        new Command("add", "Add a number to a working table, or change its caption. The first creates the table.")
        {
            Table, Number, Label, Note, Language,
            WriteOptions.DryRun, WriteOptions.Message, Report.Format, ReportOptions.Language,
        }.Runs(Add),
        new Command("remove", "Take numbers out of a working table. The last removes the table.")
        {
            Table, Numbers, WriteOptions.DryRun, WriteOptions.Message, Report.Format, ReportOptions.Language,
        }.Runs(Remove),
        new Command("list", "List the working tables, or the numbers of one.")
        {
            AnyTable, Query, Report.Format, ReportOptions.Language,
        }.Runs(List),
    };

    private static void Add(ParseResult call, CancellationToken cancellation)
    {
        var given = new NewWorkingEntry(
            call.GetRequiredValue(Number), call.GetValue(Label), call.GetValue(Note), call.GetValue(Language));
        var entries = given switch
        {
            { Number: not InputFiles.StandardInput } => [given],
            { Label: null, Note: null } => ReadEntries(given.Language),
            _ => throw new UsageException("With -, each line has its own label and note. Leave LABEL and --note out."),
        };
        using var access = StoreAccess.Open(call, cancellation);
        var table = WorkingTable.Named(access.Hub.BaseIri, call.GetRequiredValue(Table));
        using var transaction = access.Store.BeginWrite(cancellation);
        new WorkingTableEditor(table, transaction).Add(entries);
        WriteOptions.Finish(call, access.Hub, transaction, $"Add to the working table {table.Id}");
    }

    private static List<NewWorkingEntry> ReadEntries(string? language)
    {
        using var input = Console.OpenStandardInput();
        var files = SourceFile.Read("Standard input", input);
        return [.. files.SelectMany(file => WorkingTableFile.Read(file, language, Output.Notice))];
    }

    private static void Remove(ParseResult call, CancellationToken cancellation)
    {
        var numbers = UdcInput.Texts(call.GetRequiredValue(Numbers), cancellation).ToList();
        using var access = StoreAccess.OpenExisting(call, cancellation);
        var table = WorkingTable.Named(access.Hub.BaseIri, call.GetRequiredValue(Table));
        using var transaction = access.Store.BeginWrite(cancellation);
        new WorkingTableEditor(table, transaction).Remove(numbers);
        WriteOptions.Finish(call, access.Hub, transaction, $"Remove from the working table {table.Id}");
    }

    private static void List(ParseResult call, CancellationToken cancellation)
    {
        var (id, query) = (call.GetValue(AnyTable), call.GetValue(Query) is { } text ? UdcQuery.Parse(text) : null);
        if (id is null && query is not null)
        {
            throw new UsageException("--query searches one table. Give its id.");
        }

        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = access.Store.Read();
        if (id is null)
        {
            var tables = WorkingTable.Summaries(snapshot, access.Hub.BaseIri);
            var rows = tables.Select(table => new[] { table.Id, $"{table.Numbers}" });
            Report.Show(call, new { tables }, Report.Table(["Table", "Numbers"], rows));
            return;
        }

        // The lines are those that "add -" reads.
        var entries = WorkingTable.Require(snapshot, access.Hub.BaseIri, id)
            .Entries(snapshot, query, ReportOptions.Languages(call));
        var lines = entries.Select(entry => $"{entry.Number}\t{entry.Label}\t{entry.Note}".TrimEnd());
        Report.Show(call, new { Total = entries.Count, entries }, lines);
    }
}
