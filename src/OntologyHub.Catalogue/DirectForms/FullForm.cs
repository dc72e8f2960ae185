namespace OntologyHub.Catalogue.DirectForms;

/// <summary>
/// How a triple is spelled out as a node with a subject, a role and an object. A link is one such form; a text, whose role is
/// its kind, is the other.
/// </summary>
/// <param name="Kind">The word for such a node, in its IRI and in messages.</param>
internal sealed record FullForm(string Kind, Iri Subject, Iri Role, Iri Object, bool IsText)
{
    public IEnumerable<Iri> Properties => [Subject, Role, Object];

    /// <summary>A link cannot lead to a literal, and a text is nothing else.</summary>
    public bool CanHold(Term value) => value is Literal == IsText;

    /// <summary>The direct triples that a node stands for in a graph: one, unless it is malformed.</summary>
    public IEnumerable<Quad> DirectTriples(Snapshot snapshot, RoleTable roles, Term node, Term? graph) =>
        from role in snapshot.ObjectsIn(graph, node, Role)
        from property in roles.PropertiesOf(role)
        where roles.FormOf(property) == this
        from subject in snapshot.ObjectsIn(graph, node, Subject)
        where subject is not Literal
        from value in snapshot.ObjectsIn(graph, node, Object)
        where CanHold(value)
        select new Quad(subject, property, value, graph);

    /// <summary>The nodes that stand for a direct triple in its graph.</summary>
    public List<Term> NodesBehind(Snapshot snapshot, RoleTable roles, Quad direct)
    {
        // An entity may have thousands of links, and so may a concept: read both ends in step, and stop with the shorter.
        using var bySubject = snapshot.MatchQuads(null, Subject, direct.Subject).GetEnumerator();
        using var byObject = snapshot.MatchQuads(null, Object, direct.Object).GetEnumerator();
        List<Quad> fromSubject = [], toObject = [];
        while (bySubject.MoveNext())
        {
            fromSubject.Add(bySubject.Current);
            if (!byObject.MoveNext())
            {
                return Matching(toObject, Subject, direct.Subject);
            }

            toObject.Add(byObject.Current);
        }

        return Matching(fromSubject, Object, direct.Object);

        List<Term> Matching(List<Quad> candidates, Iri otherEnd, Term value) =>
        [
            .. from candidate in candidates
               let node = candidate.Subject
               where candidate.Graph == direct.Graph && snapshot.Holds(new Quad(node, otherEnd, value, direct.Graph))
               where snapshot.ObjectsIn(direct.Graph, node, Role).SelectMany(roles.PropertiesOf).Contains(direct.Predicate)
               select node,
        ];
    }
}
