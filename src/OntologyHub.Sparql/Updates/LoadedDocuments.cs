using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Store;

namespace OntologyHub.Sparql.Updates;

/// <summary>The documents of a request's LOAD operations, each read into a changeset.</summary>
internal sealed class LoadedDocuments : IDisposable
{
    private static readonly string AnyRdf = string.Join(", ", RdfSyntax.All.Select(syntax => syntax.MediaType)) + ", */*;q=0.1";

    private readonly Dictionary<Load, Changeset> _changes = new(ReferenceEqualityComparer.Instance);

    public void Fetch(IEnumerable<Load> loads, QuadStore store, SparqlOptions options, CancellationToken cancellation)
    {
        using var limits = new Limits(options, cancellation);
        foreach (var load in loads)
        {
            var changes = _changes[load] = store.NewChangeset();
            try
            {
                Read(load, changes, options.Remote, limits.Token);
            }
            catch (OperationCanceledException) when (limits.TimedOut)
            {
                throw limits.TimeoutError();
            }
            catch (Exception error) when (load.Silent && error is SyntaxException or RemoteAccessException)
            {
                _changes.Remove(load);
                changes.Dispose();
            }
            catch (SyntaxException error)
            {
                throw new SparqlException($"LOAD cannot read its document. {error.Message}", error);
            }
        }
    }

    /// <summary>A LOAD that failed silently does nothing.</summary>
    public void Apply(Load load, WriteTransaction transaction)
    {
        if (_changes.TryGetValue(load, out var changes))
        {
            transaction.Apply(changes);
        }
    }

    public void Dispose()
    {
        foreach (var changes in _changes.Values)
        {
            changes.Dispose();
        }
    }

    private static void Read(Load load, Changeset changes, RemoteAccess remote, CancellationToken cancellation)
    {
        using var document = remote.Get(load.Source.Value, AnyRdf, cancellation);
        var reading = new RdfReadOptions
        {
            Name = load.Source.Value,
            Syntax = RdfSyntax.FromMediaType(document.MediaType) ?? RdfSyntax.FromExtension(document.Iri),
            BaseIri = document.Iri,
            Remote = remote,
        };
        var sink = load.Into is null ? changes.Additions : new IntoGraph(load.Into, changes.Additions);
        RdfReader.Read(document.Content, sink, reading, cancellation);
        if (load.Into is not null)
        {
            changes.CreateGraph(load.Into);
        }
    }
}
