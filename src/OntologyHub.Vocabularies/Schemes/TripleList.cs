using System.Runtime.InteropServices;
using System.Text;

namespace OntologyHub.Vocabularies.Schemes;

/// <summary>Collects quads as triples. An IRI becomes one object however often it comes, which halves their memory.</summary>
internal sealed class TripleList : IQuadSink
{
    private readonly Dictionary<string, Iri> _iris = [];
    private char[] _text = new char[256];

    public List<Quad> Triples { get; } = [];

    public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph) =>
        Triples.Add(new Quad(Shared(subject), Shared(predicate), Shared(@object)));

    private Term Shared(Utf8Term term)
    {
        if (term.Kind != TermKind.Iri)
        {
            return term.ToTerm();
        }

        _text = _text.Length < term.Text.Length ? new char[term.Text.Length] : _text;
        var text = _text.AsSpan(0, Encoding.UTF8.GetChars(term.Text, _text));
        var lookup = _iris.GetAlternateLookup<ReadOnlySpan<char>>();
        return CollectionsMarshal.GetValueRefOrAddDefault(lookup, text, out _) ??= new Iri(text.ToString());
    }
}
