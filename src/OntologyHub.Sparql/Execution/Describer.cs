using OntologyHub.Sparql.Syntax;
using OntologyHub.Store.Index;

namespace OntologyHub.Sparql.Execution;

/// <summary>
/// DESCRIBE: the triples that have a resource as their subject, and those of the blank nodes that they lead to.
/// </summary>
internal static class Describer
{
    public static void Write(RunningQuery query, IReadOnlyList<PatternTerm> described, GraphFilter graph, IQuadSink sink)
    {
        var (run, terms) = (query.Run, query.Run.Terms);
        var subjects = new IdSet(run);
        foreach (var constant in described.OfType<Constant>())
        {
            subjects.Add(terms.IdOf(constant.Term));
        }

        var columns = query.Output.IndexesOf(described.OfType<Variable>());
        while (columns.Length > 0 && query.TryRead())
        {
            var ids = columns.SelectMany(column => query.Output.Column(column).Take(query.Output.Count));
            foreach (var id in ids.Where(id => id != 0))
            {
                subjects.Add(id);
            }
        }

        var (subjectReader, predicateReader, objectReader) = (terms.NewReader(), terms.NewReader(), terms.NewReader());
        var cursor = run.Query.OpenCursor(QuadOrder.Spo, graph);
        for (var next = 0; next < subjects.Count; next++)
        {
            run.Query.Limits.Check();
            cursor.Seek(subjects.Members[next]);
            foreach (var (subject, predicate, @object, _) in cursor.ReadAll(batchSize: 32))
            {
                sink.Add(
                    terms.Read(subject, subjectReader),
                    terms.Read(predicate, predicateReader),
                    terms.Read(@object, objectReader),
                    graph: default);
                if (terms.KindOf(@object) == TermKind.BlankNode)
                {
                    subjects.Add(@object);
                }
            }
        }
    }
}
