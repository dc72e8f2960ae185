using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Importing;

/// <summary>What an import says of the scheme itself.</summary>
internal static class SchemeHeader
{
    public static void AddTo(Draft draft, Snapshot snapshot, SchemeContent current, Scheme? extended)
    {
        var (scheme, options) = (draft.Scheme, draft.Options);
        var titles = Titles(draft, snapshot, current);
        draft.Triples.RemoveAll(triple => triple.Subject == scheme.Iri && triple.Predicate == Skos.PrefLabel);
        draft.Triples.AddRange(titles.Select(title => new Quad(scheme.Iri, Skos.PrefLabel, title)));
        draft.Triples.Add(new Quad(scheme.Iri, RdfNs.Type, Skos.ConceptScheme));
        var registered = NotationRule.Of(snapshot, scheme);
        if (draft.Rule.Iri is { } rule && options.Notation is not null && rule != registered.Iri)
        {
            draft.Triples.Add(registered.Iri is null
                ? new Quad(scheme.Iri, scheme.Term("notationRule"), rule)
                : throw new VocabularyException(
                    $"The scheme {scheme.Id} has a rule of notation already. Leave --notation out, or choose another id."));
        }

        if (extended is not null && extended.Iri != registered.Extends)
        {
            draft.Triples.Add(new Quad(scheme.Iri, scheme.Term("extendsScheme"), extended.Iri));
        }
    }

    /// <summary>The statements that call the scheme a fragment and are no longer true.</summary>
    public static IEnumerable<Quad> Outgrown(Draft draft, SchemeContent bundled, int concepts)
    {
        var (header, isPartial) = (bundled.About(draft.Scheme.Iri).ToList(), draft.Scheme.Term("isPartial"));
        return header.Exists(triple => triple.Predicate == isPartial) && concepts > bundled.Concepts.Count
            ? header.Where(triple => triple.Predicate == DcTerms.Description
                || (triple.Predicate == isPartial && 2 * concepts > draft.Rule.ApproximateSize))
            : [];
    }

    /// <summary>A title that the scheme has is kept, unless the user gives another.</summary>
    private static List<Literal> Titles(Draft draft, Snapshot snapshot, SchemeContent current)
    {
        var (scheme, standIn) = (draft.Scheme, new Literal(draft.Scheme.Id));
        if (Tidy.Text(draft.Options.Title) is { Length: > 0 } given)
        {
            return [Tidy.Literal(given, Languages.Guess([given]))];
        }

        if (current.View(scheme.Iri).Literals(Skos.PrefLabel).Any(title => title != standIn))
        {
            return [];
        }

        var schemes = draft.Triples.Where(triple => triple.Predicate == RdfNs.Type && triple.Object == Skos.ConceptScheme)
            .Select(triple => triple.Subject).Distinct().ToList();
        var own = schemes is [var only] ? only : scheme.Iri;
        var said = draft.Triples.Where(triple => triple.Subject == own)
            .ToLookup(triple => triple.Predicate, triple => triple.Object);
        IEnumerable<Term>[] sources =
        [
            snapshot.Objects(scheme.Iri, DcTerms.Title), said[Skos.PrefLabel], said[DcTerms.Title], said[Rdfs.Label],
            said[new Iri("http://purl.org/dc/elements/1.1/title")], [standIn],
        ];
        return sources.Select(source => source.OfType<Literal>().DistinctBy(title => title.Language).ToList())
            .First(titles => titles.Count > 0);
    }
}
