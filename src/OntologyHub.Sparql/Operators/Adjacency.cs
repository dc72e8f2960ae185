using System.Numerics;
using System.Runtime.CompilerServices;
using OntologyHub.Sparql.Execution;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Operators;

/// <summary>
/// One predicate's pairs, unpacked for look-up by key. The keys are a bitmap, and counting the bits before one gives its place,
/// so neither building nor probing hashes or searches. Many threads may probe it.
/// </summary>
internal sealed class Adjacency
{
    private readonly ulong[] _bits;
    private readonly int[] _keysBeforeWord;
    private readonly int[] _starts;
    private readonly int[] _values;
    private readonly int _firstWord;
    private readonly int _wordCount;

    /// <param name="cursor">At the rows to read, which are sorted on <paramref name="keyColumn"/>.</param>
    /// <param name="expectedRows">Enough for the index's rows. Inferred ones may be more.</param>
    public Adjacency(Run run, Cursor cursor, long expectedRows, int keyColumn, bool keepsValues)
    {
        var keys = run.Rent<int>(expectedRows + 1);
        _values = keepsValues ? run.Rent<int>(expectedRows + 1) : [];
        var count = 0;
        for (var read = 1; read > 0; count += read)
        {
            run.Query.Limits.Check();
            run.Grow(ref keys, count + 1);
            run.Grow(ref _values, keepsValues ? count + 1 : 0);
            var room = Math.Min(1 << 16, Math.Min(keys.Length, keepsValues ? _values.Length : int.MaxValue) - count);
            Span<int> nextKeys = keys.AsSpan(count), nextValues = keepsValues ? _values.AsSpan(count) : default;
            read = cursor.Read(room, [], keyColumn == 1 ? nextKeys : [], keyColumn == 1 ? nextValues : nextKeys, []);
        }

        _firstWord = count > 0 ? keys[0] >> 6 : 0;
        _wordCount = count > 0 ? (keys[count - 1] >> 6) - _firstWord + 1 : 0;
        _bits = run.RentCleared<ulong>(_wordCount);
        _keysBeforeWord = run.Rent<int>(_wordCount);
        HasUniqueKeys = IndexKeys(keys, count) == count;
        _starts = keys;
    }

    public bool HasUniqueKeys { get; }

    /// <summary>The column that a table for this scan would be keyed on, or -1 if the scan cannot use one.</summary>
    public static int KeyColumnOf(ScanColumn[] columns) => columns switch
    {
        [{ IsConstant: true }, { IsBound: true }, { IsConstant: false }, _] => 1,
        [{ IsConstant: true }, { IsConstant: true }, { IsBound: true }, _] => 2,
        _ => -1,
    };

    /// <summary>Whether so many seeks have been made that reading the whole relation would have cost less.</summary>
    public static bool Pays(Run run, long seeks, long rows, int rowsPerSeek) => seeks >= run.Query.Options.Tuning.FewSeeks
        && seeks * rowsPerSeek > rows && run.Query.Limits.CanSpare((16 * rows) + (run.Query.State.TermEnd / 2));

    public ReadOnlySpan<int> ValuesOf(int key) =>
        PlaceOf(key) is >= 0 and var place ? _values.AsSpan(_starts[place].._starts[place + 1]) : [];

    /// <summary>Lists the rows whose key is in the table.</summary>
    public int SelectKeys(ReadOnlySpan<int> keys, Span<int> rows)
    {
        var count = 0;
        for (var row = 0; row < keys.Length; row++)
        {
            var word = (keys[row] >> 6) - _firstWord;
            rows[count] = row;
            count += (uint)word < (uint)_wordCount ? (int)(_bits[word] >> keys[row]) & 1 : 0;
        }

        return count;
    }

    /// <summary>Lists the rows whose key and value are a pair of the table.</summary>
    public int SelectPairs(ReadOnlySpan<int> keys, ReadOnlySpan<int> values, Span<int> rows)
    {
        var count = 0;
        var (key, candidates) = (0, 0..0);
        for (var row = 0; row < keys.Length; row++)
        {
            if (keys[row] != key)
            {
                key = keys[row];
                candidates = PlaceOf(key) is >= 0 and var place ? _starts[place].._starts[place + 1] : 0..0;
            }

            ReadOnlySpan<int> known = _values.AsSpan(candidates);
            rows[count] = row;
            count += (known.Length <= 32 ? known.Contains(values[row]) : known.BinarySearch(values[row]) >= 0) ? 1 : 0;
        }

        return count;
    }

    /// <summary>
    /// Gives each value of each key from <paramref name="row"/> on, until the output is full. The next call goes on there.
    /// </summary>
    public int Expand(ReadOnlySpan<int> keys, ref int row, ref int resumeAt, Span<int> parents, Span<int> values)
    {
        int count = 0, at = row;
        for (; at < keys.Length; at++)
        {
            var place = PlaceOf(keys[at]);
            if (place < 0)
            {
                continue;
            }

            var (next, end) = HasUniqueKeys ? (place, place + 1) : (Math.Max(_starts[place], resumeAt), _starts[place + 1]);
            for (; next < end && count < parents.Length; next++, count++)
            {
                parents[count] = at;
                if (!values.IsEmpty)
                {
                    values[count] = _values[next];
                }
            }

            resumeAt = next < end ? next : 0;
            if (next < end)
            {
                break;
            }
        }

        row = at;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceOf(int key)
    {
        var word = (key >> 6) - _firstWord;
        if ((uint)word >= (uint)_wordCount || (_bits[word] & (1UL << key)) == 0)
        {
            return -1;
        }

        return _keysBeforeWord[word] + BitOperations.PopCount(_bits[word] & ((1UL << key) - 1));
    }

    /// <summary>Fills the bitmap, and overwrites the keys with the row at which each starts.</summary>
    private int IndexKeys(int[] keys, int count)
    {
        int distinct = 0, previous = 0;
        var word = 0UL;
        for (var row = 0; row < count; row++)
        {
            var key = keys[row];
            word = ((key ^ previous) >> 6 == 0 ? word : 0) | (1UL << key);
            _bits[(key >> 6) - _firstWord] = word;
            keys[distinct] = row;
            distinct += key != previous ? 1 : 0;
            previous = key;
        }

        keys[distinct] = count;
        for (int i = 0, before = 0; i < _wordCount; before += BitOperations.PopCount(_bits[i++]))
        {
            _keysBeforeWord[i] = before;
        }

        return distinct;
    }
}
