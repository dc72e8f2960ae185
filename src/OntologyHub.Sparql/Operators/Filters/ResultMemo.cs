using System.Runtime.CompilerServices;
using OntologyHub.Sparql.Execution;
using OntologyHub.Store.Terms;

namespace OntologyHub.Sparql.Operators;

/// <summary>
/// Works out a function of one column once for each term. One that ignores the text, such as a test of the language, is worked
/// out once for each section of the dictionary.
/// </summary>
/// <param name="compute">Gives the result for a row.</param>
internal sealed class ResultMemo(Run run, Batch batch, int column, bool ignoresText, Func<int, int> compute)
{
    private readonly TermDictionary _dictionary = run.Terms.Dictionary;
    private readonly IdCache _cache = new(run);

    public int Get(int row) => Get(batch.Column(column)[row], row);

    public void GetAll(Span<int> results)
    {
        var ids = batch.Column(column);
        for (var row = 0; row < results.Length; row++)
        {
            results[row] = Get(ids[row], row);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Get(int id, int row)
    {
        // Sections take the keys of the dictionary's own ids, which then are not used as keys.
        var key = ignoresText && id != 0 && id < _dictionary.End ? _dictionary.SectionOf(id) + 1 : id;
        return _cache.TryGet(key, out var result) ? result : _cache.Put(key, compute(row));
    }
}
