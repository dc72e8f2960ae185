using OntologyHub.Sparql.Results;
using OntologyHub.Store;

namespace OntologyHub.Sparql.Tests.Harness;

/// <summary>The real engine, on a store in a folder of its own.</summary>
internal sealed class EngineStore : ITestStore
{
    private readonly TemporaryFolder _folder = new();
    private readonly QuadStore _store;
    private readonly SparqlOptions _options;
    private readonly SparqlOptions _queries;

    public EngineStore(StoreSettings settings, EngineTuning? tuning = null, bool infers = false)
    {
        _store = QuadStore.Open(_folder.Path, new StoreOptions());
        _options =
            new SparqlOptions { StrictDataset = settings.StrictDataset, Remote = settings.Remote, Tuning = tuning ?? new() };
        _queries = _options with { Infer = infers };
    }

    public IReadOnlyCollection<Quad> Quads
    {
        get
        {
            var quads = new QuadList();
            using var snapshot = _store.Read();
            snapshot.ExportAll(quads);
            return quads;
        }
    }

    public IReadOnlyCollection<Term> Graphs
    {
        get
        {
            using var snapshot = _store.Read();
            return [.. snapshot.Graphs.Select(graph => graph.Name).OfType<Term>()];
        }
    }

    public void Add(IEnumerable<Quad> quads, IEnumerable<Iri> graphs)
    {
        using var transaction = _store.BeginWrite();
        using var changes = transaction.NewChangeset();
        foreach (var quad in quads)
        {
            changes.Additions.Add(quad);
        }

        foreach (var graph in graphs)
        {
            changes.CreateGraph(graph);
        }

        transaction.Apply(changes);
        transaction.Commit("test", "Add data");
    }

    public Answer Query(SparqlQuery query)
    {
        using var snapshot = _store.Read();
        using var result = query.Execute(snapshot, _queries);
        switch (result)
        {
            case SelectResult select:
                return new Answer(ReadAll(select.Solutions));
            case AskResult ask:
                return new Answer(new ResultTable([], [], ask.Value));
            default:
                var triples = new QuadList();
                ((GraphResult)result).WriteTo(triples);
                return new Answer(null, triples);
        }
    }

    public void Update(SparqlUpdate update)
    {
        using var transaction = update.Execute(_store, _options);
        transaction.Commit("test", "Update");
    }

    public void Merge() => _store.Merge();

    public void Dispose()
    {
        _store.Dispose();
        _folder.Dispose();
    }

    private static ResultTable ReadAll(SolutionReader solutions)
    {
        List<Term?[]> rows = [];
        while (solutions.Read())
        {
            rows.Add([.. solutions.Variables.Select((_, column) => solutions[column].ToTermOrNull())]);
        }

        return new ResultTable(solutions.Variables, rows);
    }
}
