using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Expressions;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Store.Terms;

namespace OntologyHub.Sparql.Operators;

/// <summary>Evaluates an expression on rows of a batch.</summary>
internal sealed class RowEvaluator
{
    private readonly Evaluator _evaluator;
    private readonly EvaluationContext _context;
    private readonly Limits _limits;

    public RowEvaluator(Run run, Batch batch, PlannedExpression planned)
    {
        _limits = run.Query.Limits;
        _context = new EvaluationContext(run.Query.Environment, new ValueArena(run.Charge, firstBlockSize: 256));
        var operands = ExpressionTree.Nodes(planned.Expression).Where(node => node is ArithmeticExpression)
            .SelectMany(ExpressionTree.Operands).ToHashSet(ReferenceEqualityComparer.Instance);
        _evaluator = ExpressionCompiler.Compile(planned.Expression, node => node is VariableExpression or ExistsExpression
            ? new ColumnValue(run.Terms, batch, batch.IndexOf(planned.VariableOf(node)!), operands.Contains(node))
            : null);
    }

    /// <summary>The result, valid until the next call.</summary>
    public Value Evaluate(int row, long solution)
    {
        // One row can be slow, so waiting for the end of the batch would overshoot the time limit.
        _limits.CheckQuickly();
        _context.Arena.Reset();
        (_context.Row, _context.Solution) = (row, solution);
        return _evaluator.Evaluate(_context);
    }

    private sealed class ColumnValue(QueryTerms terms, Batch batch, int column, bool isOperand) : Evaluator
    {
        private readonly TermReader _reader = terms.NewReader();

        public override Value Evaluate(EvaluationContext context) =>
            terms.ValueOf(batch.Column(column)[context.Row], _reader, context.Arena, isOperand);
    }
}
