using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Planning;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Store;

namespace OntologyHub.Sparql;

/// <summary>Plans a query, and wraps the running plan in the result of its form.</summary>
internal static class QueryExecution
{
    public static QueryResult Start(SparqlQuery query, Snapshot snapshot, SparqlOptions options, CancellationToken cancellation)
    {
        QuadTemplate[] templates = [.. query.Template.Select(triple => new QuadTemplate(triple, Graph: null))];
        var demand = query.Form switch
        {
            QueryForm.Select => new Demand([.. query.Body.Projection]),
            QueryForm.Construct => new Demand([.. TemplateWriter.VariablesOf(templates)]),
            _ => new Demand([.. query.Described.OfType<Variable>()], IgnoresRepeats: true),
        };
        var running = new RunningQuery(snapshot, options, new Limits(options, cancellation), ownsLimits: true, Plan, demand);
        return query.Form switch
        {
            QueryForm.Select => new SelectResult(running, new BatchSolutionReader(running, query.Body.Projection)),
            QueryForm.Ask => new AskResult(running),
            QueryForm.Construct => new GraphResult(running, sink => Construct(running, templates, sink)),
            _ => new GraphResult(
                running, sink => Describer.Write(running, query.Described, DatasetOf(running.Run.Query).Default.Filter, sink)),
        };

        ActiveDataset DatasetOf(QueryContext context) => new(context, options.Dataset ?? query.Dataset);

        Pipeline Plan(QueryContext context) => new Planner(context, DatasetOf(context)).Plan(query.Body);
    }

    public static QueryPlan Explain(QueryResult result, IEnumerable<KeyValuePair<string, string>> prefixes)
    {
        try
        {
            while (result.Query.TryRead() && result is not AskResult)
            {
                // The steps count their rows as they pass.
            }
        }
        catch (SparqlLimitException error)
        {
            throw new SparqlLimitException(
                $"{error.Message} Its plan until then:\n{new QueryPlan(result.Query.Pipeline, prefixes)}");
        }

        return new QueryPlan(result.Query.Pipeline, prefixes);
    }

    private static void Construct(RunningQuery query, QuadTemplate[] templates, IQuadSink sink)
    {
        var writer = new TemplateWriter(query, templates, skipsRepeats: true);
        while (query.TryRead())
        {
            writer.Write(sink);
        }
    }
}
