using System.Text;

namespace OntologyHub.Rdf;

internal enum TurtleDialect
{
    Turtle,
    TriG,

    /// <summary>TriG, which includes Turtle and N-Triples, and also N-Quads, so that a file's name need not be right.</summary>
    Any,
}

/// <summary>Reads Turtle and TriG by recursive descent. Only brackets recurse, and their depth is limited.</summary>
internal sealed class TurtleParser
{
    private static readonly byte[] Type = Utf8Term.From(RdfNs.Type).Bytes.ToArray();
    private static readonly byte[] First = Utf8Term.From(RdfNs.First).Bytes.ToArray();
    private static readonly byte[] Rest = Utf8Term.From(RdfNs.Rest).Bytes.ToArray();
    private static readonly byte[] Nil = Utf8Term.From(RdfNs.Nil).Bytes.ToArray();

    private readonly RdfDocument _document;
    private readonly Utf8Source _source;
    private readonly TurtleLexer _lexer;
    private readonly TurtleNames _names;
    private readonly TurtleDialect _dialect;
    private readonly List<Level> _levels = [new()];
    private readonly ByteBuffer _subject = new();
    private readonly ByteBuffer _datatype = new();
    private readonly ByteBuffer _graph = new();
    private int _depth;

    // Once the document has used anything of Turtle's own, a fourth term is a forgotten comma and not a graph.
    private bool _mayBeQuads;
    private bool _quadsExpected;

    private TurtleParser(RdfDocument document, TurtleDialect dialect)
    {
        _document = document;
        _source = document.Source;
        _lexer = new TurtleLexer(_source, document.BlankNodes);
        _names = new TurtleNames(document, _lexer);
        _dialect = dialect;
        _mayBeQuads = dialect == TurtleDialect.Any;
        _quadsExpected = document.Options.Syntax is null || document.Options.Syntax == RdfSyntax.NQuads;
    }

    private bool AllowsGraphs => _dialect != TurtleDialect.Turtle;

    public static void Read(RdfDocument document, TurtleDialect dialect)
    {
        var parser = new TurtleParser(document, dialect);
        while (parser._lexer.Next() is >= 0 and var next)
        {
            parser.ReadStatement(next);
        }
    }

    private void ReadStatement(int next)
    {
        if (next == 0xEF && _dialect == TurtleDialect.Any && _source.PeekCharacter(0, out _) == 0xFEFF)
        {
            // Files that were joined end to end keep their byte-order marks.
            _source.SkipByteOrderMarks();
        }
        else if (next == '@')
        {
            var keyword = _lexer.ReadAtWord();
            if (keyword.ContainsAnyInRange((byte)'A', (byte)'Z') || !_names.TryReadDirective(keyword))
            {
                throw _source.ErrorAtMark("Expected @prefix or @base.");
            }

            _mayBeQuads = false;
            _lexer.Expect('.', "'.' to end the directive");
        }
        else if (next == '{' && AllowsGraphs)
        {
            ReadGraph();
        }
        else if (ReadTriples(next, atTop: true))
        {
            _lexer.Expect('.', "'.', ';' or ','");
        }
    }

    /// <summary>Returns false if what began like triples was a directive or a graph, after which no dot comes.</summary>
    private bool ReadTriples(int next, bool atTop)
    {
        var mayNameGraph = atTop && AllowsGraphs && next != '(';
        if (next == '(')
        {
            ReadCollection(_subject);
        }
        else if (next == '[')
        {
            if (ReadBrackets(_subject))
            {
                mayNameGraph = false;
                if (_lexer.Next() is '.' or '}')
                {
                    return true;
                }
            }
        }
        else if (!TryReadNode(next, _subject, out var word))
        {
            ReadKeywordStatement(word, atTop);
            return false;
        }

        if (mayNameGraph && _lexer.Next() == '{')
        {
            _graph.Set(_subject.Span);
            ReadGraph();
            return false;
        }

        ReadPredicates(_subject);
        return true;
    }

    private void ReadKeywordStatement(ReadOnlySpan<byte> word, bool atTop)
    {
        if (atTop && AllowsGraphs && Ascii.EqualsIgnoreCase(word, "graph"u8))
        {
            var next = _lexer.Next();
            if (next == '[')
            {
                _source.Advance(1);
                _lexer.Expect(']', "']'");
                _document.BlankNodes.SetNext(_graph);
            }
            else if (!TryReadNode(next, _graph, out var other))
            {
                throw Unexpected("a graph name", other);
            }

            ReadGraph();
        }
        else if (!atTop || !_names.TryReadDirective(word))
        {
            throw Unexpected("a subject", word);
        }
    }

    private void ReadGraph()
    {
        _mayBeQuads = false;
        _lexer.Expect('{', "'{'");
        while (_lexer.Next() is not '}' and var next)
        {
            ReadTriples(next, atTop: false);
            if (_lexer.Next() != '}')
            {
                _lexer.Expect('.', "'.', ';', ',' or '}'");
            }
        }

        _source.Advance(1);
        _graph.Clear();
    }

    private void ReadPredicates(ByteBuffer subject)
    {
        var level = _levels[_depth];
        var next = _lexer.Next();
        while (true)
        {
            if (!TryReadIri(next, level.Predicate, out var word))
            {
                level.Predicate.Set(word.SequenceEqual("a"u8) ? Type : throw Unexpected("a predicate", word));
            }

            next = ReadObjects(subject, level);
            if (next != ';')
            {
                return;
            }

            _mayBeQuads = false;
            for (; next == ';'; next = _lexer.Next())
            {
                _source.Advance(1);
            }

            if (next is '.' or ']' or '}')
            {
                return;
            }
        }
    }

