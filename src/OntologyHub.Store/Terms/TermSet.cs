using System.IO.Hashing;

namespace OntologyHub.Store.Terms;

/// <summary>Numbers distinct terms from 0 in the order in which they come, with no object for each.</summary>
internal sealed class TermSet
{
    private static readonly long Seed = Random.Shared.NextInt64();

    private byte[] _bytes = new byte[256];
    private int[] _starts = new int[17];
    private Slot[] _slots = new Slot[32];

    public int Count { get; private set; }

    public int TextBytes => _starts[Count];

    public long AllocatedBytes => _bytes.Length + (4L * _starts.Length) + (8L * _slots.Length);

    public Utf8Term this[int index] => new(_bytes.AsSpan(_starts[index], _starts[index + 1] - _starts[index]));

    public int GetOrAdd(Utf8Term term)
    {
        var hash = (int)XxHash3.HashToUInt64(term.Bytes, Seed);
        var slots = _slots;
        var at = hash & (slots.Length - 1);
        for (; slots[at].Number != 0; at = (at + 1) & (slots.Length - 1))
        {
            if (slots[at].Hash == hash && this[slots[at].Number - 1].Bytes.SequenceEqual(term.Bytes))
            {
                return slots[at].Number - 1;
            }
        }

        Append(term.Bytes);
        slots[at] = new Slot(hash, Count);
        if (2 * Count > slots.Length)
        {
            Rehash();
        }

        return Count - 1;
    }

    /// <summary>The terms' numbers, in the byte order of the terms.</summary>
    public int[] InByteOrder()
    {
        var order = Enumerable.Range(0, Count).ToArray();
        for (var i = 1; i < Count; i++)
        {
            if (Compare(i - 1, i) > 0)
            {
                order.AsSpan().Sort(Compare);
                break;
            }
        }

        return order;
    }

    public void Clear()
    {
        Count = 0;
        Array.Clear(_slots);
    }

    private int Compare(int left, int right) => this[left].Bytes.SequenceCompareTo(this[right].Bytes);

    private void Append(ReadOnlySpan<byte> bytes)
    {
        var end = checked(TextBytes + bytes.Length);
        if (end > _bytes.Length)
        {
            Array.Resize(ref _bytes, (int)Math.Min(Array.MaxLength, 2L * end));
        }

        if (Count + 1 == _starts.Length)
        {
            Array.Resize(ref _starts, 2 * _starts.Length);
        }

        bytes.CopyTo(_bytes.AsSpan(TextBytes));
        _starts[++Count] = end;
    }

    private void Rehash()
    {
        var slots = new Slot[2 * _slots.Length];
        foreach (var slot in _slots)
        {
            if (slot.Number != 0)
            {
                var at = slot.Hash & (slots.Length - 1);
                while (slots[at].Number != 0)
                {
                    at = (at + 1) & (slots.Length - 1);
                }

                slots[at] = slot;
            }
        }

        _slots = slots;
    }

    /// <param name="Number">One more than the term's number, so that 0 marks a free slot.</param>
    private readonly record struct Slot(int Hash, int Number);
}
