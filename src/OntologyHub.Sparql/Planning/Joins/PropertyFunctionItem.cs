using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>A property function with variables among its arguments. It must come after whatever binds them.</summary>
internal sealed class PropertyFunctionItem(PropertyFunctionPattern pattern, GraphScope graph)
    : JoinItem(PropertyFunctionStep.ColumnsOf(pattern, graph))
{
    private const double RowsOfCall = 100;
    private const double CallCost = 500_000;

    private readonly int _inputs = pattern.Inputs.Length;

    /// <summary>With constant arguments it is called at once, so that the order of joins rests on its true size.</summary>
    public static JoinItem Of(Planner planner, PropertyFunctionPattern pattern, GraphScope graph)
    {
        if (pattern.Inputs.Length > 0)
        {
            return new PropertyFunctionItem(pattern, graph);
        }

        var key = (pattern, string.Join(' ', graph.Filter.Graphs ?? [-1]), graph.Variable is null);
        if (!planner.Answers.TryGetValue(key, out var rows))
        {
            planner.Answers[key] = rows = [];
            foreach (var row in PropertyFunctionStep.Call(planner.Query, pattern, graph, inputs: []))
            {
                planner.Query.Limits.Charge(32 + (4 * row.Length));
                rows.Add(row);
            }
        }

        return new ValuesItem($"Call {pattern.Name}{graph}:", PropertyFunctionStep.ColumnsOf(pattern, graph), rows);
    }

    public override double DomainOf(int variable) => variable < _inputs ? double.MaxValue : RowsOfCall;

    public override Estimate Join(double rows, ReadOnlySpan<double> domains) => new(
        domains[_inputs..].ContainsAnyExcept(0) ? rows : rows * RowsOfCall,
        domains[.._inputs].Contains(0) ? double.MaxValue : rows * CallCost);

    protected override void AddSteps(PlanBuilder builder, double[] domains, IReadOnlyCollection<Variable> wantedNext)
    {
        builder.Add(new PropertyFunctionStep(pattern, graph), Join(builder.Rows, domains));
        builder.Bind([.. pattern.Certain, .. graph.Variables], Variables);
    }
}
