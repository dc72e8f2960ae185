namespace OntologyHub.Store;

/// <summary>Puts every triple into one graph. Null is the unnamed one.</summary>
internal sealed class IntoGraph(Term? target, IQuadSink sink) : IQuadSink
{
    private readonly byte[] _target = Utf8Term.From(target).Bytes.ToArray();

    public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph) =>
        sink.Add(subject, predicate, @object, new Utf8Term(_target));
}
