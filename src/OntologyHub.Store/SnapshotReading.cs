namespace OntologyHub.Store;

internal static class SnapshotReading
{
    public static bool Holds(this Snapshot snapshot, Quad quad) =>
        snapshot.MatchQuads(quad.Subject, quad.Predicate, quad.Object).Any(found => found.Graph == quad.Graph);

    public static IEnumerable<Term> Objects(this Snapshot snapshot, Term subject, Term predicate) =>
        snapshot.Match(subject, predicate, null).Select(triple => triple.Object);

    public static IEnumerable<Term> ObjectsIn(this Snapshot snapshot, Term? graph, Term subject, Term predicate) =>
        snapshot.MatchQuads(subject, predicate, null).Where(quad => quad.Graph == graph).Select(quad => quad.Object);

    public static IEnumerable<Term> Subjects(this Snapshot snapshot, Term predicate, Term @object) =>
        snapshot.Match(null, predicate, @object).Select(triple => triple.Subject);
}
