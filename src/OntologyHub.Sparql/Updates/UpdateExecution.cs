using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Planning;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Store;

namespace OntologyHub.Sparql.Updates;

/// <summary>Turns each operation of a request into a changeset, reading the store as the operations before it left it.</summary>
internal sealed class UpdateExecution(WriteTransaction transaction, SparqlOptions options, Limits limits)
{
    private static readonly string AnyRdf = string.Join(", ", RdfSyntax.All.Select(syntax => syntax.MediaType)) + ", */*;q=0.1";

    private readonly BlankNodeScope _blankNodes = BlankNodeScope.Fresh();

    public void Run(UpdateOperation operation)
    {
        limits.Check();
        using var snapshot = transaction.Read();
        using var changes = transaction.NewChangeset();
        try
        {
            Fill(changes, operation, snapshot);
        }
        catch (OperationCanceledException) when (limits.TimedOut)
        {
            throw limits.TimeoutError();
        }
        catch (Exception error)
            when (IsSilent(operation) && error is SparqlException and not SparqlLimitException or RemoteAccessException)
        {
            return;
        }

        transaction.Apply(changes);
    }

    private static bool IsSilent(UpdateOperation operation) => operation
        is Load { Silent: true } or CreateGraph { Silent: true }
        or ClearGraphs { Silent: true } or TransferGraph { Silent: true };

    private static void Require(Snapshot snapshot, Iri? graph)
    {
        if (snapshot.FindGraph(graph) is null)
        {
            throw new SparqlException($"The graph {graph} does not exist. Check its IRI, or add SILENT to go on without it.");
        }
    }

    private static void Clear(Changeset changes, ClearGraphs clear, Snapshot snapshot)
    {
        Require(snapshot, clear.Graph);
        var named = snapshot.Graphs.Select(graph => graph.Name);
        var graphs = clear.Target switch { GraphTarget.Named => named, GraphTarget.All => [null, .. named], _ => [clear.Graph] };
        foreach (var graph in graphs)
        {
            Empty(changes, graph, clear.Drop);
        }
    }

    private static void Empty(Changeset changes, Term? graph, bool drop)
    {
        if (drop && graph is not null)
        {
            changes.DropGraph(graph);
        }
        else
        {
            changes.ClearGraph(graph);
        }
    }

    private void Fill(Changeset changes, UpdateOperation operation, Snapshot snapshot)
    {
        switch (operation)
        {
            case InsertData insert:
                Write(insert.Quads.Select(Renew), changes.Additions);
                break;
            case DeleteData delete:
                Write(delete.Quads, RemovalsOf(changes, snapshot));
                break;
            case Modify modify:
                Modify(changes, modify, snapshot);
                break;
            case Load load:
                Load(changes, load);
                break;
            case CreateGraph create:
                changes.CreateGraph(snapshot.FindGraph(create.Graph) is null
                    ? create.Graph
                    : throw new SparqlException(
                        $"The graph {create.Graph} already exists. Add SILENT to go on with it as it is."));
                break;
            case ClearGraphs clear:
                Clear(changes, clear, snapshot);
                break;
            case TransferGraph transfer:
                Transfer(changes, transfer, snapshot);
                break;
        }

        static void Write(IEnumerable<Quad> quads, IQuadSink sink)
        {
            foreach (var quad in quads)
            {
                sink.Add(quad);
            }
        }
    }

    private Quad Renew(Quad quad) => quad with { Subject = Renew(quad.Subject), Object = Renew(quad.Object) };

    private Term Renew(Term term) => term is BlankNode node ? _blankNodes.Labelled(node.Label) : term;

    private IQuadSink RemovalsOf(Changeset changes, Snapshot snapshot) =>
        options.StrictDataset ? changes.Removals : new RemovalFromEveryGraph(snapshot.State, changes.Removals);

    private void Modify(Changeset changes, Modify modify, Snapshot snapshot)
    {
        var with = modify.With is null ? null : new Constant(modify.With);
        QuadTemplate[] deleted = [.. modify.Delete.Select(quad => quad with { Graph = quad.Graph ?? with })];
        QuadTemplate[] inserted = [.. modify.Insert.Select(quad => quad with { Graph = quad.Graph ?? with })];
        var demand = new Demand([.. TemplateWriter.VariablesOf([.. deleted, .. inserted])]);
        using var query = new RunningQuery(snapshot, options, limits, ownsLimits: false, Plan, demand);
        var deletions = new TemplateWriter(query, deleted, skipsRepeats: false);
        var insertions = new TemplateWriter(query, inserted, skipsRepeats: false);
        var removals = RemovalsOf(changes, snapshot);
        while (query.TryRead())
        {
            deletions.Write(removals);
            insertions.Write(changes.Additions);
        }

        Pipeline Plan(QueryContext context) =>
            new Planner(context, new ActiveDataset(context, modify.Using ?? options.Dataset, modify.With)).Plan(modify.Where);
    }

    private void Load(Changeset changes, Load load)
    {
        using var document = options.Remote.Get(load.Source.Value, AnyRdf, limits.Token);
        var reading = new RdfReadOptions
        {
            Name = load.Source.Value,
            Syntax = RdfSyntax.FromMediaType(document.MediaType) ?? RdfSyntax.FromExtension(document.Iri),
            BaseIri = document.Iri,
            Remote = options.Remote,
        };
        try
        {
            var sink = load.Into is null ? changes.Additions : new IntoGraph(load.Into, changes.Additions);
            RdfReader.Read(document.Content, sink, reading, limits.Token);
        }
        catch (SyntaxException error)
        {
            throw new SparqlException($"LOAD cannot read its document. {error.Message}", error);
        }

        if (load.Into is not null)
        {
            changes.CreateGraph(load.Into);
        }
    }

    private void Transfer(Changeset changes, TransferGraph transfer, Snapshot snapshot)
    {
        Require(snapshot, transfer.From);
        if (transfer.From == transfer.To)
        {
            return;
        }

        if (transfer.Kind != TransferKind.Add)
        {
            changes.ClearGraph(transfer.To);
        }

        if (transfer.Kind == TransferKind.Move)
        {
            Empty(changes, transfer.From, drop: true);
        }

        if (transfer.To is not null)
        {
            changes.CreateGraph(transfer.To);
        }

        snapshot.Export(transfer.From, new IntoGraph(transfer.To, changes.Additions), limits.Token);
    }

    private sealed class IntoGraph(Term? target, IQuadSink sink) : IQuadSink
    {
        private readonly byte[] _target = Utf8Term.From(target).Bytes.ToArray();

        public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph) =>
            sink.Add(subject, predicate, @object, new Utf8Term(_target));
    }
}
