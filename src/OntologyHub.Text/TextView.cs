using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Search.Similarities;
using OntologyHub.Text.Index;
using OntologyHub.Text.Queries;

namespace OntologyHub.Text;

/// <summary>The texts of one snapshot, for one thread to search. Every hit is a quad that the snapshot holds.</summary>
internal sealed class TextView : IDisposable
{
    private const int FirstPage = 64;

    /// <summary>More graphs than this are not worth a clause each, and are left to the check of each hit.</summary>
    private const int FewGraphs = 100;

    private readonly IndexReader _reader;
    private readonly Snapshot _snapshot;
    private readonly QuadLookup _quads;
    private readonly CancellationToken _cancellation;

    /// <summary>Takes the reader over.</summary>
    public TextView(IndexReader reader, Snapshot snapshot, CancellationToken cancellation)
    {
        (_reader, _snapshot, _cancellation) = (reader, snapshot.Hold(), cancellation);
        _quads = new QuadLookup(reader, snapshot.State);
        Queries = new WordQueries(reader);
    }

    public WordQueries Queries { get; }

    /// <summary>The matches, by their role and then the shortest first. It goes only as far as it is read.</summary>
    public IEnumerable<Quad> Ranked(Query query, TextScope scope) => Search(query, scope, byScore: false).Select(hit => hit.Quad);

    /// <summary>The matches, the most relevant first. It goes only as far as it is read.</summary>
    public IEnumerable<(Quad Quad, float Score)> Scored(Query query, TextScope scope) =>
        Search(query, scope, byScore: true).Select(hit => (hit.Quad, BestDocuments.ScoreOf(hit.Place)));

    public void Dispose()
    {
        _reader.Dispose();
        _snapshot.Dispose();
    }

    private IEnumerable<(Quad Quad, long Place)> Search(Query query, TextScope scope, bool byScore)
    {
        var searcher = new IndexSearcher(_reader) { Similarity = byScore ? new BM25Similarity() : new NoScores() };
        query = searcher.Rewrite(Narrow(query, scope));

        // A text that was removed and added again has two documents until the index is next saved.
        HashSet<Quad> seen = [];
        for (var (count, after) = (FirstPage, -1L); ; count = (int)Math.Min(16L * count, int.MaxValue - 1))
        {
            var collector = new BestDocuments(count, after, byScore, scope, _cancellation);
            searcher.Search(query, collector);
            var places = collector.Places();
            foreach (var place in places)
            {
                _cancellation.ThrowIfCancellationRequested();
                if (_quads.Find(BestDocuments.DocumentOf(place), scope.Graphs) is { } quad && seen.Add(quad))
                {
                    yield return (quad, place);
                }
            }

            if (places.Length < count)
            {
                yield break;
            }

            after = places[^1];
        }
    }

    private Query Narrow(Query query, TextScope scope)
    {
        var names = _snapshot.State.NewTermReader();
        string[][] choices =
        [
            scope.Graphs.Graphs is { Count: <= FewGraphs } graphs
                ? [.. graphs.Select(graph => Fields.GraphTag(names.Read(graph).ToTermOrNull()))]
                : [],
            [.. scope.Properties.Select(Fields.PropertyTag)],
            [.. scope.Languages.Select(Fields.LanguageTag)],
        ];
        return Clauses.All([query, .. choices.Where(tags => tags.Length > 0).Select(Clauses.Tagged)]);
    }
}
