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

    public bool IsDivisible { get; } = steps.All(step => step.IsDivisible);

    /// <summary>Opens it on the run's starting solution. Its input comes once, so its large parts can use every core.</summary>
    public Operator Open(Run run, Demand demand)
    {
        var (tuning, demands) = (run.Query.Options.Tuning, DemandsFor(demand));
        var mayDivide = tuning.Cores > 1 && !run.Query.Options.Infer && !run.IsInLane;
        Operator last = run.Start(Start);
        for (int first = 0, end; first < Steps.Count; first = end)
        {
            var isLarge = mayDivide && first > 0 && Steps[first - 1].EstimatedRows >= tuning.RowsWorthDividing;
            var divisible = isLarge ? Steps.Skip(first).TakeWhile(step => step.IsDivisible).Count() : 0;
            end = first + Math.Max(1, divisible);
            var part = first..end;
            last = divisible > 0
                ? ParallelOperator.Open(run, last, (lane, input) => Open(lane, input, demands, part))
                : Open(run, last, demands, part);
        }

        return last;
    }

    public Operator Open(Run run, Operator input, Demand demand) => Open(run, input, DemandsFor(demand), ..);

    private Demand[] DemandsFor(Demand demand)
    {
        var demands = new Demand[Steps.Count];
        for (var i = Steps.Count - 1; i >= 0; i--)
        {
            demands[i] = i == Steps.Count - 1 ? demand : Steps[i + 1].Requires(demands[i + 1]);
        }

        return demands;
    }

    private Operator Open(Run run, Operator input, Demand[] demands, Range part)
    {
        if (!StackGuard.HasRoom)
        {
            return StackGuard.Continue(() => Open(run, input, demands, part));
        }

        var last = input;
        for (var i = part.Start.GetOffset(Steps.Count); i < part.End.GetOffset(Steps.Count); i++)
        {
            run.Query.Limits.Check();
            last = Steps[i].Open(run, last, demands[i]);
            last.Step = Steps[i];
        }

        return last;
    }
}
