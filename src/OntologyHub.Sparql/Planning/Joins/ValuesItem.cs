using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

internal sealed class ValuesItem(string title, Variable[] variables, IReadOnlyList<int[]> values) : JoinItem(variables)
{
    public static ValuesItem Of(ValuesPattern pattern, QueryTerms terms) =>
        new("Values", [.. pattern.Variables], [.. pattern.Rows.Select(row => row.Select(terms.IdOf).ToArray())]);

    public static ValuesItem OneOf(Variable variable, IEnumerable<int> ids, string title = "Values") =>
        new(title, [variable], [.. ids.Distinct().Select(id => new[] { id })]);

    public static ValuesItem GraphNames(ActiveDataset dataset, Variable variable) =>
        OneOf(variable, dataset.NamedGraphs, "Named graphs");

    public bool AlwaysBinds(Variable variable) =>
        Array.IndexOf(Variables, variable) is var column && values.All(row => row[column] != 0);

    public override double DomainOf(int variable) => Math.Max(1, values.Count);

    public override Estimate Join(double rows, ReadOnlySpan<double> domains)
    {
        var found = rows * FanOut(values.Count, domains);
        return new Estimate(found, ((rows + values.Count) * HashCost) + (found * RowCost));
    }

    protected override void AddSteps(PlanBuilder builder, double[] domains, IReadOnlyCollection<Variable> wantedNext)
    {
        builder.Add(new ValuesStep(title, Variables, values), Join(builder.Rows, domains));
        builder.Bind(Variables.Where(AlwaysBinds), Variables);
    }
}
