using System.Collections;

namespace OntologyHub.Rdf;

/// <summary>Collects a small stream of quads as objects, in order and with any repeats.</summary>
public sealed class QuadList : IQuadSink, IReadOnlyList<Quad>
{
    private readonly List<Quad> _quads = [];

    public int Count => _quads.Count;

    public Quad this[int index] => _quads[index];

    public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph) =>
        _quads.Add(new Quad(subject.ToTerm(), predicate.ToTerm(), @object.ToTerm(), graph.ToTermOrNull()));

    public IEnumerator<Quad> GetEnumerator() => _quads.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
