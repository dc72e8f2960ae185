using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>Joins each solution with the ends of a path that repeats, by searching from one end.</summary>
/// <param name="From">The end to search from. It is free only when the other is too.</param>
/// <param name="IsAnchored">An end is a given term, which a path of no steps matches even if the graph lacks it.</param>
internal sealed record PathQuery(
    PathPattern Pattern, bool Backward, ScanColumn From, ScanColumn To, GraphScope Graph, bool IsAnchored);

internal sealed class PathStep(PathQuery path) : Step
{
    public override IEnumerable<Variable> Reads =>
        new[] { path.From, path.To }.Where(end => end.IsBound).Select(end => end.Variable!).Concat(path.Graph.Variables);

    public override bool IsDivisible => path.From.IsKnown;

    public override string Describe() =>
        $"Path {path.Pattern.Subject} {SyntaxText.Of(path.Pattern.Path)} {path.Pattern.Object}{path.Graph}, "
        + (path.Backward ? "backward" : "forward");

    public override Operator Open(Run run, Operator input, Demand demand)
    {
        var binds = demand.Among(new[] { path.From, path.To }.Where(end => end.IsFree).Select(end => end.Variable!));
        return new Walk(run, input, path, demand.Among(input.Output.Variables.Except(binds)), binds);
    }

    private sealed class Walk : Operator
    {
        private readonly Operator _input;
        private readonly PathQuery _path;
        private readonly PathSearch _search;
        private readonly PathTest? _test;
        private readonly Carry _carry;
        private readonly IdSet _sources;
        private readonly bool _needsNode;
        private readonly (int From, int To, int Graph) _inputs;
        private readonly (int From, int To) _outputs;
        private IEnumerator<(int Row, int From, int To)>? _matches;
        private int[] _rows = [];
        private int _graph;
        private int _searched;

        public Walk(Run run, Operator input, PathQuery path, Variable[] carried, Variable[] binds)
            : base(run, [.. carried, .. binds])
        {
            (_input, _path) = (input, path);
            _search = SearchOf(path.Backward);
            _test = path.From.IsKnown && path.To.IsKnown ? new PathTest(_search, SearchOf(!path.Backward)) : null;
            _carry = new Carry(input.Output, Output, carried.Length);
            _sources = new IdSet(run);
            _needsNode = path.From.IsKnown && PathAutomaton.AllowsNoStep(path.Pattern.Path)
                && !(path.IsAnchored && PathAutomaton.MatchesAbsentTerm(path.Pattern.Path));
            _inputs = (InputOf(path.From.Variable), InputOf(path.To.Variable), InputOf(path.Graph.Variable));
            _outputs = (OutputOf(path.From), OutputOf(path.To));

            PathSearch SearchOf(bool backward) =>
                new(run, new PathAutomaton(path.Pattern.Path, backward, run.Terms)) { Graph = path.Graph.Filter };

            int InputOf(Variable? variable) => variable is null ? -1 : input.Output.IndexOf(variable);

            int OutputOf(ScanColumn end) => end.IsFree ? Output.IndexOf(end.Variable!) : -1;
        }

        protected override bool TryFill()
        {
            if (_matches is null && !_input.TryRead())
            {
                return false;
            }

            _matches ??= Matches().GetEnumerator();
            var (size, count) = (NextBatchSize(), 0);
            Run.Grow(ref _rows, size);
            var from = _outputs.From < 0 ? null : Output.Writable(_outputs.From, size);
            var to = _outputs.To < 0 ? null : Output.Writable(_outputs.To, size);
            for (; count < size && _matches.MoveNext(); count++)
            {
                var match = _matches.Current;
                _rows[count] = match.Row;
                from?[count] = match.From;
                to?[count] = match.To;
            }

            _matches = count == size ? _matches : null;
            _carry.Rows(_rows.AsSpan(0, count));
            return true;
        }

        private IEnumerable<(int Row, int From, int To)> Matches()
        {
            var input = _input.Output;
            for (var row = 0; row < input.Count; row++)
            {
                EnterGraph(input.Column(_inputs.Graph)[row]);
                for (var i = 0; i < (_path.From.IsFree ? _sources.Count : 1); i++)
                {
                    var source = _path.From.IsFree ? _sources.Members[i] : _path.From.Id + input.Column(_inputs.From)[row];
                    if (_path.To.IsKnown || _path.To == _path.From)
                    {
                        var target = _path.To.IsKnown ? _path.To.Id + input.Column(_inputs.To)[row] : source;
                        if (Connects(source, target))
                        {
                            yield return (row, source, target);
                        }

                        continue;
                    }

                    var reached = SearchFrom(source);
                    for (var j = 0; j < reached.Count; j++)
                    {
                        yield return (row, source, reached.Members[j]);
                    }
                }
            }
        }

        private void EnterGraph(int graph)
        {
            if (graph != _graph)
            {
                (_graph, _searched, _search.Graph) = (graph, 0, _path.Graph.FilterFor(graph));
                _test?.EnterGraph(_search.Graph);
                _sources.Clear();
            }

            if (_path.From.IsFree && _sources.Count == 0)
            {
                _search.FindSources(_sources);
            }
        }

        private bool Connects(int source, int target) => _test is null
            ? SearchFrom(source).Contains(target)
            : _test.Connects(source, target) && (!_needsNode || source != target || _search.IsNode(source));

        private IdSet SearchFrom(int source)
        {
            if (source != _searched)
            {
                _searched = source;
                if (_needsNode && !_search.IsNode(source))
                {
                    _search.Reset();
                }
                else
                {
                    _search.Search(source);
                }
            }

            return _search.Reached;
        }
    }
}
