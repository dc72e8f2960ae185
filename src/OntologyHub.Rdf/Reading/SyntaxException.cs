using System.Globalization;

namespace OntologyHub.Rdf;

/// <summary>Input that cannot be read: where it is, what is wrong and, where we can tell, what to do.</summary>
/// <param name="document">The file or other source, as the user would name it.</param>
/// <param name="line">Counted from 1; 0 when the fault has no position.</param>
/// <param name="column">In characters, counted from 1.</param>
public sealed class SyntaxException(string document, long line, long column, string cause, Exception? inner = null)
    : Exception(Describe(document, line, column, cause), inner)
{
    public string Document { get; } = document;

    public long Line { get; } = line;

    public long Column { get; } = column;

    public string Cause { get; } = cause;

    private static string Describe(string document, long line, long column, string cause) => line > 0
        ? string.Create(CultureInfo.InvariantCulture, $"{document}, line {line}, column {column}: {cause}")
        : $"{document}: {cause}";
}
