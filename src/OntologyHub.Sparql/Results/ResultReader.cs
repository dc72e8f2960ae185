namespace OntologyHub.Sparql.Results;

/// <summary>The whole result of a SELECT or, where <paramref name="Boolean"/> is set, of an ASK.</summary>
/// <param name="Rows">One cell for each variable; null where it is unbound.</param>
internal sealed record ResultTable(IReadOnlyList<string> Variables, List<Term?[]> Rows, bool? Boolean = null);

/// <summary>Reads results that another endpoint sent.</summary>
internal static class ResultReader
{
    /// <summary>Reads JSON or XML. Blank nodes are labelled b0, b1 and so on, which hold only within this one table.</summary>
    /// <param name="chargeMemory">Told roughly what each row and term takes. It may throw.</param>
    /// <exception cref="SyntaxException">The input is not a complete result in that format.</exception>
    public static ResultTable Read(Stream input, ResultFormat format, string documentName, Action<long>? chargeMemory = null)
    {
        var table = new ResultTableBuilder(documentName, chargeMemory);
        return format == ResultFormat.Json ? JsonResultReader.Read(input, table)
            : format == ResultFormat.Xml ? XmlResultReader.Read(input, table)
            : throw table.Error($"results in {format.MediaType} cannot be read. The endpoint must answer in JSON or XML.");
    }
}
