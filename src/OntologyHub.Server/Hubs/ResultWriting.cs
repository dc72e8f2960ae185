namespace OntologyHub.Server.Hubs;

internal static class ResultWriting
{
    /// <summary>Writes the result of SELECT or ASK.</summary>
    public static void Write(this ResultFormat format, Stream output, QueryResult result)
    {
        if (result is AskResult ask)
        {
            format.Write(output, ask.Value);
        }
        else
        {
            format.Write(output, ((SelectResult)result).Solutions);
        }
    }
}
