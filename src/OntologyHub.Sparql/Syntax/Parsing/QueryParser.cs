namespace OntologyHub.Sparql.Syntax;

internal sealed class QueryParser
{
    private readonly TokenReader _tokens;
    private readonly TermParser _terms;
    private readonly PatternParser _patterns;
    private readonly SelectParser _select;

    public QueryParser(string text, SparqlParseOptions options)
    {
        _tokens = new TokenReader(text, options.Name);
        _terms = new TermParser(_tokens, options);
        _patterns = new PatternParser(_tokens, _terms);
        _select = new SelectParser(_tokens, _terms, _patterns);
    }

    public static string[] Keywords { get; } = ["SELECT", "ASK", "CONSTRUCT", "DESCRIBE"];

    public SparqlQuery Parse()
    {
        _terms.Prologue();
        var query = _tokens.At("SELECT") ? Select()
            : _tokens.Accept("ASK") ? Finish(QueryForm.Ask, _terms.Dataset("FROM"), _select.WhereClause())
            : _tokens.Accept("CONSTRUCT") ? Construct()
            : _tokens.Accept("DESCRIBE") ? Describe()
            : _tokens.AtAny(UpdateParser.Keywords)
                ? throw _tokens.Error($"{_tokens.Text} begins an update, but this was sent as a query. Send it as an update.")
                : throw _tokens.Unexpected("SELECT, ASK, CONSTRUCT or DESCRIBE");
        return _tokens.Kind == TokenKind.End ? query : throw _tokens.Unexpected("the end of the query");
    }

    private static PatternTerm AsPattern(PatternTerm term) =>
        term is Constant { Term: BlankNode node } ? new Variable($"{Variable.HiddenMark}template:{node.Label}") : term;

    private SparqlQuery Select()
    {
        _select.SelectClause();
        return Finish(QueryForm.Select, _terms.Dataset("FROM"), _select.WhereClause());
    }

    private SparqlQuery Construct()
    {
        var triples = _patterns.Triples(TriplesKind.Template);
        var template = _tokens.At('{') ? triples.Template() : null;
        var dataset = _terms.Dataset("FROM");
        if (template is not null)
        {
            return Finish(QueryForm.Construct, dataset, _select.WhereClause(), template);
        }

        _tokens.Expect("WHERE");
        template = triples.Template();
        var where =
            template.ConvertAll(triple => triple with { Subject = AsPattern(triple.Subject), Object = AsPattern(triple.Object) });
        return Finish(QueryForm.Construct, dataset, new GroupPattern(where, []), template);
    }

    private SparqlQuery Describe()
    {
        List<PatternTerm>? described = _tokens.Accept('*') ? null : [_terms.VariableOrIri()];
        while (described is not null && (_tokens.Kind == TokenKind.Variable || _terms.AtIri))
        {
            described.Add(_terms.VariableOrIri());
        }

        var dataset = _terms.Dataset("FROM");
        var where = _tokens.At("WHERE") || _tokens.At('{') ? _select.WhereClause() : new GroupPattern([], []);
        return Finish(QueryForm.Describe, dataset, where, described: described);
    }

    private SparqlQuery Finish(
        QueryForm form,
        Dataset? dataset,
        GroupPattern where,
        IReadOnlyList<TriplePattern>? template = null,
        IReadOnlyList<PatternTerm>? described = null)
    {
        var body = _select.Finish(where);
        return new SparqlQuery(form, body)
        {
            Prefixes = _terms.DeclaredPrefixes,
            Dataset = dataset,
            Template = template ?? [],
            Described = described ?? (form == QueryForm.Describe ? body.Projection : []),
        };
    }
}
