using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.IO.Hashing;
using System.Text;

namespace OntologyHub.Store.Terms;

/// <summary>
/// Terms that came after an index was built, numbered on from its dictionary. It only grows, so all snapshots of that index share
/// it, each up to its own count.
/// </summary>
internal sealed class DeltaTerms(int firstId)
{
    private readonly ConcurrentDictionary<byte[], int> _ids = new(BytesComparer.Instance);
    private readonly Lock _adding = new();
    private volatile Entry[] _entries = new Entry[16];
    private volatile int _count;

    public int Count => _count;

    public int End => firstId + _count;

    /// <summary>The language tags of the terms, each as it was spelled.</summary>
    public ImmutableHashSet<string> Languages { get; private set; } = [];

    public Utf8Term this[int id] => new(_entries[id - firstId].Bytes);

    public ValueKey KeyOf(int id) => _entries[id - firstId].Key;

    /// <summary>The term's id, or 0.</summary>
    public int Find(Utf8Term term) =>
        _count > 0 && _ids.GetAlternateLookup<ReadOnlySpan<byte>>().TryGetValue(term.Bytes, out var id) ? id : 0;

    public int GetOrAdd(Utf8Term term)
    {
        lock (_adding)
        {
            if (Find(term) is not 0 and var known)
            {
                return known;
            }

            if (_count == _entries.Length)
            {
                var larger = new Entry[2 * _count];
                _entries.CopyTo(larger, 0);
                _entries = larger;
            }

            if (term.Kind == TermKind.LanguageLiteral)
            {
                Languages = Languages.Add(Encoding.UTF8.GetString(term.Qualifier));
            }

            var entry = new Entry(term.Bytes.ToArray(), ValueKey.Of(term));
            _entries[_count] = entry;
            _ids[entry.Bytes] = End;
            return firstId + _count++;
        }
    }

    private readonly record struct Entry(byte[] Bytes, ValueKey Key);

    private sealed class BytesComparer : IEqualityComparer<byte[]>, IAlternateEqualityComparer<ReadOnlySpan<byte>, byte[]>
    {
        public static readonly BytesComparer Instance = new();

        public bool Equals(byte[]? x, byte[]? y) => x.AsSpan().SequenceEqual(y);

        public bool Equals(ReadOnlySpan<byte> alternate, byte[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(byte[] obj) => GetHashCode(obj.AsSpan());

        public int GetHashCode(ReadOnlySpan<byte> alternate) => (int)XxHash3.HashToUInt64(alternate);

        public byte[] Create(ReadOnlySpan<byte> alternate) => alternate.ToArray();
    }
}
