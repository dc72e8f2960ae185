using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Operators;

/// <summary>
/// Counts one pattern's matches from the bounds of their ranges, in all or for each id of the column after its constants.
/// </summary>
/// <param name="results">The variables that get the count.</param>
internal sealed class CountScanStep(ScanStep scan, Variable? key, IReadOnlyList<Variable> results) : Step
{
    public override string Describe() => $"Count ranges{(key is null ? "" : $" for each {key}")}: {scan.Describe()}";

    public override Operator Open(Run run, Operator input, Demand demand) => new Counter(run, scan, key, results);

    private sealed class Counter(Run run, ScanStep scan, Variable? key, IReadOnlyList<Variable> results)
        : Operator(run, key is null ? results : [.. results, key])
    {
        private readonly QuadCursor _cursor = run.Query.State.OpenCursor(scan.Order, scan.Graph.Filter);
        private readonly int[] _prefix = [.. scan.Columns.Take(scan.PrefixLength).Select(column => column.Id)];
        private int _from;
        private bool _isDone;

        protected override bool TryFill()
        {
            if (_isDone)
            {
                return false;
            }

            var size = NextBatchSize();
            for (Output.Count = 0; Output.Count < size && !_isDone;)
            {
                _cursor.Seek(_prefix);
                if (key is not null && !TrySeekNextKey(size))
                {
                    _isDone = true;
                    break;
                }

                var count = results.Count > 0 ? Run.Terms.IdOf(_cursor.Count()) : 0;
                for (var column = 0; column < results.Count; column++)
                {
                    Output.Writable(column, size)[Output.Count] = count;
                }

                Output.Count++;
                _isDone = key is null;
            }

            return true;
        }

        private bool TrySeekNextKey(int size)
        {
            Span<int> first = stackalloc int[3];
            _cursor.Narrow(_from, int.MaxValue);
            if (_cursor.Read(1, first[..1], first[1..2], first[2..], []) == 0)
            {
                return false;
            }

            var id = first[_prefix.Length];
            Output.Writable(results.Count, size)[Output.Count] = id;
            _from = id + 1;
            _cursor.Seek(first[..(_prefix.Length + 1)]);
            return true;
        }
    }
}
