using System.Globalization;

namespace OntologyHub.Sparql.Syntax;

/// <summary>Reads group graph patterns.</summary>
internal sealed class PatternParser
{
    private readonly TokenReader _tokens;
    private readonly TermParser _terms;

    public PatternParser(TokenReader tokens, TermParser terms)
    {
        _tokens = tokens;
        _terms = terms;
        BlankNodes = new BlankNodeScopes(tokens, terms);
        Expressions = new ExpressionParser(tokens, terms, this, aggregates: null);
    }

    public BlankNodeScopes BlankNodes { get; }

    /// <summary>Reads expressions that may hold no aggregate.</summary>
    public ExpressionParser Expressions { get; }

    public TriplesParser Triples(TriplesKind kind) => new(_tokens, _terms, BlankNodes, kind);

    public GroupPattern Group()
    {
        _tokens.Open('{');
        var group = _tokens.At("SELECT") ? new GroupPattern([Subquery()], []) : Elements();
        _tokens.Close('}');
        return group;
    }

    /// <summary>Reads what follows the keyword VALUES.</summary>
    public ValuesPattern Values()
    {
        var single = !_tokens.Accept('(');
        List<Variable> variables = single ? [_terms.Variable()] : ValuesVariables();
        List<Term?[]> rows = [];
        _tokens.Expect('{');
        while (!_tokens.Accept('}'))
        {
            rows.Add(single ? [Cell()] : Row(variables.Count));
        }

        return new ValuesPattern(variables, rows);
    }

    private SelectPattern Subquery()
    {
        var select = new SelectParser(_tokens, _terms, this);
        select.SelectClause();
        return select.Finish(select.WhereClause());
    }

    private GroupPattern Elements()
    {
        List<Pattern> elements = [];
        List<Expression> filters = [];
        var triples = Triples(TriplesKind.Pattern);

        // What BIND may not assign. It is brought up to date only when a BIND comes.
        HashSet<Variable> inScope = [];
        var scanned = 0;
        for (triples.Block(elements); !_tokens.At('}'); triples.Block(elements))
        {
            if (_tokens.Accept("FILTER"))
            {
                filters.Add(Expressions.Constraint());
                _tokens.Accept('.');
                continue;
            }

            if (_tokens.Accept("BIND"))
            {
                inScope.UnionWith(Variables.InScope(new GroupPattern(elements[scanned..], [])));
                scanned = elements.Count;
                var (binding, place) = Expressions.Binding();
                elements.Add(inScope.Contains(binding.Variable)
                    ? throw _tokens.Error(
                        place, $"BIND cannot assign {binding.Variable}, which its group already uses. Choose a new name.")
                    : binding);
            }
            else
            {
                elements.Add(Element());
            }

            // Anything but a filter ends the basic graph pattern.
            triples = Triples(TriplesKind.Pattern);
            _tokens.Accept('.');
        }

        return new GroupPattern(elements, filters);
    }

    private Pattern Element()
    {
        if (_tokens.At('{'))
        {
            List<GroupPattern> branches = [Group()];
            while (_tokens.Accept("UNION"))
            {
                branches.Add(Group());
            }

            return branches is [var only] ? only : new UnionPattern(branches);
        }

        return _tokens.Accept("OPTIONAL") ? new OptionalPattern(Group())
            : _tokens.Accept("MINUS") ? new MinusPattern(Group())
            : _tokens.Accept("GRAPH") ? new GraphPattern(_terms.VariableOrIri(), Group())
            : _tokens.Accept("VALUES") ? Values()
            : _tokens.Accept("SERVICE") ? Service()
            : _tokens.At("SELECT") ? throw _tokens.Error("a subquery needs braces of its own: { SELECT … }.")
            : throw _tokens.Unexpected("a triple pattern, a keyword such as FILTER or OPTIONAL, or \"}\"");
    }

    private ServicePattern Service()
    {
        var silent = _tokens.Accept("SILENT");
        var endpoint = _terms.VariableOrIri();
        var start = _tokens.Current.Start;
        var (group, prologue) = _terms.WithPrologue(Group);
        return new ServicePattern(endpoint, group, silent, prologue, _tokens.Between(start, _tokens.Previous.End).ToString());
    }

    private List<Variable> ValuesVariables()
    {
        List<Variable> variables = [];
        HashSet<Variable> seen = [];
        while (!_tokens.Accept(')'))
        {
            variables.Add(_terms.Variable());
            if (!seen.Add(variables[^1]))
            {
                throw _tokens.Error(_tokens.Previous, $"VALUES names {variables[^1]} twice.");
            }
        }

        return variables;
    }

    private Term?[] Row(int width)
    {
        var start = _tokens.Current;
        var cells = new List<Term?>(width);
        _tokens.Expect('(');
        while (!_tokens.Accept(')'))
        {
            cells.Add(Cell());
        }

        return cells.Count == width ? [.. cells] : throw _tokens.Error(start, string.Create(
            CultureInfo.InvariantCulture,
            $"this row needs one value for each variable: {width}, not {cells.Count}. Write UNDEF where there is none."));
    }

    private Term? Cell() => _tokens.Accept("UNDEF") ? null : _terms.Constant();
}
