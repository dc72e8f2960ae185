using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>
/// Finds a cheap order for some joins. It follows the greedy choice first and then tries others, for no longer than a small part
/// of the time that the best order so far would take to run. So a look-up is planned at once, and a heavy query with care.
/// </summary>
internal sealed class JoinOrder
{
    private const int MostItemsToSearch = 20;
    private const int GreedyWindow = 64;
    private const int MostFilters = 64;
    private const double EstimateCost = 1_000;
    private const double MostEstimates = 200_000;

    /// <summary>How much a row still to be joined weighs against cost already spent, when choosing greedily.</summary>
    private const double RowWeight = 30;

    private readonly IReadOnlyList<JoinItem> _items;
    private readonly int[][] _slots;
    private readonly (int[] Slots, PendingFilter Filter)[] _filters;
    private readonly double[] _start;
    private readonly double[] _scratch;
    private readonly int[] _current;
    private readonly Dictionary<int, double> _cheapestBySet = [];
    private int[] _best = [];
    private double _bestCost = double.PositiveInfinity;
    private int _estimates;

    private JoinOrder(IReadOnlyList<JoinItem> items, IEnumerable<PendingFilter> filters, PlanBuilder builder)
    {
        var slots = items.SelectMany(item => item.Variables).Distinct().Index()
            .ToDictionary(slot => slot.Item, slot => slot.Index);
        _items = items;
        _slots = [.. items.Select(item => SlotsOf(item.Variables))];
        _start = [.. slots.Keys.Select(builder.DomainOf)];
        _filters = [.. filters.Take(MostFilters)
            .Where(filter => filter.Needs.All(variable => slots.ContainsKey(variable) || builder.Possible.Contains(variable)))
            .Select(filter => (SlotsOf(filter.Needs.Where(slots.ContainsKey)), filter))];
        _scratch = new double[_slots.Max(some => some.Length)];
        _current = new int[items.Count];

        int[] SlotsOf(IEnumerable<Variable> variables) => [.. variables.Select(variable => slots[variable])];
    }

    public static IReadOnlyList<JoinItem> Choose(
        IReadOnlyList<JoinItem> items, IEnumerable<PendingFilter> filters, PlanBuilder builder, Limits limits)
    {
        if (items.Count <= 1)
        {
            return items;
        }

        var order = new JoinOrder(items, filters, builder);
        if (items.Count <= MostItemsToSearch)
        {
            order.Search(depth: 0, taken: 0, order._start, new Estimate(builder.Rows, 0));
        }
        else
        {
            order.ChooseGreedily(builder.Rows, limits);
        }

        return [.. order._best.Select(item => items[item])];
    }

    private static double Rank(Estimate estimate) => estimate.Cost + (RowWeight * estimate.Rows);

    private void Search(int depth, int taken, double[] domains, Estimate soFar)
    {
        if (depth == _items.Count)
        {
            (_best, _bestCost) = ([.. _current], soFar.Cost);
            return;
        }

        var choices = new List<(int Item, Estimate Outcome)>();
        for (var item = 0; item < _items.Count; item++)
        {
            if ((taken & (1 << item)) == 0)
            {
                choices.Add((item, Join(item, domains, soFar.Rows)));
            }
        }

        choices.Sort((x, y) => (Rank(x.Outcome), x.Item).CompareTo((Rank(y.Outcome), y.Item)));
        foreach (var (item, outcome) in choices)
        {
            var (set, cost) = (taken | (1 << item), soFar.Cost + outcome.Cost);
            var isOverBudget = _best.Length > 0 && _estimates > Math.Min(MostEstimates, _bestCost / EstimateCost);
            if (!isOverBudget && cost < _bestCost && cost < _cheapestBySet.GetValueOrDefault(set, double.PositiveInfinity))
            {
                (_cheapestBySet[set], _current[depth]) = (cost, item);
                Search(depth + 1, set, Bind(item, [.. domains]), outcome with { Cost = cost });
            }
        }
    }

    /// <summary>Looks only at the next items in written order, so that planning stays linear in a very long group.</summary>
    private void ChooseGreedily(double rows, Limits limits)
    {
        var window = Enumerable.Range(0, Math.Min(GreedyWindow, _items.Count)).ToList();
        for (int depth = 0, next = window.Count; depth < _items.Count; depth++)
        {
            limits.Check();
            var (item, outcome) = window.Select(choice => (choice, Join(choice, _start, rows)))
                .MinBy(choice => Rank(choice.Item2));
            (_current[depth], rows) = (item, outcome.Rows);
            Bind(item, _start);
            window.Remove(item);
            if (next < _items.Count)
            {
                window.Add(next++);
            }
        }

        _best = _current;
    }

    /// <summary>One join, and the filters that can run as soon as it has.</summary>
    private Estimate Join(int item, double[] domains, double rows)
    {
        _estimates++;
        var slots = _slots[item];
        for (var i = 0; i < slots.Length; i++)
        {
            _scratch[i] = domains[slots[i]];
        }

        var outcome = _items[item].Join(rows, _scratch.AsSpan(0, slots.Length));
        foreach (var (needed, filter) in _filters)
        {
            var (wasReady, isReady) = (true, true);
            foreach (var slot in needed)
            {
                wasReady &= domains[slot] > 0;
                isReady &= domains[slot] > 0 || slots.AsSpan().Contains(slot);
            }

            if (isReady && !wasReady)
            {
                var filtered = filter.Apply(outcome.Rows);
                outcome = filtered with { Cost = outcome.Cost + filtered.Cost };
            }
        }

        return outcome.Bounded();
    }

    private double[] Bind(int item, double[] domains)
    {
        for (var i = 0; i < _slots[item].Length; i++)
        {
            ref var domain = ref domains[_slots[item][i]];
            domain = domain > 0 ? Math.Min(domain, _items[item].DomainOf(i)) : _items[item].DomainOf(i);
        }

        return domains;
    }
}
