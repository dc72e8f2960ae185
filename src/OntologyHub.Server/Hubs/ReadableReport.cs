using System.Text.Json.Serialization;
using OntologyHub.Shacl;

namespace OntologyHub.Server.Hubs;

/// <summary>A validation result for people. Nodes are given in full, and the path and message with prefixes.</summary>
internal sealed record ReadableResult(
    string Severity, string FocusNode, string? Label, string? Path, string? Value, string Message, string Shape, string Component)
{
    /// <summary>The severity, the node, the path and the value on one line.</summary>
    [JsonIgnore]
    public string Heading { get; init; } = "";
}

/// <summary>The results for one graph, or for all the data that was checked.</summary>
/// <param name="Graph">Its IRI, or "default" for the unnamed graph. Null when the report is not on one graph.</param>
/// <param name="Count">The results of every severity, with those that are not listed.</param>
internal sealed record ReadableReport(
    string? Graph,
    string Summary,
    int Violations,
    int Warnings,
    int Count,
    IReadOnlyList<ReadableResult> Results,
    [property: JsonIgnore] ValidationReport Standard,
    [property: JsonIgnore] ReportWording Wording)
{
    public IEnumerable<string> Lines()
    {
        yield return Summary;
        foreach (var result in Results)
        {
            yield return $"  {result.Heading}";
            yield return $"      {result.Message.ReplaceLineEndings(" ")}";
        }

        if (Count > Results.Count)
        {
            yield return $"  {Wording.More(Count - Results.Count)}";
        }
    }
}
