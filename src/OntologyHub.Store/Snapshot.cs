using System.Globalization;
using OntologyHub.Store.Index;
using OntologyHub.Store.Terms;

namespace OntologyHub.Store;

/// <summary>A graph of a snapshot.</summary>
/// <param name="Name">Null for the unnamed graph.</param>
/// <param name="Revision">An opaque mark that is the same in two snapshots only if the graph is.</param>
public sealed record GraphSummary(Term? Name, long Count, string Revision);

/// <summary>The store at one commit. Later writes do not show in it, and many threads may read it until it is disposed.</summary>
public sealed class Snapshot : IDisposable
{
    /// <summary>Up to this many graphs, a pass for each costs little and keeps a dump's graphs together.</summary>
    private const int FewGraphs = 100;

    private readonly StoreState _state;
    private int _isDisposed;

    /// <summary>Takes over the caller's hold on the state's index.</summary>
    internal Snapshot(StoreState state) => _state = state;

    /// <summary>The number of the last commit; 0 before the first.</summary>
    public long Version => _state.Stamp.Version;

    /// <summary>An opaque mark that is the same in two snapshots only if their quads are.</summary>
    public string Revision => Mark(_state.Stamp.Id);

    /// <summary>The number of quads in all graphs.</summary>
    public long Count => _state.Count;

    /// <summary>The named graphs.</summary>
    public IReadOnlyList<GraphSummary> Graphs
    {
        get
        {
            using var hold = Hold();
            var terms = _state.NewTermReader();
            var named = _state.Graphs.Values.Where(graph => graph.Id != 0);
            return [.. named.Select(graph => Summarise(terms.Read(graph.Id).ToTerm(), graph))];
        }
    }

    /// <summary>Read it only through a snapshot that nobody else can dispose, such as one from <see cref="Hold"/>.</summary>
    internal StoreState State => _state;

    /// <summary>A graph, or null when it does not exist. The unnamed graph, null, always does.</summary>
    public GraphSummary? FindGraph(Term? name)
    {
        using var hold = Hold();
        return _state.FindGraphs([name]).Select(graph => Summarise(name, graph)).FirstOrDefault();
    }

    /// <summary>The triples of all graphs together, each once, that match. Null matches anything.</summary>
    public IEnumerable<Quad> Match(Term? subject, Term? predicate, Term? @object) =>
        Match([subject, predicate, @object], GraphFilter.Union);

    /// <summary>The quads that match, each with its graph. Null matches anything.</summary>
    public IEnumerable<Quad> MatchQuads(Term? subject, Term? predicate, Term? @object) =>
        Match([subject, predicate, @object], GraphFilter.AllQuads);

    /// <summary>The IRIs that begin with a prefix and are the subject of a triple, in no set order.</summary>
    public IEnumerable<Iri> SubjectsStartingWith(string prefix)
    {
        using var hold = Hold();
        var terms = _state.NewTermReader();
        var start = Utf8Term.From(new Iri(prefix)).Bytes.ToArray();
        bool HasPrefix(int id) => terms.Read(id).Bytes.StartsWith(start);

        // The dictionary is sorted. The terms that came after it are not, but the next index build takes them in.
        int first = terms.LowerBound(start), end = _state.Index.Dictionary.End;
        var ids = Enumerable.Range(first, end - first).TakeWhile(HasPrefix)
            .Concat(Enumerable.Range(end, _state.TermEnd - end).Where(HasPrefix));
        foreach (var iri in ids.Select(id => (Iri)terms.Read(id).ToTerm()).Where(iri => hold.Match(iri, null, null).Any()))
        {
            yield return iri;
        }
    }

    /// <summary>Streams every quad. Within a graph, a subject's quads come together.</summary>
    public void ExportAll(IQuadSink sink, CancellationToken cancellation = default) => Export(
        _state.Graphs.Count <= FewGraphs ? _state.Graphs.Keys.Select(id => GraphFilter.QuadsOf([id])) : [GraphFilter.AllQuads],
        sink,
        cancellation);

    /// <summary>Streams the quads of one graph, with its name. Null is the unnamed graph.</summary>
    public void Export(Term? graph, IQuadSink sink, CancellationToken cancellation = default) =>
        Export(_state.FindGraphs([graph]).Select(found => GraphFilter.QuadsOf([found.Id])), sink, cancellation);

    public void Dispose()
    {
        if (Interlocked.Exchange(ref _isDisposed, 1) == 0)
        {
            _state.Index.Release();
        }
    }

    /// <summary>The same snapshot for one reader, so that disposing this one cannot unmap the index under it.</summary>
    internal Snapshot Hold()
    {
        ObjectDisposedException.ThrowIf(_isDisposed != 0, this);
        _state.Index.Retain();
        return new Snapshot(_state);
    }

    private static string Mark(long commitId) => commitId.ToString("x16", CultureInfo.InvariantCulture);

    private static GraphSummary Summarise(Term? name, GraphEntry graph) => new(name, graph.Count, Mark(graph.ChangedIn));

    private void Export(IEnumerable<GraphFilter> passes, IQuadSink sink, CancellationToken cancellation)
    {
        using var hold = Hold();
        TermReader subjects = _state.NewTermReader(), predicates = _state.NewTermReader();
        TermReader objects = _state.NewTermReader(), graphs = _state.NewTermReader();
        foreach (var quad in passes.SelectMany(filter => _state.Scan(filter)))
        {
            cancellation.ThrowIfCancellationRequested();
            sink.Add(subjects.Read(quad.A), predicates.Read(quad.B), objects.Read(quad.C), graphs.Read(quad.G));
        }
    }

    private IEnumerable<Quad> Match(Term?[] pattern, GraphFilter filter)
    {
        using var hold = Hold();
        var terms = _state.NewTermReader();
        int[] ids = [.. pattern.Select(term => term is null ? -1 : terms.Find(Utf8Term.From(term)))];
        if (ids.Contains(0))
        {
            yield break;
        }

        var order = QuadOrders.StartingWith(ids[0] > 0, ids[1] > 0, ids[2] > 0);
        int[] wanted = [.. Enumerable.Range(0, 3).Select(column => ids[order.PositionOf(column)])];
        var found = new Term[3];
        foreach (var quad in _state.Scan(filter, order, [.. wanted.TakeWhile(id => id > 0)]))
        {
            if (wanted[2] < 0 || wanted[2] == quad.C)
            {
                for (var column = 0; column < 3; column++)
                {
                    found[order.PositionOf(column)] = pattern[order.PositionOf(column)] ?? terms.Read(quad[column]).ToTerm();
                }

                yield return new Quad(
                    found[0], found[1], found[2], filter.MergesTriples ? null : terms.Read(quad.G).ToTermOrNull());
            }
        }
    }
}
