using OntologyHub.Store.Index;
using OntologyHub.Store.Memory;

namespace OntologyHub.Store.Tests;

public sealed class PackedColumnTests
{
    public static TheoryData<int> Widths => [.. Enumerable.Range(0, 31)];

    [Theory]
    [MemberData(nameof(Widths))]
    public void Columns_of_any_width_decode_and_search_like_arrays(int width)
    {
        var random = new Random(width);
        int[] sorted = [.. Enumerable.Range(0, 1000).Select(_ => 1 + random.Next(1 << width)).Order()];
        IdQuad[] quads = [.. sorted.Select(id => new IdQuad(id, 7 + random.Next(1 << width), 1, 0))];
        using var bytes = Write(quads);
        var permutation = new Permutation(new IndexFileReader(bytes.Region), quads.Length);

        for (var round = 0; round < 200; round++)
        {
            var low = random.Next(quads.Length);
            var high = random.Next(low, quads.Length + 1);
            var decoded = new int[high - low];
            permutation.Column(1).Decode(low, decoded);
            Assert.True(quads[low..high].Select(quad => quad.B).SequenceEqual(decoded));
            Assert.Equal(quads[low], permutation[low]);

            var id = sorted[random.Next(sorted.Length)] + random.Next(-1, 2);
            var expected = low + sorted[low..high].Count(other => other < id);
            Assert.Equal(expected, permutation.Column(0).LowerBound(low, high, id));
            Assert.Equal(expected, permutation.Column(0).LowerBoundNear(low, high, id));
        }
    }

    private static ScratchArray<byte> Write(IdQuad[] quads)
    {
        using var stream = new MemoryStream();
        var file = new IndexFileWriter(stream);
        PermutationWriter.Write(file, quads, QuadOrder.Spo);
        file.Complete();
        var bytes = new ScratchSpace(Path.GetTempPath(), long.MaxValue).Allocate<byte>(stream.Length);
        stream.ToArray().CopyTo(bytes.Span);
        return bytes;
    }
}
