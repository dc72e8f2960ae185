namespace OntologyHub.Server.GraphStore;

/// <summary>The body of a PUT or POST. It is read before the write begins, so that a slow client holds nobody up.</summary>
internal sealed class Upload(Hub hub, Iri? graph, bool replaces, RemoteAccess remote) : IDisposable
{
    private const string Multipart = MultipartBody.MediaType;

    /// <summary>Types that do not say which syntax they hold. The content decides.</summary>
    public static IReadOnlyList<string> OtherTypes { get; } =
        [Multipart, "application/gzip", "application/zip", "application/octet-stream"];

    public Changeset Changes { get; } = hub.Store.NewChangeset();

    public List<string> Warnings { get; } = [];

    public async Task ReadAsync(HttpContext context)
    {
        var request = context.Request;
        var type = request.ContentType?.Split(';')[0].Trim().ToLowerInvariant();
        var syntax = RdfSyntax.FromMediaType(type);
        if (syntax is null && !string.IsNullOrEmpty(type) && !OtherTypes.Contains(type))
        {
            throw Unsupported($"The Content-Type {type} is not RDF. Use one of {string.Join(", ", Responses.RdfTypes)}.");
        }

        // The reader knows gzip by its first bytes.
        var coding = request.Headers.ContentEncoding.ToString().ToLowerInvariant();
        if (coding is not ("" or "identity") && (type == Multipart || coding is not ("gzip" or "x-gzip")))
        {
            throw Unsupported($"The Content-Encoding {coding} is not supported here. Send the RDF plain or gzipped.");
        }

        await using var spool = await hub.SpoolAsync(request.Body, context.RequestAborted);
        if (type == Multipart)
        {
            var cancellation = context.RequestAborted;
            await MultipartBody.ReadAsync(hub, spool, request.ContentType, part => Read(part, cancellation), cancellation);
        }
        else
        {
            Read(
                spool,
                new RdfReadOptions { Name = "body", Syntax = syntax, Strict = syntax is not null },
                context.RequestAborted);
        }

        if (replaces && syntax is null && Changes.AdditionCount == 0)
        {
            throw ProblemException.BadRequest("The body has no triples. To empty the graph, send an empty body as text/turtle.");
        }
    }

    public (WriteResult Result, bool IsNewGraph) Commit(
        Account author, HttpRequest request, bool putsUnderGuard, CancellationToken cancellation)
    {
        if (replaces)
        {
            Changes.ClearGraph(graph);
        }

        if (graph is not null)
        {
            Changes.CreateGraph(graph);
        }

        using var transaction = hub.Store.BeginWrite(cancellation);
        bool isNew;
        using (var before = transaction.Read())
        {
            var present = before.FindGraph(graph);
            Preconditions.RequireForWrite(request, present);
            isNew = present is null;
            hub.Guards.EnsureGuarded(before, putsUnderGuard ? [graph] : [], Changes);
        }

        transaction.Apply(Changes);
        var message = $"{(replaces ? "PUT" : "POST to")} {Graphs.Describe(graph)}";
        var checks = new WriteChecks(Negotiation.Languages(request), CoversUnguarded: true);
        return (hub.Writes.Submit(transaction, author, message, checks), isNew);
    }

    public void Dispose() => Changes.Dispose();

    private static ProblemException Unsupported(string detail) => new(StatusCodes.Status415UnsupportedMediaType, detail);

    /// <summary>Browsers and curl guess a part's type, so it is only a hint.</summary>
    private void Read(BodyPart part, CancellationToken cancellation)
    {
        var name = part.FileName ?? "part";
        var hint = RdfSyntax.FromExtension(name) ?? RdfSyntax.FromMediaType(part.MediaType);
        Read(part.Content, new RdfReadOptions { Name = name, Syntax = hint }, cancellation);
    }

    private void Read(Stream content, RdfReadOptions document, CancellationToken cancellation)
    {
        var options = document with
        {
            BaseIri = graph?.Value ?? hub.BaseIri,
            Graph = graph,
            BlankNodes = replaces ? BlankNodeScope.OfContent(content, graph) : BlankNodeScope.Fresh(),
            Remote = remote,
            OnWarning = Warnings.Add,
        };
        RdfReader.Read(content, new GraphWatcher(Changes.Additions, RefuseOtherGraph), options, cancellation);
    }

    private void RefuseOtherGraph(Term? named)
    {
        if (named != graph)
        {
            throw ProblemException.BadRequest(
                $"The body has quads in the graph {named}, but the request is for {Graphs.Describe(graph)}. " +
                "Send each graph to its own address, or use \"ontohub import\".");
        }
    }
}
