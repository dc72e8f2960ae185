namespace OntologyHub.Rdf;

/// <summary>Reads N-Triples and N-Quads exactly as specified: one statement a line, and every IRI in full.</summary>
internal sealed class LineParser(RdfDocument document, bool hasGraphs)
{
    private readonly TurtleLexer _lexer = new(document.Source, document.BlankNodes);
    private readonly ByteBuffer _subject = new();
    private readonly ByteBuffer _predicate = new();
    private readonly ByteBuffer _object = new();
    private readonly ByteBuffer _datatype = new();
    private readonly ByteBuffer _graph = new();

    public static void Read(RdfDocument document, bool hasGraphs) => new LineParser(document, hasGraphs).ReadStatements();

    private int Next() => _lexer.Next(crossLines: false);

    private void ReadStatements()
    {
        while (_lexer.Next() >= 0)
        {
            ReadStatement();
        }
    }

    private void ReadStatement()
    {
        ReadNode(_subject, "a subject: <IRI> or _:label");
        ReadIri(_predicate, "a predicate: <IRI>");
        ReadObject();
        _graph.Clear();
        if (hasGraphs && Next() != '.')
        {
            ReadNode(_graph, "a graph name or '.'");
        }

        if (Next() != '.')
        {
            throw _lexer.Unexpected("'.' to end the statement");
        }

        document.Source.Advance(1);
        if (Next() is not ('\n' or '\r' or < 0))
        {
            throw _lexer.Unexpected("the end of the line");
        }

        document.Add(_subject.Term, _predicate.Term, _object.Term, _graph.Term);
    }

    private void ReadObject()
    {
        if (Next() != '"')
        {
            ReadNode(_object, "an object: <IRI>, _:label or \"text\"");
            return;
        }

        _lexer.ReadString(_object, mayBeLong: false);
        var next = Next();
        if (next == '@')
        {
            _lexer.ReadLanguageTag(_object);
        }
        else if (next == '^')
        {
            _lexer.ReadDatatypeMarker();
            ReadIri(_datatype, "a datatype: <IRI>");
            _object.Qualify(TermKind.TypedLiteral, _datatype.Span[1..]);
        }
    }

    private void ReadNode(ByteBuffer term, string expected)
    {
        if (Next() == '_')
        {
            _lexer.ReadBlankNode(term);
        }
        else
        {
            ReadIri(term, expected);
        }
    }

    private void ReadIri(ByteBuffer term, string expected)
    {
        if (Next() != '<')
        {
            throw _lexer.Unexpected(expected);
        }

        _lexer.ReadIri(term);
        if (!IriReference.IsAbsolute(term.Span[1..]))
        {
            throw document.Source.ErrorAtMark(
                $"{Characters.Excerpt(term.Term.ToString())} is a relative IRI, which this syntax forbids. Write it in full.");
        }
    }
}
