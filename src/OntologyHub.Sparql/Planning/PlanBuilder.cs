using System.Collections.Immutable;
using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>How many solutions are expected, and the work to get them, in about nanoseconds.</summary>
internal readonly record struct Estimate(double Rows, double Cost)
{
    /// <summary>Keeps a long product of estimates finite and above zero, so that plans stay comparable.</summary>
    public Estimate Bounded() => new(Math.Clamp(Rows, 1e-3, 1e30), Math.Min(Cost, 1e60));
}

/// <summary>What a pattern is evaluated within.</summary>
/// <param name="Given">The variables of the solution that every group starts from: inside EXISTS, the outer solution's.</param>
internal sealed record Scope(GraphScope Graph, ImmutableHashSet<Variable> Given);

/// <summary>A pipeline in the making, and what is known of its solutions so far.</summary>
internal sealed class PlanBuilder
{
    private readonly List<Step> _steps = [];
    private readonly ImmutableHashSet<Variable> _start;
    private readonly bool _startsFromOneSolution;
    private ImmutableDictionary<Variable, double> _domains = ImmutableDictionary<Variable, double>.Empty;

    /// <summary>Begins a pipeline that runs once, on the starting solution.</summary>
    public PlanBuilder(ImmutableHashSet<Variable> given)
    {
        _start = Certain = Possible = given;
        _startsFromOneSolution = true;
    }

    private PlanBuilder(
        PlanBuilder outer, ImmutableHashSet<Variable> certain, ImmutableHashSet<Variable> possible, bool isAtStart)
    {
        (Certain, Possible, _start) = (certain, possible, possible);
        Resources = outer.Resources.Intersect(certain);
        (Rows, _domains, _startsFromOneSolution) = (outer.Rows, outer._domains, isAtStart);
    }

    public ImmutableHashSet<Variable> Certain { get; private set; }

    public ImmutableHashSet<Variable> Possible { get; private set; }

    /// <summary>The variables that are known to be bound to no literal.</summary>
    public ImmutableHashSet<Variable> Resources { get; set; } = [];

    public double Rows { get; private set; } = 1;

    public double Cost { get; private set; }

    /// <summary>Nothing has been done yet to the starting solution, so a pattern put here is evaluated on its own.</summary>
    public bool IsAtStart => _startsFromOneSolution && _steps.Count == 0;

    /// <summary>From about how many terms a variable's values are drawn; 0 when it is unbound.</summary>
    public double DomainOf(Variable variable) => Possible.Contains(variable) ? _domains.GetValueOrDefault(variable, 1) : 0;

    public void Add(Step step, Estimate estimate)
    {
        estimate = estimate.Bounded();
        step.EstimatedRows = Rows = estimate.Rows;
        Cost += estimate.Cost;
        _steps.Add(step);
    }

    /// <summary>Adds a scan or, where it only tests what the last step has bound, makes the two one intersection.</summary>
    public void AddOrIntersect(ScanStep scan, Estimate estimate)
    {
        if (_steps is [.., var last] && IntersectStep.Fuse(last, scan) is { } fused)
        {
            _steps.RemoveAt(_steps.Count - 1);
            Add(fused, estimate);
        }
        else
        {
            Add(scan, estimate);
        }
    }

    public void Bind(IEnumerable<Variable> certain, IEnumerable<Variable> possible) =>
        (Certain, Possible) = (Certain.Union(certain), Possible.Union(possible));

    public void SetDomain(Variable variable, double domain) => _domains = _domains.SetItem(variable, Math.Max(1, domain));

    public void KeepOnly(IReadOnlyCollection<Variable> variables)
    {
        (Certain, Possible) = ([.. variables.Where(Certain.Contains)], [.. variables.Where(Possible.Contains)]);
        Resources = Resources.Intersect(Certain);
    }

    /// <summary>Begins a pipeline that takes these solutions whole.</summary>
    public PlanBuilder Fork() => new(this, Certain, Possible, IsAtStart);

    /// <summary>Begins a pipeline that takes some variables of these solutions.</summary>
    public PlanBuilder Fork(IReadOnlyCollection<Variable> variables) =>
        new(this, [.. variables.Where(Certain.Contains)], [.. variables.Where(Possible.Contains)], isAtStart: false);

    /// <summary>
    /// Has <paramref name="add"/> add steps that need each of some variables to be either always or never bound. Where that is
    /// not so, they are planned later, for each case that occurs.
    /// </summary>
    public void AddForEachCase(
        IReadOnlyCollection<Variable> reads, IReadOnlyCollection<Variable> binds, Estimate estimate, Action<PlanBuilder> add)
    {
        Variable[] uncertain = [.. reads.Where(variable => Possible.Contains(variable) && !Certain.Contains(variable))];
        if (uncertain.Length == 0)
        {
            add(this);
            return;
        }

        var before = Fork();
        Add(new SwitchStep(uncertain, reads, binds, PlanCase), estimate);

        Pipeline PlanCase(ImmutableHashSet<Variable> bound)
        {
            var possible = before.Possible.Except(uncertain).Union(bound);
            var builder = new PlanBuilder(before, before.Certain.Union(bound), possible, isAtStart: false);
            add(builder);
            return builder.Build();
        }
    }

    public Pipeline Build() => new(_steps, _start);
}
