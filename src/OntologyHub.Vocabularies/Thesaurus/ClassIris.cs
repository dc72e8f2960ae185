using System.Security.Cryptography;
using System.Text;

namespace OntologyHub.Vocabularies.Thesaurus;

/// <summary>The IRIs of generated classes. They follow from the IRIs of their sources, so a change of name keeps them.</summary>
internal sealed class ClassIris(string baseIri)
{
    private readonly string _types = baseIri + "id/resource-type/";
    private readonly string _purposes = baseIri + "id/purpose/";

    /// <summary>The anonymous class that a generated one is equivalent to, and the two cells of its list.</summary>
    public static (Iri Intersection, Iri First, Iri Second) DefinitionOf(Iri generated) => (
        new Iri(generated.Value + "#intersection"), new Iri(generated.Value + "#first"), new Iri(generated.Value + "#second"));

    /// <summary>The class that a node of a definition belongs to; any other node itself.</summary>
    public static Iri ClassOf(Iri node) => node.Value.Split('#') is [var generated, "intersection" or "first" or "second"]
        ? new Iri(generated)
        : node;

    /// <summary>The types that could generate a class with this IRI.</summary>
    public static IEnumerable<Iri> PossibleBasesOf(Iri type) => Enumerable.Range(0, type.Value.Length)
        .Skip(type.Value.LastIndexOf('/'))
        .Where(end => type.Value[end] is '.' or '-')
        .Select(end => new Iri(type.Value[..end]));

    public Iri Twin(Iri type, string suffix) => new($"{_types}{Code(type, _types)}-{Schemes.Scheme.Escape(suffix)}");

    /// <summary>With a dot, since "practical-aid" and "reference-book" are types in their own right.</summary>
    public Iri Compound(Iri type, Iri purpose) => new($"{_types}{Code(type, _types)}.{Code(purpose, _purposes)}");

    /// <summary>A descriptor in someone else's namespace has no code of ours, and gets one from a hash.</summary>
    private static string Code(Iri descriptor, string home) =>
        descriptor.Value.StartsWith(home, StringComparison.Ordinal) && !descriptor.Value.AsSpan().ContainsAny('#', '?')
            ? descriptor.Value[home.Length..]
            : Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(descriptor.Value)), 0, 8);
}
