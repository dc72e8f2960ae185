using System.Runtime.CompilerServices;
using Lucene.Net.Index;

namespace OntologyHub.Text.Index;

/// <summary>What searches need at hand of one of Lucene's segments. Each part is read at its first use.</summary>
internal sealed class Segment
{
    private static readonly ConditionalWeakTable<object, Segment> Known = [];

    private short[]? _ranks;
    private long[]? _subjects;
    private Lexicon? _words;
    private Lexicon? _forms;

    public static short[] Ranks(AtomicReader reader) =>
        Of(reader)._ranks ??= Column(reader, Fields.Rank, rank => (short)rank);

    public static long[] SubjectKeys(AtomicReader reader) =>
        Of(reader)._subjects ??= Column(reader, Fields.SubjectKey, key => key);

    public static Lexicon Words(AtomicReader reader) => Of(reader)._words ??= new Lexicon(Terms(reader, Fields.Word));

    public static Lexicon Forms(AtomicReader reader) => Of(reader)._forms ??= new Lexicon(Terms(reader, Fields.Form));

    private static Segment Of(AtomicReader reader) => Known.GetValue(reader.CoreCacheKey, _ => new Segment());

    private static T[] Column<T>(AtomicReader reader, string field, Func<long, T> convert)
    {
        var values = reader.GetNumericDocValues(field);
        return [.. Enumerable.Range(0, reader.MaxDoc).Select(document => convert(values.Get(document)))];
    }

    private static IEnumerable<string> Terms(AtomicReader reader, string field)
    {
        for (var terms = reader.GetTerms(field)?.GetEnumerator(); terms?.MoveNext() == true;)
        {
            yield return terms.Term.Utf8ToString();
        }
    }
}
