using System.Text.RegularExpressions;
using OntologyHub.Shacl;

namespace OntologyHub.Server.Hubs;

/// <summary>Makes readable reports on one snapshot for one reader.</summary>
/// <param name="languages">The most wanted first. With none, messages are in English.</param>
internal sealed partial class ReportReader(
    Snapshot snapshot, IReadOnlyDictionary<string, string> prefixes, IReadOnlyList<string> languages)
{
    private const int LongestValue = 120;
    private const int MostShownLinks = 3;

    private readonly LabelReader _labels = new(snapshot, languages);
    private readonly LabelReader _messages = new(snapshot, [.. languages, "en"]);

    public ReportWording Wording { get; } = new(languages);

    [GeneratedRegex("<(?<iri>[^<> ]+)>", RegexOptions.NonBacktracking)]
    private static partial Regex FullIri { get; }

    [GeneratedRegex(@"^<[^<>]+>(\|<[^<>]+>)+$", RegexOptions.NonBacktracking | RegexOptions.ExplicitCapture)]
    private static partial Regex PlainAlternatives { get; }

    public ReadableReport Read(ValidationReport report, Occasion occasion, IReadOnlyList<Term?> graphs) =>
        Read(report, occasion, Wording.Subject(graphs)) with { Graph = graphs is [var only] ? Graphs.LabelOf(only) : null };

    /// <param name="subject">What was checked, such as the name of a file.</param>
    public ReadableReport Read(ValidationReport report, Occasion occasion, string subject) => new(
        Graph: null,
        Wording.Summary(occasion, subject, report),
        report.Violations,
        report.Warnings,
        report.Count,
        [.. report.Results.Select(Read)],
        report,
        Wording);

    private static string Plain(Term term) => term is Iri iri ? iri.Value : term.ToString();

    private static Iri IriOf(Match match) => new(match.Groups["iri"].Value);

    private ReadableResult Read(ValidationResult result)
    {
        var (path, severity) =
            (PathOf(result), result.Severity.Value[(result.Severity.Value.AsSpan().LastIndexOfAny('#', '/') + 1)..]);
        var value = result.Value is null || (result.Value == result.FocusNode && path is null) ? null : Name(result.Value);
        var place = value is null ? path : $"{path ?? Wording.Value} = {value}";
        return new ReadableResult(
            severity,
            Plain(result.FocusNode),
            LabelOf(result.FocusNode),
            path,
            result.Value is null ? null : Plain(result.Value),
            FullIri.Replace(_messages.Best(result.Messages)!.Lexical, match => Name(IriOf(match))),
            Plain(result.SourceShape),
            result.SourceConstraintComponent.Value)
        {
            Heading = $"{Wording.Severity(severity)}: {Locate(result.FocusNode)}{(place is null ? "" : $", {place}")}",
        };
    }

    /// <summary>Of a choice of properties, only those that have the value.</summary>
    private string? PathOf(ValidationResult result)
    {
        if (result is not { Path: { } path, Value: { } value } || !PlainAlternatives.IsMatch(path))
        {
            return result.Path is null ? null : Shorten(result.Path);
        }

        var taken = FullIri.Matches(path).Select(IriOf).Where(link => snapshot.Match(result.FocusNode, link, value).Any());
        return Shorten(string.Join('|', taken) is { Length: > 0 } narrowed ? narrowed : path);
    }

    private string? LabelOf(Term node) => node is Literal ? null : _labels.Best(_labels.All(node))?.Lexical;

    /// <summary>A node with no label is known by what holds it or, as a link is, by what it points at.</summary>
    private string Locate(Term node)
    {
        if (node is Literal || LabelOf(node) is not null)
        {
            return Name(node);
        }

        if (node is BlankNode && snapshot.Match(null, null, node).Take(1).ToList() is [var holder])
        {
            return Wording.Held(Name(holder.Subject), Shorten(holder.Predicate.ToString()));
        }

        var links = snapshot.Match(node, null, null).Where(triple => triple.Predicate != RdfNs.Type).Take(MostShownLinks)
            .Select(triple => $"{Shorten(triple.Predicate.ToString())} {Name(triple.Object)}");
        return string.Join("; ", links) is { Length: > 0 } description ? $"{Name(node)} [{description}]" : Name(node);
    }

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
        FullIri.Replace(text, match => ShortNames.Of(IriOf(match).Value, prefixes) ?? match.Value);
}
