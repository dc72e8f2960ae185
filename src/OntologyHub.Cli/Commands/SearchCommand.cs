using System.Globalization;
using OntologyHub.Vocabularies.Namespaces;
using OntologyHub.Vocabularies.Search;

namespace OntologyHub.Cli.Commands;

internal static class SearchCommand
{
    private const int LongestQuote = 100;

    private static readonly Argument<string[]> Text = new("TEXT")
    {
        Description = "A code, or words in any form. The last may be unfinished.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Option<string> SchemeId = SchemeOptions.Create("Search this scheme. By default, every vocabulary.");

    private static readonly Option<string> Branch = new("--branch")
    {
        Description = "Search only this concept of the scheme and those under it. Give its code, IRI or name.",
        HelpName = "CONCEPT",
    };

    private static readonly Option<string> Language = new("--language")
    {
        Description = "Search only the texts in this language, and those with none.",
        HelpName = "TAG",
    };

    private static readonly Option<string> Expand = new("--expand")
    {
        Description = $"Also search for related terms: {QueryExpander.Choices}.",
        HelpName = "KINDS",
    };

    private static readonly Option<string> Limit = new("--limit")
    {
        Description = $"How many concepts to show. By default {SearchRequest.UsualLimit}.",
        HelpName = "N",
    };

    public static Command Create() => new Command("search", "Find concepts by their codes, labels and notes.")
    {
        Text, SchemeId, Branch, Language, Expand, Limit, SchemeOptions.Edition, Report.Format, ReportOptions.Language,
    }.Runs(Run);

    private static void Run(ParseResult call, CancellationToken cancellation)
    {
        var request = RequestOf(call);
        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = SchemeOptions.Read(call, access.Hub, request.Scheme, cancellation);
        var result = ConceptSearch.Run(access.Hub.Texts, snapshot, access.Hub.BaseIri, request, cancellation);
        var width = result.Concepts.Max(hit => hit.Scheme?.Length) ?? 0;
        Report.Show(call, result, result.Concepts.Select(hit => Line(hit, request.Scheme is null ? width : 0)));
        if (!Report.IsJson(call) && (result.More || result.Concepts.Count == 0))
        {
            Output.Notice(result.More ? "There are more. Raise --limit to see them." : "Nothing was found.");
        }
    }

    private static SearchRequest RequestOf(ParseResult call) => new SearchRequest(string.Join(' ', call.GetRequiredValue(Text)))
    {
        Scheme = call.GetValue(SchemeId),
        Branch = call.GetValue(Branch),
        Language = call.GetValue(Language),
        LabelLanguages = ReportOptions.Languages(call),
        Limit = call.GetValue(Limit) is { } limit ? ParseLimit(limit) : SearchRequest.UsualLimit,
        Expansion = call.GetValue(Expand) is not { } kinds ? Expansion.None : QueryExpander.Parse(kinds)
            ?? throw new UsageException($"--expand is \"{kinds}\". It must be {QueryExpander.Choices}."),
    } switch
    {
        var request when string.IsNullOrWhiteSpace(request.Text) =>
            throw new UsageException("TEXT is empty. Give a code or a word."),
        { Branch: not null, Scheme: null } => throw new UsageException("--branch needs --scheme, to say whose concept it is."),
        var request => request,
    };

    private static int ParseLimit(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var limit) && limit is > 0 and <= SearchRequest.GreatestLimit
            ? limit
            : throw new UsageException(
                $"--limit is \"{text}\". It must be a whole number from 1 to {SearchRequest.GreatestLimit}.");

    /// <param name="schemeWidth">0 leaves the scheme out.</param>
    private static string Line(SearchHit hit, int schemeWidth)
    {
        var (concept, match) = (hit.Concept, hit.Match);
        var isPlain = match.Text == concept.Label || match.Text == concept.Notation
            || match.Property == Skos.NameOf(Skos.HiddenLabel);
        var quote = string.Concat(match.Text.ReplaceLineEndings(" ").EnumerateRunes().Take(LongestQuote));
        var advice = hit.ReplacedBy.Count == 0 ? "" : $"; use {string.Join("; ", hit.ReplacedBy)}";
        string?[] parts =
        [
            schemeWidth > 0 ? (hit.Scheme ?? "").PadRight(schemeWidth) : null,
            concept.ToString(),
            hit.Scheme is null ? $"<{concept.Iri}>" : null,
            isPlain ? null : $"[{match.Property}: {quote}{(match.Text.EnumerateRunes().Count() > LongestQuote ? "…" : "")}]",
            concept.Excluded ? $"(excluded{advice})" : null,
        ];
        return string.Join("  ", parts.OfType<string>());
    }
}
