using System.Text;

namespace OntologyHub.Rdf;

/// <summary>Writes Turtle and TriG, joining consecutive quads that share a graph, a subject or a predicate.</summary>
internal sealed class TurtleWriter : LineWriter
{
    private readonly (byte[] Prefix, byte[] Namespace)[] _longestFirst;
    private readonly ByteBuffer _graph = new();
    private readonly ByteBuffer _subject = new();
    private readonly ByteBuffer _predicate = new();
    private bool _needsBlankLine;

    public TurtleWriter(Stream stream, KeyValuePair<string, string>[] prefixes, bool hasGraphs)
        : base(stream, hasGraphs)
    {
        var usable = prefixes.Where(prefix => IsPrefix(prefix.Key)).ToArray();
        foreach (var (prefix, iri) in usable)
        {
            Output.Append($"@prefix {prefix}: <{iri}> .\n");
        }

        _needsBlankLine = usable.Length > 0;
        _longestFirst = [.. usable.OrderByDescending(prefix => prefix.Value.Length)
            .Select(prefix => (Encoding.UTF8.GetBytes(prefix.Key + ":"), Encoding.UTF8.GetBytes(prefix.Value)))];
    }

    private protected override void WriteQuad(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph)
    {
        if (!graph.Bytes.SequenceEqual(_graph.Span))
        {
            WriteEnding();
            OpenGraph(graph);
        }

        if (!subject.Bytes.SequenceEqual(_subject.Span))
        {
            OpenSubject(subject);
            WritePredicate(predicate);
        }
        else if (!predicate.Bytes.SequenceEqual(_predicate.Span))
        {
            Output.Append(" ;\n"u8);
            Indent(1);
            WritePredicate(predicate);
        }
        else
        {
            Output.Append(",\n"u8);
            Indent(2);
        }

        if (CanBeBare(@object))
        {
            Output.Append(@object.Text);
        }
        else
        {
            WriteTerm(@object);
        }
    }

    private protected override void WriteEnding()
    {
        CloseSubject();
        Output.Append(_graph.Length > 0 ? "}\n"u8 : default);
    }

    private protected override void WriteIri(ReadOnlySpan<byte> iri)
    {
        foreach (var (prefix, name) in _longestFirst)
        {
            if (iri.StartsWith(name) && (iri.Length == name.Length || Characters.IsLabel(iri[name.Length..])))
            {
                Output.Append(prefix);
                Output.Append(iri[name.Length..]);
                return;
            }
        }

        base.WriteIri(iri);
    }

    private static bool IsPrefix(string prefix) =>
        prefix.Length == 0 || (Characters.IsNameStart(prefix[0]) && Characters.IsLabel(Encoding.UTF8.GetBytes(prefix)));

    /// <summary>Only canonical forms go without quotation marks, because other parsers turn a bare 01 into 1.</summary>
    private static bool CanBeBare(Utf8Term term)
    {
        if (term.Qualifier.SequenceEqual("http://www.w3.org/2001/XMLSchema#integer"u8))
        {
            var digits = term.Text.StartsWith((byte)'-') ? term.Text[1..] : term.Text;
            return term.Text is [(byte)'0']
                || (digits is [not (byte)'0', ..] && !digits.ContainsAnyExceptInRange((byte)'0', (byte)'9'));
        }

        return term.Qualifier.SequenceEqual("http://www.w3.org/2001/XMLSchema#boolean"u8)
            && (term.Text.SequenceEqual("true"u8) || term.Text.SequenceEqual("false"u8));
    }

    private void OpenGraph(Utf8Term graph)
    {
        _graph.Set(graph.Bytes);
        if (!graph.IsNone)
        {
            Output.Append(_needsBlankLine ? "\n"u8 : default);
            WriteTerm(graph);
            Output.Append(" {\n"u8);
            _needsBlankLine = false;
        }
    }

    private void OpenSubject(Utf8Term subject)
    {
        CloseSubject();
        Output.Append(_needsBlankLine ? "\n"u8 : default);
        _needsBlankLine = true;
        _subject.Set(subject.Bytes);
        Indent(0);
        WriteTerm(subject);
        Output.Append((byte)' ');
    }

    private void CloseSubject()
    {
        Output.Append(_subject.Length > 0 ? " .\n"u8 : default);
        _subject.Clear();
    }

    private void WritePredicate(Utf8Term predicate)
    {
        _predicate.Set(predicate.Bytes);
        if (predicate.Text.SequenceEqual("http://www.w3.org/1999/02/22-rdf-syntax-ns#type"u8))
        {
            Output.Append((byte)'a');
        }
        else
        {
            WriteIri(predicate.Text);
        }

        Output.Append((byte)' ');
    }

    private void Indent(int steps) => Output.Append("            "u8[..(4 * (_graph.Length > 0 ? steps + 1 : steps))]);
}
