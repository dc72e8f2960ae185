using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using OntologyHub.Server.Accounts;
using OntologyHub.Server.Browsing;
using OntologyHub.Server.Concordances;
using OntologyHub.Server.Dumps;
using OntologyHub.Server.Editing;
using OntologyHub.Server.GraphStore;
using OntologyHub.Server.Home;
using OntologyHub.Server.LinkedData;
using OntologyHub.Server.Ontology;
using OntologyHub.Server.OpenApi;
using OntologyHub.Server.Pages;
using OntologyHub.Server.Quality;
using OntologyHub.Server.Queries;
using OntologyHub.Server.Review;
using OntologyHub.Server.SchemePages;
using OntologyHub.Server.Schemes;
using OntologyHub.Server.Search;
using OntologyHub.Server.Udc;
using OntologyHub.Server.Uploading;

namespace OntologyHub.Server;

/// <summary>A running server and the hub that it serves.</summary>
internal sealed class HubServer : IAsyncDisposable
{
    private const int LongestRequestLine = 512 * 1024;
    private const int SendBufferBytes = 1024 * 1024;
    private const int ReadyThreads = 64;

    private readonly WebApplication _application;
    private readonly SparqlRoutes _sparql;

    private HubServer(WebApplication application, SparqlRoutes sparql, Hub hub) =>
        (_application, _sparql, Hub) = (application, sparql, hub);

    public Hub Hub { get; }

    /// <summary>The addresses that are bound, with their real ports.</summary>
    public IReadOnlyList<string> Addresses => [.. _application.Urls];

    public IEnumerable<RouteEndpoint> Routes =>
        _application.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>();

    /// <summary>Binds first and opens the hub second, as a new hub takes its base IRI from the port that was bound.</summary>
    public static async Task<HubServer> StartAsync(ServerOptions options, CancellationToken cancellation = default)
    {
        // A query keeps its thread until it ends, and the pool adds threads only slowly beyond its minimum.
        ThreadPool.GetMinThreads(out var workers, out var ports);
        ThreadPool.SetMinThreads(Math.Max(workers, ReadyThreads), ports);

        var opening = new TaskCompletionSource<Hub>(TaskCreationOptions.RunContinuationsAsynchronously);
        var sparql = new SparqlRoutes(options.Sparql);
        var application = Build(options, sparql, opening.Task);
        try
        {
            await BindAsync(application, options, cancellation);
            var hub = Hub.Open(options.Hub with { Address = ListenAddress.Reachable(application.Urls.First()) }, cancellation);
            opening.SetResult(hub);
            return new HubServer(application, sparql, hub);
        }
        catch
        {
            opening.SetCanceled(CancellationToken.None);
            await application.DisposeAsync();
            throw;
        }
    }

    /// <summary>Returns the number of queries that it answered.</summary>
    public Task<int> RehearseAsync(CancellationToken cancellation) =>
        new Rehearsal(Hub, ListenAddress.Reachable(Addresses[0]), () => _sparql.QueriesSoFar).RunAsync(cancellation);

    public async ValueTask DisposeAsync()
    {
        await _application.StopAsync(CancellationToken.None);
        await _application.DisposeAsync();
        Hub.Dispose();
    }

    private static async Task BindAsync(WebApplication application, ServerOptions options, CancellationToken cancellation)
    {
        try
        {
            await application.StartAsync(cancellation);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            var cause = error.GetBaseException().Message.TrimEnd('.');
            throw new HubException(
                $"Cannot listen on {string.Join(", ", options.Addresses)}: {cause}. Choose another address with --urls.", error);
        }
    }

    private static WebApplication Build(ServerOptions options, SparqlRoutes sparql, Task<Hub> hub)
    {
        // The empty builder reads no appsettings.json and no ASPNETCORE_ variable, and logs nothing.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().UseSockets(sockets => sockets.MaxWriteBufferSize = SendBufferBytes);
        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.AllowSynchronousIO = true;
            kestrel.Limits.MaxRequestLineSize = LongestRequestLine;
            kestrel.Limits.MaxResponseBufferSize = SendBufferBytes;

            // Each route that reads a body has its own limit.
            kestrel.Limits.MaxRequestBodySize = null;
            foreach (var address in options.Addresses)
            {
                address.Listen(kestrel);
            }
        });
        builder.Services.AddRoutingCore();
        builder.Services.AddSingleton<IHostLifetime, CallerLifetime>();
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2));
        builder.Services.AddSingleton(_ => new Logins(hub, options.Provider));
        builder.Services.AddSingleton(_ => new UploadShelf(options, TimeProvider.System));
        OpenApiRoutes.AddServices(builder.Services);

        var application = builder.Build();
        var logins = application.Services.GetRequiredService<Logins>();
        application.Use(next => new Envelope(next, options.Hub.OnNotice).HandleAsync);
        application.Use(next => new BasePath(next, hub, application.Services.GetRequiredService<EndpointDataSource>())
            .HandleAsync);
        application.Use(next => context => logins.HandleAsync(context, next));
        application.UseRouting();
        MapRoutes(new RouteTable(application, hub), options, sparql, application.Services);
        return application;
    }

    private static void MapRoutes(RouteTable routes, ServerOptions options, SparqlRoutes sparql, IServiceProvider services)
    {
        HomeRoutes.Map(routes);
        Assets.Map(routes);
        BrowsingRoutes.Map(routes);
        SchemePageRoutes.Map(routes);
        sparql.Map(routes);
        new GraphStoreRoutes(options.Sparql.Remote).Map(routes);
        DumpRoutes.Map(routes);
        SchemeRoutes.Map(routes);
        new SchemeFileRoutes(options.Sparql.Remote).Map(routes);
        ConceptRoutes.Map(routes);
        CommitRoutes.Map(routes);
        LoginRoutes.Map(routes);
        PasswordRoutes.Map(routes);
        AccountRoutes.Map(routes);
        ConceptFormRoutes.Map(routes);
        ResourceFormRoutes.Map(routes);
        ProposalRoutes.Map(routes);
        ProposalPageRoutes.Map(routes);
        HistoryRoutes.Map(routes);
        SearchRoutes.Map(routes);
        UdcRoutes.Map(routes);
        UdcPageRoutes.Map(routes);
        OntologyPages.Map(routes);
        new UploadRoutes(services.GetRequiredService<UploadShelf>()).Map(routes);
        QualityRoutes.Map(routes);
        ConcordanceRoutes.Map(routes);
        ConcordanceWriteRoutes.Map(routes);
        MapPageRoutes.Map(routes);
        OpenApiRoutes.Map(routes);
        LinkedDataRoutes.Map(routes);
    }

    /// <summary>Leaves signals to whoever started the server.</summary>
    private sealed class CallerLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
