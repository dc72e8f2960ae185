using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OntologyHub.Sparql.Execution;

/// <summary>Numbers distinct tuples of ids from 0. It is the hash table of groups, DISTINCT and joins.</summary>
internal sealed class KeyTable(Run run, int width)
{
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    private Slot[] _slots = run.RentCleared<Slot>(16);
    private int _shift = 64 - 4;
    private int[] _keys = [];
    private ulong[] _codes = [];

    public int Count { get; private set; }

    public int KeyAt(int number, int column) => _keys[(number * width) + column];

    /// <summary>Gives each row's number, new ones included.</summary>
    public void Add(ReadOnlySpan<int[]> columns, Span<int> numbers)
    {
        var codes = Encode(columns, numbers.Length);
        for (var row = 0; row < numbers.Length; row++)
        {
            ref var slot = ref Locate(codes[row], columns, row);
            numbers[row] = slot.Number != 0 ? slot.Number - 1 : Insert(ref slot, codes[row], columns, row);
        }
    }

    /// <summary>Gives each row's number, or -1.</summary>
    public void Find(ReadOnlySpan<int[]> columns, Span<int> numbers)
    {
        var codes = Encode(columns, numbers.Length);
        for (var row = 0; row < numbers.Length; row++)
        {
            numbers[row] = Locate(codes[row], columns, row).Number - 1;
        }
    }

    /// <summary>Adds the rows, and lists at the start of <paramref name="rows"/> those that were new.</summary>
    public int AddAndListNew(ReadOnlySpan<int[]> columns, Span<int> rows)
    {
        var (next, count) = (Count, 0);
        Add(columns, rows);
        for (var row = 0; row < rows.Length; row++)
        {
            if (rows[row] == next)
            {
                next++;
                rows[count++] = row;
            }
        }

        return count;
    }

    /// <summary>Up to two ids are their own code, so that equal codes settle it. More are hashed.</summary>
    private ReadOnlySpan<ulong> Encode(ReadOnlySpan<int[]> columns, int count)
    {
        run.Grow(ref _codes, count);
        var codes = _codes.AsSpan(0, count);
        codes.Clear();
        var factor = width <= 2 ? 1UL << 32 : Multiplier;
        foreach (var column in columns)
        {
            var ids = column.AsSpan(0, count);
            for (var row = 0; row < codes.Length; row++)
            {
                codes[row] = (codes[row] * factor) + (uint)ids[row];
            }
        }

        return codes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Home(ulong code) => (int)(((code ^ (code >> 29)) * Multiplier) >> _shift);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot Locate(ulong code, ReadOnlySpan<int[]> columns, int row)
    {
        var slots = _slots;
        for (var at = Home(code); ; at = (at + 1) & (slots.Length - 1))
        {
            ref var slot = ref slots[at];
            if (slot.Number == 0 || (slot.Code == code && (width <= 2 || Matches(slot.Number - 1, columns, row))))
            {
                return ref slot;
            }
        }
    }

    private bool Matches(int number, ReadOnlySpan<int[]> columns, int row)
    {
        for (var column = 0; column < width; column++)
        {
            if (KeyAt(number, column) != columns[column][row])
            {
                return false;
            }
        }

        return true;
    }

    private int Insert(ref Slot slot, ulong code, ReadOnlySpan<int[]> columns, int row)
    {
        run.Grow(ref _keys, (Count + 1) * width);
        for (var column = 0; column < width; column++)
        {
            _keys[(Count * width) + column] = columns[column][row];
        }

        slot = new Slot(code, ++Count);
        if (2 * Count > _slots.Length)
        {
            Rehash();
        }

        return Count - 1;
    }

    private void Rehash()
    {
        var old = _slots;
        _slots = run.RentCleared<Slot>((old.Length < 1 << 16 ? 4L : 2L) * old.Length);
        _shift = 64 - BitOperations.Log2((uint)_slots.Length);
        foreach (var slot in old)
        {
            if (slot.Number != 0)
            {
                var at = Home(slot.Code);
                while (_slots[at].Number != 0)
                {
                    at = (at + 1) & (_slots.Length - 1);
                }

                _slots[at] = slot;
            }
        }

        run.Return(old);
    }

    /// <param name="Number">One more than the tuple's number, so that 0 marks a free slot.</param>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Slot(ulong Code, int Number);
}
