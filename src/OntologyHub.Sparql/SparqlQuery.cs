using System.Collections.ObjectModel;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Store;

namespace OntologyHub.Sparql;

public enum QueryForm
{
    Select,
    Ask,
    Construct,
    Describe,
}

/// <summary>A parsed query. It is immutable, and can be run many times.</summary>
public sealed class SparqlQuery
{
    private IReadOnlyDictionary<string, string>? _predeclared;

    internal SparqlQuery(QueryForm form, SelectPattern body)
    {
        Form = form;
        Body = body;
    }

    public QueryForm Form { get; }

    /// <summary>The prefixes that the text declares, for writing its results.</summary>
    public IReadOnlyDictionary<string, string> Prefixes { get; internal init; } = new Dictionary<string, string>();

    internal SelectPattern Body { get; }

    internal Dataset? Dataset { get; init; }

    internal IReadOnlyList<TriplePattern> Template { get; init; } = [];

    /// <summary>What DESCRIBE names, with <c>*</c> written out.</summary>
    internal IReadOnlyList<PatternTerm> Described { get; init; } = [];

    /// <exception cref="SyntaxException">The text is not a SPARQL 1.1 query.</exception>
    public static SparqlQuery Parse(string text, SparqlParseOptions? options = null)
    {
        var query = new QueryParser(text, options ?? new SparqlParseOptions()).Parse();
        query._predeclared = options?.Prefixes;
        return query;
    }

    /// <summary>Starts the query. It runs as its result is read, and can fail then too.</summary>
    /// <exception cref="SparqlLimitException">It passed its time or memory limit.</exception>
    /// <exception cref="RemoteAccessException">A SERVICE is not allowed, or failed.</exception>
    public QueryResult Execute(Snapshot snapshot, SparqlOptions? options = null, CancellationToken cancellation = default) =>
        QueryExecution.Start(this, snapshot, options ?? new SparqlOptions(), cancellation);

    /// <summary>Runs the query to its end, and gives its plan in place of its result.</summary>
    public QueryPlan Explain(Snapshot snapshot, SparqlOptions? options = null, CancellationToken cancellation = default)
    {
        using var result = Execute(snapshot, options, cancellation);
        return QueryExecution.Explain(result, Prefixes.Concat(_predeclared ?? ReadOnlyDictionary<string, string>.Empty));
    }
}
