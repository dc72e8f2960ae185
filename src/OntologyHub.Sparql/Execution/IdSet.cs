using System.Runtime.CompilerServices;

namespace OntologyHub.Sparql.Execution;

/// <summary>A set of ids as a bitmap whose pages are made on first use. Ids that occur together are mostly neighbours.</summary>
internal sealed class IdSet(Run run)
{
    private const int PageShift = 12;
    private const int WordsPerPage = (1 << PageShift) / 64;

    private int[] _pageStarts = [];
    private ulong[] _words = [];
    private int[] _members = [];

    // Page 0 stays empty, and stands for every page that has not been made.
    private int _pages = 1;

    public int Count { get; private set; }

    /// <summary>The ids in the order in which they were added.</summary>
    public ReadOnlySpan<int> Members => _members.AsSpan(0, Count);

    public bool Contains(int id) =>
        Count > 0 && id >> PageShift < _pageStarts.Length && (Word(_pageStarts[id >> PageShift], id) & (1UL << id)) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int id)
    {
        var page = id >> PageShift;
        var start = page < _pageStarts.Length && _pageStarts[page] != 0 ? _pageStarts[page] : MakePage(page);
        ref var word = ref Word(start, id);
        if ((word & (1UL << id)) != 0)
        {
            return false;
        }

        word |= 1UL << id;
        run.Grow(ref _members, Count + 1);
        _members[Count++] = id;
        return true;
    }

    /// <summary>Empties the set, at a cost in proportion to its size.</summary>
    public void Clear()
    {
        foreach (var id in Members)
        {
            Word(_pageStarts[id >> PageShift], id) = 0;
        }

        Count = 0;
    }

    private ref ulong Word(int pageStart, int id) => ref _words[pageStart + ((id >> 6) & (WordsPerPage - 1))];

    private int MakePage(int page)
    {
        run.Grow(ref _pageStarts, page + 1);
        run.Grow(ref _words, (_pages + 1) * WordsPerPage);
        return _pageStarts[page] = _pages++ * WordsPerPage;
    }
}
