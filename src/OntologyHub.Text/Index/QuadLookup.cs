using Lucene.Net.Index;
using Lucene.Net.Util;
using OntologyHub.Store.Index;
using OntologyHub.Store.Terms;

namespace OntologyHub.Text.Index;

/// <summary>Finds the quad of a document in a snapshot. One thread uses it.</summary>
internal sealed class QuadLookup(IndexReader reader, StoreState state)
{
    /// <summary>Where a subject has more texts under one property, they are hashed once and not for each hit.</summary>
    private const int FewTexts = 16;

    private readonly TermReader _terms = state.NewTermReader(), _graphs = state.NewTermReader();
    private readonly QuadCursor _cursor = state.OpenCursor(QuadOrder.Pso, GraphFilter.AllQuads);
    private readonly Dictionary<(int Segment, int Ordinal), (int Id, byte[] Bytes)> _properties = [];
    private readonly Dictionary<(int Property, int Subject), ILookup<long, IdQuad>> _crowded = [];
    private readonly BytesRef _subject = new();

    /// <summary>Null when the snapshot lacks the quad, or it is in another graph.</summary>
    public Quad? Find(int document, GraphFilter graphs)
    {
        var segment = reader.Leaves[ReaderUtil.SubIndex(document, reader.Leaves)];
        document -= segment.DocBase;
        segment.AtomicReader.GetBinaryDocValues(Fields.Subject).Get(document, _subject);
        var subject = _terms.Find(Subject);
        var (property, bytes) = PropertyOf(segment, document);
        if (subject == 0 || property == 0)
        {
            return null;
        }

        var key = segment.AtomicReader.GetNumericDocValues(Fields.Key).Get(document);
        foreach (var quad in TextsOf(property, subject, bytes)[key].Where(quad => graphs.Accepts(quad.G)))
        {
            var graph = _graphs.Read(quad.G).ToTermOrNull();
            return new Quad(Subject.ToTerm(), new Utf8Term(bytes).ToTerm(), _terms.Read(quad.C).ToTerm(), graph);
        }

        return null;
    }

    private Utf8Term Subject => new(_subject.Bytes.AsSpan(_subject.Offset, _subject.Length));

    private (int Id, byte[] Bytes) PropertyOf(AtomicReaderContext segment, int document)
    {
        var column = segment.AtomicReader.GetSortedDocValues(Fields.Property);
        var ordinal = column.GetOrd(document);
        if (!_properties.TryGetValue((segment.Ord, ordinal), out var property))
        {
            var value = new BytesRef();
            column.LookupOrd(ordinal, value);
            var bytes = value.Bytes.AsSpan(value.Offset, value.Length).ToArray();
            _properties[(segment.Ord, ordinal)] = property = (_terms.Find(new Utf8Term(bytes)), bytes);
        }

        return property;
    }

    private ILookup<long, IdQuad> TextsOf(int property, int subject, byte[] propertyBytes)
    {
        if (!_crowded.TryGetValue((property, subject), out var texts))
        {
            _cursor.Seek(property, subject);
            texts = _cursor.ReadAll(batchSize: 8)
                .ToLookup(quad => Fields.KeyOf(Subject, new Utf8Term(propertyBytes), _terms.Read(quad.C), _graphs.Read(quad.G)));
            if (texts.Count > FewTexts)
            {
                _crowded[(property, subject)] = texts;
            }
        }

        return texts;
    }
}
