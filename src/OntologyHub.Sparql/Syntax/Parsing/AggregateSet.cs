namespace OntologyHub.Sparql.Syntax;

/// <summary>The aggregates of one query or subquery. One that is written twice over the same variable is computed once.</summary>
internal sealed class AggregateSet(TermParser terms)
{
    private readonly Dictionary<(AggregateFunction, Expression?, bool, string), Variable> _results = [];

    public List<Aggregate> All { get; } = [];

    /// <summary>Gives the hidden variable that holds the aggregate's result.</summary>
    public Variable Add(AggregateFunction function, Expression? argument, bool distinct, string separator = " ")
    {
        var key = (function, argument, distinct, separator);
        if (!_results.TryGetValue(key, out var result))
        {
            _results[key] = result = terms.Hidden(function.ToString().ToLowerInvariant());
            All.Add(new Aggregate(result, function, argument, distinct, separator));
        }

        return result;
    }
}
