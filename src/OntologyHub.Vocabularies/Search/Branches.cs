using System.Collections.Concurrent;
using OntologyHub.Store.Index;
using OntologyHub.Text;

namespace OntologyHub.Vocabularies.Search;

/// <summary>The members of branches. The last few are kept, because a user types many letters within one branch.</summary>
internal static class Branches
{
    private const int MostKept = 16;

    private static readonly ConcurrentDictionary<(Iri Graph, string? Revision, Term Top), SubjectSet> Known = new();

    /// <summary>A concept and all under it, with their labels of SKOS-XL.</summary>
    public static SubjectSet Of(Snapshot snapshot, Scheme scheme, Term top, CancellationToken cancellation)
    {
        var key = (scheme.Graph, snapshot.FindGraph(scheme.Graph)?.Revision, top);
        if (!Known.TryGetValue(key, out var members))
        {
            if (Known.Count >= MostKept)
            {
                Known.Clear();
            }

            Known[key] = members = Read(snapshot, scheme, top, cancellation);
        }

        return members;
    }

    /// <summary>It walks in ids, as a branch may have most of a large scheme.</summary>
    private static SubjectSet Read(Snapshot snapshot, Scheme scheme, Term top, CancellationToken cancellation)
    {
        using var hold = snapshot.Hold();
        var (state, terms) = (hold.State, hold.State.NewTermReader());
        var graphs = GraphFilter.QuadsOf(state.FindGraphs([scheme.Graph]).Select(graph => graph.Id));
        var (narrower, broader) = (Links(QuadOrder.Pso, Skos.Narrower), Links(QuadOrder.Pos, Skos.Broader));
        var concepts = Reachable.From([terms.Find(Utf8Term.From(top))], concept => narrower(concept).Concat(broader(concept)));
        var labels = Skos.LabelProperties.SelectMany(role => concepts.SelectMany(Links(QuadOrder.Pso, SkosXl.Of(role))));
        return new SubjectSet(concepts.Concat(labels).Select(id => terms.Read(id).ToTerm()));

        Func<int, IEnumerable<int>> Links(QuadOrder order, Iri property)
        {
            var (cursor, id) = (state.OpenCursor(order, graphs), terms.Find(Utf8Term.From(property)));
            return id == 0 ? _ => [] : node =>
            {
                cancellation.ThrowIfCancellationRequested();
                cursor.Seek(id, node);
                return cursor.ReadAll(batchSize: 8).Select(quad => quad.C);
            };
        }
    }
}
