using OntologyHub.Sparql.Expressions;
using OntologyHub.Sparql.Results;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Tests.Plain;

/// <summary>
/// The algebra of SPARQL 1.1 section 18, evaluated bottom up with no thought of speed. It is what the engine is checked against.
/// </summary>
/// <param name="Active">The triples of the active graph, each once.</param>
/// <param name="Named">The named graphs of the dataset.</param>
internal sealed record PlainEvaluator(HashSet<Quad> Active, Dictionary<Term, HashSet<Quad>> Named, RemoteAccess Remote)
{
    private const int MaxSolutions = 5000;

    private PlainExpressions Expressions { get; } = new();

    /// <summary>What every group starts from: within EXISTS the outer solution, and otherwise the empty one.</summary>
    private Solution Start { get; init; } = Solution.Empty;

    public List<Solution> Evaluate(Pattern pattern) => pattern switch
    {
        TriplePattern triple => [.. Active.Select(quad => Match(triple, quad)).OfType<Solution>()],
        PathPattern path => Path(path),
        GroupPattern group => Filter(group.Elements.Aggregate<Pattern, List<Solution>>([Start], Fold), group.Filters),
        UnionPattern union => [.. union.Branches.SelectMany(Evaluate)],
        GraphPattern graph => Graph(graph),
        ValuesPattern values => [.. values.Rows.Select(row => Solution.Of(values.Variables, row))],
        SelectPattern select => (this with { Start = Start.Project(select.Projection) }).Select(select),
        _ => throw new NotSupportedException(pattern.GetType().Name),
    };

    private static List<Solution> Join(List<Solution> left, List<Solution> right)
    {
        var joined = left.SelectMany(one => right.Where(one.IsCompatibleWith).Select(one.Merge)).Take(MaxSolutions + 1).ToList();
        return joined.Count > MaxSolutions ? throw new SparqlLimitException("The plain evaluator is for small results.") : joined;
    }

    private static Solution? Match(TriplePattern pattern, Quad triple)
    {
        var solution = Match(Solution.Empty, pattern.Subject, triple.Subject);
        solution = Match(solution, pattern.Predicate, triple.Predicate);
        return Match(solution, pattern.Object, triple.Object);
    }

    private static Solution? Match(Solution? solution, PatternTerm position, Term term) => (position, term) switch
    {
        (Variable variable, _) => solution?.Extend(variable, term),
        (Constant { Term: Literal { Language: { } language } wanted }, Literal found) =>
            wanted.Lexical == found.Lexical && language.Equals(found.Language, StringComparison.OrdinalIgnoreCase)
                ? solution
                : null,
        _ => position == new Constant(term) ? solution : null,
    };

    private List<Solution> Fold(List<Solution> left, Pattern element) => element switch
    {
        OptionalPattern optional => LeftJoin(left, Evaluate(optional.Group with { Filters = [] }), optional.Group.Filters),
        MinusPattern minus => Minus(left, Evaluate(minus.Group)),
        BindPattern bind => Extend(left, bind),
        ServicePattern service => [.. left.GroupBy(solution => solution.Resolve(service.Endpoint))
            .SelectMany(callers => Join([.. callers], Service(service, callers.Key)))],
        _ => Join(left, Evaluate(element)),
    };

    private List<Solution> LeftJoin(List<Solution> left, List<Solution> right, IReadOnlyList<Expression> conditions) =>
        [.. left.SelectMany(one => Filter(Join([one], right), conditions).DefaultIfEmpty(one))];

    private List<Solution> Minus(List<Solution> left, List<Solution> right) => left.FindAll(one =>
        !right.Exists(other => one.IsCompatibleWith(other) && one.Domain.Intersect(other.Domain).Except(Start.Domain).Any()));

    private List<Solution> Extend(List<Solution> solutions, BindPattern bind) =>
        [.. solutions.Select(one => one.Extend(bind.Variable, TermOf(bind.Expression, one))).OfType<Solution>()];

    private List<Solution> Filter(List<Solution> solutions, IReadOnlyList<Expression> conditions) =>
        solutions.FindAll(one => conditions.All(condition => ValueOf(condition, one).EffectiveBoolean == true));

