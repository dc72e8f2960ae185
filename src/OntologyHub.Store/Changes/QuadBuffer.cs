using OntologyHub.Store.Index;
using OntologyHub.Store.Memory;

namespace OntologyHub.Store.Changes;

/// <summary>A list of quads that may outgrow memory.</summary>
internal sealed class QuadBuffer(ScratchSpace scratch) : IDisposable
{
    private ScratchArray<IdQuad> _items = scratch.Allocate<IdQuad>(0);

    public int Count { get; private set; }

    public Span<IdQuad> Span => _items.Span[..Count];

    public void Add(IdQuad quad)
    {
        if (Count == _items.Length)
        {
            Reserve(Math.Max(16, Count));
        }

        _items.Span[Count++] = quad;
    }

    public void Reserve(long more)
    {
        if (Count + more > _items.Length)
        {
            var larger = scratch.Allocate<IdQuad>(Count + more);
            Span.CopyTo(larger.Span);
            _items.Dispose();
            _items = larger;
        }
    }

    public void Truncate(int count) => Count = Span[..count].Length;

    public void Dispose() => _items.Dispose();
}
