namespace OntologyHub.Store.Index;

/// <summary>Reads the quads that start with some ids in one order. One thread uses it.</summary>
internal abstract class Cursor
{
    public const int StoredRowsPerSeek = 40;

    /// <summary>False only when nothing is left to read.</summary>
    public abstract bool MayHaveMore { get; }

    /// <summary>Moves to the quads that start with up to three ids.</summary>
    public abstract void Seek(params ReadOnlySpan<int> prefix);

    /// <summary>About how many quads start with these ids. The next read needs a seek.</summary>
    public abstract long Estimate(params ReadOnlySpan<int> prefix);

    /// <summary>About how many of the quads that start with these ids are read in the time of one seek among them.</summary>
    public virtual int RowsPerSeek(params ReadOnlySpan<int> prefix) => StoredRowsPerSeek;

    /// <summary>
    /// Reads up to <paramref name="limit"/> quads into the columns that are not empty. Returns 0 only at the end.
    /// </summary>
    public abstract int Read(int limit, Span<int> a, Span<int> b, Span<int> c, Span<int> g);

    public bool Any() => Read(1, [], [], [], []) > 0;

    /// <summary>The rest of the quads, each with its positions in the cursor's order.</summary>
    public IEnumerable<IdQuad> ReadAll(int batchSize)
    {
        int[] a = new int[batchSize], b = new int[batchSize], c = new int[batchSize], g = new int[batchSize];
        for (int count; (count = Read(batchSize, a, b, c, g)) > 0;)
        {
            for (var row = 0; row < count; row++)
            {
                yield return new IdQuad(a[row], b[row], c[row], g[row]);
            }
        }
    }
}
