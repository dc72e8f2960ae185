namespace OntologyHub.Server.Hubs;

/// <summary>Passes quads on, resolving each relative <c>sh:namespace</c>: it is a literal, so no parser does that.</summary>
internal sealed class NamespaceResolver(IQuadSink sink, string baseIri) : IQuadSink
{
    private static readonly byte[] Namespace = Utf8Term.From(new Iri(Ns.Sh + "namespace")).Bytes.ToArray();

    public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph)
    {
        if (predicate.Bytes.SequenceEqual(Namespace) && @object.ToTerm() is Literal stated
            && !IriReference.IsValid(stated.Lexical))
        {
            var resolved = new Literal(IriReference.Resolve(baseIri, stated.Lexical), stated.Datatype);
            sink.Add(subject, predicate, Utf8Term.From(resolved), graph);
        }
        else
        {
            sink.Add(subject, predicate, @object, graph);
        }
    }
}
