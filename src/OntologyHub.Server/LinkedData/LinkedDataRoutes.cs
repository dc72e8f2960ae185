using OntologyHub.Server.Browsing;
using OntologyHub.Server.Ontology;
using OntologyHub.Server.Pages;
using OntologyHub.Server.Resources;

namespace OntologyHub.Server.LinkedData;

/// <summary>Makes IRIs dereference: a 303 from the thing to a page or to data about it.</summary>
internal static class LinkedDataRoutes
{
    private static readonly Parameter Path = new("path", "The rest of the IRI, after the base IRI and the route's own segment.");
    private static readonly Parameter Iri = new("iri", "Any IRI in the store.");
    private static readonly Parameter Language = new("lang", "The language of labels. Overrides Accept-Language.");
    private static readonly Parameter Edition = EditionParameter.Description;

    public static void Map(RouteTable routes)
    {
        var redirect = new Operation("Redirects from an IRI in the store to its page or its data, by Accept.")
        {
            Parameters = [Path, Language, Edition, new("format", $"Overrides Accept: html, {FormatNames.Syntaxes}.")],
            Statuses = [StatusCodes.Status303SeeOther],
        };
        foreach (var pattern in new[] { "/ontology/{**path}", "/id/{**path}", "/graph/{**path}", "/{**path}" })
        {
            routes.Get(pattern, RedirectAsync, redirect);
        }

        foreach (var (suffix, subject) in new[] { ("", Iri), ("/{**path}", Path) })
        {
            routes.Get("/page" + suffix, PageAsync, new Operation("Describes a resource for people.")
            {
                Parameters =
                [
                    subject,
                    Language,
                    Edition,
                    new("property", "Shows only this property, a page of values at a time."),
                    new("inverse", "true pages through the links to the resource instead."),
                    new("offset", "How many values, or children of a concept, to pass over."),
                    new(SchemeView.SchemeName, "For a concept in several schemes, the id or IRI of the one whose tree is shown."),
                    SchemeView.Excluded,
                ],
                Produces = [Responses.Html],
            });
            routes.Get("/data" + suffix, DataAsync, new Operation("Describes a resource in RDF, with the links to it.")
            {
                Parameters = [subject, Edition, new("format", $"Overrides Accept: {FormatNames.Syntaxes}.")],
                Produces = Responses.RdfTypes,
            });
        }
    }

    private static Task RedirectAsync(HttpContext context, Hub hub)
    {
        var parameters = Parameters.OfAddress(context.Request);
        var path = context.RawPath();
        using (var snapshot = context.ReadEdition(hub, parameters))
        {
            Find(hub, snapshot, path);
        }

        var route = Negotiation.WantsPage(context.Request, parameters) ? "page" : "data";
        if (route == "data")
        {
            // An unknown format is refused here, not after the redirect.
            Negotiation.Syntax(context, parameters);
        }

        var carried = new[] { route == "page" ? "lang" : "format", EditionParameter.Name }
            .Select(name => KeyValuePair.Create(name, parameters.First(name)))
            .Where(parameter => parameter.Value is not null);
        context.Response.StatusCode = StatusCodes.Status303SeeOther;
        context.Response.Headers.Vary = "Accept";
        context.Response.Headers.Location = $"{context.Root()}{route}/{path}{QueryString.Create(carried)}";
        return Task.CompletedTask;
    }

    private static async Task PageAsync(HttpContext context, Hub hub)
    {
        var parameters = Parameters.OfAddress(context.Request);
        using var snapshot = context.ReadEdition(hub, parameters);
        var resource = Subject(context, hub, snapshot, parameters);
        var only = ValuePage.Of(context, parameters);
        if (only is null && (await BrowsingRoutes.TrySendAsync(context, hub, snapshot, resource)
            || await OntologyPages.TrySendAsync(context, hub, snapshot, resource)))
        {
            return;
        }

        var labels = new Labels(context, hub, snapshot);
        var view = new ResourceReader(hub, snapshot, labels, resource, context.RequestAborted).Read(only);
        await Page.SendAsync<ResourcePage>(context, labels, view);
    }

    private static async Task DataAsync(HttpContext context, Hub hub)
    {
        var parameters = Parameters.OfAddress(context.Request);
        using var snapshot = context.ReadEdition(hub, parameters);
        var triples = Description.Of(Subject(context, hub, snapshot, parameters), hub, snapshot, context.PublicRoot(hub));
        await context.SendRdfAsync(Negotiation.Syntax(context, parameters), hub.Prefixes(snapshot), triples);
    }

    private static Iri Subject(HttpContext context, Hub hub, Snapshot snapshot, Parameters parameters)
    {
        if (context.RawPath().Split('/', 2) is [_, { Length: > 0 } path])
        {
            return Find(hub, snapshot, path);
        }

        // A form sends the spaces round a pasted IRI as +, with which no IRI begins, though one may end in it.
        var asked = Parameters.OfForm(context.Request).Single("iri")?.Trim();
        var iri = asked is not null && IriReference.IsValid(asked) && IsPadded(parameters, snapshot)
            ? new Iri(asked)
            : parameters.SingleIri("iri") ?? throw ProblemException.BadRequest("Name the resource with ?iri=.");
        return IsInStore(snapshot, iri) ? iri : throw ProblemException.NotFound($"{iri} is not in the store.");
    }

    private static bool IsPadded(Parameters parameters, Snapshot snapshot) =>
        parameters.Single("iri") is { } text && !(IriReference.IsValid(text) && IsInStore(snapshot, new Iri(text)));

    private static Iri Find(Hub hub, Snapshot snapshot, string path)
    {
        // The ontology answers both as its namespace and without the last slash.
        string[] spellings = path is "ontology" or "ontology/" ? ["ontology", "ontology/"] : [path];
        return spellings.SelectMany(spelling => Addresses.Candidates(hub, spelling))
            .FirstOrDefault(iri => IsInStore(snapshot, iri))
            ?? throw ProblemException.NotFound($"<{hub.BaseIri}{path}> is not in the store.");
    }

    private static bool IsInStore(Snapshot snapshot, Iri iri) => snapshot.Match(iri, null, null).Any()
        || snapshot.Match(null, null, iri).Any()
        || snapshot.Match(null, iri, null).Any()
        || snapshot.FindGraph(iri) is not null
        || Description.HashTerms(iri, snapshot).Any();
}
