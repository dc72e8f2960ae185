using static OntologyHub.Server.Ontology.OwlTerms;

namespace OntologyHub.Server.Ontology;

/// <summary>An ontology's classes and properties, with those of the ontologies that it imports.</summary>
internal sealed record Module(Iri Iri, IReadOnlyList<Iri> Imported, IReadOnlyList<Iri> Classes, IReadOnlyList<Iri> Properties)
{
    public bool IsEmpty => Classes.Count + Properties.Count == 0;

    /// <summary>Null for what is not an ontology.</summary>
    public static Module? Of(Model model, Iri ontology)
    {
        if (!model.IsA(ontology, OwlTerms.Ontology))
        {
            return null;
        }

        var imported = model.Sorted(model.Above(ontology, Imports).Where(other => model.IsA(other, OwlTerms.Ontology)));
        var terms = imported.Append(ontology).SelectMany(part => TermsOf(model, part)).OfType<Iri>().Distinct().ToList();
        return new Module(
            ontology, imported, model.Sorted(terms.Where(model.IsClass)), model.Sorted(terms.Where(model.IsProperty)));
    }

    /// <summary>The ontologies that say they define a term, or else those in whose graph it is declared.</summary>
    public static List<Iri> Defining(Model model, Iri term)
    {
        var graphs = model.Snapshot.MatchQuads(term, RdfNs.Type, null).Select(quad => quad.Graph).OfType<Term>().ToHashSet();
        return model.Sorted(model.Values(term, DefinedBy)) is [_, ..] stated
            ? stated
            : model.Sorted(Headers(model).Where(header => header.Graph is { } graph && graphs.Contains(graph))
                .Select(header => header.Subject));
    }

    /// <summary>The store's ontologies that share a graph with a class, apart from this one and its imports.</summary>
    public List<Iri> Others(Model model)
    {
        var graphs = ClassTypes.SelectMany(type => model.Snapshot.MatchQuads(null, RdfNs.Type, type))
            .Select(quad => quad.Graph)
            .ToHashSet();
        return model.Sorted(Headers(model).Where(header => graphs.Contains(header.Graph))
            .Select(header => header.Subject)
            .Except([Iri, .. Imported]));
    }

    private static IEnumerable<Quad> Headers(Model model) => model.Snapshot.MatchQuads(null, RdfNs.Type, OwlTerms.Ontology);

    /// <summary>Many published ontologies have no rdfs:isDefinedBy, so a term's graph or namespace counts too.</summary>
    private static IEnumerable<Term> TermsOf(Model model, Iri ontology)
    {
        var graphs = Headers(model).Where(header => header.Subject == ontology).Select(header => header.Graph).ToHashSet();
        var stem = ontology.Value.TrimEnd('/', '#');
        return model.Subjects(DefinedBy, ontology).Concat(
            from type in ClassTypes.Concat(PropertyTypes)
            from quad in model.Snapshot.MatchQuads(null, RdfNs.Type, type)
            where (quad.Graph is not null && graphs.Contains(quad.Graph))
                || (quad.Subject is Iri { Value: var name }
                    && name.LastIndexOfAny(['/', '#']) is > 0 and var end && name[..end] == stem)
            where !model.Values(quad.Subject, DefinedBy).Any(other => model.IsA(other, OwlTerms.Ontology))
            select quad.Subject);
    }
}
