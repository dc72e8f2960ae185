using System.Runtime.InteropServices;

namespace OntologyHub.Sparql.Inference;

/// <summary>Values by key. Many threads may read it once nothing more is added.</summary>
internal sealed class Multimap<TKey, TValue>
    where TKey : notnull
{
    private readonly Dictionary<TKey, List<TValue>> _values = [];

    public IReadOnlyCollection<TKey> Keys => _values.Keys;

    public IEnumerable<TValue> Values => _values.Values.SelectMany(values => values);

    public ReadOnlySpan<TValue> this[TKey key] => CollectionsMarshal.AsSpan(_values.GetValueOrDefault(key));

    public void Add(TKey key, TValue value) =>
        (CollectionsMarshal.GetValueRefOrAddDefault(_values, key, out _) ??= []).Add(value);
}

internal static class Multimap
{
    /// <summary>A key and all that it leads to, but for those seen before.</summary>
    public static List<T> Closure<T>(this Multimap<T, T> edges, T start, HashSet<T>? seen = null)
        where T : notnull
    {
        seen ??= [];
        List<T> found = seen.Add(start) ? [start] : [];
        for (var i = 0; i < found.Count; i++)
        {
            foreach (var next in edges[found[i]])
            {
                if (seen.Add(next))
                {
                    found.Add(next);
                }
            }
        }

        return found;
    }
}
