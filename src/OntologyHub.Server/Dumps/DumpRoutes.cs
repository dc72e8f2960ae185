using Microsoft.Net.Http.Headers;
using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Dumps;

/// <param name="Graph">Null for the unnamed graph.</param>
/// <param name="Path">From the hub's root, without an extension.</param>
internal sealed record GraphDump(string? Graph, long Triples, string Path);

internal sealed record DumpList(long Version, long Quads, IReadOnlyList<GraphDump> Graphs)
{
    public static DumpList Of(Hub hub, Snapshot snapshot) => new(
        snapshot.Version,
        snapshot.Count,
        [.. snapshot.AllGraphs().Select(graph =>
            new GraphDump(Hubs.Graphs.NameOf(graph.Name), graph.Count, DumpNames.Of(graph.Name, hub.BaseIri)))]);
}

/// <summary>The whole store and each graph as files, and their descriptions.</summary>
internal static class DumpRoutes
{
    private const string GzipType = "application/gzip";

    public static void Map(RouteTable routes)
    {
        routes.Get("/dumps", ListAsync, new Operation("Lists the dumps.")
        {
            Parameters = [new("format", "Overrides Accept: html or json.")],
            Produces = [Responses.Json, Responses.Html],
        });
        routes.Get("/dumps/{**file}", DumpAsync, new Operation("Gives a dump from one snapshot. Honours If-None-Match.")
        {
            Parameters =
            [
                new("file", $"all, default or graph/NAME; a dot and one of {FormatNames.Syntaxes}; then maybe .gz."),
                EditionParameter.Description,
            ],
            Produces = [GzipType, .. Responses.RdfTypes],
            Statuses = [StatusCodes.Status200OK, StatusCodes.Status304NotModified],
        });
        routes.Get("/.well-known/void", VoidDescription.SendAsync, new Operation("Describes the dataset and its dumps in VoID.")
        {
            Parameters = [new("format", $"Overrides Accept: {FormatNames.Syntaxes}.")],
            Produces = Responses.RdfTypes,
        });
    }

    private static async Task ListAsync(HttpContext context, Hub hub)
    {
        using var snapshot = hub.Store.Read();
        var list = DumpList.Of(hub, snapshot);
        if (Negotiation.WantsPage(context.Request, Parameters.OfAddress(context.Request)))
        {
            await Page.SendAsync<DumpsPage>(context, list);
            return;
        }

        var root = context.PublicRoot(hub);
        context.Response.Headers.Vary = "Accept";
        await context.SendJsonAsync(new
        {
            list.Version,
            list.Quads,
            Url = root + DumpNames.All + DumpNames.Extension,
            Graphs = list.Graphs.Select(dump => new { dump.Graph, dump.Triples, Url = root + dump.Path + DumpNames.Extension }),
        });
    }

    private static async Task DumpAsync(HttpContext context, Hub hub)
    {
        var file = $"dumps/{context.Request.RouteValues["file"]}";
        var isPacked = file.EndsWith(".gz", StringComparison.Ordinal);
        var plain = isPacked ? file[..^3] : file;
        var syntax = RdfSyntax.All.FirstOrDefault(syntax => plain.EndsWith('.' + syntax.Extension, StringComparison.Ordinal))
            ?? throw NoDump(file);
        var name = plain[..^(syntax.Extension.Length + 1)];
        using var snapshot = context.ReadEdition(hub, Parameters.OfAddress(context.Request));
        var graph = name == DumpNames.All
            ? null
            : snapshot.AllGraphs().FirstOrDefault(graph => DumpNames.Of(graph.Name, hub.BaseIri) == name) ?? throw NoDump(file);
        if (IsUnchanged(context, graph?.Revision ?? snapshot.Revision))
        {
            context.Response.StatusCode = StatusCodes.Status304NotModified;
            return;
        }

        void Write(Stream body)
        {
            var export = new RdfExport(body, syntax, hub.Prefixes(snapshot));
            if (graph is null)
            {
                export.WriteAll(snapshot, context.RequestAborted);
            }
            else
            {
                export.WriteGraph(snapshot, graph.Name, context.RequestAborted);
            }
        }

        await context.SendUnlessHeadAsync(
            isPacked ? GzipType : syntax.MediaType, isPacked ? body => Gzip.Write(body, Write) : Write);
    }

    /// <summary>The tag is weak because the same quads may come in another order after the index is merged.</summary>
    private static bool IsUnchanged(HttpContext context, string revision)
    {
        var tag = new EntityTagHeaderValue($"\"{revision}\"", isWeak: true);
        context.Response.Headers.ETag = tag.ToString();
        context.Response.Headers.CacheControl = "no-cache";
        return context.Request.GetTypedHeaders().IfNoneMatch
            .Any(known => known.Equals(EntityTagHeaderValue.Any) || known.Compare(tag, useStrongComparison: false));
    }

    private static ProblemException NoDump(string file) =>
        ProblemException.NotFound($"There is no /{file}. /dumps/ lists the dumps.");
}
