namespace OntologyHub.Rdf;

/// <summary>Writes N-Triples and N-Quads, whose spelling of terms Turtle builds on.</summary>
internal class LineWriter(Stream stream, bool hasGraphs) : RdfWriter(stream, hasGraphs)
{
    private bool _isOpen;

    private protected override void WriteQuad(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph)
    {
        WriteEnding();
        _isOpen = true;
        WriteTerm(subject);
        Output.Append((byte)' ');
        WriteTerm(predicate);
        Output.Append((byte)' ');
        WriteTerm(@object);
        if (!graph.IsNone)
        {
            Output.Append((byte)' ');
            WriteTerm(graph);
        }
    }

    private protected override void WriteEnding() => Output.Append(_isOpen ? " .\n"u8 : default);

    private protected virtual void WriteIri(ReadOnlySpan<byte> iri)
    {
        Output.Append((byte)'<');
        Output.Append(iri);
        Output.Append((byte)'>');
    }

    private protected void WriteTerm(Utf8Term term)
    {
        var text = term.Text;
        switch (term.Kind)
        {
            case TermKind.Iri:
                WriteIri(text);
                break;
            case TermKind.BlankNode:
                Output.Append("_:"u8);
                WriteLabel(text, Characters.IsLabel(text));
                break;
            case TermKind.LanguageLiteral:
                Output.AppendQuoted(text);
                Output.Append((byte)'@');
                Output.Append(term.Qualifier);
                break;
            case TermKind.TypedLiteral:
                Output.AppendQuoted(text);
                Output.Append("^^"u8);
                WriteIri(term.Qualifier);
                break;
            default:
                Output.AppendQuoted(text);
                break;
        }
    }
}
