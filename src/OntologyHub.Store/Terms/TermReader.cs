namespace OntologyHub.Store.Terms;

/// <summary>
/// Turns a snapshot's ids into terms and back. It remembers its place, so rising ids are cheapest. One thread uses it, and a term
/// that it returns is valid until its next call.
/// </summary>
internal sealed class TermReader(TermDictionary dictionary, DeltaTerms delta, int end)
{
    private byte[] _buffer = new byte[128];
    private int _length;
    private int _id;
    private int _block = -1;
    private int _position;

    public Utf8Term Read(int id)
    {
        if (id == 0)
        {
            return default;
        }

        if (id >= dictionary.End)
        {
            return delta[id];
        }

        if (id != _id)
        {
            Decode(id);
        }

        return new Utf8Term(_buffer.AsSpan(0, _length));
    }

    /// <summary>The term's id, or 0 when the snapshot does not know it.</summary>
    public int Find(Utf8Term term)
    {
        var id = FindIndexed(term);
        if (id == 0)
        {
            id = delta.Find(term);
        }

        return id < end ? id : 0;
    }

    /// <summary>The term's id in the index's own dictionary, or 0.</summary>
    public int FindIndexed(Utf8Term term)
    {
        var id = LowerBound(term.Bytes);
        return id < dictionary.End && Read(id).Bytes.SequenceEqual(term.Bytes) ? id : 0;
    }

    /// <summary>The first id of the dictionary whose term does not sort before these bytes.</summary>
    public int LowerBound(ReadOnlySpan<byte> bytes)
    {
        var id = dictionary.StartOfBlockFor(bytes);
        while (id < dictionary.End && Read(id).Bytes.SequenceCompareTo(bytes) < 0)
        {
            id++;
        }

        return id;
    }

    private void Decode(int id)
    {
        var block = (id - 1) / TermDictionary.BlockSize;
        int current = _id, position = _position, length = 0;
        if (block != _block || id < current)
        {
            current = block * TermDictionary.BlockSize;
            position = 0;
        }

        var source = dictionary.Block(block);
        for (; current < id; current++)
        {
            length = FrontCoding.Read(source, ref position, ref _buffer);
        }

        (_id, _block, _position, _length) = (id, block, position, length);
    }
}
