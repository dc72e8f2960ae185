using OntologyHub.Sparql.Syntax;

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
    public static SparqlQuery Parse(string text, SparqlParseOptions? options = null) =>
        new QueryParser(text, options ?? new SparqlParseOptions()).Parse();
}
