using OntologyHub.Vocabularies.Exporting;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Thesaurus.Indexes;
using static OntologyHub.Server.Schemes.SchemeRequest;

namespace OntologyHub.Server.Schemes;

/// <summary>Imports a scheme from files, and gives it as one.</summary>
internal sealed class SchemeFileRoutes(RemoteAccess remote)
{
    private static readonly Parameter[] ImportParameters =
    [
        SchemeId,
        new("filename", "The name of a file that is the whole body, for the messages."),
        new("guard", "true puts the scheme under the bundled shapes, and imports nothing if it breaks them."),
        .. ImportSettings.All.Select(setting => new Parameter(setting.Name, setting.Description)),
    ];

    public void Map(RouteTable routes)
    {
        routes.Map(HttpMethods.Post, SchemeRoutes.Path + "/import", To(ImportAsync),
            Writing("Makes a scheme's next edition from a file, or from a form's files.", ImportParameters) with
            {
                Accepts = [MultipartBody.MediaType, "application/octet-stream"],
            });
        routes.Get(SchemeRoutes.Path + "/export", To(ExportAsync), new Operation("Gives a scheme as a file.")
        {
            Parameters =
            [
                SchemeId,
                new("format", $"skos, {FormatNames.Syntaxes}, {ExportFormat.Names}. By default, RDF by Accept."),
                new("index", $"For gost: {Choice.Names<IndexKind>()}."),
                new("detail", $"For gost: {Choice.Names<Detail>()}."),
                new("lang", "The language of headings, and of the order of names. By default ru."),
                PastEdition,
            ],
            Produces = [.. Responses.RdfTypes.Union(ExportFormat.All.Select(format => format.MediaType))],
        });
    }

    private static async Task ExportAsync(SchemeRequest request)
    {
        var (context, parameters) = (request.Context, request.Parameters);
        using var snapshot = context.ReadEdition(request.Hub, parameters, request.Id);
        var scheme = Scheme.Require(snapshot, request.Hub.BaseIri, request.Id);
        if (ExportFormat.Named(parameters.First("format") ?? "") is not { } format)
        {
            var syntax = SyntaxOf(request);
            await context.SendUnlessHeadAsync(syntax.MediaType, body =>
                new RdfExport(body, syntax, request.Hub.Prefixes(snapshot))
                    .WriteGraph(snapshot, scheme.Graph, request.Cancellation));
            return;
        }

        var export = new SchemeExport(snapshot, scheme, [parameters.First("lang") ?? "ru"], request.Cancellation)
        {
            Index = parameters.First("index") is { } kind ? Choice.Parse<IndexKind>("index", kind) : IndexKind.Alphabetical,
            Detail = parameters.First("detail") is { } level ? Choice.Parse<Detail>("detail", level) : Detail.Categories,
        };
        context.NameFile($"{scheme.Id}.{format.Extension}", isShown: format.IsIndex);
        await context.SendUnlessHeadAsync(format.MediaType, body => format.Write(export, body));
    }

    private static RdfSyntax SyntaxOf(SchemeRequest request) => request.Parameters.First("format") switch
    {
        "skos" => RdfSyntax.Turtle,
        { } name when FormatNames.Syntax(name) is null => throw ProblemException.BadRequest(
            $"\"format\" is \"{name}\". Use one of skos, {FormatNames.Syntaxes}, {ExportFormat.Names}."),
        _ => Negotiation.Syntax(request.Context, request.Parameters),
    };

    private async Task ImportAsync(SchemeRequest request)
    {
        var (hub, parameters) = (request.Hub, request.Parameters);
        var author = request.Context.RequireAccount(hub);
        var scheme = Scheme.Named(hub.BaseIri, request.Id);
        var options = ImportSettings.Parse(setting =>
            setting.Value is not null ? parameters.First(setting.Name) : parameters.Flag(setting.Name) ? "" : null);
        var files = await request.ReadFilesAsync();
        var import = SchemeImport.Read(hub.Store, scheme, files, options with { Remote = remote }, request.Cancellation);
        var message = $"Import {string.Join(", ", files.Select(file => file.Name))} as {scheme.Id}";
        await request.WriteAsync(
            author, write => (hub.Import(import, write, parameters.Flag("guard"), request.Languages), message));
    }
}
