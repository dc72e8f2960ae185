namespace OntologyHub.Sparql.Expressions;

/// <summary>Holds the text of values. All of it is given up at once, by <see cref="Reset"/>.</summary>
/// <param name="chargeMemory">Told the size of each block before it is allocated. It may throw.</param>
internal sealed class ValueArena(Action<long>? chargeMemory = null, int firstBlockSize = 1 << 10)
{
    public const int MaxLength = 1 << 29;

    private const int UsualBlockSize = 1 << 20;

    private readonly List<byte[]> _blocks = [];
    private byte[] _block = [];
    private int _used;
    private int _nextBlock;

    /// <summary>Ends the life of every value made here, and keeps the blocks for the next ones.</summary>
    public void Reset()
    {
        _used = 0;
        if (_nextBlock > 1)
        {
            _block = _blocks[0];
            _nextBlock = 1;
        }
    }

    public ArraySegment<byte> Allocate(long length)
    {
        if (length > _block.Length - _used)
        {
            Advance(length);
        }

        var segment = new ArraySegment<byte>(_block, _used, (int)length);
        _used += (int)length;
        return segment;
    }

    public ArraySegment<byte> Copy(ReadOnlySpan<byte> bytes)
    {
        var segment = Allocate(bytes.Length);
        bytes.CopyTo(segment);
        return segment;
    }

    /// <summary>Counts memory that an evaluator keeps outside the arena.</summary>
    public void Charge(long bytes) => chargeMemory?.Invoke(bytes);

    private void Advance(long length)
    {
        if (length > MaxLength)
        {
            throw new SparqlLimitException("An expression made a string of more than 512 MB.");
        }

        var found = _nextBlock;
        while (found < _blocks.Count && _blocks[found].Length < length)
        {
            found++;
        }

        if (found == _blocks.Count)
        {
            var usual = _blocks.Count == 0 ? firstBlockSize : (int)Math.Min(2L * _block.Length, UsualBlockSize);
            var size = length <= usual ? usual : (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)length);
            Charge(size);
            _blocks.Add(GC.AllocateUninitializedArray<byte>(size));
        }

        // The blocks in use come first, so that one which was too small this time is still there for the next request.
        (_blocks[_nextBlock], _blocks[found]) = (_blocks[found], _blocks[_nextBlock]);
        _block = _blocks[_nextBlock++];
        _used = 0;
    }
}
