using System.Text;
using OntologyHub.Sparql;
using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Expressions;
using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Planning;
using OntologyHub.Store.Index;
using OntologyHub.Store.Terms;

namespace OntologyHub.Shacl.Validation;

/// <summary>Some shapes at work on some graphs of one snapshot, in that snapshot's ids. One thread uses it.</summary>
internal sealed class ValidationRun : IDisposable
{
    private readonly Dictionary<object, object> _prepared = [];
    private readonly List<(byte[] Tag, int Id)> _languages = [];
    private readonly ValueArena _arena = new();
    private readonly TermReader _reader;

    /// <param name="graphs">Null for all.</param>
    public ValidationRun(
        ShapesGraph shapes, Snapshot data, IEnumerable<Term?>? graphs, TimeSpan? timeout, CancellationToken cancellation)
    {
        var options = new SparqlOptions { Timeout = timeout };
        Shapes = shapes;
        Query = new QueryContext(data, options, new Limits(options, cancellation));
        Memory = new Run(Query);
        int[]? ids = graphs is null ? null : [.. State.FindGraphs(graphs.Distinct()).Select(graph => graph.Id)];
        var named = ids?.Concat(State.FindGraphs([shapes.Name]).Select(graph => graph.Id)) ?? State.Graphs.Keys;
        Dataset = new ActiveDataset(Query, ids, named);
        _reader = Terms.NewReader();
        Verdicts = new Verdicts(this);
        Classes = new ClassMembers(this);
    }

    public ShapesGraph Shapes { get; }

    public QueryContext Query { get; }

    public Run Memory { get; }

    public ActiveDataset Dataset { get; }

    public Verdicts Verdicts { get; }

    public ClassMembers Classes { get; }

    public StoreState State => Query.State;

    public QueryTerms Terms => Query.Terms;

    public Limits Limits => Query.Limits;

    public GraphFilter Graph => Dataset.Default.Filter;

    /// <summary>What something needs in this snapshot's ids, made on first use.</summary>
    public T Prepared<T>(object owner, Func<T> prepare)
        where T : class =>
        (T)(_prepared.TryGetValue(owner, out var known) ? known : _prepared[owner] = prepare());

    public LinkStep Links(Iri predicate, bool isInverse) =>
        Prepared((predicate, isInverse), () => new LinkStep(State, Graph, Terms.IdOf(predicate), isInverse));

    public NodePath PathOf(Shape shape) => shape.Path switch
    {
        LinkPath link => Links(link.Predicate, isInverse: false),
        InversePath { Path: LinkPath link } => Links(link.Predicate, isInverse: true),
        var path => Prepared(
            shape, () =>
                new SearchedPath(new PathSearch(Memory, new PathAutomaton(path!, backward: false, Terms)) { Graph = Graph })),
    };

    /// <summary>The term, valid until the next one is read.</summary>
    public Utf8Term Read(int id) => Terms.Read(id, _reader);

    public bool HasNode(int id) => State.Scan(Graph, QuadOrder.Spo, id).Any() || State.Scan(Graph, QuadOrder.Ops, id).Any();

    /// <summary>The id here of a term of another run.</summary>
    public int Adopt(ValidationRun other, int id) => id == 0 ? 0 : Terms.IdOf(other.Read(id));

    /// <summary>Compares as SPARQL's operators do.</summary>
    public Ordering Compare(int left, int right)
    {
        _arena.Reset();
        return ValueComparison.Compare(Terms.ValueOf(left, _reader, _arena), Terms.ValueOf(right, _reader, _arena));
    }

    /// <summary>The id of a literal's language tag in lower case, as a string. 0 when it has none.</summary>
    public int LanguageOf(int id)
    {
        if (Read(id) is not { Kind: TermKind.LanguageLiteral } term)
        {
            return 0;
        }

        foreach (var (tag, known) in _languages)
        {
            if (Ascii.EqualsIgnoreCase(tag, term.Qualifier))
            {
                return known;
            }
        }

        var spelling = term.Qualifier.ToArray();
        _languages.Add((spelling, Terms.IdOf(new Literal(Encoding.UTF8.GetString(spelling).ToLowerInvariant()))));
        return _languages[^1].Id;
    }

    public void Dispose()
    {
        Memory.Dispose();
        Query.Dispose();
        Limits.Dispose();
    }
}
