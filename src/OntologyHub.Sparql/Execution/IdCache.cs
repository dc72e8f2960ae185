using System.Runtime.CompilerServices;

namespace OntologyHub.Sparql.Execution;

/// <summary>
/// Remembers a result for each recent id. It grows while it keeps missing, up to a size that stays in the processor's cache.
/// </summary>
internal sealed class IdCache(Run run)
{
    private const int MaxEntries = 1 << 16;

    // A key is stored inverted, so that a cleared entry matches no id.
    private (int Key, int Result)[] _entries = run.RentCleared<(int, int)>(16);
    private int _misses;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(int id, out int result)
    {
        (var key, result) = _entries[id & (_entries.Length - 1)];
        return key == ~id;
    }

    public int Put(int id, int result)
    {
        if (++_misses > _entries.Length / 4 && _entries.Length < MaxEntries)
        {
            var old = _entries;
            _entries = run.RentCleared<(int, int)>(8 * old.Length);
            foreach (var entry in old)
            {
                if (entry.Key != 0)
                {
                    _entries[~entry.Key & (_entries.Length - 1)] = entry;
                }
            }

            run.Return(old);
        }

        _entries[id & (_entries.Length - 1)] = (~id, result);
        return result;
    }
}
