using System.Globalization;

namespace OntologyHub.Sparql.Syntax;

/// <summary>Reads the clauses around the pattern of one query or subquery, and checks the scope of their variables.</summary>
internal sealed class SelectParser(TokenReader tokens, TermParser terms, PatternParser patterns)
{
    // No result is so long, and an offset and a limit can still be added without overflow.
    private const long MaxCount = long.MaxValue / 2;

    private readonly AggregateSet _aggregates = new(terms);
    private readonly List<(Variable Variable, Expression? Expression, Token Place)> _items = [];
    private readonly List<BindPattern> _keyBindings = [];
    private readonly List<Variable> _keys = [];
    private Token? _star;
    private bool _distinct;

    private bool IsGrouped => _keys.Count > 0 || _aggregates.All.Count > 0;

    private ExpressionParser Expressions => field ??= new ExpressionParser(tokens, terms, patterns, _aggregates);

    public void SelectClause()
    {
        tokens.Expect("SELECT");
        _distinct = tokens.At("DISTINCT");
        _ = tokens.Accept("DISTINCT") || tokens.Accept("REDUCED");
        if (tokens.Accept('*'))
        {
            _star = tokens.Previous;
            return;
        }

        while (tokens.Kind == TokenKind.Variable || tokens.At('('))
        {
            if (tokens.At('('))
            {
                var (binding, place) = Expressions.Binding();
                _items.Add((binding.Variable, binding.Expression, place));
            }
            else
            {
                _items.Add((terms.Variable(), null, tokens.Previous));
            }
        }

        if (tokens.At(',') || Expressions.AtConstraint)
        {
            throw tokens.Error(tokens.At(',')
                ? "SELECT takes no commas between its variables."
                : "an expression in SELECT needs parentheses and a name, as in (COUNT(*) AS ?count).");
        }

        if (_items.Count == 0)
        {
            throw tokens.Unexpected("a variable, (expression AS ?variable) or *");
        }
    }

    public GroupPattern WhereClause()
    {
        tokens.Accept("WHERE");
        return patterns.Group();
    }

    /// <summary>
    /// Reads the modifiers and the trailing VALUES. Without a SELECT clause, every visible variable is projected.
    /// </summary>
    public SelectPattern Finish(GroupPattern where)
    {
        var inWhere = Variables.InScope(where);
        GroupClause(inWhere);
        var having = HavingClause();
        var order = OrderClause();
        var (offset, limit) = Slice();
        var values = tokens.Accept("VALUES") ? patterns.Values() : null;

        var keys = _keys.Distinct().ToList();
        Variable[] inScope = [.. IsGrouped ? keys : inWhere, .. values?.Variables ?? []];
        List<BindPattern> bindings = CheckItems([.. inScope]);
        if (IsGrouped)
        {
            var ungrouped = inWhere.Except(keys).ToHashSet();
            having = having.ConvertAll(condition => Sample(condition, ungrouped));
            ungrouped.ExceptWith([.. inScope, .. bindings.Select(binding => binding.Variable)]);
            order = order.ConvertAll(key => key with { Expression = Sample(key.Expression, ungrouped) });
        }

        var projection = _items.Count > 0 ? _items.Select(item => item.Variable) : inScope.Where(variable => !variable.IsHidden);
        return new SelectPattern(where)
        {
            Grouping = IsGrouped ? new Grouping(_keyBindings, keys, _aggregates.All) : null,
            Having = having,
            Values = values,
            Bindings = bindings,
            OrderBy = order,
            Projection = [.. projection.Distinct()],
            Distinct = _distinct,
            Offset = offset,
            Limit = limit,
        };
    }

    private Expression Sample(Expression expression, HashSet<Variable> ungrouped) => ExpressionTree.ReplaceVariables(
        expression,
        variable => ungrouped.Contains(variable)
            ? _aggregates.Add(AggregateFunction.Sample, new VariableExpression(variable), distinct: false)
            : variable);

