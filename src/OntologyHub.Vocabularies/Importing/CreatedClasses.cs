namespace OntologyHub.Vocabularies.Importing;

/// <summary>
/// The classes that a table of correspondences added to a scheme. They are no editor's work, so files win over them.
/// </summary>
internal static class CreatedClasses
{
    private static readonly Iri[] Given =
        [RdfNs.Type, Skos.Notation, Skos.PrefLabel, Skos.InScheme, Skos.TopConceptOf, Skos.Broader, DcTerms.Source];

    /// <summary>What tables said of the resources that the files describe. A caption in another language stays.</summary>
    /// <param name="isPart">The files are not the whole scheme, so it is still partial.</param>
    public static IEnumerable<Quad> Superseded(Scheme scheme, SchemeContent current, SchemeContent files, bool isPart) =>
        from mark in current.Triples
        where mark.Predicate == DcTerms.Source && mark.Object is Iri table
            && table.Value.StartsWith(scheme.BaseIri + "id/concordance/", StringComparison.Ordinal)
            && files.About(mark.Subject).Any() && !(isPart && mark.Subject == scheme.Iri)
        from triple in current.About(mark.Subject)
        where Given.Contains(triple.Predicate) || triple.Predicate == scheme.Term("isPartial")
        where triple.Object is not Literal { Language: { } language }
            || files.View(mark.Subject).Labels(Skos.PrefLabel).Any(name => name.Language is null || name.Language == language)
        select triple;
}
