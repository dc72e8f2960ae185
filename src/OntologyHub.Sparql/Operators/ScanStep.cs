using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Operators;

/// <summary>A column of a scan: a constant's id, or a variable that the input either always binds or never does.</summary>
internal readonly record struct ScanColumn(int Id, Variable? Variable, bool IsBound)
{
    public bool IsConstant => Id != 0;

    public bool IsKnown => IsConstant || IsBound;

    public bool IsFree => Variable is not null && !IsBound;
}

/// <summary>Joins each solution with the quads that match a triple pattern. On the empty solution that is a plain scan.</summary>
/// <param name="columns">The pattern in the index's order, and then the graph.</param>
internal sealed class ScanStep(TriplePattern pattern, GraphScope graph, QuadOrder order, ScanColumn[] columns) : Step
{
    public GraphScope Graph { get; } = graph;

    public QuadOrder Order { get; } = order;

    public ScanColumn[] Columns { get; } = columns;

    /// <summary>How many leading columns are known, and so can be sought.</summary>
    public int PrefixLength { get; } = columns.Take(3).TakeWhile(column => column.IsKnown).Count();

    public string Text => $"{pattern.Subject} {pattern.Predicate} {pattern.Object}{Graph}";

    public override IEnumerable<Variable> Reads => Columns.Where(column => column.IsBound).Select(column => column.Variable!);

    public IEnumerable<Variable> Binds => Columns.Where(column => column.IsFree).Select(column => column.Variable!);

    public override bool IsDivisible => true;

    public override string Describe() => $"{(Reads.Any() ? "Join" : "Scan")} {Text} by {Order.ToString().ToUpperInvariant()}";

    public override Operator Open(Run run, Operator input, Demand demand) =>
        new ScanOperator(run, this, input, demand.Among(input.Output.Variables.Except(Binds)), demand);
}
