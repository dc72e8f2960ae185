using System.Runtime.InteropServices;
using OntologyHub.Store.Changes;
using OntologyHub.Store.Index;

namespace OntologyHub.Shacl.Guarding;

/// <summary>The results that a write adds to some graphs: those that the data has after it, and did not have before.</summary>
internal sealed class ChangeCheck : IDisposable
{
    /// <summary>From this many changes on, if they are also a good part of the data, it is quicker to check everything.</summary>
    private const int ManyChanges = 2000;

    private readonly ValidationRun _before;
    private readonly ValidationRun _after;
    private readonly List<Failure> _added = [];

    /// <param name="scope">The graphs that are read together. Null for all.</param>
    /// <param name="ownGraphs">Those of them whose nodes may be asked about.</param>
    public ChangeCheck(
        ShapesGraph shapes,
        PendingWrite write,
        IReadOnlyCollection<Term?>? scope,
        IReadOnlyCollection<Term?> ownGraphs,
        CancellationToken cancellation)
    {
        _before = new ValidationRun(shapes, write.Before, scope, timeout: null, cancellation);
        _after = new ValidationRun(shapes, write.After, scope, timeout: null, cancellation);
        try
        {
            var affected = FindAffected(write, scope);
            var focus = new FocusNodes(_after, ownGraphs);
            foreach (var shape in shapes.Targeted)
            {
                var nodes = affected?.For(shape) is { } some ? focus.Among(shape, some) : focus.Of(shape);
                CheckedNodes += nodes.Length;
                _added.AddRange(WithoutOld(shape, Explanation.Of(_after, shape, nodes), affected?.For(shape)));
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>How many pairs of a shape and a focus node were evaluated.</summary>
    public int CheckedNodes { get; }

    public bool IsClean => _added.Count == 0;

    /// <summary>The new results at the nodes of some of the own graphs.</summary>
    public ValidationReport ReportOn(IEnumerable<Term?> graphs, int mostResults)
    {
        var focus = new FocusNodes(_after, graphs);
        var own = _added.GroupBy(failure => failure.Origin.Shape).SelectMany(failures =>
        {
            var nodes = focus.Among(failures.Key, failures.Select(failure => failure.Origin.Node).ToHashSet());
            return failures.Where(failure => Array.BinarySearch(nodes, failure.Origin.Node) >= 0);
        });
        return ReportBuilder.Build(_after, [.. own], mostResults);
    }

    public void Dispose()
    {
        _before.Dispose();
        _after.Dispose();
    }

    private static List<IdQuad>? Within(ReadOnlySpan<IdQuad> changes, GraphFilter graphs, long most)
    {
        var found = new List<IdQuad>();
        foreach (var quad in changes)
        {
            if (graphs.Accepts(quad.G))
            {
                found.Add(quad);
            }

            if (found.Count > most)
            {
                return null;
            }
        }

        return found;
    }

    /// <summary>Null when everything is to be checked.</summary>
    private AffectedNodes? FindAffected(PendingWrite write, IEnumerable<Term?>? scope)
    {
        // By name, because a graph that the write dropped still has an id in its changes.
        var graphs = scope is null ? GraphFilter.Union : GraphFilter.UnionOf(scope.Select(_after.Terms.IdOf));
        var most = Math.Max(ManyChanges, _after.Dataset.SizeOf(_after.Graph) / 20);
        if (Within(write.AddedIds, graphs, most) is not { } added || Within(write.RemovedIds, graphs, most) is not { } removed)
        {
            return null;
        }

        var affected = new AffectedNodes(_before, _after);
        affected.Add(added, wereRemoved: false);
        affected.Add(removed, wereRemoved: true);
        return affected;
    }

    /// <summary>
    /// A result is old whichever graph its node belonged to, so speaking of a faulty node never inherits its fault.
    /// </summary>
    /// <param name="affected">Null for all.</param>
    private List<Failure> WithoutOld(Shape shape, List<Failure> failures, IReadOnlyCollection<int>? affected)
    {
        if (failures.Count == 0)
        {
            return failures;
        }

        var focus = new FocusNodes(_before, ownGraphs: null);
        var origins = failures.Select(failure => failure.Origin.Node).ToHashSet();
        var former = origins.Select(node => _before.Adopt(_after, node)).ToList();
        if (origins.Any(IsPassing))
        {
            var candidates = affected?.Select(node => _before.Adopt(_after, node)) ?? focus.Of(shape);
            former.AddRange(candidates.Where(node => IsPassing(_after.Adopt(_before, node))));
        }

        var old = Explanation.Of(_before, shape, focus.Among(shape, former))
            .CountBy(failure => Identity.Of(failure, id => Lasting(_after.Adopt(_before, id))))
            .ToDictionary();
        return failures.FindAll(
            failure => CollectionsMarshal.GetValueRefOrAddDefault(old, Identity.Of(failure, Lasting), out _)-- <= 0);
    }

    /// <summary>
    /// A changed file gives all its blank nodes new names. So those that came or went with the write count as one and the same,
    /// and their results are new only if there are more of them.
    /// </summary>
    private int Lasting(int id) => IsPassing(id) ? -1 : id;

    private bool IsPassing(int id) =>
        id != 0 && _after.Terms.KindOf(id) == TermKind.BlankNode
            && !(_after.HasNode(id) && _before.HasNode(_before.Adopt(_after, id)));

    private readonly record struct Identity(Constraint Constraint, int Origin, int Focus, int Value, int Path, int Detail)
    {
        public static Identity Of(Failure failure, Func<int, int> id) => new(
            failure.Constraint, id(failure.Origin.Node), id(failure.Focus), id(failure.Value), id(failure.Path), id(
                failure.Detail));
    }
}
