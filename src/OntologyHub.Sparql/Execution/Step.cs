using System.Collections.Immutable;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Execution;

/// <summary>A step of a plan: it turns the solutions of the steps before it into its own.</summary>
internal abstract class Step
{
    private long _actualRows;

    public double EstimatedRows { get; set; }

    public long ActualRows => Volatile.Read(ref _actualRows);

    /// <summary>Whether copies of it can share its input among threads: it takes each solution by itself, and in order.</summary>
    public virtual bool IsDivisible => false;

    /// <summary>The variables that it looks at in its input.</summary>
    public virtual IEnumerable<Variable> Reads => Branches.SelectMany(branch => branch.Reads);

    /// <summary>The pipelines within it.</summary>
    public virtual IEnumerable<Pipeline> Branches => [];

    /// <summary>Whether it evaluates something afresh from the run's starting solution, and so serves only that one.</summary>
    public virtual bool ReadsStart => Branches.Any(branch => branch.ReadsStart);

    public void Count(int rows) => Interlocked.Add(ref _actualRows, rows);

    public abstract string Describe();

    /// <summary>What it wants of its input, given what is wanted of it.</summary>
    public virtual Demand Requires(Demand demand) => demand.With(Reads);

    public abstract Operator Open(Run run, Operator input, Demand demand);
}

/// <summary>What later steps want. Columns that nobody wants are never decoded or copied.</summary>
/// <param name="IgnoresRepeats">A solution that comes twice counts as once, as under DISTINCT or EXISTS.</param>
internal sealed record Demand(ImmutableHashSet<Variable> Variables, bool IgnoresRepeats = false)
{
    public Demand With(params IEnumerable<Variable> more) => this with { Variables = Variables.Union(more) };

    public Variable[] Among(IEnumerable<Variable> offered) => [.. offered.Where(Variables.Contains).Distinct()];
}
