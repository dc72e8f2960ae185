using System.Collections.Immutable;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Execution;

/// <summary>Steps in a row.</summary>
/// <param name="start">The variables of the solutions that go in.</param>
internal sealed class Pipeline(IReadOnlyList<Step> steps, IReadOnlyCollection<Variable> start)
{
    public IReadOnlyList<Step> Steps { get; } = steps;

    public IReadOnlyCollection<Variable> Start { get; } = start;

    public ImmutableHashSet<Variable> Reads => field ??= [.. Steps.SelectMany(step => step.Reads)];

    public bool ReadsStart { get; } = steps.Any(step => step.ReadsStart);

    /// <summary>Opens it on the run's starting solution.</summary>
    public Operator Open(Run run, Demand demand) => Open(run, run.Start(Start), demand);

    public Operator Open(Run run, Operator input, Demand demand)
    {
        if (!StackGuard.HasRoom)
        {
            return StackGuard.Continue(() => Open(run, input, demand));
        }

        var demands = new Demand[Steps.Count];
        for (var i = Steps.Count - 1; i >= 0; i--)
        {
            demands[i] = i == Steps.Count - 1 ? demand : Steps[i + 1].Requires(demands[i + 1]);
        }

        var last = input;
        for (var i = 0; i < Steps.Count; i++)
        {
            run.Query.Limits.Check();
            last = Steps[i].Open(run, last, demands[i]);
            last.Step = Steps[i];
        }

        return last;
    }
}
