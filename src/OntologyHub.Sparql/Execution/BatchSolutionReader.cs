using OntologyHub.Sparql.Syntax;
using OntologyHub.Store.Terms;

namespace OntologyHub.Sparql.Execution;

/// <summary>Gives a query's solutions as terms. Only here are most of them looked up at all.</summary>
internal sealed class BatchSolutionReader(RunningQuery query, IReadOnlyList<Variable> variables) : SolutionReader
{
    private readonly QueryTerms _terms = query.Run.Terms;
    private readonly Batch _batch = query.Output;
    private readonly int[] _columns = query.Output.IndexesOf(variables);
    private readonly TermReader[] _readers = [.. variables.Select(_ => query.Run.Terms.NewReader())];
    private int _row;
    private int _count;

    public override IReadOnlyList<string> Variables { get; } = [.. variables.Select(variable => variable.Name)];

    public override Utf8Term this[int column]
    {
        get
        {
            query.ThrowIfDisposed();
            return _row < _count
                ? _terms.Read(_batch.Column(_columns[column])[_row], _readers[column])
                : throw new InvalidOperationException("There is no current solution. Call Read first.");
        }
    }

    public override bool Read()
    {
        if (++_row >= _count)
        {
            (_row, _count) = (0, 0);
            _count = query.TryRead() ? _batch.Count : 0;
        }

        return _count > 0;
    }
}
