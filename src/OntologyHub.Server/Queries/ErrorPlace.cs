namespace OntologyHub.Server.Queries;

/// <summary>The line on which an error stands, cut round the word at which it begins.</summary>
internal sealed record ErrorPlace(string Before, string Fault, string After)
{
    private const int Surroundings = 80;

    /// <param name="line">Counted from 1.</param>
    /// <param name="column">Counted from 1, in code points.</param>
    public static ErrorPlace? Of(string text, long line, long column)
    {
        if (text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None).ElementAtOrDefault((int)line - 1) is not { } written)
        {
            return null;
        }

        var letters = written.EnumerateRunes().ToList();
        var at = (int)Math.Clamp(column - 1, 0, letters.Count);
        var fault = letters.Skip(at).TakeWhile(letter => !System.Text.Rune.IsWhiteSpace(letter)).Take(Surroundings).ToList();
        return new ErrorPlace(
            string.Concat(letters.Take(at).TakeLast(Surroundings)),
            fault.Count > 0 ? string.Concat(fault) : " ",
            string.Concat(letters.Skip(at + fault.Count).Take(Surroundings)));
    }
}
