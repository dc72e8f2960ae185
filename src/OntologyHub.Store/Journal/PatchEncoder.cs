using System.Buffers;
using OntologyHub.Store.Changes;
using OntologyHub.Store.Index;

namespace OntologyHub.Store.Journal;

/// <summary>Turns slices of a patch into the journal's chunks, on one thread.</summary>
internal sealed class PatchEncoder(StoreState state)
{
    private readonly ChunkEncoder _encoder = new();
    private readonly ArrayBufferWriter<byte> _chunk = new();
    private IdQuad[] _numbered = [];

    public List<StoredChunk> Encode(ChangeAction action, ReadOnlySpan<IdQuad> quads) => TryEncode(quads)
        ? [StoredChunk.Compress(action, _chunk.WrittenSpan)]
        : [.. Encode(action, quads[..(quads.Length / 2)]), .. Encode(action, quads[(quads.Length / 2)..])];

    /// <summary>False when the quads' terms are too long for one chunk.</summary>
    private bool TryEncode(ReadOnlySpan<IdQuad> quads)
    {
        var numbers = new IdNumbers(quads, state.TermEnd);
        var (terms, ranks) = (state.NewTermReader(), new int[numbers.Ids.Count]);
        _encoder.Reset();
        foreach (var number in InByteOrder(numbers.Ids))
        {
            ranks[number] = _encoder.Add(terms.Read(numbers.Ids[number]));
            if (_encoder.TextBytes > 2 * ChunkBuilder.MaxTextBytes && quads.Length > 1)
            {
                return false;
            }
        }

        _numbered = _numbered.Length < quads.Length ? new IdQuad[quads.Length] : _numbered;
        for (var i = 0; i < quads.Length; i++)
        {
            _numbered[i] = new IdQuad(numbers[quads[i].A], numbers[quads[i].B], numbers[quads[i].C], numbers[quads[i].G]);
        }

        _chunk.ResetWrittenCount();
        _encoder.Complete(_numbered.AsSpan(0, quads.Length), ranks, _chunk);
        return true;
    }

    /// <summary>The dictionary's ids are in that order already, and after a large write there are no others.</summary>
    private IEnumerable<int> InByteOrder(List<int> ids)
    {
        var numbers = Enumerable.Range(1, ids.Count - 1);
        if (ids[^1] < state.Index.Dictionary.End)
        {
            return numbers;
        }

        var terms = state.NewTermReader();
        var byBytes = Comparer<byte[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right));
        return numbers.OrderBy(number => terms.Read(ids[number]).Bytes.ToArray(), byBytes);
    }
}
