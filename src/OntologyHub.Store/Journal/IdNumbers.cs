using System.Numerics;
using System.Runtime.InteropServices;
using OntologyHub.Store.Index;

namespace OntologyHub.Store.Journal;

/// <summary>Numbers the ids of some quads in rising order, from 0 for id 0.</summary>
internal sealed class IdNumbers
{
    private readonly ulong[]? _bits;
    private readonly int[] _idsBeforeWord = [];

    /// <param name="idLimit">Every id is below it.</param>
    public IdNumbers(ReadOnlySpan<IdQuad> quads, int idLimit)
    {
        var fields = MemoryMarshal.Cast<IdQuad, int>(quads);

        // A bitmap costs as much as the store is large, which a small write must not.
        if (quads.Length < idLimit / 1024)
        {
            Ids = [.. fields.ToArray().Append(0).Distinct().Order()];
            return;
        }

        _bits = new ulong[(idLimit >> 6) + 1];
        _bits[0] = 1;
        foreach (var id in fields)
        {
            _bits[id >> 6] |= 1UL << id;
        }

        _idsBeforeWord = new int[_bits.Length];
        for (var word = 0; word < _bits.Length; word++)
        {
            _idsBeforeWord[word] = Ids.Count;
            for (var rest = _bits[word]; rest != 0; rest &= rest - 1)
            {
                Ids.Add((word << 6) + BitOperations.TrailingZeroCount(rest));
            }
        }
    }

    public List<int> Ids { get; } = [];

    public int this[int id] => _bits is null
        ? Ids.BinarySearch(id)
        : _idsBeforeWord[id >> 6] + BitOperations.PopCount(_bits[id >> 6] & ((1UL << id) - 1));
}
