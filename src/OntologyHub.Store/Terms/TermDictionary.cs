using OntologyHub.Store.Index;
using OntologyHub.Store.Memory;

namespace OntologyHub.Store.Terms;

/// <summary>
/// The index's terms in byte order, numbered from 1. Terms of one kind and one language or datatype are neighbours, and form a
/// section.
/// </summary>
internal sealed class TermDictionary
{
    /// <summary>Terms in a front-coded block. A look-up by id decodes half of them on average.</summary>
    public const int BlockSize = 8;

    private readonly MappedRegion _blocks;
    private readonly MappedRegion _offsets;
    private readonly MappedRegion _numbers;
    private readonly MappedRegion _families;
    private readonly MappedRegion _sectionStarts;
    private readonly int _firstTyped;
    private readonly int[] _kindEnds = new int[(int)TermKind.TypedLiteral + 1];

    public TermDictionary(IndexFileReader file)
    {
        _blocks = file.NextRegion();
        _offsets = file.NextRegion();
        _numbers = file.NextRegion();
        _families = file.NextRegion();
        _sectionStarts = file.NextRegion();
        End = SectionStarts[^1];
        _firstTyped = End - (int)_families.Length;
        var terms = new TermReader(this, new DeltaTerms(End), End);
        for (var kind = 0; kind < _kindEnds.Length; kind++)
        {
            _kindEnds[kind] = terms.LowerBound([(byte)(kind + 1)]);
        }
    }

    /// <summary>One more than the last id.</summary>
    public int End { get; }

    /// <summary>The first id of each section, and then <see cref="End"/>.</summary>
    public ReadOnlySpan<int> SectionStarts => _sectionStarts.As<int>();

    public ReadOnlySpan<byte> Block(int block) => _blocks.From(_offsets.As<long>()[block]);

    public ValueKey KeyOf(int id) => id < _firstTyped
        ? default
        : new ValueKey(_families.As<ValueFamily>()[id - _firstTyped], _numbers.As<double>()[id - _firstTyped]);

    public TermKind KindOf(int id)
    {
        var kind = 0;
        while (id >= _kindEnds[kind])
        {
            kind++;
        }

        return (TermKind)kind;
    }

    public int SectionOf(int id)
    {
        var found = SectionStarts.BinarySearch(id);
        return found >= 0 ? found : ~found - 1;
    }

    /// <summary>The first id of the block in which these bytes would stand.</summary>
    public int StartOfBlockFor(ReadOnlySpan<byte> bytes)
    {
        int low = 0, high = _offsets.As<long>().Length;
        while (high - low > 1)
        {
            var middle = (low + high) >>> 1;
            var block = Block(middle);
            var position = 1;
            var length = Varint.Read(block, ref position);
            if (block.Slice(position, length).SequenceCompareTo(bytes) <= 0)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return (low * BlockSize) + 1;
    }
}
