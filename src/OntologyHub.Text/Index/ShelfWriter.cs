using System.Globalization;
using Lucene.Net.Index;
using Lucene.Net.Search.Similarities;
using Lucene.Net.Store;
using Lucene.Net.Util;
using OntologyHub.Store.History;
using OntologyHub.Store.Journal;
using Directory = Lucene.Net.Store.Directory;

namespace OntologyHub.Text.Index;

/// <summary>Adds and removes a shelf's quads in one Lucene index. Disposed without a commit, it leaves no trace.</summary>
internal sealed class ShelfWriter : IDisposable
{
    private const string LayoutEntry = "layout";
    private const string VersionEntry = "version";
    private const string CommitEntry = "commit";

    /// <summary>Lucene's limit for a value of a sorted column, less the byte of a term's kind, in characters.</summary>
    private const int LongestProperty = 10_000;

    private readonly Shelf _shelf;
    private readonly IndexWriter _writer;
    private readonly TextDocument _document = new();

    public ShelfWriter(Shelf shelf, Directory directory)
    {
        _shelf = shelf;
        _writer = new IndexWriter(directory, new IndexWriterConfig(LuceneVersion.LUCENE_48, analyzer: null)
        {
            RAMBufferSizeMB = 96,
            UseCompoundFile = false,
            MergePolicy = new TieredMergePolicy { NoCFSRatio = 0 },
            MergeScheduler = new SerialMergeScheduler(),
            Similarity = new BM25Similarity(),
        });
    }

    /// <summary>An index in memory, which needs no disposing.</summary>
    public static DirectoryReader InMemory(Shelf shelf, IEnumerable<Quad> quads, CancellationToken cancellation)
    {
        var directory = new RAMDirectory();
        using var writer = new ShelfWriter(shelf, directory);
        writer.AddAll(quads, cancellation);
        writer.Commit(default);
        return DirectoryReader.Open(directory);
    }

    /// <summary>The commit of the journal whose texts an index holds. Null when it has another layout.</summary>
    public static CommitStamp? StampOf(DirectoryReader reader, Shelf shelf) =>
        reader.IndexCommit.UserData is var data && data.TryGetValue(LayoutEntry, out var layout) && layout == shelf.Layout
            ? new CommitStamp(
                long.Parse(data[VersionEntry], CultureInfo.InvariantCulture),
                long.Parse(data[CommitEntry], CultureInfo.InvariantCulture))
            : null;

    public void AddAll(IEnumerable<Quad> quads, CancellationToken cancellation)
    {
        foreach (var quad in quads)
        {
            cancellation.ThrowIfCancellationRequested();
            Add(quad);
        }
    }

    /// <summary>Applies the commits after one version and up to another. Returns how many texts they changed.</summary>
    public int Follow(StoreHistory history, long after, long through, CancellationToken cancellation)
    {
        var count = 0;
        history.Read(after, through, new ChangeFilter { Predicates = _shelf.Properties }, Apply, cancellation);
        return count;

        void Apply(QuadChange change)
        {
            if (_shelf.RoleOf(change.Quad) is null)
            {
                return;
            }

            cancellation.ThrowIfCancellationRequested();
            count++;
            if (change.IsAdded)
            {
                Add(change.Quad);
            }
            else
            {
                _writer.DeleteDocuments(new Lucene.Net.Index.Term(Fields.Key, Fields.Spell(Fields.KeyOf(change.Quad))));
            }
        }
    }

    /// <summary>All that has been written so far, whether or not it is committed.</summary>
    public DirectoryReader OpenReader() => DirectoryReader.Open(_writer, applyAllDeletes: true);

    public void Commit(CommitStamp stamp)
    {
        _writer.SetCommitData(new Dictionary<string, string>
        {
            [LayoutEntry] = _shelf.Layout,
            [VersionEntry] = stamp.Version.ToString(CultureInfo.InvariantCulture),
            [CommitEntry] = stamp.Id.ToString(CultureInfo.InvariantCulture),
        });
        _writer.Commit();
    }

    public void Dispose()
    {
        _writer.Rollback();
        _writer.Dispose();
        _document.Dispose();
    }

    private void Add(Quad quad)
    {
        if (_shelf.RoleOf(quad) is { } role && quad.Predicate is Iri { Value.Length: <= LongestProperty })
        {
            _writer.AddDocument(_document.Of(quad, role));
        }
    }
}
