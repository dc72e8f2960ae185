using System.IO.Hashing;

namespace OntologyHub.Rdf;

/// <summary>
/// Writes expanded JSON-LD, with every literal as a string. There is no context: a prefix would change the meaning of any IRI
/// whose scheme has the same name, and a stream cannot know beforehand that there is none.
/// </summary>
internal sealed class JsonLdWriter : RdfWriter
{
    private const int MostKeys = 1024;

    private readonly ByteBuffer _graph = new();
    private readonly ByteBuffer _subject = new();
    private readonly ByteBuffer _key = new();

    // A key may occur once in an object, so one that comes again starts another object with the same @id.
    private readonly HashSet<ulong> _keysUsed = [];
    private bool _needsComma;

    public JsonLdWriter(Stream stream)
        : base(stream, hasGraphs: true)
    {
        Output.Append((byte)'[');
    }

    private protected override void WriteQuad(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph)
    {
        if (!graph.Bytes.SequenceEqual(_graph.Span))
        {
            CloseGraph();
            OpenGraph(graph);
        }

        var isType = !@object.IsLiteral && predicate.Text.SequenceEqual("http://www.w3.org/1999/02/22-rdf-syntax-ns#type"u8);
        var key = isType ? "@type"u8 : predicate.Text;
        var isSameSubject = subject.Bytes.SequenceEqual(_subject.Span);
        if (isSameSubject && key.SequenceEqual(_key.Span))
        {
            Output.Append((byte)',');
        }
        else
        {
            OpenKey(subject, key, isSameSubject);
        }

        StartLine(3);
        if (isType)
        {
            WriteId(@object);
        }
        else
        {
            WriteValue(@object);
        }
    }

    private protected override void WriteEnding()
    {
        CloseGraph();
        Output.Append("\n]\n"u8);
    }

    private void OpenKey(Utf8Term subject, ReadOnlySpan<byte> key, bool isSameSubject)
    {
        var hash = XxHash3.HashToUInt64(key);
        if (isSameSubject && _keysUsed.Count < MostKeys && !_keysUsed.Contains(hash))
        {
            CloseKey();
        }
        else
        {
            CloseSubject();
            OpenObject(subject);
            _subject.Set(subject.Bytes);
        }

        _keysUsed.Add(hash);
        _key.Set(key);
        Output.Append((byte)',');
        StartLine(2);
        Output.AppendQuoted(key);
        Output.Append(": ["u8);
    }

    private void OpenObject(Utf8Term id)
    {
        Output.Append(_needsComma ? ","u8 : default);
        _needsComma = true;
        StartLine(1);
        Output.Append((byte)'{');
        StartLine(2);
        Output.Append("\"@id\": "u8);
        WriteId(id);
    }

    private void OpenGraph(Utf8Term graph)
    {
        if (!graph.IsNone)
        {
            OpenObject(graph);
            Output.Append(",\n    \"@graph\": ["u8);
            _graph.Set(graph.Bytes);
            _needsComma = false;
        }
    }

    private void CloseKey()
    {
        StartLine(2);
        Output.Append((byte)']');
    }

    private void CloseSubject()
    {
        if (_subject.Length > 0)
        {
            CloseKey();
            StartLine(1);
            Output.Append((byte)'}');
            _subject.Clear();
            _keysUsed.Clear();
        }
    }

    private void CloseGraph()
    {
        CloseSubject();
        Output.Append(_graph.Length > 0 ? "\n    ]\n  }"u8 : default);
        _graph.Clear();
    }

    private void WriteValue(Utf8Term term)
    {
        if (term.IsLiteral)
        {
            Output.Append("{ \"@value\": "u8);
            Output.AppendQuoted(term.Text);
            if (term.Kind != TermKind.SimpleLiteral)
            {
                Output.Append(term.Kind == TermKind.LanguageLiteral ? ", \"@language\": "u8 : ", \"@type\": "u8);
                Output.AppendQuoted(term.Qualifier);
            }
        }
        else
        {
            Output.Append("{ \"@id\": "u8);
            WriteId(term);
        }

        Output.Append(" }"u8);
    }

    private void WriteId(Utf8Term node)
    {
        if (node.Kind == TermKind.Iri)
        {
            Output.AppendQuoted(node.Text);
            return;
        }

        Output.Append("\"_:"u8);
        WriteLabel(node.Text, Characters.IsLabel(node.Text));
        Output.Append((byte)'"');
    }

    private void StartLine(int steps) => Output.Append("\n          "u8[..(1 + (2 * (_graph.Length > 0 ? steps + 2 : steps)))]);
}
