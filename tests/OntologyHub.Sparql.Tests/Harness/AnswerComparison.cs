using OntologyHub.Sparql.Expressions;
using OntologyHub.Sparql.Results;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Sparql.Tests.Plain;

namespace OntologyHub.Sparql.Tests.Harness;

/// <summary>Compares answers term by term, up to the labels of blank nodes.</summary>
internal static class AnswerComparison
{
    private const int RowsShown = 60;

    /// <summary>Describes how two answers to a query differ, or gives null where they agree.</summary>
    public static string? Difference(SparqlQuery query, Answer expected, Answer actual)
    {
        var agree = (expected.Table, actual.Table) switch
        {
            (null, null) => actual.Triples!.Distinct().Count() == actual.Triples!.Count
                && Isomorphism.AreIsomorphic(expected.Triples!, actual.Triples),
            ({ } left, { } right) => left.Boolean == right.Boolean
                && left.Variables.ToHashSet().SetEquals(right.Variables)
                && Isomorphism.AreIsomorphic(AsGraph(left), AsGraph(right))
                && AreInSameOrder(query.Body, left, right),
            _ => false,
        };
        return agree ? null : $"Expected:\n{Describe(expected)}\nFound:\n{Describe(actual)}";
    }

    private static string Describe(Answer answer)
    {
        var lines = answer.Table switch
        {
            null => answer.Triples!.Select(triple => triple.ToString()).Order(StringComparer.Ordinal).ToList(),
            { Boolean: { } truth } => [truth.ToString()],
            var table => table.Rows.ConvertAll(row => Describe(table, row)),
        };
        return $"({lines.Count} in all)\n{string.Join('\n', lines.Take(RowsShown))}"
            .Replace(Xsd.Namespace, "xsd:", StringComparison.Ordinal);
    }

    private static string Describe(ResultTable table, Term?[] row) =>
        string.Join(' ', table.Variables.Zip(row, (name, term) => $"?{name}={term}").Order(StringComparer.Ordinal));

    /// <summary>One node for each different row, with its terms and the number of times that it occurs.</summary>
    private static IEnumerable<Quad> AsGraph(ResultTable table)
    {
        foreach (var repeats in table.Rows.GroupBy(row => Describe(table, row)))
        {
            var row = repeats.First();
            Term node = row.OfType<BlankNode>().Any() ? new BlankNode(repeats.Key) : new Iri(repeats.Key);
            yield return new Quad(node, new Iri("count"), new Literal($"{repeats.Count()}"));
            foreach (var (name, term) in table.Variables.Zip(row).Where(cell => cell.Second is not null))
            {
                yield return new Quad(node, new Iri($"?{name}"), term!);
            }
        }
    }

    // Rows whose keys tie may come in any order. Where the keys cannot be computed from the rows, the rows themselves must match.
    private static bool AreInSameOrder(SelectPattern select, ResultTable expected, ResultTable actual)
    {
        var keys = select.OrderBy.Select(key => key.Expression).ToList();
        if (keys.SelectMany(Variables.Mentioned).Except(select.Projection).Any())
        {
            keys = [.. select.Projection.Select(variable => new VariableExpression(variable))];
        }

        var expressions = new PlainExpressions();
        return Solution.Of(expected).Zip(Solution.Of(actual)).All(pair => keys.TrueForAll(key =>
        {
            var left = expressions.Evaluate(key, pair.First, _ => false);
            var right = expressions.Evaluate(key, pair.Second, _ => false);
            return (left.Kind == ValueKind.BlankNode && right.Kind == ValueKind.BlankNode)
                || ValueOrder.CompareValues(left, right) == 0;
        }));
    }
}
