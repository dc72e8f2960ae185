using System.Globalization;
using System.Text;
using OntologyHub.Sparql.Execution;

namespace OntologyHub.Sparql;

/// <summary>A step of a plan, with the solutions that it was expected to give and those that it gave.</summary>
/// <param name="Operation">For people to read. Its wording may change from release to release.</param>
/// <param name="Branches">The plans within it, such as the branches of a union.</param>
public sealed record PlanStep(
    string Operation, long EstimatedRows, long ActualRows, IReadOnlyList<IReadOnlyList<PlanStep>> Branches);

/// <summary>How a query ran. Each step works on the solutions of the one before it.</summary>
public sealed class QueryPlan
{
    internal QueryPlan(Pipeline pipeline) => Steps = StepsOf(pipeline);

    public IReadOnlyList<PlanStep> Steps { get; }

    /// <summary>The plan as a table.</summary>
    public override string ToString()
    {
        var text = new StringBuilder().Append(CultureInfo.InvariantCulture, $"{"estimated",13} {"actual",13}  step\n");
        Append(text, Steps, indent: 0);
        return text.ToString();
    }

    private static PlanStep[] StepsOf(Pipeline pipeline) =>
    [
        .. pipeline.Steps.Select(step =>
            new PlanStep(
                step.Describe(), (long)Math.Ceiling(step.EstimatedRows), step.ActualRows, [.. step.Branches.Select(StepsOf)])),
    ];

    private static void Append(StringBuilder text, IReadOnlyList<PlanStep> steps, int indent)
    {
        foreach (var (index, step) in steps.Index())
        {
            var margin = (index == 0 && indent > 0 ? "- " : "").PadLeft(indent);
            text.Append(
                CultureInfo.InvariantCulture, $"{step.EstimatedRows,13:N0} {step.ActualRows,13:N0}  {margin}{step.Operation}\n");
            foreach (var branch in step.Branches)
            {
                Append(text, branch, indent + 4);
            }
        }
    }
}
