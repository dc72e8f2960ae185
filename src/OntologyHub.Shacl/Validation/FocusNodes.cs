using OntologyHub.Sparql.Execution;
using OntologyHub.Store.Index;

namespace OntologyHub.Shacl.Validation;

/// <summary>
/// The targets of shapes. Where some graphs are only dependencies, a node is in focus if one of the other graphs describes it
/// or, for sh:targetObjectsOf, points at it.
/// </summary>
internal sealed class FocusNodes
{
    private readonly ValidationRun _run;
    private readonly GraphFilter? _own;
    private readonly QuadCursor? _ownSubjects;

    /// <param name="ownGraphs">Null when all the run's graphs are its own.</param>
    public FocusNodes(ValidationRun run, IEnumerable<Term?>? ownGraphs)
    {
        _run = run;
        _own = ownGraphs is null ? null : GraphFilter.UnionOf(run.State.FindGraphs(ownGraphs).Select(graph => graph.Id));
        _ownSubjects = _own is null ? null : run.State.OpenCursor(QuadOrder.Spo, _own);
    }

    /// <summary>Sorted, each once.</summary>
    public int[] Of(Shape shape)
    {
        var nodes = new List<int>();
        foreach (var (kind, term) in shape.Targets)
        {
            var found = new List<int>();
            switch (kind)
            {
                case TargetKind.Node:
                    found.Add(_run.Terms.IdOf(term));
                    break;
                case TargetKind.Class:
                    _run.Classes.AddInstances(_run.Terms.IdOf(term), found);
                    break;
                default:
                    Links(kind, term).AddSources(found);
                    break;
            }

            nodes.AddRange(_own is null ? found : found.Where(node => IsOwn(kind, node)));
        }

        return [.. Ids.Tidy(nodes)];
    }

    /// <summary>Those of some nodes that are in focus: sorted, each once.</summary>
    public int[] Among(Shape shape, IReadOnlyCollection<int> nodes)
    {
        var found = new HashSet<int>();
        foreach (var (kind, term) in nodes.Count == 0 ? [] : shape.Targets)
        {
            var id = _run.Terms.IdOf(term);
            Func<int, bool> isTarget = kind switch
            {
                TargetKind.Node => node => node == id,
                TargetKind.Class => node => _run.Classes.IsInstance(node, id),
                _ => Links(kind, term).Leaves,
            };
            found.UnionWith(nodes.Where(node => isTarget(node) && IsOwn(kind, node)));
        }

        return [.. found.Order()];
    }

    private LinkStep Links(TargetKind kind, Term predicate) => kind == TargetKind.ObjectsOf && _own is not null
        ? new LinkStep(_run.State, _own, _run.Terms.IdOf(predicate), isInverse: true)
        : _run.Links((Iri)predicate, isInverse: kind == TargetKind.ObjectsOf);

    private bool IsOwn(TargetKind kind, int node)
    {
        if (_ownSubjects is null || kind == TargetKind.ObjectsOf)
        {
            return true;
        }

        // A node that a shape names and nothing describes is everybody's: a shape may require that it be described.
        _ownSubjects.Seek(node);
        return _ownSubjects.Any() || (kind == TargetKind.Node && !_run.State.Scan(_run.Graph, QuadOrder.Spo, node).Any());
    }
}
