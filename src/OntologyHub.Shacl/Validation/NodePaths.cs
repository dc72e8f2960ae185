using System.Runtime.InteropServices;
using OntologyHub.Sparql.Operators;
using OntologyHub.Store.Index;

namespace OntologyHub.Shacl.Validation;

/// <summary>A path in the data of one run.</summary>
internal abstract class NodePath
{
    /// <summary>Appends the nodes that it leads to from a node: sorted, each once.</summary>
    public abstract void Follow(int node, List<int> reached);
}

/// <summary>One step along one predicate.</summary>
internal sealed class LinkStep(StoreState state, GraphFilter graph, int predicate, bool isInverse) : NodePath
{
    private readonly QuadCursor _cursor = state.OpenCursor(isInverse ? QuadOrder.Pos : QuadOrder.Pso, graph);
    private readonly int[] _read = new int[64];

    public override void Follow(int node, List<int> reached)
    {
        _cursor.Seek(predicate, node);
        for (int count; (count = _cursor.Read(_read.Length, [], [], _read, [])) > 0;)
        {
            reached.AddRange(_read.AsSpan(0, count));
        }
    }

    public bool Leaves(int node)
    {
        _cursor.Seek(predicate, node);
        return _cursor.Any();
    }

    /// <summary>Appends every node that it leaves: sorted, each once.</summary>
    public void AddSources(List<int> sources)
    {
        _cursor.Seek(predicate);
        for (int count, last = 0; (count = _cursor.Read(_read.Length, [], _read, [], [])) > 0;)
        {
            foreach (var node in _read.AsSpan(0, count))
            {
                if (node != last)
                {
                    sources.Add(last = node);
                }
            }
        }
    }
}

internal sealed class SearchedPath(PathSearch search) : NodePath
{
    public override void Follow(int node, List<int> reached)
    {
        var start = reached.Count;
        search.Search(node);
        reached.AddRange(search.Reached.Members);
        CollectionsMarshal.AsSpan(reached)[start..].Sort();
    }
}
