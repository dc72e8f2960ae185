using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Importing.Tables;

namespace OntologyHub.Vocabularies.Udc;

/// <summary>Reads rows of a number, a label and a note, as a spreadsheet saves them in text.</summary>
internal static class WorkingTableFile
{
    private const string Layout = "The columns are a number, a label and a note.";

    private static readonly char[] Separators = ['\t', ';', ',', '|'];

    /// <param name="notice">Is told of each title or header that is passed over.</param>
    public static List<NewWorkingEntry> Read(SourceFile file, string? language, Action<string> notice)
    {
        var rows = DelimitedText.Read(file, SeparatorOf(file)).Rows;
        var heading = rows.TakeWhile(IsHeading).ToList();
        var body = rows[heading.Count..];
        if (body.Count == 0 || 2 * body.Count(row => IsNumber(row[1])) > body.Count)
        {
            throw file.Error($"The UDC numbers must be in the first column, and only there. {Layout}");
        }

        foreach (var row in body)
        {
            var flaw = UdcNumber.Parse(row[0]).Error is { } error ? $", position {error.Position}: {error.Message}"
                : row.Width > 3 ? $": The row has {row.Width} cells. {Layout}"
                : null;
            if (flaw is not null)
            {
                throw new VocabularyException($"{new Place(file.Name, "row", row.Number)}{flaw} Nothing was added.");
            }
        }

        heading.ForEach(row => notice($"{new Place(file.Name, "row", row.Number)}: {Tidy.Quote(row[0])} is read as a heading."));
        return body.ConvertAll(row => new NewWorkingEntry(row[0], row[1], row[2], language));
    }

    private static bool IsNumber(string text) => UdcNumber.Parse(text).IsValid;

    private static bool IsHeading(Row row) => row[0] is [var first, ..] && (char.IsLetter(first) || first is '#' or '№')
        && !IsNumber(row[0]);

    /// <summary>The one that most often follows a whole number. Labels are full of commas, so a count would mislead.</summary>
    private static char SeparatorOf(SourceFile file)
    {
        var lines = file.Head.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return Separators.MaxBy(separator => lines.Count(line => line.Split(separator) is [var first, _, ..]
            && (IsNumber(first) || (first is ['"', .. var quoted, '"'] && IsNumber(quoted)))));
    }
}