    /// <summary>Checks the SELECT clause against the variables that reach it, and gives its assignments.</summary>
    private List<BindPattern> CheckItems(HashSet<Variable> inScope)
    {
        if (IsGrouped && _star is { } star)
        {
            throw tokens.Error(
                star, "SELECT * cannot be used with GROUP BY or aggregates. List the keys and aggregates instead.");
        }

        List<BindPattern> bindings = [];
        foreach (var (variable, expression, place) in _items)
        {
            if (IsGrouped)
            {
                ExpressionTree.ReplaceVariables(expression ?? new VariableExpression(variable), used =>
                    used.IsHidden || inScope.Contains(used) ? used : throw tokens.Error(
                        place, $"{used} is neither grouped nor aggregated. Add it to GROUP BY, or use SAMPLE({used})."));
            }

            if (!inScope.Add(variable) && expression is not null)
            {
                throw AlreadyUsed(variable, place);
            }

            if (expression is not null)
            {
                bindings.Add(new BindPattern(expression, variable));
            }
        }

        return bindings;
    }

    private SyntaxException AlreadyUsed(Variable variable, Token place) =>
        tokens.Error(place, $"AS cannot assign {variable}, which is already in use. Choose a new name.");

    private void GroupClause(IReadOnlyList<Variable> inWhere)
    {
        if (!tokens.Accept("GROUP"))
        {
            return;
        }

        tokens.Expect("BY");
        var inScope = inWhere.ToHashSet();
        do
        {
            var (expression, name, place) = GroupCondition();
            if (expression is VariableExpression plain && (name is null || name == plain.Variable))
            {
                _keys.Add(plain.Variable);
                inScope.Add(plain.Variable);
                continue;
            }

            name ??= terms.Hidden("key");
            _keys.Add(inScope.Add(name) ? name : throw AlreadyUsed(name, place));
            _keyBindings.Add(new BindPattern(expression, name));
        }
        while (tokens.Kind == TokenKind.Variable || Expressions.AtConstraint);
    }

    private (Expression Expression, Variable? Name, Token Place) GroupCondition()
    {
        if (!tokens.At('('))
        {
            return (VariableOrConstraint(patterns.Expressions), null, tokens.Previous);
        }

        tokens.Open('(');
        var condition = (patterns.Expressions.Expression(), tokens.Accept("AS") ? terms.Variable() : null, tokens.Previous);
        tokens.Close(')');
        return condition;
    }

    private List<Expression> HavingClause()
    {
        List<Expression> conditions = [];
        for (var more = tokens.Accept("HAVING"); more; more = Expressions.AtConstraint)
        {
            conditions.Add(Expressions.Constraint());
        }

        return conditions;
    }

    private List<OrderKey> OrderClause()
    {
        List<OrderKey> keys = [];
        if (!tokens.Accept("ORDER"))
        {
            return keys;
        }

        tokens.Expect("BY");
        do
        {
            var descending = tokens.Accept("DESC");
            var expression = descending || tokens.Accept("ASC") ? Expressions.Bracketed() : VariableOrConstraint(Expressions);
            keys.Add(new OrderKey(expression, descending));
        }
        while (tokens.Kind == TokenKind.Variable || tokens.AtAny("ASC", "DESC") || Expressions.AtConstraint);

        return keys;
    }

    private Expression VariableOrConstraint(ExpressionParser expressions) =>
        tokens.Kind == TokenKind.Variable ? new VariableExpression(terms.Variable())
        : expressions.AtConstraint ? expressions.Constraint()
        : throw tokens.Unexpected("a variable, an expression in parentheses, or a function call");

    private (long Offset, long? Limit) Slice()
    {
        var limit = Count("LIMIT");
        var offset = Count("OFFSET");
        return (offset ?? 0, limit ?? Count("LIMIT"));
    }

    private long? Count(string keyword)
    {
        if (!tokens.Accept(keyword))
        {
            return null;
        }

        var digits = tokens.Kind == TokenKind.Integer ? tokens.Take() : throw tokens.Unexpected("a whole number without a sign");
        return long.TryParse(digits, CultureInfo.InvariantCulture, out var count) ? Math.Min(count, MaxCount) : MaxCount;
    }
}
