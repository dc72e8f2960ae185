using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Planning;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Store;

namespace OntologyHub.Sparql.Updates;

/// <summary>Turns each operation of a request into a changeset, reading the store as the operations before it left it.</summary>
internal sealed class UpdateExecution(
    WriteTransaction transaction, LoadedDocuments documents, SparqlOptions options, Limits limits)
{
    private readonly BlankNodeScope _blankNodes = BlankNodeScope.Fresh();

    public void Run(UpdateOperation operation)
    {
        limits.Check();
        if (operation is Load load)
        {
            documents.Apply(load, transaction);
            return;
        }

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
        catch (SparqlException) when (IsSilent(operation))
        {
            return;
        }

        transaction.Apply(changes);
    }

    private static bool IsSilent(UpdateOperation operation) =>
        operation is CreateGraph { Silent: true } or ClearGraphs { Silent: true } or TransferGraph { Silent: true };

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
        IEnumerable<Term?> graphs = clear.Target switch
        {
            GraphTarget.Named => snapshot.Graphs.Select(graph => graph.Name),
            GraphTarget.All => snapshot.Graphs.Select(graph => graph.Name).Prepend(null),
            _ => [clear.Graph],
        };
        Action<Term?> empty = clear.Drop ? changes.DropGraph : changes.ClearGraph;
        foreach (var graph in graphs)
        {
            empty(graph);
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
        var deletions = new TemplateWriter(query, deleted.SelectMany(InEverySpelling), skipsRepeats: false);
        var insertions = new TemplateWriter(query, inserted, skipsRepeats: false);
        var removals = RemovalsOf(changes, snapshot);
        while (query.TryRead())
        {
            deletions.Write(removals);
            insertions.Write(changes.Additions);
        }

        // What a pattern matches, the same words in a template must delete.
        IEnumerable<QuadTemplate> InEverySpelling(QuadTemplate quad)
        {
            var terms = query.Run.Terms;
            return quad.Triple.Object is Constant { Term: Literal { Language: not null } literal }
                ? terms.Spellings(literal).Select(id => new Constant(terms.TermOf(id)!))
                    .Select(spelling => quad with { Triple = quad.Triple with { Object = spelling } })
                : [quad];
        }

        Pipeline Plan(QueryContext context) =>
            new Planner(context, new ActiveDataset(context, modify.Using ?? options.Dataset, modify.With)).Plan(modify.Where);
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
            changes.DropGraph(transfer.From);
        }

        if (transfer.To is not null)
        {
            changes.CreateGraph(transfer.To);
        }

        snapshot.Export(transfer.From, new IntoGraph(transfer.To, changes.Additions), limits.Token);
    }
}
