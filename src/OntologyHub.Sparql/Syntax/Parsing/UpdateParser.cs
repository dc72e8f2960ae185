namespace OntologyHub.Sparql.Syntax;

internal sealed class UpdateParser
{
    private readonly TokenReader _tokens;
    private readonly TermParser _terms;
    private readonly PatternParser _patterns;

    public UpdateParser(string text, SparqlParseOptions options)
    {
        _tokens = new TokenReader(text, options.Name);
        _terms = new TermParser(_tokens, options);
        _patterns = new PatternParser(_tokens, _terms);
    }

    public static string[] Keywords { get; } =
        ["INSERT", "DELETE", "WITH", "LOAD", "CLEAR", "DROP", "CREATE", "ADD", "COPY", "MOVE"];

    public SparqlUpdate Parse()
    {
        List<UpdateOperation> operations = [];
        for (_terms.Prologue(); _tokens.Kind != TokenKind.End; _terms.Prologue())
        {
            _patterns.BlankNodes.BeginOperation();
            operations.Add(Operation());
            if (!_tokens.Accept(';') && _tokens.Kind != TokenKind.End)
            {
                throw _tokens.Unexpected("\";\" or the end of the update");
            }
        }

        return new SparqlUpdate(operations);
    }

    private static List<QuadTemplate> Templates(List<(PatternTerm? Graph, List<Pattern> Triples)> blocks) =>
        [.. blocks.SelectMany(block => block.Triples.Select(triple => new QuadTemplate((TriplePattern)triple, block.Graph)))];

    private UpdateOperation Operation()
    {
        if (!_tokens.AtAny(Keywords))
        {
            throw _tokens.AtAny(QueryParser.Keywords)
                ? _tokens.Error($"{_tokens.Text} begins a query, but this was sent as an update. Send it as a query.")
                : _tokens.Unexpected("an operation such as INSERT, DELETE, LOAD or DROP");
        }

        var keyword = _tokens.Take().ToUpperInvariant();
        var silent = keyword is not ("INSERT" or "DELETE" or "WITH") && _tokens.Accept("SILENT");
        return keyword switch
        {
            "INSERT" when _tokens.Accept("DATA") => new InsertData(Data(TriplesKind.InsertData)),
            "DELETE" when _tokens.Accept("DATA") => new DeleteData(Data(TriplesKind.DeleteData)),
            "DELETE" when _tokens.Accept("WHERE") => DeleteWhere(),
            "INSERT" or "DELETE" => Modify(null, deletes: keyword == "DELETE"),
            "WITH" => ModifyWith(_terms.Iri()),
            "LOAD" => new Load(_terms.Iri(), _tokens.Accept("INTO") ? NamedGraph() : null, silent),
            "CREATE" => new CreateGraph(NamedGraph(), silent),
            "CLEAR" or "DROP" => Clear(drop: keyword == "DROP", silent),
            _ => Transfer(Enum.Parse<TransferKind>(keyword, ignoreCase: true), silent),
        };
    }

    private Modify ModifyWith(Iri graph) => _tokens.Accept("DELETE") ? Modify(graph, deletes: true)
        : _tokens.Accept("INSERT") ? Modify(graph, deletes: false)
        : throw _tokens.Unexpected("DELETE or INSERT");

    /// <summary>Reads what follows the first DELETE or INSERT.</summary>
    private Modify Modify(Iri? with, bool deletes)
    {
        var delete = deletes ? Templates(Blocks(TriplesKind.DeleteTemplate)) : [];
        var insert = !deletes || _tokens.Accept("INSERT") ? Templates(Blocks(TriplesKind.Template)) : [];
        var dataset = _terms.Dataset("USING");
        return _tokens.Accept("WHERE")
            ? new Modify(with, delete, insert, dataset, _patterns.Group())
            : throw _tokens.Unexpected("WHERE (only INSERT DATA and DELETE DATA need none)");
    }

    private Modify DeleteWhere()
    {
        var blocks = Blocks(TriplesKind.DeleteTemplate);
        var where = blocks.SelectMany(block =>
            block.Graph is null ? block.Triples : [new GraphPattern(block.Graph, new GroupPattern(block.Triples, []))]);
        return new Modify(null, Templates(blocks), [], null, new GroupPattern([.. where], []));
    }

    private List<Quad> Data(TriplesKind kind)
    {
        return Templates(Blocks(kind)).ConvertAll(quad => new Quad(
            Of(quad.Triple.Subject), Of(quad.Triple.Predicate), Of(quad.Triple.Object), (quad.Graph as Constant)?.Term));

        static Term Of(PatternTerm term) => ((Constant)term).Term;
    }

    private List<(PatternTerm? Graph, List<Pattern> Triples)> Blocks(TriplesKind kind)
    {
        var triples = _patterns.Triples(kind);
        List<(PatternTerm? Graph, List<Pattern> Triples)> blocks = [(null, [])];
        _tokens.Open('{');
        triples.Block(blocks[^1].Triples);
        while (_tokens.Accept("GRAPH"))
        {
            blocks.Add((triples.GraphName(), [.. triples.Template()]));
            _tokens.Accept('.');
            blocks.Add((null, []));
            triples.Block(blocks[^1].Triples);
        }

        _tokens.Close('}');
        return blocks;
    }

    private ClearGraphs Clear(bool drop, bool silent)
    {
        var target = _tokens.Accept("DEFAULT") ? GraphTarget.Default
            : _tokens.Accept("NAMED") ? GraphTarget.Named
            : _tokens.Accept("ALL") ? GraphTarget.All
            : _tokens.At("GRAPH") ? GraphTarget.One
            : throw _tokens.Unexpected("GRAPH, DEFAULT, NAMED or ALL");
        return new ClearGraphs(target, target == GraphTarget.One ? NamedGraph() : null, drop, silent);
    }

    private TransferGraph Transfer(TransferKind kind, bool silent)
    {
        var from = GraphOrDefault();
        _tokens.Expect("TO");
        return new TransferGraph(kind, from, GraphOrDefault(), silent);
    }

    private Iri NamedGraph()
    {
        _tokens.Expect("GRAPH");
        return _terms.Iri();
    }

    private Iri? GraphOrDefault()
    {
        if (_tokens.Accept("DEFAULT"))
        {
            return null;
        }

        _tokens.Accept("GRAPH");
        return _terms.Iri();
    }
}