    /// <summary>Returns the first byte of the token after the last object.</summary>
    private int ReadObjects(ByteBuffer subject, Level level)
    {
        while (true)
        {
            ReadObject(level.Object);
            var next = _lexer.Next();
            if (_mayBeQuads && next is '<' or '_')
            {
                return ReadFourthTerm(next, subject, level);
            }

            _document.Add(subject.Term, level.Predicate.Term, level.Object.Term, _graph.Term);
            if (next != ',')
            {
                return next;
            }

            _mayBeQuads = false;
            _source.Advance(1);
        }
    }

    private int ReadFourthTerm(int next, ByteBuffer subject, Level level)
    {
        TryReadNode(next, _graph, out _);
        if (_lexer.Next() != '.')
        {
            throw _lexer.Unexpected("'.' after four terms (does the statement before lack its own?)");
        }

        if (!_quadsExpected)
        {
            _quadsExpected = true;
            _document.Warn($"Line {_source.Position.Line} has a fourth term, so the file was read as N-Quads.");
        }

        _document.Add(subject.Term, level.Predicate.Term, level.Object.Term, _graph.Term);
        _graph.Clear();
        return '.';
    }

    private void ReadObject(ByteBuffer term)
    {
        var next = _lexer.Next();
        if (next is '"' or '\'')
        {
            ReadLiteral(term);
        }
        else if (next == '[')
        {
            ReadBrackets(term);
        }
        else if (next == '(')
        {
            ReadCollection(term);
        }
        else if (Characters.IsDigit(next) || next is '+' or '-' || (next == '.' && Characters.IsDigit(_source.Peek(1))))
        {
            _mayBeQuads = false;
            _lexer.ReadNumber(term);
        }
        else if (!TryReadNode(next, term, out var word))
        {
            term.Start(TermKind.SimpleLiteral);
            term.Append(word.SequenceEqual("true"u8) || word.SequenceEqual("false"u8)
                ? word
                : throw Unexpected("an object", word));
            term.Qualify(TermKind.TypedLiteral, "http://www.w3.org/2001/XMLSchema#boolean"u8);
        }
    }

    private void ReadLiteral(ByteBuffer term)
    {
        _lexer.ReadString(term, mayBeLong: true);
        var next = _lexer.Next();
        if (next == '@')
        {
            _lexer.ReadLanguageTag(term);
        }
        else if (next == '^')
        {
            _lexer.ReadDatatypeMarker();
            if (!TryReadIri(_lexer.Next(), _datatype, out var word))
            {
                throw Unexpected("a datatype", word);
            }

            term.Qualify(TermKind.TypedLiteral, _datatype.Span[1..]);
        }
    }

    /// <summary>Reads an anonymous node, and returns whether it had properties.</summary>
    private bool ReadBrackets(ByteBuffer node)
    {
        Descend();
        _document.BlankNodes.SetNext(node);
        var hasProperties = _lexer.Next() != ']';
        if (hasProperties)
        {
            ReadPredicates(node);
        }

        _lexer.Expect(']', "']', ';' or ','");
        _depth--;
        return hasProperties;
    }

    private void ReadCollection(ByteBuffer head)
    {
        var (cell, item) = Descend();
        if (_lexer.Next() == ')')
        {
            head.Set(Nil);
        }
        else
        {
            _document.BlankNodes.SetNext(head);
            cell.Set(head.Span);
            while (!cell.Span.SequenceEqual(Nil))
            {
                ReadObject(item);
                _document.Add(cell.Term, new Utf8Term(First), item.Term, _graph.Term);
                if (_lexer.Next() == ')')
                {
                    item.Set(Nil);
                }
                else
                {
                    _document.BlankNodes.SetNext(item);
                }

                _document.Add(cell.Term, new Utf8Term(Rest), item.Term, _graph.Term);
                cell.Set(item.Span);
            }
        }

        _source.Advance(1);
        _depth--;
    }

    private Level Descend()
    {
        if (++_depth > RdfReader.MaxDepth)
        {
            throw _source.ErrorHere(RdfDocument.TooDeep);
        }

        if (_depth == _levels.Count)
        {
            _levels.Add(new Level());
        }

        _mayBeQuads = false;
        _source.Advance(1);
        return _levels[_depth];
    }

    private bool TryReadNode(int next, ByteBuffer term, out ReadOnlySpan<byte> word)
    {
        if (next != '_')
        {
            return TryReadIri(next, term, out word);
        }

        _lexer.ReadBlankNode(term);
        word = default;
        return true;
    }

    private bool TryReadIri(int next, ByteBuffer term, out ReadOnlySpan<byte> word)
    {
        if (next != '<')
        {
            _mayBeQuads = false;
            return _names.TryReadPrefixedName(term, out word);
        }

        _names.ReadIri(term);
        word = default;
        return true;
    }

    private SyntaxException Unexpected(string expected, ReadOnlySpan<byte> word) => word.IsEmpty
        ? _lexer.Unexpected(expected)
        : _source.ErrorAtMark(
            $"Expected {expected}, but found the word \"{Characters.Excerpt(Encoding.UTF8.GetString(word))}\".");

    /// <summary>
    /// The terms in hand at one depth of brackets. A collection keeps its current cell in the predicate's place.
    /// </summary>
    private sealed record Level(ByteBuffer Predicate, ByteBuffer Object)
    {
        public Level()
            : this(new ByteBuffer(), new ByteBuffer())
        {
        }
    }
}
