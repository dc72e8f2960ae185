using OntologyHub.Sparql.Inference;

namespace OntologyHub.Sparql.Tests.Inference;

/// <summary>The rules as they are written, applied forwards until nothing is new.</summary>
internal static class PlainReasoner
{
    private static readonly Iri SubClassOf = Rdfs("subClassOf");
    private static readonly Iri SubPropertyOf = Rdfs("subPropertyOf");
    private static readonly Iri Type = RdfNs.Type;

    /// <summary>The closure of the union as the unnamed graph, and of each named graph under the union's axioms.</summary>
    public static IEnumerable<Quad> Materialise(IReadOnlyCollection<Quad> quads, IEnumerable<Term> graphs)
    {
        var stated = quads.Select(quad => quad with { Graph = null }).ToHashSet();
        var all = Close(stated, stated, schema: null);
        return graphs
            .SelectMany(
            graph => Close(quads.Where(quad => quad.Graph == graph), stated, all).Select(quad => quad with { Graph = graph }))
            .Concat(all)
            .Where(quad => quad is { Subject: not Literal, Predicate: Iri });
    }

    private static Iri Rdfs(string name) => new("http://www.w3.org/2000/01/rdf-schema#" + name);

    private static Iri Owl(string name) => new("http://www.w3.org/2002/07/owl#" + name);

    private static HashSet<Quad> Close(IEnumerable<Quad> start, HashSet<Quad> stated, HashSet<Quad>? schema)
    {
        HashSet<Quad> triples =
            [.. start.Select(quad => quad with { Graph = null }), .. schema is null ? Vocabulary.AxiomTriples : []];
        for (var count = 0; count < triples.Count;)
        {
            count = triples.Count;
            triples.UnionWith(Step(triples, schema ?? triples, stated).ToList());
        }

        return triples;
    }

    private static IEnumerable<Quad> Step(HashSet<Quad> data, HashSet<Quad> schema, HashSet<Quad> stated)
    {
        var axioms = schema.ToLookup(axiom => (axiom.Subject, axiom.Predicate), axiom => axiom.Object);
        var links = data.ToLookup(triple => (triple.Subject, triple.Predicate), triple => triple.Object);
        var intersections = schema.Where(axiom => axiom.Predicate == Owl("intersectionOf"))
            .Select(axiom => (Class: axiom.Subject, Parts: Members(axiom.Object)))
            .Where(intersection => intersection.Parts.Count > 0)
            .ToList();
        var restrictions = schema.Where(axiom => axiom.Predicate == Owl("hasValue"))
            .SelectMany(axiom => axioms[(axiom.Subject, Owl("onProperty"))],
                (axiom, on) => (Class: axiom.Subject, On: on, Value: axiom.Object))
            .ToList();
        return data.SelectMany(triple => OfLink(triple.Subject, triple.Predicate, triple.Object)
            .Concat(triple.Predicate == Type ? OfType(triple.Subject, triple.Object) : []));

        IEnumerable<Quad> OfLink(Term s, Term p, Term o) =>
        [
            .. axioms[(p, SubPropertyOf)].Select(upper => new Quad(s, upper, o)),
            .. axioms[(p, Owl("inverseOf"))].Select(inverse => new Quad(o, inverse, s)),
            .. axioms[(p, Rdfs("domain"))].Select(domain => new Quad(s, Type, domain)),
            .. axioms[(p, Rdfs("range"))].Select(range => new Quad(o, Type, range)),
            .. axioms[(p, Type)].Where(kind => kind == Owl("SymmetricProperty")).Select(_ => new Quad(o, p, s)),
            .. axioms[(p, Type)].Where(kind => kind == Owl("TransitiveProperty")).SelectMany(_ => links[(o, p)])
                .Select(far => new Quad(s, p, far)),
            .. restrictions.Where(rule => rule.On == p && rule.Value == o).Select(rule => new Quad(s, Type, rule.Class)),
            .. intersections.Where(rule => p == Owl("intersectionOf") && rule.Class == s).SelectMany(rule => rule.Parts)
                .Select(part => new Quad(s, SubClassOf, part)),
            .. new[] { s, o }.Where(_ => p == SubClassOf || p == SubPropertyOf).Select(node => new Quad(node, p, node)),
        ];

        IEnumerable<Quad> OfType(Term node, Term type) =>
        [
            .. axioms[(type, SubClassOf)].Select(upper => new Quad(node, Type, upper)),
            .. restrictions.Where(rule => rule.Class == type).Select(rule => new Quad(node, rule.On, rule.Value)),
            .. intersections.Where(rule => rule.Parts.All(links[(node, Type)].Contains))
                .Select(rule => new Quad(node, Type, rule.Class)),
            .. new[] { Rdfs("Class"), Owl("Class") }.Where(type.Equals).Select(_ => new Quad(node, SubClassOf, node)),
            .. new[] { new Iri(RdfNs.Namespace + "Property"), Owl("ObjectProperty"), Owl("DatatypeProperty") }
                .Where(type.Equals).Select(_ => new Quad(node, SubPropertyOf, node)),
        ];

        List<Term> Members(Term list) => stated.Where(
            cell => cell.Subject == list && cell.Predicate == RdfNs.First).ToList() is [var first]
            ? [first.Object, .. Members(stated.Single(cell => cell.Subject == list && cell.Predicate == RdfNs.Rest).Object)]
            : [];
    }
}
