namespace OntologyHub.Shacl.Constraints;

/// <summary>Walks a query whole: into EXISTS and subqueries too.</summary>
internal static class PatternTree
{
    public static IEnumerable<Pattern> Nodes(Pattern root)
    {
        var pending = new Stack<Pattern>([root]);
        while (pending.TryPop(out var pattern))
        {
            yield return pattern;
            foreach (var child in Children(pattern).Concat(Expressions(pattern).SelectMany(ExistsIn)))
            {
                pending.Push(child);
            }
        }
    }

    public static IEnumerable<Variable> Mentioned(Pattern root) => Nodes(root)
        .SelectMany(pattern => Variables.InScope(pattern).Concat(Expressions(pattern).SelectMany(Variables.Mentioned)))
        .Distinct();

    public static IEnumerable<GroupPattern> ExistsIn(Expression expression) =>
        ExpressionTree.Nodes(expression).OfType<ExistsExpression>().Select(exists => exists.Group);

    /// <summary>The pattern's own expressions. Those of a SELECT's AS clauses belong to its children.</summary>
    public static IEnumerable<Expression> Expressions(Pattern pattern) => pattern switch
    {
        GroupPattern group => group.Filters,
        BindPattern bind => [bind.Expression],
        SelectPattern select =>
        [
            .. select.Having,
            .. select.OrderBy.Select(key => key.Expression),
            .. select.Grouping?.Aggregates.Select(aggregate => aggregate.Argument).OfType<Expression>() ?? [],
        ],
        _ => [],
    };

    public static IEnumerable<Pattern> Children(Pattern pattern) => pattern switch
    {
        GroupPattern group => group.Elements,
        OptionalPattern optional => [optional.Group],
        MinusPattern minus => [minus.Group],
        UnionPattern union => union.Branches,
        GraphPattern graph => [graph.Group],
        SelectPattern select =>
            new Pattern?[] { select.Where, select.Values }.OfType<Pattern>().Concat(select.Bindings).Concat(
                select.Grouping?.Bindings ?? []),
        _ => [],
    };
}
