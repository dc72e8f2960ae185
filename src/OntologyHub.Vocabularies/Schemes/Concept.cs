namespace OntologyHub.Vocabularies.Schemes;

/// <summary>
/// A resource of a scheme, with labels in SKOS or SKOS-XL alike, and with links from whichever end states them.
/// </summary>
internal sealed class Concept(Term iri, ITripleSource source)
{
    public Term Iri => iri;

    /// <summary>Its IRI or blank node label as plain text.</summary>
    public string Id => iri is Iri named ? named.Value : iri.ToString();

    public string? Notation => Literals(Skos.Notation).FirstOrDefault()?.Lexical;

    public bool IsExcluded => Literals(Owl.Deprecated).Any(flag => flag.Lexical is "true" or "1");

    public IEnumerable<Term> Broader => Linked(Skos.Broader, Skos.Narrower);

    public IEnumerable<Term> Narrower => Linked(Skos.Narrower, Skos.Broader);

    public IEnumerable<Term> Related => Linked(Skos.Related, Skos.Related);

    public IEnumerable<Term> Replacements => Values(DcTerms.IsReplacedBy);

    public IEnumerable<Quad> Triples => source.About(iri);

    /// <summary>Each value once, in an order that does not depend on the store's history.</summary>
    public IEnumerable<Term> Values(Iri predicate)
    {
        List<Term>? values = null;
        foreach (var triple in source.About(iri))
        {
            if (predicate.Equals(triple.Predicate as Iri))
            {
                (values ??= []).Add(triple.Object);
            }
        }

        return values is null ? Array.Empty<Term>() : Ordered(values);
    }

    public IEnumerable<Literal> Literals(Iri predicate) => Values(predicate).OfType<Literal>();

    public bool IsA(Iri type) => source.About(iri).Any(triple => triple.Predicate == RdfNs.Type && triple.Object == type);

    /// <param name="role">skos:prefLabel, skos:altLabel or skos:hiddenLabel.</param>
    public IEnumerable<Literal> Labels(Iri role) =>
        Literals(role).Union(LabelNodes(role).SelectMany(label => label.Literals(SkosXl.LiteralForm)));

    /// <summary>The values of a label or a note of SKOS.</summary>
    public IEnumerable<Literal> Texts(Iri property) =>
        Skos.LabelProperties.Contains(property) ? Labels(property) : Literals(property);

    public IEnumerable<Concept> LabelNodes(Iri role) => Values(SkosXl.Of(role)).Select(View);

    /// <summary>Another resource of the same scheme.</summary>
    public Concept View(Term other) => new(other, source);

    /// <summary>The preferred label in a language asked for, or else untagged, in Russian, in English or in any.</summary>
    public Literal? Name(IReadOnlyList<string> languages) => LanguageChoice.Best(Labels(Skos.PrefLabel), languages);

    /// <summary>What a person would call it: its code and name.</summary>
    public string Caption(IReadOnlyList<string> languages) =>
        $"{Notation} {Name(languages)?.Lexical}".Trim() is { Length: > 0 } caption ? caption : Id;

    private static List<Term> Ordered(List<Term> terms) =>
        terms.Count > 1 ? [.. terms.Distinct().OrderBy(term => term.ToString(), StringComparer.Ordinal)] : terms;

    private List<Term> Linked(Iri forward, Iri backward) => Ordered([.. Values(forward), .. source.Subjects(backward, iri)]);
}
