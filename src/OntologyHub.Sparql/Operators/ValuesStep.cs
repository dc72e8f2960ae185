using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>Joins the input with rows that are known before the query runs.</summary>
internal sealed class ValuesStep(string title, Variable[] variables, IReadOnlyList<int[]> rows) : Step
{
    public override IEnumerable<Variable> Reads => variables;

    public override string Describe() => $"{title} {string.Join(' ', variables.AsEnumerable())}".TrimEnd();

    public override Operator Open(Run run, Operator input, Demand demand)
    {
        var table = new SolutionTable(run, variables);
        foreach (var row in rows)
        {
            table.Append(row);
        }

        return new TableJoinOperator(run, input, demand.Among([.. input.Output.Variables, .. variables]), () => table);
    }
}
