using OntologyHub.Server.Schemes;
using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Auditing;
using OntologyHub.Vocabularies.Correspondences.Deriving;
using OntologyHub.Vocabularies.Correspondences.Printing;
using OntologyHub.Vocabularies.Correspondences.Suggesting;
using static OntologyHub.Server.Concordances.PairRequest;

namespace OntologyHub.Server.Concordances;

/// <summary>Reads correspondences: stated, derived and suggested.</summary>
internal static class ConcordanceRoutes
{
    public const string Path = "/api/concordances/{from}/{to}";

    /// <summary>Anyone may ask, and each source is compared with every target.</summary>
    private const int MostSources = 200;

    private static readonly Parameter Format = new("format", $"json, {TableFormat.Names}. By default, json.");
    private static readonly Parameter Source = new("source", "A source's code, IRI or name.", Repeats: true);
    private static readonly Parameter Via = new("via", "Only the ways through this scheme.");

    public static void Map(RouteTable routes)
    {
        static Operation Table(string summary, params Parameter[] own) => new(summary)
        {
            Parameters = [From, To, .. own, SchemeRequest.Language],
            Produces = [Responses.Json, .. TableFormat.All.Select(format => format.MediaType)],
        };

        routes.Get("/api/concordances", ListAsync, SchemeRequest.Reading("The concordances.", SchemeRequest.Language));
        routes.Get(Path, Reads(ExportAsync), Table(
            "A concordance, with a row for each pair.",
            Format with { Description = $"{Format.Description} Also {FormatNames.Syntaxes}." }));
        routes.Get(Path + "/table", Reads(PrintAsync), Table(
            "The printed table of a pair. With the schemes swapped, the reverse one.", Format,
            new("derived", "true adds what is derived.")));
        routes.Get(
            Path + "/derived", Reads(DeriveAsync), Table("What follows for some sources, or for all.", Source, Via, Format));
        routes.Get(Path + "/suggestions", Reads(SuggestAsync), Table(
            $"Ranked candidates for up to {MostSources} sources.", Source,
            new("top", "How many for each. By default 5."), Format));
        routes.Get(Path + "/audit", Reads(AuditAsync), SchemeRequest.Reading(
            "A table's coverage and faults.", From, To, new("copies", "true compares the two as copies of one scheme."),
            SchemeRequest.Language));
        routes.Get("/api/translate", SchemeRequest.To(TranslateAsync), SchemeRequest.Reading(
            "Translates a code into another scheme, and shows each path.",
            new("code", "A code, a UDC number, an IRI or a name."),
            From,
            To with { Description = "The target scheme's id. By default, every scheme." },
            Via,
            SchemeRequest.Language));
    }

    private static List<string> Sources(SchemeRequest request) =>
        [.. request.Parameters.Pairs.Where(each => each.Name == Source.Name && each.Value != "").Select(each => each.Value)];

    private static async Task ListAsync(HttpContext context, Hub hub)
    {
        using var snapshot = hub.Store.Read();
        await context.SendJsonAsync(
            new { Concordances = ConcordanceSummary.OfAll(snapshot, hub.BaseIri, Negotiation.Languages(context.Request)) });
    }

    private static Task ExportAsync(SchemeRequest request, SchemePair pair) =>
        request.Parameters.First(Format.Name) is { } name and not "json" && TableFormat.Named(name) is null
            && FormatNames.Syntax(name) is { } syntax
            ? request.Context.SendUnlessHeadAsync(
                syntax.MediaType, body => request.Hub.WriteTable(PairTables.ForExchange(pair, []), syntax, body))
            : SendAsync(request, () => PairTables.ForExchange(pair, request.Languages));

    private static Task PrintAsync(SchemeRequest request, SchemePair pair) =>
        SendAsync(request, () => PairTables.ForReading(pair, request.Languages, request.Parameters.Flag("derived")));

    private static Task DeriveAsync(SchemeRequest request, SchemePair pair) =>
        SendAsync(
            request, () => PairTables.OfDerived(pair, request.Languages, Sources(request), request.Parameters.First(Via.Name)));

    private static Task SuggestAsync(SchemeRequest request, SchemePair pair)
    {
        var (sources, top) = (Sources(request), (int)Math.Max(1, request.Number("top", byDefault: 5, Suggester.MostForOne)));
        return (sources.Count == 0 ? pair.From.All.Count : sources.Count) > MostSources
            ? throw ProblemException.BadRequest(
                $"Name up to {MostSources} rubrics with source=. \"ontohub map suggest\" does a whole scheme.")
            : SendAsync(request, () => PairTables.OfSuggestions(pair, request.Languages, sources, top, onlyUnmapped: false));
    }

    private static Task AuditAsync(SchemeRequest request, SchemePair pair) => request.Context.SendJsonAsync(
        new TableAudit(pair, request.Languages) { ComparesCopies = request.Parameters.Flag("copies") }.OfStored());

    private static async Task TranslateAsync(SchemeRequest request)
    {
        var parameters = request.Parameters;
        if (parameters.First("code") is not { } code || parameters.First(From.Name) is not { } from)
        {
            throw ProblemException.BadRequest("Give a code and its scheme, as in ?code=02.21&from=grnti&to=rgnf.");
        }

        using var snapshot = request.Hub.Store.Read();
        var translator = new Translator(snapshot, request.Hub.BaseIri, request.Cancellation);
        var found = translator.Translate(from, code, parameters.First(To.Name), parameters.First(Via.Name));
        request.Context.Response.Headers.Vary = "Accept-Language";
        await request.Context.SendJsonAsync(translator.View(found, request.Languages));
    }

    private static Task SendAsync(SchemeRequest request, Func<PrintedTable> make)
    {
        var (context, name) = (request.Context, request.Parameters.First(Format.Name) ?? "json");
        if (name == "json")
        {
            return context.SendJsonAsync(TableView.Of(make()));
        }

        var format = TableFormat.Named(name)
            ?? throw ProblemException.BadRequest($"\"format\" is \"{name}\". Use one of json, {TableFormat.Names}.");
        var table = make();
        context.NameFile($"{table.Pair.Own.Concordance.Id}.{format.Extension}", isShown: format.Name == "html");
        context.Response.Headers.ContentSecurityPolicy =
            $"default-src 'none'; style-src {TableFormat.StyleHash}; frame-ancestors 'none'";
        return context.SendUnlessHeadAsync(format.MediaType, body => format.Write(table, body));
    }
}
