using System.Text;

namespace OntologyHub.Rdf;

/// <summary>An RDF term. Two terms are equal only when they are spelled the same, character by character.</summary>
public abstract record Term
{
    private protected Term()
    {
    }

    /// <summary>The term as N-Triples writes it.</summary>
    public sealed override string ToString() => this switch
    {
        Iri iri => $"<{iri.Value}>",
        BlankNode node => $"_:{node.Label}",
        Literal { Language: { } language } literal => $"{Quote(literal.Lexical)}@{language}",
        Literal literal when literal.Datatype == Xsd.String => Quote(literal.Lexical),
        Literal literal => $"{Quote(literal.Lexical)}^^{literal.Datatype}",
        _ => throw new NotSupportedException(GetType().Name),
    };

    private static string Quote(string text) => new StringBuilder(text)
        .Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n").Replace("\r", "\\r").Replace("\t", "\\t")
        .Insert(0, '"').Append('"').ToString();
}

/// <summary>An IRI, kept as an opaque string: <see cref="Uri"/> would rewrite it.</summary>
public sealed record Iri(string Value) : Term
{
    private int _hash;

    public string Value { get; } = Value;

    public bool Equals(Iri? other) => ReferenceEquals(this, other) || (other is not null && Value == other.Value);

    /// <summary>Kept, because IRIs are long and one is hashed with each of its triples.</summary>
    public override int GetHashCode() => _hash != 0 ? _hash : _hash = StringComparer.Ordinal.GetHashCode(Value);
}

public sealed record BlankNode(string Label) : Term;

public sealed record Literal : Term
{
    public Literal(string lexical)
        : this(lexical, Xsd.String)
    {
    }

    public Literal(string lexical, Iri datatype)
    {
        Lexical = lexical;
        Datatype = datatype;
    }

    public Literal(string lexical, string language)
        : this(lexical, RdfNs.LangString)
    {
        Language = language;
    }

    public string Lexical { get; }

    public Iri Datatype { get; }

    /// <summary>The language tag, in the case in which it was written.</summary>
    public string? Language { get; }
}
