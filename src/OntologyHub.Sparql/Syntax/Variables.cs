namespace OntologyHub.Sparql.Syntax;

/// <summary>Lists variables, hidden ones included, each once and in order of first appearance.</summary>
internal static class Variables
{
    /// <summary>The variables that a solution of the pattern can bind (SPARQL 1.1, section 18.2.1).</summary>
    public static IReadOnlyList<Variable> InScope(Pattern pattern)
    {
        var collector = new Collector(inScopeOnly: true);
        collector.Visit(pattern);
        return collector.Found;
    }

    /// <summary>Every variable that occurs, also in filters, MINUS and EXISTS; of a subquery, only those it projects.</summary>
    public static IReadOnlyList<Variable> Mentioned(Pattern pattern)
    {
        var collector = new Collector(inScopeOnly: false);
        collector.Visit(pattern);
        return collector.Found;
    }

    /// <inheritdoc cref="Mentioned(Pattern)"/>
    public static IReadOnlyList<Variable> Mentioned(Expression expression)
    {
        var collector = new Collector(inScopeOnly: false);
        collector.Visit(expression);
        return collector.Found;
    }

    private sealed class Collector(bool inScopeOnly)
    {
        private readonly HashSet<Variable> _seen = [];

        public List<Variable> Found { get; } = [];

        public void Visit(Pattern pattern)
        {
            switch (pattern)
            {
                case TriplePattern triple:
                    Add(triple.Subject, triple.Predicate, triple.Object);
                    break;
                case PathPattern path:
                    Add(path.Subject, path.Object);
                    break;
                case PropertyFunctionPattern call:
                    Add([.. call.Results, .. call.Arguments]);
                    break;
                case GroupPattern group:
                    Each(group.Elements, Visit);
                    Each(group.Filters, Visit);
                    break;
                case OptionalPattern optional:
                    Visit(optional.Group);
                    break;
                case MinusPattern minus when !inScopeOnly:
                    Visit(minus.Group);
                    break;
                case BindPattern bind:
                    Visit(bind.Expression);
                    Add(bind.Variable);
                    break;
                case UnionPattern union:
                    Each<Pattern>(union.Branches, Visit);
                    break;
                case GraphPattern graph:
                    Add(graph.Graph);
                    Visit(graph.Group);
                    break;
                case ServicePattern service:
                    Add(service.Endpoint);
                    Visit(service.Group);
                    break;
                case ValuesPattern values:
                    Add([.. values.Variables]);
                    break;
                case SelectPattern select:
                    Add([.. select.Projection]);
                    break;
            }
        }

        public void Visit(Expression expression)
        {
            switch (inScopeOnly ? null : expression)
            {
                case VariableExpression variable:
                    Add(variable.Variable);
                    break;
                case BoundExpression bound:
                    Add(bound.Variable);
                    break;
                case ExistsExpression exists:
                    Visit(exists.Group);
                    break;
                case not null:
                    Each(ExpressionTree.Operands(expression), Visit);
                    break;
            }
        }

        private static void Each<T>(IReadOnlyList<T> items, Action<T> visit)
        {
            for (var index = 0; index < items.Count; index++)
            {
                visit(items[index]);
            }
        }

        private void Add(params ReadOnlySpan<PatternTerm> terms)
        {
            foreach (var term in terms)
            {
                if (term is Variable variable && _seen.Add(variable))
                {
                    Found.Add(variable);
                }
            }
        }
    }
}
