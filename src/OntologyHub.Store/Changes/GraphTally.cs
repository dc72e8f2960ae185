using System.Collections.Immutable;
using System.Runtime.InteropServices;
using OntologyHub.Store.Index;

namespace OntologyHub.Store.Changes;

/// <summary>Records each real change of one step in the patch, and works out the list of graphs that follows.</summary>
internal sealed class GraphTally(Patch? patch)
{
    private readonly Dictionary<int, long> _growth = [];

    public void Record(IdQuad quad, bool added)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(_growth, quad.G, out _) += added ? 1 : -1;
        patch?[added ? ChangeAction.AddQuads : ChangeAction.RemoveQuads].Add(quad);
    }

    /// <param name="existence">For each graph that was created or dropped, whether it exists even if it is empty.</param>
    public ImmutableSortedDictionary<int, GraphEntry> Update(
        ImmutableSortedDictionary<int, GraphEntry> before, IReadOnlyDictionary<int, bool> existence, long commitId)
    {
        var after = before.ToBuilder();
        foreach (var graph in _growth.Keys.Union(existence.Keys))
        {
            var existed = before.TryGetValue(graph, out var entry);
            var count = entry.Count + _growth.GetValueOrDefault(graph);
            var exists = count > 0 || existence.GetValueOrDefault(graph, existed);
            if (!exists)
            {
                after.Remove(graph);
            }
            else if (!existed || _growth.ContainsKey(graph))
            {
                after[graph] = new GraphEntry(graph, count, commitId);
            }

            if (exists != existed)
            {
                patch?[exists ? ChangeAction.CreateGraphs : ChangeAction.DropGraphs].Add(new IdQuad(0, 0, 0, graph));
            }
        }

        return after.ToImmutable();
    }
}
