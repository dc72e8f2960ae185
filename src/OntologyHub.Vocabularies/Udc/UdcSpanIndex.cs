using System.Runtime.InteropServices;

namespace OntologyHub.Vocabularies.Udc;

/// <summary>Values filed under codes and ranges, to be found from any code below them.</summary>
internal sealed class UdcSpanIndex<T>
    where T : class
{
    private readonly Dictionary<UdcSpan, T> _values = [];
    private readonly Dictionary<UdcSpan, List<UdcSpan>> _rangesByStem = [];

    public T GetOrAdd(UdcSpan span, Func<T> create)
    {
        ref var value = ref CollectionsMarshal.GetValueRefOrAddDefault(_values, span, out var isKnown);
        if (!isKnown && span.IsRange)
        {
            var stem = new UdcSpan(span.Table, span.Stem);
            (CollectionsMarshal.GetValueRefOrAddDefault(_rangesByStem, stem, out _) ??= []).Add(span);
        }

        return value ??= create();
    }

    /// <summary>What is filed under a span itself, and then under each that contains it, the nearest first.</summary>
    public IEnumerable<(UdcSpan Span, T Value)> AtOrAbove(UdcSpan span) =>
        Above(span).Prepend(span).Distinct().Where(_values.ContainsKey).Select(found => (found, _values[found]));

    private IEnumerable<UdcSpan> Above(UdcSpan span)
    {
        var stem = span.Stem;
        for (var length = stem.Length; length >= 0; length--)
        {
            var code = new UdcSpan(span.Table, stem[..length]);
            var ranges = (_rangesByStem.GetValueOrDefault(code) ?? []).Where(range => range.Contains(span))
                .OrderByDescending(range => range.First, StringComparer.Ordinal)
                .ThenBy(range => range.Last, StringComparer.Ordinal);
            foreach (var above in ranges.Append(code))
            {
                yield return above;
            }
        }
    }
}
