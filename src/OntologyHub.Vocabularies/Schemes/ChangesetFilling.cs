using OntologyHub.Store.History;

namespace OntologyHub.Vocabularies.Schemes;

internal static class ChangesetFilling
{
    /// <summary>Takes the triples of a change into a graph.</summary>
    public static void Take(this Changeset changes, NetChange change, Iri graph)
    {
        TermBuffer subject = new(), predicate = new(), @object = new(), name = new();
        name.Set(graph);
        foreach (var (triples, sink) in new[] { (change.Removed, changes.Removals), (change.Added, changes.Additions) })
        {
            foreach (var triple in triples)
            {
                sink.Add(subject.Set(triple.Subject), predicate.Set(triple.Predicate), @object.Set(triple.Object), name.Term);
            }
        }
    }
}
