using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>Calls a property function for each set of arguments in the input, and joins the input with the answers.</summary>
internal sealed class PropertyFunctionStep(PropertyFunctionPattern pattern, GraphScope graph) : Step
{
    public override IEnumerable<Variable> Reads => ColumnsOf(pattern, graph);

    /// <summary>The variables of the rows that <see cref="Call"/> gives.</summary>
    public static Variable[] ColumnsOf(PropertyFunctionPattern pattern, GraphScope graph) =>
        [.. pattern.Inputs, .. pattern.Results.OfType<Variable>(), .. graph.Variables];

    /// <param name="inputs">The values of the pattern's inputs.</param>
    public static IEnumerable<int[]> Call(QueryContext query, PropertyFunctionPattern pattern, GraphScope graph, int[] inputs)
    {
        var (terms, variables) = (query.Terms, pattern.Inputs);
        Term[] arguments = [.. pattern.Arguments.Select(ValueOf)];
        Term?[] results = [.. pattern.Results.Select(result => (result as Constant)?.Term)];
        var call = new PropertyCall(
            results, arguments, query.Snapshot, graph.Filter, graph.Variable is not null, query.Limits.Token);
        using var solutions = pattern.Function(call).GetEnumerator();
        while (MoveNext())
        {
            var (values, source) = solutions.Current;
            var bound = values.Where((_, place) => results[place] is null).Concat(graph.Variables.Select(_ => source));
            yield return [.. inputs, .. bound.Select(terms.IdOf)];
        }

        Term ValueOf(PatternTerm argument) => (argument as Constant)?.Term
            ?? terms.TermOf(inputs[Array.IndexOf(variables, argument)])
            ?? throw new SparqlException($"{pattern.Name} is given {argument}, which has no value. Bind the variable before it.");

        bool MoveNext()
        {
            try
            {
                query.Limits.CheckQuickly();
                return solutions.MoveNext();
            }
            catch (OperationCanceledException) when (query.Limits.TimedOut)
            {
                throw query.Limits.TimeoutError();
            }
        }
    }

    public override string Describe() => $"Call {pattern.Name} for each {string.Join(' ', pattern.Inputs.AsEnumerable())}{graph}";

    public override Operator Open(Run run, Operator input, Demand demand)
    {
        var (batch, columns) = (input.Output, input.Output.IndexesOf(pattern.Inputs));
        Run? answers = null;
        return new TableJoinOperator(run, input, demand.Among([.. batch.Variables, .. Reads]), Fetch);

        SolutionTable Fetch()
        {
            answers?.Dispose();
            answers = run.Child();
            var table = new SolutionTable(answers, ColumnsOf(pattern, graph));
            var inputs = Enumerable.Range(0, batch.Count)
                .Select(row => Array.ConvertAll(columns, column => batch.Column(column)[row]))
                .DistinctBy(key => string.Join(' ', key));
            foreach (var row in inputs.SelectMany(key => Call(run.Query, pattern, graph, key)))
            {
                table.Append(row);
            }

            return table;
        }
    }
}
