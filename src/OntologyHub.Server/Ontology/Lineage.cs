namespace OntologyHub.Server.Ontology;

/// <summary>A term's place in the tree of its own ontology.</summary>
internal static class Lineage
{
    private const int MostChildren = 200;

    /// <summary>Every path from the top to the term, and the terms directly under it.</summary>
    /// <param name="link">rdfs:subClassOf or rdfs:subPropertyOf.</param>
    public static List<ClassTree> Of(Model model, Iri term, Iri link)
    {
        var kin = model.Above(term, link).Concat(model.Subjects(link, term).OfType<Iri>().Take(MostChildren))
            .Where(other => model.AreKin(term, other));
        return ClassTree.Of(model, model.Sorted(kin.Append(term)), link);
    }
}
