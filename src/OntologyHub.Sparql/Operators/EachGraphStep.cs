using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>
/// Runs a subquery afresh for each solution, which names a graph, since its groups and limits hold within one graph.
/// </summary>
internal sealed class EachGraphStep(Pipeline subquery, IReadOnlyList<Variable> projection, Variable graph) : Step
{
    public override IEnumerable<Variable> Reads => subquery.Start;

    public override IEnumerable<Pipeline> Branches => [subquery];

    public override bool ReadsStart => false;

    public override string Describe() => $"For each graph {graph}";

    public override Operator Open(Run run, Operator input, Demand demand) =>
        new EachGraph(run, input, demand, subquery, [.. demand.Among(projection), graph]);

    private sealed class EachGraph(Run run, Operator input, Demand demand, Pipeline subquery, Variable[] variables)
        : Operator(run, variables)
    {
        private (Run Run, Operator Last, Carry Carry)? _current;
        private int _row;
        private int _rowEnd;

        protected override bool TryFill()
        {
            if (_current is var (_, last, carry) && last.TryRead())
            {
                carry.AllRows();
                Output.Writable(Output.Variables.Length - 1, Output.Count).AsSpan().Fill(ValueOf(Output.Variables[^1]));
                return true;
            }

            _current?.Run.Dispose();
            _current = null;
            if (++_row >= _rowEnd)
            {
                if (!input.TryRead())
                {
                    return false;
                }

                (_row, _rowEnd) = (0, input.Output.Count);
            }

            var once = Run.Child(subquery.Start.ToDictionary(variable => variable, ValueOf));
            var opened = subquery.Open(once, demand);
            _current = (once, opened, new Carry(opened.Output, Output, Output.Variables.Length - 1));
            Output.Count = 0;
            return true;
        }

        private int ValueOf(Variable variable) => input.Output.Column(input.Output.IndexOf(variable))[_row];
    }
}
