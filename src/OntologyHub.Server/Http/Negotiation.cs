using System.Globalization;

namespace OntologyHub.Server.Http;

/// <summary>Chooses a format by <c>format=</c> or else by the Accept header.</summary>
internal static class Negotiation
{
    private const string Xhtml = "application/xhtml+xml";

    private static readonly string[] ResultTypes = [.. ResultFormat.All.Select(format => format.MediaType)];
    private static readonly string[] PageOrData = [.. Responses.RdfTypes, .. ResultTypes, Responses.Json, Responses.Html];

    /// <summary>The languages of content that are asked for, in lower case, the most wanted first.</summary>
    public static IReadOnlyList<string> Languages(HttpRequest request) =>
    [
        .. new[] { request.Query["lang"].FirstOrDefault()?.ToLowerInvariant(), InterfaceLanguage.Chosen(request)?.Language }
            .OfType<string>()
            .Where(language => language != ""),
        .. AcceptedLanguages(request),
    ];

    public static IEnumerable<string> AcceptedLanguages(HttpRequest request) => Ranges(request.Headers.AcceptLanguage.ToString())
        .Where(range => range is { Quality: > 0, Value: not ("*" or "") })
        .OrderByDescending(range => range.Quality)
        .Select(range => range.Value);

    /// <summary>Whether the client likes a page better than any data. One that takes anything gets data.</summary>
    public static bool PrefersHtml(HttpRequest request)
    {
        var accept = request.Headers.Accept.ToString();
        return accept.Contains("html", StringComparison.OrdinalIgnoreCase)
            && Choose(accept, PageOrData, type => type == Xhtml ? Responses.Html : null) == Responses.Html;
    }

    public static bool WantsPage(HttpRequest request, Parameters parameters) =>
        parameters.First("format") is { } format ? IsHtml(format) : PrefersHtml(request);

    public static RdfSyntax Syntax(HttpContext context, Parameters parameters)
    {
        context.Response.Headers.Vary = "Accept";
        if (parameters.First("format") is { } name)
        {
            return FormatNames.Syntax(name) ?? throw UnknownFormat(name, FormatNames.Syntaxes);
        }

        return AcceptedSyntax(context.Request) ?? throw NotAcceptable(Responses.RdfTypes);
    }

    /// <summary>Many clients ask for one format whatever the query's form, so a format of the other kind is no error.</summary>
    public static RdfSyntax SyntaxOfQuery(HttpRequest request, Parameters parameters) =>
        (QueryFormat(parameters) is { } name ? FormatNames.Syntax(name) : null)
        ?? AcceptedSyntax(request)
        ?? (AcceptedResult(request) is null ? throw NotAcceptable(Responses.RdfTypes) : RdfSyntax.Turtle);

    /// <inheritdoc cref="SyntaxOfQuery"/>
    public static ResultFormat ResultOfQuery(HttpRequest request, Parameters parameters) =>
        (QueryFormat(parameters) is { } name ? FormatNames.Result(name) : null)
        ?? AcceptedResult(request)
        ?? (AcceptedSyntax(request) is null ? throw NotAcceptable(ResultTypes) : ResultFormat.Json);

    /// <summary>The offer with the highest quality. Ties go to the one named most exactly, then to the earliest.</summary>
    /// <param name="aliasOf">The offer for which a media type is another name, if any.</param>
    public static string? Choose(string accept, IReadOnlyList<string> offers, Func<string, string?> aliasOf)
    {
        if (string.IsNullOrWhiteSpace(accept) || accept == "*/*")
        {
            return offers[0];
        }

        if (offers.Contains(accept))
        {
            return accept;
        }

        var ranges = Ranges(accept).Select(range => (range.Value, range.Quality, Alias: aliasOf(range.Value))).ToList();
        (double Quality, int Exactness) Rate(string offer) => ranges
            .Select(range => (range.Quality, Exactness: Exactness(range.Value, range.Alias, offer)))
            .Where(match => match.Exactness > 0)
            .DefaultIfEmpty()
            .MaxBy(match => (match.Exactness, match.Quality));

        var best = offers.MaxBy(Rate)!;
        return Rate(best).Quality > 0 ? best : null;
    }

    /// <summary>The members of a header such as Accept or Accept-Language, in lower case, with their q-values.</summary>
    public static IEnumerable<(string Value, double Quality)> Ranges(string header)
    {
        foreach (var member in header.ToLowerInvariant().Split(',', StringSplitOptions.RemoveEmptyEntries))
        {
            var parts = member.Split(';', StringSplitOptions.TrimEntries);
            var weight = Array.Find(parts, part => part.StartsWith("q=", StringComparison.Ordinal))?[2..];
            var isNumber = double.TryParse(weight, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var quality);
            yield return (parts[0], isNumber && quality <= 1 ? quality : 1);
        }
    }

    private static bool IsHtml(string format) => format is "html" or Responses.Html;

    private static string? QueryFormat(Parameters parameters)
    {
        // The + of a media type is often left unescaped, which makes it a space.
        var name = parameters.First("format")?.Replace(' ', '+');
        return name is null || FormatNames.Result(name) is not null || FormatNames.Syntax(name) is not null
            ? name
            : throw UnknownFormat(name, $"{FormatNames.Results} for SELECT and ASK, or {FormatNames.Syntaxes} for graphs");
    }

    private static RdfSyntax? AcceptedSyntax(HttpRequest request) => RdfSyntax.FromMediaType(
        Choose(request.Headers.Accept.ToString(), Responses.RdfTypes, type => RdfSyntax.FromMediaType(type)?.MediaType));

    private static ResultFormat? AcceptedResult(HttpRequest request) => ResultFormat.FromMediaType(
        Choose(request.Headers.Accept.ToString(), ResultTypes, type => ResultFormat.FromMediaType(type)?.MediaType));

    private static int Exactness(string range, string? alias, string offer) => range switch
    {
        _ when range == offer => 4,
        _ when alias == offer => 3,
        "*/*" or "*" => 1,
        [.. var type, '/', '*'] when offer.StartsWith(type + '/', StringComparison.Ordinal) => 2,
        _ => 0,
    };

    private static ProblemException UnknownFormat(string name, string known) =>
        ProblemException.BadRequest($"There is no format \"{name}\" here. Use one of {known}.");

    private static ProblemException NotAcceptable(IEnumerable<string> offers) => new(
        StatusCodes.Status406NotAcceptable, $"The Accept header allows none of the formats here: {string.Join(", ", offers)}.");
}
