using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Printing;
using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Cli.Commands;

/// <summary>Shows correspondences, and what a write did to their table.</summary>
internal static class TableOutput
{
    private const int MostRemarks = 200;

    public static Option<string> Format { get; } = new Option<string>("--format")
    {
        Description = "The form of the table. By default that of --output, or else text.",
    }.AcceptOnlyFromAmong(["text", "json", .. TableFormat.All.Select(format => format.Name)]);

    public static Option<string> File { get; } = new("--output", "-o")
    {
        Description = "A file to write in place of standard output.",
        HelpName = "FILE",
    };

    public static Option<string> Language { get; } = new("--language")
    {
        Description = "The language of names, marks and headings. By default ru.",
        HelpName = "TAG",
    };

    public static IReadOnlyList<string> Languages(ParseResult call) => [call.GetValue(Language) ?? "ru"];

    /// <summary>Checks the call before the work is done, and gives what then writes the table.</summary>
    public static Action<PrintedTable> Writer(string? name, string? path)
    {
        path = path == "-" ? null : path;
        var format = name is null
            ? TableFormat.Named(Path.GetExtension(OutputFile.InnerName(path ?? "")))
            : TableFormat.Named(name);
        if (path is not null)
        {
            OutputFile.Check(path);
        }

        if (format is null && path is not null)
        {
            throw new UsageException($"With --output, give --format: one of {TableFormat.Names}.");
        }

        if (format?.Name == "xlsx" && path is null && !Console.IsOutputRedirected)
        {
            throw new UsageException("A workbook cannot be shown in a terminal. Name a file with --output.");
        }

        return format is null ? table => Show(name == "json", table)
            : path is null ? table => format.Write(table, Output.Results)
            : table => OutputFile.Write(path, syntax: null, output => format.Write(table, output));
    }

    public static Action<PrintedTable> Writer(ParseResult call) => Writer(call.GetValue(Format), call.GetValue(File));

    /// <summary>Commits, unless this is a dry run, and reports.</summary>
    public static void Finish(
        ParseResult call, Hub hub, WriteTransaction transaction, (TableReport Report, string Message) done,
        IEnumerable<string> lines)
    {
        Remark(call, done.Report);
        var (result, table) = (Commit(call, hub, transaction, done), done.Report.Table);
        var parts = new (int Count, string What)[]
        {
            (table.New, "new"), (table.Changed, "changed"), (table.Dropped, "removed"), (table.Classes, "classes created"),
        }.Where(part => part.Count > 0).Select(part => $"{part.Count:N0} {part.What}").DefaultIfEmpty("no row changed");
        var size = $"{(WriteOptions.IsDryRun(call) ? "would have" : "has")} {Tidy.Count(table.Rows, "correspondence")}";
        WriteOptions.Show(
            call, result, done.Report, lines.Append($"The table {done.Report.Concordance} {size}: {string.Join(", ", parts)}."));
    }

    public static void Remark(ParseResult call, TableReport report)
    {
        List<string> remarks =
            [.. report.Understood.Take(MostRemarks), .. report.Problems.Take(MostRemarks).Select(fault => fault.Message)];
        if (report.Understood.Count + report.Problems.Count - remarks.Count is > 0 and var more)
        {
            remarks.Add($"There are {more:N0} more remarks. --format json lists them all.");
        }

        remarks.Where(_ => !Report.IsJson(call)).ToList().ForEach(Output.Notice);
    }

    private static WriteResult Commit(
        ParseResult call, Hub hub, WriteTransaction transaction, (TableReport Report, string Message) done)
    {
        try
        {
            return WriteOptions.Commit(call, hub, transaction, done.Message);
        }
        catch (RefusedWriteException)
        {
            Output.Notice(
                "The table is guarded. Mend the rows below, or to store them and leave them to the audit, first run: "
                + $"ontohub guard --off --graph {hub.BaseIri}graph/{done.Report.Concordance}");
            throw;
        }
    }

    private static void Show(bool isJson, PrintedTable table) => Report.Show(isJson, TableView.Of(table), Lines(table));

    private static IEnumerable<string> Lines(PrintedTable table)
    {
        foreach (var line in table is { IsForReading: true, IsStated: true }
            ? [table.Title, .. table.Heading.Select(part => $"{part.Label}: {part.Text}"), ""]
            : Array.Empty<string>())
        {
            yield return line;
        }

        foreach (var (source, row, target, continues) in table.Lines)
        {
            if (!continues)
            {
                yield return $"{source.Code} {source.Name}".TrimEnd();
            }

            var (caption, note) = ($"{target.Code} {target.Name}".TrimEnd(), row.Note is null ? "" : $"  [{row.Note}]");
            yield return $"  {row.Type.Mark(table.Words.Language),-8} {row.Confidence ?? row.Weight,5}  {caption}{note}";
        }
    }
}
