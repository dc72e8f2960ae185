using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Operators;

/// <summary>
/// Binds a variable to the nodes that several bound ones all lead to. Where a pattern closes a cycle, this never makes the many
/// solutions that its next pattern would drop.
/// </summary>
internal sealed class IntersectStep(Variable variable, Edge[] edges, string[] patterns) : Step
{
    public override IEnumerable<Variable> Reads => edges.Select(edge => edge.From);

    public override bool IsDivisible => true;

    private Variable Variable => variable;

    private Edge[] Edges => edges;

    private string[] Patterns => patterns;

    /// <summary>One step for a step that binds a variable and a scan that only tests it. Null when they are not such.</summary>
    public static IntersectStep? Fuse(Step first, ScanStep second)
    {
        var head = first as IntersectStep ?? (first is ScanStep { Graph.Variable: null } scan
            && scan.Columns is [{ IsConstant: true } predicate, { IsBound: true } from, { IsFree: true } to, _]
            ? new IntersectStep(
                to.Variable!, [new Edge(predicate.Id, scan.Order, scan.Graph.Filter, from.Variable!)], [scan.Text])
            : null);
        if (head is null || second is not { Graph.Variable: null, Order: QuadOrder.Pso }
            || second.Columns is not [{ IsConstant: true } link, { IsBound: true } subject, { IsBound: true } @object, _]
            || (subject.Variable == head.Variable) == (@object.Variable == head.Variable))
        {
            return null;
        }

        var edge = @object.Variable == head.Variable
            ? new Edge(link.Id, QuadOrder.Pso, second.Graph.Filter, subject.Variable!)
            : new Edge(link.Id, QuadOrder.Pos, second.Graph.Filter, @object.Variable!);
        return new IntersectStep(head.Variable, [.. head.Edges, edge], [.. head.Patterns, second.Text]);
    }

    public override string Describe() => $"Intersect on {variable}: {string.Join(", ", patterns)}";

    public override Operator Open(Run run, Operator input, Demand demand) =>
        new Intersection(run, input, edges, demand.Among(input.Output.Variables.Except([variable])), variable);

    private sealed class Intersection : Operator
    {
        private readonly Operator _input;
        private readonly Carry _carry;
        private readonly Neighbours[] _lists;
        private readonly int[] _columns;
        private int[] _common = [];
        private int[] _rows = [];
        private int _row;
        private int _rowEnd;
        private int _found;
        private int _given;

        public Intersection(Run run, Operator input, Edge[] edges, Variable[] carried, Variable variable)
            : base(run, [.. carried, variable])
        {
            _input = input;
            _carry = new Carry(input.Output, Output, carried.Length);
            _lists = [.. edges.Select(edge => new Neighbours(run, edge))];
            _columns = input.Output.IndexesOf(edges.Select(edge => edge.From));
        }

        protected override bool TryFill()
        {
            if (_row == _rowEnd && _given == _found)
            {
                if (!_input.TryRead())
                {
                    return false;
                }

                (_row, _rowEnd) = (0, _input.Output.Count);
                Array.ForEach(_lists, list => list.Expect(_rowEnd));
            }

            var (size, count) = (NextBatchSize(), 0);
            Run.Grow(ref _rows, size);
            var ids = Output.Writable(Output.Columns.Length - 1, size);
            while (count < size && (_given < _found || _row < _rowEnd))
            {
                if (_given == _found)
                {
                    (_given, _found) = (0, Intersect(_row++));
                }

                for (; _given < _found && count < size; count++)
                {
                    (_rows[count], ids[count]) = (_row - 1, _common[_given++]);
                }
            }

            _carry.Rows(_rows.AsSpan(0, count));
            return true;
        }

        /// <summary>Leaves the common ids of one row in the buffer, and counts them.</summary>
        private int Intersect(int row)
        {
            var input = _input.Output.Columns;
            var ids = _lists[0].Of(input[_columns[0]][row]);
            Run.Grow(ref _common, 2 * ids.Length);

            // The halves of the buffer take turns, so that the last edge writes to the first.
            for (int edge = 1, half = ids.Length; edge < _lists.Length && !ids.IsEmpty; edge++)
            {
                var target = _common.AsSpan((_lists.Length - 1 - edge) % 2 * half, half);
                ids = target[.._lists[edge].Intersect(input[_columns[edge]][row], ids, target)];
            }

            return ids.Length;
        }
    }
}
