using System.Globalization;
using System.Text.Unicode;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Store.Terms;

namespace OntologyHub.Sparql.Execution;

/// <summary>Fills quad templates from solutions. One that lacks a value or would not be RDF gives nothing.</summary>
internal sealed class TemplateWriter
{
    private readonly RunningQuery _query;
    private readonly QueryTerms _terms;
    private readonly Place[][] _templates;
    private readonly TermReader[] _readers;
    private readonly TermBuffer[] _newNodes = [new(), new(), new(), new()];
    private readonly string _nodePrefix = BlankNodeScope.Fresh().Next().Label;
    private readonly KeyTable? _written;
    private readonly int[][] _key = [[0], [0], [0]];
    private readonly HashSet<(int, int, int)> _writtenInSolution = [];
    private long _solution;

    /// <param name="skipsRepeats">For a result that is a graph, and so a set of triples.</param>
    public TemplateWriter(RunningQuery query, IEnumerable<QuadTemplate> templates, bool skipsRepeats)
    {
        _query = query;
        _terms = query.Run.Terms;
        _readers = [.. _newNodes.Select(_ => _terms.NewReader())];
        _written = skipsRepeats ? new KeyTable(query.Run, width: 3) : null;
        var nodes = new Dictionary<BlankNode, int>();
        _templates = [.. templates.Distinct().Select(quad => PositionsOf(quad).Select(PlaceOf).ToArray())];

        Place PlaceOf(PatternTerm? term) => term switch
        {
            Variable variable => new Place(Column: query.ColumnOf(variable), IsVariable: true),
            Constant { Term: BlankNode node } =>
                new Place(NewNode: nodes.TryGetValue(node, out var known) ? known : nodes[node] = nodes.Count + 1),
            _ => new Place(Id: _terms.IdOf((term as Constant)?.Term)),
        };
    }

    public static IEnumerable<Variable> VariablesOf(IEnumerable<QuadTemplate> templates) =>
        templates.SelectMany(PositionsOf).OfType<Variable>();

    /// <summary>Writes the quads for the query's current batch.</summary>
    public void Write(IQuadSink sink)
    {
        Span<int> ids = stackalloc int[4];
        for (var row = 0; row < _query.Output.Count; row++, _solution++)
        {
            _query.Run.Query.Limits.CheckQuickly();
            _writtenInSolution.Clear();
            foreach (var places in _templates)
            {
                if (Fill(places, row, ids) && IsNew(places, ids))
                {
                    sink.Add(TermAt(places, ids, 0), TermAt(places, ids, 1), TermAt(places, ids, 2), TermAt(places, ids, 3));
                }
            }
        }
    }

    private static PatternTerm?[] PositionsOf(QuadTemplate quad) =>
        [quad.Triple.Subject, quad.Triple.Predicate, quad.Triple.Object, quad.Graph];

    private bool Fill(Place[] places, int row, Span<int> ids)
    {
        for (var position = 0; position < places.Length; position++)
        {
            var place = places[position];
            var id = ids[position] = place.IsVariable ? _query.Output.Column(place.Column)[row] : place.Id;
            var kind = place.NewNode != 0 ? TermKind.BlankNode : id == 0 ? TermKind.None : _terms.KindOf(id);
            var fits = (position, kind) switch
            {
                (_, TermKind.None) => !place.IsVariable,
                (1, _) => kind == TermKind.Iri,
                (2, _) => true,

                // A file can name a graph by a blank node, and then SPARQL can change that graph; but it makes none.
                (3, TermKind.BlankNode) => _query.Run.Query.State.Graphs.ContainsKey(id),
                _ => kind is TermKind.Iri or TermKind.BlankNode,
            };
            if (!fits)
            {
                return false;
            }
        }

        return true;
    }

    private bool IsNew(Place[] places, ReadOnlySpan<int> ids)
    {
        if (_written is null)
        {
            return true;
        }

        // Only its own solution can repeat a triple with a new blank node.
        if (ids[..3].Contains(0))
        {
            return _writtenInSolution.Add((ids[0] - places[0].NewNode, ids[1], ids[2] - places[2].NewNode));
        }

        (_key[0][0], _key[1][0], _key[2][0]) = (ids[0], ids[1], ids[2]);
        return _written.AddAndListNew(_key, stackalloc int[1]) == 1;
    }

    private Utf8Term TermAt(Place[] places, scoped ReadOnlySpan<int> ids, int position)
    {
        if (places[position].NewNode is not 0 and var node)
        {
            Span<byte> label = stackalloc byte[_nodePrefix.Length + 32];
            Utf8.TryWrite(label, CultureInfo.InvariantCulture, $"{_nodePrefix}s{_solution}n{node}", out var length);
            _newNodes[position].Set(TermKind.BlankNode, label[..length]);
            return _newNodes[position].Term;
        }

        return _terms.Read(ids[position], _readers[position]);
    }

    /// <param name="NewNode">For a blank node, its number within the templates, from 1.</param>
    private readonly record struct Place(int Id = 0, int Column = -1, bool IsVariable = false, int NewNode = 0);
}
