using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Planning;

internal sealed class TripleItem : JoinItem
{
    /// <summary>The cost of reading one row of the index.</summary>
    private const double ReadCost = 2;

    private readonly TriplePattern _pattern;
    private readonly PatternTerm[] _terms;
    private readonly int[] _ids;
    private readonly int[] _positions;
    private readonly PatternStatistics _statistics;
    private readonly double _graphCount;
    private readonly bool _infers;
    private readonly double _readCost = ReadCost;

    /// <param name="ids">The subject, predicate and object; 0 for a variable.</param>
    public TripleItem(Planner planner, TriplePattern pattern, int[] ids, GraphScope graph)
        : base(new[] { pattern.Subject, pattern.Predicate, pattern.Object }.OfType<Variable>().Concat(graph.Variables))
    {
        (_pattern, _ids, Graph, _infers) = (pattern, ids, graph, planner.Query.Options.Infer);
        _terms = [pattern.Subject, pattern.Predicate, pattern.Object, .. graph.Variables];
        _positions = [.. Variables.Select(variable => Array.IndexOf(_terms, variable))];
        _statistics = PatternStatistics.Of(planner.Query, ids);
        if (planner.Query.Options.Infer && ids is [0, not 0, 0])
        {
            var rowsPerSeek = planner.Query.OpenCursor(QuadOrder.Pso, GraphFilter.Union).RowsPerSeek(ids[1]);
            _readCost = ReadCost * Cursor.StoredRowsPerSeek / Math.Max(1, rowsPerSeek);
        }

        _graphCount = graph.Filter.Graphs?.Count ?? planner.Query.State.Graphs.Count;
        Count = planner.Query.Options.Infer
            ? _statistics.Count
            : Math.Min(_statistics.Count, planner.Dataset.SizeOf(graph.Filter));
    }

    public GraphScope Graph { get; }

    public double Count { get; }

    /// <summary>The variables that cannot be literals. An inferred triple may have a literal anywhere.</summary>
    public IEnumerable<Variable> Resources => _infers ? [] : _terms.Take(2).OfType<Variable>();

    public bool RepeatsVariable => _terms.OfType<Variable>().Count() > Variables.Length;

    public override double DomainOf(int variable) =>
        Math.Max(1, Math.Min(Count, _positions[variable] < 3 ? _statistics[_positions[variable]] : _graphCount));

    public override Estimate Join(double rows, ReadOnlySpan<double> domains)
    {
        // A seek narrows the range by the bound terms, but a bound graph is only tested.
        double range = _statistics.Count, seeks = rows * SeekCost;
        for (var i = 0; i < domains.Length; i++)
        {
            if (domains[i] > 0 && _positions[i] < 3)
            {
                range /= Math.Max(domains[i], _statistics[_positions[i]]);
                if (_ids[1] != 0 && Graph.Variable is null)
                {
                    seeks = Math.Min(seeks, (2 * _readCost * _statistics.Count) + (RowCost * rows));
                }
            }
        }

        var found = rows * FanOut(Count, domains);
        return new Estimate(found, seeks + (rows * range * _readCost) + (found * RowCost));
    }

    /// <summary>
    /// A scan of the pattern alone, in an order whose constants are followed by this variable. Null if none is.
    /// </summary>
    public ScanStep? ScanSortedOn(Variable? key)
    {
        var constants = _ids.Count(id => id != 0);
        return Enum.GetValues<QuadOrder>().Select(order => Scan(order, _ => false))
            .FirstOrDefault(scan => scan.PrefixLength == constants && (key is null || scan.Columns[constants].Variable == key));
    }

    protected override void AddSteps(PlanBuilder builder, double[] domains, IReadOnlyCollection<Variable> wantedNext)
    {
        var estimate = Join(builder.Rows, domains);
        builder.AddForEachCase(Variables, Variables, estimate, target =>
        {
            var scan = Scan(ChooseOrder(target, wantedNext), target.Certain.Contains);

            // An intersection reads the index itself.
            Action<ScanStep, Estimate> add = _infers ? target.Add : target.AddOrIntersect;
            add(scan, estimate);
        });
        builder.Bind(Variables, Variables);
        builder.Resources = builder.Resources.Union(Resources);
    }

    private QuadOrder ChooseOrder(PlanBuilder builder, IReadOnlyCollection<Variable> wantedNext)
    {
        var (subject, predicate, @object) = (IsKnown(0), IsKnown(1), IsKnown(2));
        return (subject, predicate, @object) switch
        {
            // Constants go first: a cursor keeps its place under them from one seek to the next.
            (true, true, true) when _ids[2] != 0 && _ids[0] == 0 => QuadOrder.Pos,
            (false, true, false) when wantedNext.Contains(_terms[2]) && !wantedNext.Contains(_terms[0]) => QuadOrder.Pos,
            _ => QuadOrders.StartingWith(subject, predicate, @object),
        };

        bool IsKnown(int position) => _terms[position] is not Variable variable || builder.Certain.Contains(variable);
    }

    private ScanStep Scan(QuadOrder order, Func<Variable, bool> isBound) => new(_pattern, Graph, order,
    [
        .. Enumerable.Range(0, 4).Select(column => order.PositionOf(column))
            .Select(position => _terms.ElementAtOrDefault(position) switch
        {
            Variable variable => new ScanColumn(0, variable, isBound(variable)),
            Constant => new ScanColumn(_ids[position], Variable: null, IsBound: false),
            _ => default,
        }),
    ]);
}
