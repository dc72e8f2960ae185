using System.Runtime.CompilerServices;
using OntologyHub.Sparql.Execution;
using OntologyHub.Store;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Inference;

/// <summary>
/// One query's view of a snapshot with inference. The axioms are those of all graphs, and the data that of the graphs that a
/// pattern reads. What is kept belongs to one snapshot, so nothing can go stale.
/// </summary>
internal sealed class Entailment
{
    private static readonly ConditionalWeakTable<StoreState, Shared> Known = [];

    private readonly StoreState _state;
    private readonly Limits _limits;
    private readonly Vocabulary _names;
    private readonly Shared _shared;
    private readonly Dictionary<string, Reasoner> _reasoners = [];

    /// <param name="terms">Nothing has been looked up in them yet.</param>
    public Entailment(StoreState state, QueryTerms terms, Limits limits)
    {
        (_state, Terms, _limits, _names) = (state, terms, limits, new Vocabulary(terms));

        // Two queries may both work it out. That is better than one waiting for another that is then cancelled.
        _shared = Known.TryGetValue(state, out var known) ? known : Known.GetOrAdd(state, ReadSchema());
    }

    public QueryTerms Terms { get; }

    public Limits Limits => _limits;

    /// <summary>Every node's id is below it.</summary>
    public int NodeEnd => Math.Max(_state.TermEnd, _names.LastId + 1);

    public Reasoner Whole => ReasonerFor(GraphFilter.Union);

    public IReadOnlyList<Role> RolesBelow(Role role) => _shared.Schema.RolesBelow(role);

    public Cursor OpenCursor(QuadOrder order, GraphFilter graphs)
    {
        (int, GraphFilter)[] views = graphs.MergesTriples ? [(0, graphs)]
            : [.. (graphs.Graphs ?? _state.Graphs.Keys.Where(id => id != 0)).Select(id => (id, GraphFilter.UnionOf(id)))];
        return new InferredCursor(this, order, _state.OpenCursor(order, graphs), views);
    }

    public Reasoner ReasonerFor(GraphFilter graphs)
    {
        var key = graphs.Graphs is { } ids ? string.Join(' ', ids) : "all";
        if (!_reasoners.TryGetValue(key, out var reasoner))
        {
            // The built-in axioms hold everywhere, but as triples they are in no graph of the store.
            var (schema, axioms) = (_shared.Schema, graphs.Graphs is null ? _shared.Axioms : new TripleSet());
            var seeding = new Seeding(schema, _names);
            TripleSet Grow() => Seeds(graphs, schema, axioms, seeding);
            _reasoners[key] = reasoner =
                Open(graphs, schema, axioms, seeding.IsSeeded, graphs.Graphs is null ? () => _shared.Seeds ??= Grow() : Grow);
        }

        return reasoner;
    }

    /// <summary>
    /// Again and again, since an axiom can itself be inferred, as one stated by a subproperty of rdfs:subClassOf is.
    /// </summary>
    private Shared ReadSchema()
    {
        var axioms = new TripleSet();
        foreach (var axiom in Vocabulary.AxiomTriples)
        {
            axioms.Add(Terms.IdOf(axiom.Subject), Terms.IdOf(axiom.Predicate), Terms.IdOf(axiom.Object));
        }

        for (var schema = new Schema(); ;)
        {
            var (known, seeding) = (schema, new Seeding(schema, _names));
            var reasoner = Open(
                GraphFilter.Union, known, axioms, seeding.FeedsRules, () => Seeds(GraphFilter.Union, known, axioms, seeding));
            schema = new SchemaReader(reasoner, _names).Read();
            if (schema.Size == known.Size)
            {
                return new Shared(schema, axioms);
            }
        }
    }

    private TripleSet Seeds(GraphFilter graphs, Schema schema, TripleSet axioms, Seeding seeding) =>
        seeding.Grow(seeds => Open(graphs, schema, axioms, seeding.IsSeeded, () => seeds));

    private Reasoner Open(GraphFilter graphs, Schema schema, TripleSet axioms, Func<int, bool> isSeeded, Func<TripleSet> seeds) =>
        new(new Facts(_state, graphs, axioms, isSeeded, seeds), schema, _names, _limits);

    /// <summary>What all queries on one snapshot share.</summary>
    private sealed record Shared(Schema Schema, TripleSet Axioms)
    {
        /// <summary>Those of all graphs together.</summary>
        public TripleSet? Seeds { get; set; }
    }
}
