using static Microsoft.AspNetCore.Http.StatusCodes;

namespace OntologyHub.Server.GraphStore;

/// <summary>The SPARQL 1.1 Graph Store Protocol.</summary>
internal sealed class GraphStoreRoutes(RemoteAccess remote)
{
    public void Map(RouteTable routes)
    {
        Map(routes, "/store", [new("graph", "The graph's IRI."), new("default", "With no value, the unnamed graph.")]);
        Map(routes, "/store/{**path}", [new("path", "The graph is the base IRI, then store/, then this path.")]);
    }

    private static async Task GetAsync(HttpContext context, Hub hub)
    {
        var parameters = Parameters.OfAddress(context.Request);
        using var snapshot = hub.Store.Read();
        var graph = Target(context, hub, snapshot, parameters);
        var summary = RequireGraph(snapshot, graph);

        // A browser that follows a link here would take RDF/XML, because it names application/xml.
        var isBrowser = parameters.First("format") is null && Negotiation.PrefersHtml(context.Request);
        var negotiated = Negotiation.Syntax(context, parameters);
        var syntax = isBrowser ? RdfSyntax.Turtle : negotiated;
        if (Preconditions.IsUnchanged(context, summary, syntax))
        {
            context.Response.StatusCode = Status304NotModified;
            return;
        }

        await context.SendUnlessHeadAsync(
            syntax.MediaType,
            body => new RdfExport(body, syntax, hub.Prefixes(snapshot)).WriteTriples(snapshot, graph, context.RequestAborted));
    }

    private static async Task DeleteAsync(HttpContext context, Hub hub)
    {
        var account = context.RequireAccount(hub);
        using var transaction = hub.Store.BeginWrite(context.RequestAborted);
        using var snapshot = transaction.Read();
        var graph = Target(context, hub, snapshot, Parameters.OfAddress(context.Request));
        Preconditions.RequireForWrite(context.Request, RequireGraph(snapshot, graph));
        using var changes = transaction.NewChangeset();
        changes.DropGraph(graph);
        transaction.Apply(changes);
        var checks = new WriteChecks(Negotiation.Languages(context.Request));
        var result = hub.Writes.Submit(transaction, account, $"DELETE {Graphs.Describe(graph)}", checks);
        context.Response.StatusCode = result.Status();
        await context.SendJsonAsync(result);
    }

    private static bool IsDirect(HttpContext context) => context.Request.RouteValues["path"] is string { Length: > 0 };

    private static bool NamesGraph(HttpContext context, Parameters parameters) =>
        IsDirect(context) || parameters.Has("graph") || parameters.Has("default");

    /// <summary>The graph that the request names. Null is the unnamed one.</summary>
    private static Iri? Target(HttpContext context, Hub hub, Snapshot snapshot, Parameters parameters)
    {
        if (new[] { IsDirect(context), parameters.Has("graph"), parameters.Has("default") }.Count(given => given) != 1)
        {
            throw ProblemException.BadRequest(
                "Name one graph: /store?graph=IRI, /store?default or /store/PATH. The whole store is at /dumps/all.nq.gz.");
        }

        if (!IsDirect(context))
        {
            return parameters.Has("default") && !parameters.Flag("default")
                ? throw ProblemException.BadRequest("\"default\" takes no value.")
                : parameters.SingleIri("graph");
        }

        var candidates = Addresses.Candidates(hub, context.RawPath()).ToList();
        return candidates.Find(candidate => snapshot.FindGraph(candidate) is not null)
            ?? candidates.FirstOrDefault()
            ?? throw ProblemException.BadRequest("The path has characters that an IRI cannot hold. Percent-encode them.");
    }

    private static GraphSummary RequireGraph(Snapshot snapshot, Iri? graph) =>
        snapshot.FindGraph(graph) ?? throw ProblemException.NotFound($"There is no graph {graph}. /dumps/ lists the graphs.");

    private void Map(RouteTable routes, string pattern, Parameter[] target)
    {
        routes.Get(pattern, GetAsync, new Operation("Gives the triples of a graph.")
        {
            Parameters = [.. target, new("format", $"Overrides Accept: {FormatNames.Syntaxes}.")],
            Produces = Responses.RdfTypes,
            Statuses = [Status200OK, Status304NotModified],
        });
        var delete = new Operation("Removes a graph, or empties the unnamed one.")
        {
            Parameters = target,
            Produces = [Responses.Json],
            Statuses = [Status200OK, Status202Accepted],
            Token = TokenUse.Always,
        };
        var put = delete with
        {
            Summary = "Replaces a graph, or creates it.",
            Parameters = [.. target, new("guard", "true first puts the graph under the bundled shapes, if it has no guard.")],
            Accepts = [.. Responses.RdfTypes, .. Upload.OtherTypes],
            Statuses = [Status200OK, Status201Created, Status202Accepted],
        };
        var post = put with { Summary = "Adds to a graph. With none named, creates one and gives its IRI in Location." };
        routes.Map(HttpMethods.Put, pattern, WriteAsync, put);
        routes.Map(HttpMethods.Post, pattern, WriteAsync, post);
        routes.Map(HttpMethods.Delete, pattern, DeleteAsync, delete);
    }

    private async Task WriteAsync(HttpContext context, Hub hub)
    {
        var account = context.RequireAccount(hub);
        var parameters = Parameters.OfAddress(context.Request);
        var replaces = HttpMethods.IsPut(context.Request.Method);
        var isMinted = !replaces && !NamesGraph(context, parameters);
        Iri? graph;
        using (var snapshot = hub.Store.Read())
        {
            graph = isMinted ? new Iri($"{hub.BaseIri}store/{Guid.NewGuid()}") : Target(context, hub, snapshot, parameters);
        }

        using var upload = new Upload(hub, graph, replaces, remote);
        await upload.ReadAsync(context);
        if (isMinted && upload.Changes.AdditionCount == 0)
        {
            throw ProblemException.BadRequest("The body has no triples, so no graph was created.");
        }

        var (result, isNew) = upload.Commit(account, context.Request, parameters.Flag("guard"), context.RequestAborted);
        context.Response.StatusCode = result.Status(isNew ? Status201Created : Status200OK);
        if (isMinted && result.Proposal is null)
        {
            context.Response.Headers.Location = Addresses.ToAscii(graph!.Value);
        }

        var (version, added, removed, notes, reports) = result;
        await context.SendJsonAsync(
            new { Graph = graph?.Value, version, result.Proposal, added, removed, upload.Warnings, notes, reports });
    }
}
