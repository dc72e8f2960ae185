using System.Text;

namespace OntologyHub.Rdf;

/// <summary>Builds one <see cref="Utf8Term"/> at a time. A term that it returned is valid until the next one is set.</summary>
public sealed class TermBuffer
{
    private byte[] _bytes = new byte[64];
    private int _length;

    public Utf8Term Term => new(_bytes.AsSpan(0, _length));

    public Utf8Term Set(Utf8Term term)
    {
        term.Bytes.CopyTo(Resize(term.Bytes.Length));
        return Term;
    }

    /// <summary>Sets an IRI, a blank node or a simple literal.</summary>
    public Utf8Term Set(TermKind kind, ReadOnlySpan<byte> text)
    {
        var target = Resize(1 + text.Length);
        text.CopyTo(target[1..]);
        target[0] = (byte)kind;
        return Term;
    }

    public Utf8Term SetLanguageLiteral(ReadOnlySpan<byte> lexical, ReadOnlySpan<byte> language) =>
        SetQualified(TermKind.LanguageLiteral, lexical, language);

    public Utf8Term SetTypedLiteral(ReadOnlySpan<byte> lexical, ReadOnlySpan<byte> datatype) =>
        datatype.SequenceEqual("http://www.w3.org/2001/XMLSchema#string"u8)
            ? Set(TermKind.SimpleLiteral, lexical)
            : SetQualified(TermKind.TypedLiteral, lexical, datatype);

    public Utf8Term Set(Term? term) => term switch
    {
        null => Set(default(Utf8Term)),
        Iri iri => Set(TermKind.Iri, Utf8(iri.Value)),
        BlankNode node => Set(TermKind.BlankNode, Utf8(node.Label)),
        Literal { Language: { } language } literal => SetLanguageLiteral(Utf8(literal.Lexical), Utf8(language)),
        Literal literal => SetTypedLiteral(Utf8(literal.Lexical), Utf8(literal.Datatype.Value)),
        _ => throw new NotSupportedException(term.GetType().Name),
    };

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private Utf8Term SetQualified(TermKind kind, ReadOnlySpan<byte> lexical, ReadOnlySpan<byte> qualifier)
    {
        if (qualifier.Contains((byte)0))
        {
            throw new ArgumentException("A language tag or datatype IRI cannot hold the character U+0000.", nameof(qualifier));
        }

        var target = Resize(2 + qualifier.Length + lexical.Length);
        target[0] = (byte)kind;
        qualifier.CopyTo(target[1..]);
        target[1 + qualifier.Length] = 0;
        lexical.CopyTo(target[(2 + qualifier.Length)..]);
        return Term;
    }

    private Span<byte> Resize(int length)
    {
        if (length > _bytes.Length)
        {
            _bytes = new byte[Math.Max(length, (int)Math.Min(Array.MaxLength, 2L * _bytes.Length))];
        }

        _length = length;
        return _bytes.AsSpan(0, length);
    }
}
