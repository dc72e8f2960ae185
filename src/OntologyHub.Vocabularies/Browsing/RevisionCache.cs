using System.Collections.Concurrent;

namespace OntologyHub.Vocabularies.Browsing;

/// <summary>Keeps what was read from a revision, which each key names, so nothing goes stale. When full it starts anew.</summary>
/// <param name="capacity">In the units of <paramref name="weightOf"/>.</param>
internal sealed class RevisionCache<TKey, TValue>(long capacity, Func<TValue, long> weightOf)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, TValue> _known = new();
    private long _weight;

    public TValue Get(TKey key, Func<TValue> read)
    {
        if (_known.TryGetValue(key, out var value))
        {
            return value;
        }

        value = read();
        var weight = 1 + weightOf(value);
        if (Interlocked.Add(ref _weight, weight) > capacity)
        {
            _known.Clear();
            Interlocked.Exchange(ref _weight, weight);
        }

        return _known[key] = value;
    }
}
