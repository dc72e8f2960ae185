using System.Collections.Immutable;
using OntologyHub.Store.Journal;
using OntologyHub.Store.Memory;
using OntologyHub.Store.Terms;

namespace OntologyHub.Store.Index;

/// <summary>An immutable, mapped index of the store at one commit. It is unmapped when its last holder releases it.</summary>
internal sealed class QuadIndex
{
    private readonly Permutation[] _permutations = new Permutation[QuadOrders.Count];
    private readonly IDisposable _storage;
    private int _holders = 1;
    private string[]? _languages;

    /// <param name="storage">Keeps the regions of <paramref name="file"/> alive.</param>
    public QuadIndex(IndexFileReader file, IDisposable storage)
    {
        _storage = storage;
        Dictionary = new TermDictionary(file);
        DeltaTerms = new DeltaTerms(Dictionary.End);
        Stamp = file.NextRegion().As<CommitStamp>()[0];
        Graphs = file.NextRegion().As<GraphEntry>().ToArray().ToImmutableSortedDictionary(graph => graph.Id, graph => graph);
        Count = (int)Graphs.Values.Sum(graph => graph.Count);
        for (var order = 0; order < _permutations.Length; order++)
        {
            _permutations[order] = new Permutation(file, Count);
        }
    }

    /// <summary>Checks an index that was opened on its seal alone. Null for one that is known to be sound.</summary>
    public Lazy<bool>? LaterCheck { private get; init; }

    /// <summary>The first call may read the whole file. Only a holder calls it.</summary>
    public bool IsSound => LaterCheck?.Value ?? true;

    public bool IsKnownDamaged => LaterCheck is { IsValueCreated: true, Value: false };

    public CommitStamp Stamp { get; }

    public TermDictionary Dictionary { get; }

    public DeltaTerms DeltaTerms { get; }

    public ImmutableSortedDictionary<int, GraphEntry> Graphs { get; }

    public int Count { get; }

    /// <summary>The language tags of the dictionary and of the terms that came later, each as it was spelled.</summary>
    public IEnumerable<string> Languages => (_languages ??= ReadLanguages()).Union(DeltaTerms.Languages);

    public Permutation this[QuadOrder order] => _permutations[(int)order];

    /// <summary>An index of nothing. It lives in memory, so that a store on a full disk still opens.</summary>
    public static QuadIndex CreateEmpty(ScratchSpace scratch)
    {
        using var stream = new MemoryStream();
        var file = new IndexFileWriter(stream);
        new DictionaryWriter(file).Complete();
        file.WriteRegion<CommitStamp>([default]);
        file.WriteRegion<GraphEntry>([default]);
        foreach (var order in Enum.GetValues<QuadOrder>())
        {
            PermutationWriter.Write(file, [], order);
        }

        file.Complete();
        var bytes = scratch.Allocate<byte>(stream.Length);
        stream.ToArray().CopyTo(bytes.Span);
        return new QuadIndex(new IndexFileReader(bytes.Region), bytes);
    }

    /// <summary>Becomes a holder, unless the last one has already let go.</summary>
    public bool TryRetain()
    {
        for (var seen = Volatile.Read(ref _holders); seen > 0; seen = Volatile.Read(ref _holders))
        {
            if (Interlocked.CompareExchange(ref _holders, seen + 1, seen) == seen)
            {
                return true;
            }
        }

        return false;
    }

    public void Retain() => ObjectDisposedException.ThrowIf(!TryRetain(), this);

    public void Release()
    {
        if (Interlocked.Decrement(ref _holders) == 0)
        {
            _storage.Dispose();
        }
    }

    private string[] ReadLanguages()
    {
        var terms = new TermReader(Dictionary, DeltaTerms, Dictionary.End);
        var firsts = Dictionary.SectionStarts[..^1].ToArray().Select(id => terms.Read(id).ToTerm());
        return [.. firsts.OfType<Literal>().Select(literal => literal.Language).OfType<string>()];
    }
}

/// <summary>A graph of the store. A named one exists, even when empty, until it is dropped; id 0 always does.</summary>
/// <param name="ChangedIn">The id of a commit since which it has not changed.</param>
internal readonly record struct GraphEntry(int Id, long Count, long ChangedIn);
