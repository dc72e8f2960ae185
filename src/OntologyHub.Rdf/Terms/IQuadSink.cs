namespace OntologyHub.Rdf;

/// <summary>Takes a stream of quads: a writer, a changeset, a list.</summary>
public interface IQuadSink
{
    /// <summary>Takes one quad. The terms are valid only during the call; no graph means the unnamed one.</summary>
    void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph);
}

public static class QuadSinkExtensions
{
    public static void Add(this IQuadSink sink, Quad quad) => sink.Add(
        Utf8Term.From(quad.Subject), Utf8Term.From(quad.Predicate), Utf8Term.From(quad.Object), Utf8Term.From(quad.Graph));
}
