using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using OntologyHub.Sparql.Execution;

namespace OntologyHub.Sparql;

/// <summary>A step of a plan, with the solutions that it was expected to give and those that it gave.</summary>
/// <param name="Operation">For people to read. Its wording may change from release to release.</param>
/// <param name="Branches">The plans within it, such as the branches of a union.</param>
public sealed record PlanStep(
    string Operation, long EstimatedRows, long ActualRows, IReadOnlyList<IReadOnlyList<PlanStep>> Branches);

/// <summary>How a query ran. Each step works on the solutions of the one before it.</summary>
public sealed partial class QueryPlan
{
    private readonly Dictionary<string, string> _prefixOfNamespace;

    internal QueryPlan(Pipeline pipeline, IEnumerable<KeyValuePair<string, string>> prefixes)
    {
        _prefixOfNamespace = prefixes.DistinctBy(prefix => prefix.Key).DistinctBy(prefix => prefix.Value)
            .ToDictionary(prefix => prefix.Value, prefix => prefix.Key);
        Steps = StepsOf(pipeline);
    }

    public IReadOnlyList<PlanStep> Steps { get; }

    [GeneratedRegex(@"<(?<namespace>[^<>\s]*[/#:])(?<local>[\w-]+)>", RegexOptions.NonBacktracking)]
    private static partial Regex SplitIri { get; }

    /// <summary>The plan as a table.</summary>
    public override string ToString()
    {
        var text = new StringBuilder().Append(CultureInfo.InvariantCulture, $"{"estimated",13} {"actual",13}  step\n");
        Append(text, Steps, indent: 0);
        return text.ToString();
    }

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

    private PlanStep[] StepsOf(Pipeline pipeline) =>
    [
        .. pipeline.Steps.Select(step => new PlanStep(
            SplitIri.Replace(step.Describe(), Shorten),
            (long)Math.Ceiling(step.EstimatedRows),
            step.ActualRows,
            [.. step.Branches.Select(StepsOf)])),
    ];

    private string Shorten(Match iri) =>
        _prefixOfNamespace.TryGetValue(iri.Groups["namespace"].Value, out var prefix)
            ? $"{prefix}:{iri.Groups["local"]}"
            : iri.Value;
}
