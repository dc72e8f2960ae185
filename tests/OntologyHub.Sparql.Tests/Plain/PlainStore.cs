using OntologyHub.Sparql.Results;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Sparql.Tests.Harness;

namespace OntologyHub.Sparql.Tests.Plain;

/// <summary>A set of quads and a set of graph names, with the query forms and the update operations over them.</summary>
internal sealed class PlainStore(StoreSettings settings) : ITestStore
{
    private HashSet<Quad> _quads = [];
    private HashSet<Term> _graphs = [];

    public IReadOnlyCollection<Quad> Quads => _quads;

    public IReadOnlyCollection<Term> Graphs => _graphs;

    public void Add(IEnumerable<Quad> quads, IEnumerable<Iri> graphs)
    {
        _quads.UnionWith(quads);
        _graphs.UnionWith([.. graphs, .. _quads.Select(quad => quad.Graph).OfType<Term>()]);
    }

    public Answer Query(SparqlQuery query)
    {
        var evaluator = Evaluator(query.Dataset, with: null);
        var solutions = evaluator.Evaluate(query.Body);
        var columns = query.Body.Projection;
        return query.Form switch
        {
            QueryForm.Select => new Answer(new ResultTable(
                [.. columns.Select(column => column.Name)], solutions.ConvertAll(one => columns.Select(one.Resolve).ToArray()))),
            QueryForm.Ask => new Answer(new ResultTable([], [], solutions.Count > 0)),
            QueryForm.Construct =>
                new Answer(
                    null, Instantiate([.. query.Template.Select(triple => new QuadTemplate(triple, null))], solutions, null)),
            _ => new Answer(null, Describe(
                evaluator.Active, [.. solutions.Append(Solution.Empty).SelectMany(one => query.Described.Select(one.Resolve))])),
        };
    }

    public void Update(SparqlUpdate update)
    {
        var before = (_quads.ToHashSet(), _graphs.ToHashSet());
        try
        {
            foreach (var operation in update.Operations)
            {
                Apply(operation);
            }
        }
        catch (SparqlException)
        {
            (_quads, _graphs) = before;
            throw;
        }
    }

    public void Merge()
    {
        // A set has only one arrangement.
    }

    public void Dispose() => _quads.Clear();

    private static List<Quad> Describe(HashSet<Quad> graph, HashSet<Term?> subjects)
    {
        var triples = graph.Where(triple => subjects.Contains(triple.Subject)).ToList();
        var further = triples.Select(triple => triple.Object).OfType<BlankNode>().Except(subjects).ToList();
        return further.Count == 0 ? triples : Describe(graph, [.. subjects, .. further]);
    }

    private static List<Quad> Instantiate(IReadOnlyList<QuadTemplate> templates, List<Solution> solutions, Iri? with)
    {
        HashSet<Quad> quads = [];
        foreach (var solution in solutions)
        {
            var scope = Guid.NewGuid().ToString("N");
            foreach (var (triple, name) in templates)
            {
                var graph = name is null ? with : Fill(name);
                if (Fill(triple.Subject) is { } subject and not Literal
                    && Fill(triple.Predicate) is Iri predicate
                    && Fill(triple.Object) is { } value
                    && (name is null || graph is Iri))
                {
                    quads.Add(new Quad(subject, predicate, value, graph));
                }
            }

            Term? Fill(PatternTerm position) =>
                position is Constant { Term: BlankNode node } ? new BlankNode(node.Label + scope) : solution.Resolve(position);
        }

        return [.. quads];
    }

    private static QuadTemplate AsTemplate(Quad quad) => new(
        new TriplePattern(new Constant(quad.Subject), new Constant(quad.Predicate), new Constant(quad.Object)),
        quad.Graph is null ? null : new Constant(quad.Graph));

    private IEnumerable<QuadTemplate> InEverySpelling(QuadTemplate template) =>
        template.Triple.Object is Constant { Term: Literal { Language: { } tag } literal }
            ? _quads.Select(quad => quad.Object).OfType<Literal>()
                .Where(
                other => other.Lexical == literal.Lexical && tag.Equals(other.Language, StringComparison.OrdinalIgnoreCase))
                .Select(other => template with { Triple = template.Triple with { Object = new Constant(other) } })
            : [template];

    private HashSet<Quad> Triples(Func<Term?, bool> inGraph) =>
        [.. _quads.Where(quad => inGraph(quad.Graph)).Select(quad => quad with { Graph = null })];

    private PlainEvaluator Evaluator(Dataset? dataset, Iri? with) => new(
        Triples(graph => dataset is not null ? dataset.DefaultGraphs.Contains(graph)
            : with is not null ? graph == with
            : graph is null || !settings.StrictDataset),
        _graphs.Where(name => dataset?.NamedGraphs.Contains(name) ?? true)
            .ToDictionary(name => name, name => Triples(name.Equals)),
        settings.Remote);

    private void Apply(UpdateOperation operation)
    {
        switch (operation)
        {
            case InsertData insert:
                Add(Instantiate([.. insert.Quads.Select(AsTemplate)], [Solution.Empty], null), []);
                break;
            case DeleteData delete:
                Delete([.. delete.Quads]);
                break;
            case Modify modify:
                var solutions = Evaluator(modify.Using, modify.With).Evaluate(modify.Where);
                Delete([.. Instantiate([.. modify.Delete.SelectMany(InEverySpelling)], solutions, modify.With)]);
                Add(Instantiate(modify.Insert, solutions, modify.With), []);
                break;
            case Load load:
                Load(load);
                break;
            case CreateGraph create when !_graphs.Add(create.Graph) && !create.Silent:
                throw new SparqlException($"{create.Graph} exists already.");
            case ClearGraphs clear when Exists(clear.Graph, clear.Silent):
                Clear(clear.Drop, graph => clear.Target switch
                {
                    GraphTarget.Named => graph is not null,
                    GraphTarget.All => true,
                    _ => graph == clear.Graph,
                });
                break;
            case TransferGraph transfer when Exists(transfer.From, transfer.Silent) && transfer.From != transfer.To:
                var copies = Triples(graph => graph == transfer.From).Select(triple => triple with { Graph = transfer.To });
                Clear(drop: false, graph => transfer.Kind != TransferKind.Add && graph == transfer.To);
                Clear(drop: true, graph => transfer.Kind == TransferKind.Move && graph == transfer.From);
                Add(copies, transfer.To is null ? [] : [transfer.To]);
                break;
        }
    }

    private bool Exists(Iri? graph, bool silent)
    {
        var exists = graph is null || _graphs.Contains(graph);
        return exists || silent ? exists : throw new SparqlException($"{graph} does not exist.");
    }

    private void Delete(HashSet<Quad> doomed) =>
        _quads.RemoveWhere(
            quad => doomed.Contains(quad) || (!settings.StrictDataset && doomed.Contains(quad with { Graph = null })));

    private void Clear(bool drop, Func<Term?, bool> chosen)
    {
        _quads.RemoveWhere(quad => chosen(quad.Graph));
        _graphs.RemoveWhere(graph => drop && chosen(graph));
    }

    private void Load(Load load)
    {
        try
        {
            var quads = new QuadList();
            using var document = settings.Remote.Get(load.Source.Value, RdfSyntax.Turtle.MediaType);
            RdfReader.Read(document.Content, quads, new RdfReadOptions { BaseIri = document.Iri, Graph = load.Into });
            Add(quads, []);
        }
        catch (Exception exception) when (exception is RemoteAccessException or SyntaxException)
        {
            if (!load.Silent)
            {
                throw new SparqlException($"{load.Source} could not be loaded.", exception);
            }
        }
    }
}
