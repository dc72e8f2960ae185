using System.Text;

namespace OntologyHub.Rdf;

/// <summary>
/// A term as bytes, so that bulk data moves without an object for each term: the kind, then the language tag or datatype and a
/// zero byte where the kind has one, then the text. Equal terms have equal bytes, and sorting the bytes groups terms by kind,
/// language and datatype.
/// </summary>
public readonly ref struct Utf8Term(ReadOnlySpan<byte> bytes)
{
    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public bool IsNone => Bytes.IsEmpty;

    public TermKind Kind => Bytes.IsEmpty ? TermKind.None : (TermKind)Bytes[0];

    public bool IsLiteral => Kind is TermKind.SimpleLiteral or TermKind.LanguageLiteral or TermKind.TypedLiteral;

    /// <summary>The IRI, the blank node's label or the literal's lexical form, with nothing escaped.</summary>
    public ReadOnlySpan<byte> Text => Bytes[HeadLength..];

    /// <summary>The language tag of a language literal or the datatype IRI of a typed one; otherwise empty.</summary>
    public ReadOnlySpan<byte> Qualifier => HasQualifier ? Bytes[1..(HeadLength - 1)] : default;

    /// <summary>How many bytes come before the text.</summary>
    public int HeadLength => HasQualifier ? Bytes.IndexOf((byte)0) + 1 : Math.Min(1, Bytes.Length);

    private bool HasQualifier => Kind is TermKind.LanguageLiteral or TermKind.TypedLiteral;

    /// <summary>Encodes a term into an array of its own. Null gives no term.</summary>
    public static Utf8Term From(Term? term) => new(new TermBuffer().Set(term).Bytes);

    public Term ToTerm() => Kind switch
    {
        TermKind.BlankNode => new BlankNode(Encoding.UTF8.GetString(Text)),
        TermKind.Iri => new Iri(Encoding.UTF8.GetString(Text)),
        TermKind.SimpleLiteral => new Literal(Encoding.UTF8.GetString(Text)),
        TermKind.LanguageLiteral => new Literal(Encoding.UTF8.GetString(Text), Encoding.UTF8.GetString(Qualifier)),
        TermKind.TypedLiteral => new Literal(Encoding.UTF8.GetString(Text), new Iri(Encoding.UTF8.GetString(Qualifier))),
        _ => throw new InvalidOperationException("There is no term here."),
    };

    public Term? ToTermOrNull() => IsNone ? null : ToTerm();

    public override string ToString() => ToTermOrNull()?.ToString() ?? "";
}
