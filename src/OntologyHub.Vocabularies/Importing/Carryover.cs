using System.Globalization;
using OntologyHub.Vocabularies.Editions;
using OntologyHub.Vocabularies.Importing.Assembly;

namespace OntologyHub.Vocabularies.Importing;

/// <summary>Adds to what new files say all that stays from the last ones, for no concept is ever deleted by an import.</summary>
/// <param name="last">What the last files said, with what was carried over to them.</param>
internal sealed class Carryover(Draft draft, SchemeContent last, SchemeContent bundled)
{
    private readonly Scheme _scheme = draft.Scheme;

    /// <summary>The concepts that were in use and that the new files lack.</summary>
    public List<Concept> Absent { get; } = [];

    /// <summary>Whether the last files had a concept. Of a bundled one they may only have fixed the place.</summary>
    public bool Had(Term concept) => last.Concepts.ContainsKey(concept)
        && (!bundled.Concepts.ContainsKey(concept) || last.Has(concept, RdfNs.Type));

    /// <param name="stated">The resources that the new files describe.</param>
    public void AddTo(HashSet<Quad> triples, IReadOnlySet<Term> stated)
    {
        if (draft.Options.Merge)
        {
            Overlay(triples, last.Triples);
        }
        else if (last.Described.Count > 0)
        {
            Overlay(triples, last.About(_scheme.Iri).Where(triple => Slot.OwnerOf(triple) == _scheme.Iri));
            KeepOtherLanguages(triples, stated);
            KeepMappings(triples, stated);
            ExcludeAbsent(triples, stated);
        }

        PlaceBundled(triples, stated);
    }

    private static string? LanguageOf(Quad triple) => (triple.Object as Literal)?.Language?.ToLowerInvariant();

    private static void Overlay(HashSet<Quad> triples, IEnumerable<Quad> earlier)
    {
        var kept = earlier.ToList();
        var owners = kept.Select(Slot.OwnerOf).ToHashSet();
        var taken = triples.Where(triple => owners.Contains(Slot.OwnerOf(triple))).Select(Slot.Of).Where(slot => slot.IsSingle)
            .ToHashSet();
        triples.UnionWith(kept.FindAll(triple => !taken.Contains(Slot.Of(triple))
            && !(triple.Predicate == Skos.AltLabel && triples.Contains(triple with { Predicate = Skos.PrefLabel }))));
    }

    /// <summary>A table in one language says nothing of the translations that came from another.</summary>
    private void KeepOtherLanguages(HashSet<Quad> triples, IReadOnlySet<Term> stated)
    {
        var present = draft.Triples.Where(triple => triple.Subject != _scheme.Iri && !Slot.IsOfStatus((Iri)triple.Predicate))
            .Select(LanguageOf).ToHashSet();
        var kept = last.Triples.Where(triple => LanguageOf(triple) is { } language && !present.Contains(language)
            && stated.Contains(triple.Subject) && last.Concepts.ContainsKey(triple.Subject)
            && !Slot.IsOfStatus((Iri)triple.Predicate)).ToList();

        if (kept.Count > 0 && !CorrectsTag(kept, present))
        {
            triples.UnionWith(kept);
            draft.Understood.Add(
                $"The files have no text in {string.Join(", ", kept.Select(LanguageOf).Distinct())}, so those that the scheme "
                + "has stay.");
        }
    }

    /// <summary>Whether the files share no language with the scheme, and yet mostly repeat its names.</summary>
    private bool CorrectsTag(List<Quad> earlier, HashSet<string?> present)
    {
        bool IsName(Quad triple) =>
            triple.Object is Literal && triple.Predicate == Skos.PrefLabel && triple.Subject != _scheme.Iri;
        static (Term, string) Wording(Quad name) => (name.Subject, ((Literal)name.Object).Lexical);

        if (last.Triples.Any(triple => IsName(triple) && present.Contains(LanguageOf(triple))))
        {
            return false;
        }

        var (old, names) = (earlier.Where(IsName).Select(Wording).ToHashSet(), draft.Triples.FindAll(IsName));
        var named = old.Select(name => name.Item1).ToHashSet();
        return 2 * names.Count(name => old.Contains(Wording(name))) > names.Count(name => named.Contains(name.Subject));
    }

    /// <summary>A table has no column for mappings, so it says nothing of those that came in RDF.</summary>
    private void KeepMappings(HashSet<Quad> triples, IReadOnlySet<Term> stated)
    {
        if (draft.HoldsMappings)
        {
            return;
        }

        var kept = Skos.MappingProperties.ToHashSet();
        triples.UnionWith(last.Triples.Where(triple => kept.Contains((Iri)triple.Predicate) && stated.Contains(triple.Subject)));
    }

    private void ExcludeAbsent(HashSet<Quad> triples, IReadOnlySet<Term> stated)
    {
        var absent = last.Concepts.Keys.Where(concept => concept is Iri && !stated.Contains(concept) && Had(concept)).ToHashSet();
        IEnumerable<Term> Parts(Term whole) => last.About(whole).Select(triple => triple.Object)
            .Where(part => !stated.Contains(part) && (part is BlankNode || last.View(part).Values(SkosXl.LiteralForm).Any()));

        var withParts = Reachable.From(absent, Parts).ToHashSet();
        triples.UnionWith(last.Triples.Where(triple => withParts.Contains(Slot.OwnerOf(triple))));
        Absent.AddRange(absent.Select(last.View).Where(concept => !concept.IsExcluded));
        var year = new Literal(DateTime.UtcNow.Year.ToString(CultureInfo.InvariantCulture), Status.YearType);
        var reason = new Literal("The imported edition no longer has it.", "en");
        triples.UnionWith(Absent.SelectMany(concept => Status.Excluding(_scheme, concept.Iri, year, reason, [])));
    }

    /// <summary>A bundled class that the files lack stays, and moves under a nearer parent if they bring one.</summary>
    private void PlaceBundled(HashSet<Quad> triples, IReadOnlySet<Term> stated)
    {
        var staying = bundled.Concepts.Values.Where(concept => !stated.Contains(concept.Iri) && !Had(concept.Iri)).ToList();
        if (staying.Count == 0 || draft.Rule.Iri is null)
        {
            return;
        }

        var byCode = triples.Concat(bundled.Triples)
            .Where(triple => triple.Predicate == Skos.Notation && triple.Object is Literal)
            .DistinctBy(triple => ((Literal)triple.Object).Lexical)
            .ToDictionary(triple => ((Literal)triple.Object).Lexical, triple => triple.Subject);
        var parentOf = Placement.ParentRule(draft.Rule, [.. byCode.Keys]);
        foreach (var concept in staying.Where(concept => concept.IsA(_scheme.Term("Rubric")) && concept.Notation is not null))
        {
            var nearest = parentOf(concept.Notation!);
            var above = concept.Broader.Select(parent => bundled.View(parent).Notation).FirstOrDefault();
            var isNearer = nearest is not null && nearest != above && !bundled.Concepts.ContainsKey(byCode[nearest])
                && (above is null || Reachable.From([nearest], code => parentOf(code) is { } up ? [up] : []).Contains(above));
            if (isNearer)
            {
                triples.ExceptWith(last.About(concept.Iri).Where(triple => triple.Predicate == Skos.Broader));
                triples.Add(new Quad(concept.Iri, Skos.Broader, byCode[nearest!]));
            }
        }
    }
}