    private Term? TermOf(Expression expression, Solution solution) => PlainExpressions.ToTerm(ValueOf(expression, solution));

    private Value ValueOf(Expression expression, Solution solution) =>
        Expressions.Evaluate(expression, solution, group => (this with { Start = solution }).Evaluate(group).Count > 0);

    private List<Solution> Path(PathPattern pattern) =>
    [
        .. new PlainPaths(Active).Pairs(pattern.Path, Start.Resolve(pattern.Subject), Start.Resolve(pattern.Object))
            .Select(pair => Match(Match(Solution.Empty, pattern.Subject, pair.From), pattern.Object, pair.To))
            .OfType<Solution>(),
    ];

    private List<Solution> Graph(GraphPattern pattern) =>
    [
        .. Named.SelectMany(graph => Match(Solution.Empty, pattern.Graph, graph.Key) is { } name
            ? Join((this with { Active = graph.Value }).Evaluate(pattern.Group), [name])
            : []),
    ];

    private List<Solution> Service(ServicePattern service, Term? endpoint)
    {
        try
        {
            var address = (endpoint as Iri)?.Value ?? throw new SparqlException("SERVICE needs an IRI.");
            var query = $"{service.Prologue}SELECT * {service.Text}";
            using var answer = Remote.PostForm(address, [new("query", query)], ResultFormat.Json.MediaType);
            return Solution.Of(ResultReader.Read(answer.Content, ResultFormat.Json, address));
        }
        catch (Exception exception)
            when (service.Silent && exception is RemoteAccessException or SparqlException or SyntaxException)
        {
            return [Solution.Empty];
        }
    }

    private List<Solution> Select(SelectPattern select)
    {
        var solutions = Evaluate(select.Where);
        solutions = Filter(select.Grouping is null ? solutions : Group(solutions, select.Grouping), select.Having);
        solutions = select.Values is null ? solutions : Join(solutions, Evaluate(select.Values));
        var ordered = select.Bindings.Aggregate(solutions, Extend).OrderBy(_ => 0);
        var order = Comparer<Value>.Create((left, right) => ValueOrder.CompareValues(left, right));
        foreach (var key in select.OrderBy)
        {
            ordered = ordered.CreateOrderedEnumerable(solution => ValueOf(key.Expression, solution), order, key.Descending);
        }

        var projected = ordered.Select(solution => solution.Project(select.Projection));
        return
        [
            .. (select.Distinct ? projected.DistinctBy(solution => solution.ToString()) : projected)
                .Where((_, index) => index >= select.Offset && (select.Limit is null || index - select.Offset < select.Limit)),
        ];
    }

    private List<Solution> Group(List<Solution> solutions, Grouping grouping)
    {
        List<List<Solution>> groups = grouping.Keys.Count == 0
            ? [solutions]
            : [.. grouping.Bindings.Aggregate(solutions, Extend)
                .GroupBy(one => one.Project(grouping.Keys).ToString(), (_, all) => all.ToList())];
        return groups.ConvertAll(members => Solution
            .Of(grouping.Aggregates.Select(each => each.Result), grouping.Aggregates.Select(each => Aggregate(each, members)))
            .Merge(members.FirstOrDefault(Solution.Empty).Project(grouping.Keys)));
    }

    private Term? Aggregate(Aggregate aggregate, List<Solution> members)
    {
        // COUNT(*) counts solutions, of which the variables for blank nodes are no part.
        var terms = members.Select(member => aggregate.Argument is null
            ? new Literal(member.Project(member.Domain.Where(variable => !variable.IsHidden)).ToString())
            : TermOf(aggregate.Argument, member));
        terms = aggregate.Distinct ? terms.Distinct() : terms;
        if (aggregate.Function == AggregateFunction.Count)
        {
            return PlainExpressions.ToTerm(Value.FromInteger(terms.Count(term => term is not null)));
        }

        var accumulator = Accumulator.Create(aggregate, _ => { });
        foreach (var term in terms)
        {
            accumulator.Add(0, Value.FromTerm(term));
        }

        return PlainExpressions.ToTerm(accumulator.Result(0, new ValueArena()));
    }
}
