using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Importing.Tables;

namespace OntologyHub.Vocabularies.Udc;

/// <summary>Reads rows of a number, a label and a note, as a spreadsheet saves them in text.</summary>
internal static class WorkingTableFile
{
    private const string Layout =
        "Put a number, a label and a note in this order, or add a header that calls the columns UDC, Name and Note.";

    private static readonly char[] Separators = ['\t', ';', ',', '|'];

    /// <param name="notice">Is told of each title, header and column that is passed over.</param>
    public static List<NewWorkingEntry> Read(SourceFile file, string? language, Action<string> notice)
    {
        var rows = DelimitedText.Read(file, SeparatorOf(file)).Rows;
        var heading = rows.TakeWhile(IsHeading).ToList();
        var (body, named) = (rows[heading.Count..], heading is [.., var header] ? ColumnsOf(header) : null);
        if (body.Count == 0)
        {
            throw file.Error($"There are no UDC numbers. {Layout}");
        }

        if (named is null && (2 * body.Count(row => IsNumber(row[1])) > body.Count || body.Exists(row => row.Width > 3)))
        {
            throw file.Error($"It is unclear what the columns hold. {Layout}");
        }

        var columns = named ?? new Columns(0, 1, 2, []);
        foreach (var row in body)
        {
            var flaw = UdcNumber.Parse(row[columns.Number]).Error is { } error ? $", position {error.Position}: {error.Message}"
                : named is not null && row.Width > heading[^1].Width
                    ? ": It has more cells than the header. Name each column, and quote a text that holds the separator."
                    : null;
            if (flaw is not null)
            {
                throw new VocabularyException($"{new Place(file.Name, "row", row.Number)}{flaw} Nothing was added.");
            }
        }

        foreach (var title in heading.SkipLast(named is null ? 0 : 1))
        {
            notice($"{new Place(file.Name, "row", title.Number)}: {Tidy.Quote(title[0])} is read as a heading.");
        }

        columns.Unused.ForEach(name => notice($"{file.Name}: The column {Tidy.Quote(name)} is left out."));
        return body.ConvertAll(row => new NewWorkingEntry(row[columns.Number], row[columns.Label], row[columns.Note], language));
    }

    private static bool IsNumber(string text) => UdcNumber.Parse(text).IsValid;

    /// <summary>A row whose only cell is a mistyped number is not one: it must get its error.</summary>
    private static bool IsHeading(Row row) => !row.Cells.Any(IsNumber) && !row[0].Any(sign => sign is '(' or '[')
        && row[0] is not [>= '0' and <= '9', ..];

    /// <summary>Null unless the header names the columns of both numbers and labels.</summary>
    private static Columns? ColumnsOf(Row header)
    {
        var roles = header.Cells.Select(cell => Column.Named(cell).Role).ToList();
        int First(params ColumnRole[] wanted) =>
            wanted.Select(role => roles.IndexOf(role)).FirstOrDefault(at => at >= 0, int.MaxValue);

        var (number, label, note) = (First(ColumnRole.Code, ColumnRole.Number), First(ColumnRole.Name), First(ColumnRole.Note));
        var unused = header.Cells.Where((name, at) => at != number && at != label && at != note && name.Trim() != "");
        return Math.Max(number, label) < roles.Count ? new Columns(number, label, note, [.. unused]) : null;
    }

    /// <summary>The one that most often sets off a whole number. Labels are full of commas, so a count would mislead.</summary>
    private static char SeparatorOf(SourceFile file)
    {
        var lines = file.Head.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return Separators.MaxBy(separator => lines.Count(line => line.Split(separator) is { Length: > 1 } cells
            && cells.Any(cell => IsNumber(cell) || (cell is ['"', .. var quoted, '"'] && IsNumber(quoted)))));
    }

    private sealed record Columns(int Number, int Label, int Note, List<string> Unused);
}
