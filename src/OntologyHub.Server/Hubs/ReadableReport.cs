using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using OntologyHub.Shacl;

namespace OntologyHub.Server.Hubs;

/// <summary>A validation result for people. Nodes are given in full, and the path and message with prefixes.</summary>
internal sealed record ReadableResult(
    string Severity, string FocusNode, string? Label, string? Path, string? Value, string Message, string Shape, string Component)
{
    /// <summary>The node, the path and the value on one line, each by its shortest name.</summary>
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
    [property: JsonIgnore] ValidationReport Standard)
{
    /// <summary>Such as "2 violations and 1 warning".</summary>
    public static string Tally(int violations, int warnings, int count)
    {
        (int Count, string Name)[] kinds =
            [(violations, "violation"), (warnings, "warning"), (count - violations - warnings, "remark")];
        var parts = kinds.Where(kind => kind.Count > 0)
            .Select(kind => $"{kind.Count:N0} {kind.Name}{(kind.Count == 1 ? "" : "s")}").ToList();
        return parts.Count < 2 ? parts.FirstOrDefault("no violations") : $"{string.Join(", ", parts[..^1])} and {parts[^1]}";
    }

    public IEnumerable<string> Lines()
    {
        yield return Summary;
        foreach (var result in Results)
        {
            yield return $"  {result.Severity}: {result.Heading}";
            yield return $"      {result.Message.ReplaceLineEndings(" ")}";
        }

        if (Count > Results.Count)
        {
            yield return $"  And {Count - Results.Count:N0} more.";
        }
    }
}

/// <summary>Makes readable reports on one snapshot for one reader.</summary>
/// <param name="languages">The most wanted first. With none, messages are in English.</param>
internal sealed partial class ReportReader(
    Snapshot snapshot, IReadOnlyDictionary<string, string> prefixes, IReadOnlyList<string> languages)
{
    private const int LongestValue = 120;

    private readonly LabelReader _labels = new(snapshot, languages);
    private readonly LabelReader _messages = new(snapshot, [.. languages, "en"]);

    [GeneratedRegex("<(?<iri>[^<> ]+)>", RegexOptions.NonBacktracking)]
    private static partial Regex FullIri { get; }

    /// <param name="summary">Makes the first line from the tally.</param>
    public ReadableReport Read(ValidationReport report, string? graph, Func<string, string> summary) => new(
        graph,
        summary(ReadableReport.Tally(report.Violations, report.Warnings, report.Count)),
        report.Violations,
        report.Warnings,
        report.Count,
        [.. report.Results.Select(Read)],
        report);

    private static string Plain(Term term) => term is Iri iri ? iri.Value : term.ToString();

    private static string LocalName(Iri iri) => iri.Value[(iri.Value.AsSpan().LastIndexOfAny('#', '/') + 1)..];

    private ReadableResult Read(ValidationResult result)
    {
        var path = result.Path is null ? null : Shorten(result.Path);
        var value = result.Value is null || result.Value == result.FocusNode ? "" : $" = {Name(result.Value)}";
        return new ReadableResult(
            LocalName(result.Severity),
            Plain(result.FocusNode),
            LabelOf(result.FocusNode),
            path,
            result.Value is null ? null : Plain(result.Value),
            FullIri.Replace(_messages.Best(result.Messages)!.Lexical, match => Name(new Iri(match.Groups["iri"].Value))),
            Plain(result.SourceShape),
            result.SourceConstraintComponent.Value)
        {
            Heading = Name(result.FocusNode) + (path is null ? (value.Length > 0 ? ", value" : "") : $", {path}") + value,
        };
    }

    private string? LabelOf(Term node) => node is Literal ? null : _labels.Best(_labels.All(node))?.Lexical;

    private string Name(Term node)
    {
        if (node is Literal literal)
        {
            var text = literal.Lexical.EnumerateRunes().Skip(LongestValue).Any()
                ? string.Concat(literal.Lexical.EnumerateRunes().Take(LongestValue)) + "…"
                : literal.Lexical;
            var type = literal.Datatype == Xsd.String ? "" : $"^^{Shorten(literal.Datatype.ToString())}";
            return new Literal(text) + (literal.Language is { } tag ? $"@{tag}" : type);
        }

        var name = Shorten(node.ToString());
        return LabelOf(node) is { } label ? $"«{label.ReplaceLineEndings(" ")}» ({name})" : name;
    }

    private string Shorten(string text) =>
        FullIri.Replace(text, match => ShortNames.Of(match.Groups["iri"].Value, prefixes) ?? match.Value);
}
