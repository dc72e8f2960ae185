using System.Text.Json;
using OntologyHub.Server.Http;

namespace OntologyHub.Cli.Terminal;

/// <summary>What a command has to tell, as lines for people or as JSON for scripts.</summary>
internal static class Report
{
    public static Option<string> Format { get; } =
        new Option<string>("--format") { Description = "The form of the report." }.AcceptOnlyFromAmong("text", "json");

    public static void Show<T>(ParseResult call, T value, IEnumerable<string> lines) => Show(IsJson(call), value, lines);

    public static void Show<T>(bool isJson, T value, IEnumerable<string> lines)
    {
        foreach (var line in isJson ? [JsonSerializer.Serialize(value, Responses.JsonOptions)] : lines)
        {
            Output.Line(line);
        }
    }

    public static bool IsJson(ParseResult call) => call.GetValue(Format) == "json";

    public static void Refusal(ParseResult call, RefusedWriteException refusal)
    {
        var lines = IsJson(call) ? [] : refusal.Reports.SelectMany(report => report.Lines());
        Output.Notice(string.Join('\n', lines.Prepend(refusal.Reports[0].Wording.Refusal)));
        Show(call, new { Refused = true, refusal.Reports, ValidationReport = refusal.StandardReport }, []);
    }

    /// <summary>Reports a change to the accounts, or on a dry run the change that there would be.</summary>
    public static void Done(ParseResult call, string name, string done, string wouldDo)
    {
        var isDryRun = WriteOptions.IsDryRun(call);
        Show(call, new { Name = name, DryRun = isDryRun }, [isDryRun ? $"{wouldDo} Nothing was changed." : done]);
    }

    /// <summary>Rows under a heading, in columns. The last column is not padded.</summary>
    public static IEnumerable<string> Table(string[] heading, IEnumerable<string[]> rows)
    {
        string[][] all = [heading, .. rows];
        int[] widths = [.. heading.Select((_, column) => all.Max(row => row[column].Length))];
        return all.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
    }
}
