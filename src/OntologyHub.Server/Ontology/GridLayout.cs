using System.Collections.Concurrent;

namespace OntologyHub.Server.Ontology;

internal readonly record struct Cell(int Column, int Row);

internal readonly record struct Edge(int From, int To, bool HasLabel);

/// <summary>
/// Places a small graph's nodes in the cells of a grid by simulated annealing, so that straight edges are short, cross little and
/// pass through no node, and a superclass tends to be above its subclasses. One graph always gets the same layout.
/// </summary>
internal sealed class GridLayout
{
    private const int Columns = 5;
    private const int StepsForEachNode = 1500;
    private const int MostKept = 500;

    private static readonly ConcurrentDictionary<string, Cell[]> Kept = [];

    private readonly Edge[] _edges;
    private readonly Cell[] _cells;
    private readonly int _rows;

    private GridLayout(int nodes, Edge[] edges)
    {
        (_edges, _rows) = (edges, (nodes * 3 / 2 / Columns) + 2);
        _cells = [.. Enumerable.Range(0, nodes).Select(node => new Cell(node % Columns, node / Columns))];
    }

    /// <summary>A cell for each node, from the corner (0, 0).</summary>
    public static IReadOnlyList<Cell> Of(int nodes, Edge[] edges)
    {
        if (Kept.Count > MostKept)
        {
            Kept.Clear();
        }

        return Kept.GetOrAdd($"{nodes} {string.Concat(edges)}", _ => new GridLayout(nodes, edges).Anneal());
    }

    private static int Turn(Cell a, Cell b, Cell c) =>
        ((b.Column - a.Column) * (c.Row - a.Row)) - ((b.Row - a.Row) * (c.Column - a.Column));

    /// <summary>
    /// Whether the line from a to b meets the box of a node, which fills about two thirds by a half of its cell.
    /// </summary>
    private static bool Meets(Cell a, Cell b, Cell box) =>
        (box.Column - a.Column) * (box.Column - b.Column) <= 0 && (box.Row - a.Row) * (box.Row - b.Row) <= 0
        && 100 * Math.Abs(Turn(a, b, box)) < (37 * Math.Abs(b.Row - a.Row)) + (26 * Math.Abs(b.Column - a.Column));

    private Cell[] Anneal()
    {
        var (random, steps) = (new Random(1), StepsForEachNode * _cells.Length);
        for (var step = 0; step < steps; step++)
        {
            var (node, target) = (random.Next(_cells.Length), new Cell(random.Next(Columns), random.Next(_rows)));
            var (home, other) = (_cells[node], Array.IndexOf(_cells, target));
            var before = CostAround(node, other);
            Move(node, target, other, home);
            var temperature = 20 * Math.Pow(0.01, (double)step / steps);
            if (CostAround(node, other) - before > -temperature * Math.Log(random.NextDouble()))
            {
                Move(node, home, other, target);
            }
        }

        var corner = new Cell(_cells.Min(cell => cell.Column), _cells.Min(cell => cell.Row));
        return [.. _cells.Select(cell => new Cell(cell.Column - corner.Column, cell.Row - corner.Row))];
    }

    private void Move(int node, Cell cell, int other, Cell othersCell)
    {
        _cells[node] = cell;
        if (other >= 0)
        {
            _cells[other] = othersCell;
        }
    }

    /// <summary>The part of the cost that depends on where two nodes are. The second is -1 if there is none.</summary>
    private double CostAround(int node, int other)
    {
        // A slight pull upwards keeps unconnected groups together.
        var cost = 0.3 * (_cells[node].Row + (other < 0 ? 0 : _cells[other].Row));
        foreach (var edge in _edges)
        {
            var (a, b) = (_cells[edge.From], _cells[edge.To]);
            cost += edge.From == node || edge.To == node || edge.From == other || edge.To == other
                ? CostOf(edge, a, b)
                : (Meets(a, b, _cells[node]) ? 40 : 0) + (other >= 0 && Meets(a, b, _cells[other]) ? 40 : 0);
        }

        return cost;
    }

    private double CostOf(Edge edge, Cell a, Cell b)
    {
        var (across, down) = (b.Column - a.Column, b.Row - a.Row);
        var cost = (1.5 * across * across) + (0.8 * down * down);

        // A label needs more room than there is between two cells of a row.
        cost += edge.HasLabel ? (down % 2 == 0 && across % 2 != 0 ? 25 : 0) : down > 0 ? 4 : down == 0 ? 2 : 0;
        for (var node = 0; node < _cells.Length; node++)
        {
            cost += node != edge.From && node != edge.To && Meets(a, b, _cells[node]) ? 40 : 0;
        }

        foreach (var second in _edges)
        {
            var (c, d) = (_cells[second.From], _cells[second.To]);
            var crosses = Turn(a, b, c) * Turn(a, b, d) < 0 && Turn(c, d, a) * Turn(c, d, b) < 0;
            var labelsMeet = edge.HasLabel && second.HasLabel && second != edge && a.Row + b.Row == c.Row + d.Row
                && a.Column + b.Column == c.Column + d.Column;
            cost += (crosses ? 7 : 0) + (labelsMeet ? 40 : 0);
        }

        return cost;
    }
}
