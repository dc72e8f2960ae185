using System.Text;

namespace OntologyHub.Rdf;

/// <summary>Reads IRIs and prefixed names, and the directives that give them their meaning.</summary>
internal sealed class TurtleNames(RdfDocument document, TurtleLexer lexer)
{
    private readonly Utf8Source _source = document.Source;
    private readonly Dictionary<string, byte[]> _namespaces = new(StringComparer.Ordinal);
    private readonly ByteBuffer _declared = new();
    private string? _base = document.Options.BaseIri;

    public void ReadIri(ByteBuffer term)
    {
        lexer.ReadIri(term);
        if (!IriReference.IsAbsolute(term.Span[1..]))
        {
            Resolve(term);
        }
    }

    /// <summary>Reads a prefixed name into the term and returns true, or returns the bare word, if any, that is here.</summary>
    public bool TryReadPrefixedName(ByteBuffer term, out ReadOnlySpan<byte> word)
    {
        word = lexer.ReadWord();
        if (_source.Peek() != ':')
        {
            return false;
        }

        term.Start(TermKind.Iri);
        term.Append(FindNamespace(word));
        _source.Advance(1);
        lexer.ReadLocalName(term);
        return true;
    }

    /// <summary>Reads the rest of a directive. Returns false if the keyword names none.</summary>
    public bool TryReadDirective(ReadOnlySpan<byte> keyword)
    {
        if (Ascii.EqualsIgnoreCase(keyword, "base"u8))
        {
            _base = ReadDeclaredIri();
            return true;
        }

        if (!Ascii.EqualsIgnoreCase(keyword, "prefix"u8))
        {
            return false;
        }

        lexer.Next();
        var prefix = Encoding.UTF8.GetString(lexer.ReadWord());
        if (_source.Peek() != ':')
        {
            throw lexer.Unexpected("a prefix that ends in ':'");
        }

        _source.Advance(1);
        var iri = ReadDeclaredIri();
        _namespaces[prefix] = Encoding.UTF8.GetBytes(iri);
        document.Options.OnPrefix?.Invoke(prefix, iri);
        return true;
    }

    private string ReadDeclaredIri()
    {
        if (lexer.Next() != '<')
        {
            throw lexer.Unexpected("an IRI in angle brackets");
        }

        ReadIri(_declared);
        return Encoding.UTF8.GetString(_declared.Term.Text);
    }

    private byte[] FindNamespace(ReadOnlySpan<byte> prefix)
    {
        var buffer = prefix.Length <= 32 ? stackalloc char[32] : new char[prefix.Length];
        var name = buffer[..Encoding.UTF8.GetChars(prefix, buffer)];
        if (_namespaces.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var found))
        {
            return found;
        }

        var shown = Characters.Excerpt(name.ToString());
        throw _source.ErrorAtMark(_source.Peek(1) == '/'
            ? "An IRI must be written in angle brackets."
            : $"The prefix \"{shown}:\" is not declared. Add a line above: @prefix {shown}: <…> .");
    }

    private void Resolve(ByteBuffer term)
    {
        var reference = Encoding.UTF8.GetString(term.Term.Text);
        var iri = document.Resolve(_base, reference);
        if (!IriReference.IsValid(iri))
        {
            throw _source.ErrorAtMark(IriReference.DescribeFault(iri));
        }

        if (document.Options.Syntax == RdfSyntax.NTriples || document.Options.Syntax == RdfSyntax.NQuads)
        {
            document.Warn(
                $"{document.Options.Syntax} forbids relative IRIs. They were resolved against <{_base}>, as in Turtle.");
        }

        term.Start(TermKind.Iri);
        term.Append(iri);
    }
}
