namespace OntologyHub.Server.Queries;

/// <summary>The SPARQL 1.1 Protocol.</summary>
internal sealed class SparqlRoutes(SparqlOptions limits)
{
    private static readonly string[] PlanTypes = [Responses.Json, Responses.Text];

    private static readonly Operation Query = new("Runs a query. Without one, gives the service description or the editor.")
    {
        Parameters =
        [
            new("query", "A SPARQL 1.1 query."),
            new("default-graph-uri", "A graph of the default graph. Overrides FROM.", Repeats: true),
            new("named-graph-uri", "A named graph of the dataset. Overrides FROM NAMED.", Repeats: true),
            new("format", $"Overrides Accept: html; {FormatNames.Results}; or for graphs {FormatNames.Syntaxes}."),
            new("infer", "true also matches what follows from the ontologies and from SKOS. For queries only."),
            new("timeout", "A time limit in seconds. The operator's limit still holds."),
            new("explain", "true runs the query and gives its plan, with estimated and actual rows."),
            EditionParameter.Description,
        ],
        Produces = [.. ResultFormat.All.Select(format => format.MediaType), .. Responses.RdfTypes, .. PlanTypes, Responses.Html],
    };

    private static readonly Operation QueryOrUpdate = Query with
    {
        Summary = "Runs a query or an update. A form may hold any of the parameters.",
        Parameters =
        [
            .. Query.Parameters,
            new("update", "A SPARQL 1.1 update, as a field of the form."),
            new("using-graph-uri", "As USING, for an update that has no USING or WITH.", Repeats: true),
            new("using-named-graph-uri", "As USING NAMED, for an update that has no USING or WITH.", Repeats: true),
        ],
        Accepts = [SparqlRequest.QueryType, SparqlRequest.UpdateType, SparqlRequest.FormType],
        Statuses = [StatusCodes.Status200OK, StatusCodes.Status202Accepted],
        Token = TokenUse.ForUpdates,
    };

    private long _queries;

    public long QueriesSoFar => Volatile.Read(ref _queries);

    public void Map(RouteTable routes)
    {
        routes.Get("/sparql", GetAsync, Query);
        routes.Map(HttpMethods.Post, "/sparql", PostAsync, QueryOrUpdate);
    }

    private static Task SendPlanAsync(HttpContext context, Parameters parameters, QueryPlan plan)
    {
        var type = parameters.First("format") switch
        {
            null => Negotiation.Choose(context.Request.Headers.Accept.ToString(), PlanTypes, _ => null),
            "json" => Responses.Json,
            _ => Responses.Text,
        };
        return type == Responses.Text
            ? context.SendTextAsync(Responses.Text, plan.ToString())
            : context.SendJsonAsync(new { plan.Steps });
    }

    private Task GetAsync(HttpContext context, Hub hub)
    {
        var parameters = Parameters.OfForm(context.Request);
        if (parameters.Has("update"))
        {
            throw ProblemException.BadRequest("An update must be sent with POST.");
        }

        if (parameters.Single("query") is { } text)
        {
            return QueryAsync(context, hub, parameters, text);
        }

        return Negotiation.WantsPage(context.Request, parameters)
            ? new QueryScreen("").SendAsync(context, hub, parameters)
            : ServiceDescription.SendAsync(context, hub, limits, Negotiation.Syntax(context, parameters));
    }

    private async Task PostAsync(HttpContext context, Hub hub)
    {
        var parameters = await SparqlRequest.ReadPostAsync(context, hub);
        await ((parameters.Single("query"), parameters.Single("update")) switch
        {
            ({ } query, null) => QueryAsync(context, hub, parameters, query),
            (null, { } update) => UpdateAsync(context, hub, parameters, update),
            _ => throw ProblemException.BadRequest("The request must have either \"query\" or \"update\"."),
        });
    }

    private async Task QueryAsync(HttpContext context, Hub hub, Parameters parameters, string text)
    {
        Interlocked.Increment(ref _queries);
        try
        {
            await AnswerAsync(context, hub, parameters, text);
        }
        catch (Exception error)
            when (!context.Response.HasStarted && Negotiation.PrefersHtml(context.Request) && Problem.Of(error) is { } problem)
        {
            context.Response.StatusCode = problem.Status;
            await new QueryScreen(text) { Problem = problem }.SendAsync(context, hub, parameters);
        }
    }

    private async Task AnswerAsync(HttpContext context, Hub hub, Parameters parameters, string text)
    {
        context.Response.Headers.Vary = "Accept";
        var options = SparqlRequest.Options(limits, parameters, "default-graph-uri", "named-graph-uri");
        var wantsPage = Negotiation.WantsPage(context.Request, parameters);
        using var snapshot = context.ReadEdition(hub, parameters);
        var query = hub.ParseQuery(text, snapshot);
        if (parameters.Flag("explain"))
        {
            var plan = query.Explain(snapshot, options, context.RequestAborted);
            await (wantsPage
                ? new QueryScreen(text) { Plan = plan }.SendAsync(context, hub, parameters)
                : SendPlanAsync(context, parameters, plan));
            return;
        }

        using var result = query.Execute(snapshot, options, context.RequestAborted);
        if (wantsPage)
        {
            var links = new Pages.Links(context.Root(), hub.BaseIri, hub.Prefixes(snapshot, query), parameters.First("lang"))
            {
                Edition = parameters.First(EditionParameter.Name),
            };
            await QueryScreen.Of(text, result, links).SendAsync(context, hub, parameters);
        }
        else if (result is GraphResult graph)
        {
            var syntax = Negotiation.SyntaxOfQuery(context.Request, parameters);
            await context.SendAsync(
                syntax.MediaType, body => new RdfExport(body, syntax, hub.Prefixes(snapshot, query)).Write(graph));
        }
        else
        {
            var format = Negotiation.ResultOfQuery(context.Request, parameters);
            await context.SendAsync(format.MediaType, body => format.Write(body, result));
        }
    }

    private async Task UpdateAsync(HttpContext context, Hub hub, Parameters parameters, string text)
    {
        var account = context.RequireAccount(hub);
        if (parameters.Flag("explain"))
        {
            throw ProblemException.BadRequest("Only a query can be explained. The update was not run.");
        }

        if (parameters.Has(EditionParameter.Name))
        {
            throw ProblemException.BadRequest(
                "A past edition cannot be changed. Leave \"edition\" out to update the present data.");
        }

        var options = SparqlRequest.Options(limits, parameters, "using-graph-uri", "using-named-graph-uri");
        var update = hub.ParseUpdate(text);
        if (options.Dataset is not null && update.NamesDataset)
        {
            throw ProblemException.BadRequest(
                "The update has USING or WITH, so the request cannot also have using-graph-uri or using-named-graph-uri.");
        }

        using var transaction = update.Execute(hub.Store, options, context.RequestAborted);
        var checks = new WriteChecks(Negotiation.Languages(context.Request));
        var result = hub.Writes.Submit(transaction, account, "SPARQL Update", checks);
        context.Response.StatusCode = result.Status();
        await context.SendJsonAsync(result);
    }
}
