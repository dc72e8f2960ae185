namespace OntologyHub.Vocabularies.Schemes;

/// <summary>Finds a scheme's concepts in a snapshot by whatever a user calls them, without reading the whole scheme.</summary>
internal sealed class ConceptFinder(Snapshot snapshot, Scheme scheme)
{
    public ITripleSource Triples { get; } = new StoredTriples(snapshot, scheme.Graph);

    public Concept View(Term resource) => new(resource, Triples);

    public bool IsConcept(Term resource) => SchemeContent.IsConcept(snapshot, scheme.Graph, resource);

    /// <summary>The concepts with a code, whichever datatype it has.</summary>
    public IEnumerable<Term> WithCode(string code) => Triples.Subjects(Skos.Notation, new Literal(code)).ToList() is [_, ..] plain
        ? plain
        : WithText(Skos.Notation, code, StringComparison.Ordinal);

    /// <param name="name">A code, an IRI, the end of an IRI, or a preferred label.</param>
    public Concept Require(string name)
    {
        name = name.Trim();
        var ways = new Func<IEnumerable<Term>>[]
        {
            () => Triples.Subjects(Skos.Notation, new Literal(name)),
            () => IriReference.IsValid(name) ? [new Iri(name), scheme.ConceptIri(name)] : [scheme.ConceptIri(name)],
            () => WithCode(name),
            () => name.EndsWith(".00", StringComparison.Ordinal) ? WithCode(Unpadded(name)) : [],
            () => WithText(Skos.PrefLabel, name, StringComparison.OrdinalIgnoreCase),
            () => WithText(SkosXl.LiteralForm, name, StringComparison.OrdinalIgnoreCase)
                .SelectMany(label => Triples.Subjects(SkosXl.PrefLabel, label)),
            () => InGraph(RdfNs.Type).Select(quad => quad.Subject)
                .Where(subject => subject is Iri iri && iri.Value.Split('/', '#')[^1] == name),
        };
        var found = ways.Select(way => way().Distinct().Where(IsConcept).Select(View).ToList())
            .FirstOrDefault(some => some.Count > 0);
        return (found?.FindAll(concept => !concept.IsExcluded) is [_, ..] inUse ? inUse : found) switch
        {
            [var only] => only,
            null => throw new VocabularyException(
                $"The scheme {scheme.Id} has no concept \"{name}\". Give its code, IRI or name.", Refusal.NotFound),
            var several => throw new VocabularyException(
                $"Several concepts of {scheme.Id} are called \"{name}\". Give one's code or IRI: "
                + string.Join(", ", several.Take(5).Select(one => one.Notation is { } code && code != name ? code : one.Id))),
        };
    }

    /// <summary>The concepts in use to which an excluded one leads, perhaps through others that are excluded.</summary>
    public static IEnumerable<Concept> Successors(Concept excluded) =>
        Reachable.From(excluded.Replacements, next => excluded.View(next) is { IsExcluded: true } also ? also.Replacements : [])
            .Select(excluded.View)
            .Where(concept => !concept.IsExcluded);

    private static string Unpadded(string code) => code.EndsWith(".00", StringComparison.Ordinal) ? Unpadded(code[..^3]) : code;

    private IEnumerable<Quad> InGraph(Iri property) =>
        snapshot.MatchQuads(null, property, null).Where(quad => quad.Graph == scheme.Graph);

    private IEnumerable<Term> WithText(Iri property, string text, StringComparison comparison) =>
        InGraph(property).Where(quad => quad.Object is Literal value && value.Lexical.Equals(text, comparison))
            .Select(quad => quad.Subject);
}
