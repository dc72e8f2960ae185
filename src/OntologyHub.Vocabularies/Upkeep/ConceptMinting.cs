using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Assembly;

namespace OntologyHub.Vocabularies.Upkeep;

/// <summary>Makes concepts: a new one, or the copies that a branch leaves its place to when it gets new codes.</summary>
internal sealed class ConceptMinting(WorkingCopy copy, Snapshot snapshot, Scheme scheme, LinkEditing links, StatusEditing status)
{
    private readonly ConceptFinder _finder = new(snapshot, scheme);

    public NotationRule Rule => field ??= NotationRule.Of(snapshot, scheme);

    public List<Concept> ParentByCode(string? code)
    {
        var codes = snapshot.MatchQuads(null, Skos.Notation, null)
            .Where(quad => quad.Graph == scheme.Graph)
            .Select(quad => (quad.Object as Literal)?.Lexical)
            .OfType<string>();
        return Tidy.Text(code) is { Length: > 0 } tidy && Placement.ParentRule(Rule, [.. codes, tidy])(tidy) is { } parent
            ? [new Concept(_finder.Require(parent).Iri, copy)]
            : [];
    }

    /// <param name="name">Gives the IRI of a concept that has no code.</param>
    public Concept Create(string? code, string name, List<Concept> parents)
    {
        code = Tidy.Text(code) is { Length: > 0 } tidy ? tidy : null;
        if (code is null ? Rule.FixesHierarchy : !Rule.IsValid(code))
        {
            throw new VocabularyException(
                $"A rubric of {scheme.Id} needs a code like {Rule.Example}{(code is null ? "" : $", not {Tidy.Quote(code)}")}.")
            { Field = "notation" };
        }

        var concept = new Concept(scheme.ConceptIri(code ?? Identities.Slug(name)), copy);
        RequireFree(concept, code);
        copy.Add(concept.Iri, RdfNs.Type, Skos.Concept);
        foreach (var home in parents.Take(1).SelectMany(parent => parent.Values(Skos.InScheme)).DefaultIfEmpty(scheme.Iri))
        {
            copy.Add(concept.Iri, Skos.InScheme, home);
        }

        if (code is not null)
        {
            copy.Add(concept.Iri, Skos.Notation, new Literal(code));
            copy.Add(concept.Iri, RdfNs.Type, SchemeAssembler.ClassOf(code, scheme, Rule)!);
        }

        links.Place(concept, parents);
        return concept;
    }

    /// <summary>Excludes a rubric in favour of a copy with a new code, and so each one whose code extends the old.</summary>
    public Concept Renumber(Concept top, string code, List<Concept> parents)
    {
        var newTop = Create(code, "", parents);
        var waiting = new Queue<(Concept Old, Concept New)>([(top, newTop)]);
        while (waiting.TryDequeue(out var next))
        {
            var (old, successor) = next;
            copy.Add(old.Triples.Where(IsCarried).Select(triple => triple with { Subject = successor.Iri }));
            copy.Add(Skos.LabelProperties.SelectMany(old.Labels, (role, text) => new Quad(successor.Iri, role, text)));
            links.HandOverAssociations(old, successor);
            foreach (var child in old.Narrower.Select(old.View).Where(child => !child.IsExcluded).ToList())
            {
                if (old.Notation is { } stem && child.Notation?.StartsWith(stem, StringComparison.Ordinal) == true)
                {
                    waiting.Enqueue((child, Create(successor.Notation + child.Notation[stem.Length..], "", [successor])));
                }
                else
                {
                    links.Place(child, [.. child.Broader.Select(parent => parent == old.Iri ? successor : old.View(parent))]);
                }
            }

            status.Exclude(old, reason: null, [successor]);
        }

        return newTop;
    }

    private static bool IsCarried(Quad triple) =>
        Skos.NoteProperties.Contains(triple.Predicate) || Skos.MappingProperties.Contains(triple.Predicate)
        || triple.Predicate == DcTerms.Subject;

    private void RequireFree(Concept concept, string? code)
    {
        var namesakes = code is null ? [] : _finder.WithCode(code).Select(concept.View);
        if ((concept.Triples.Any() ? concept : namesakes.FirstOrDefault()) is { } rival)
        {
            var advice = rival.IsExcluded ? ", though it is excluded. Restore it" : ". Edit it";
            throw new VocabularyException(
                $"The scheme has {rival.Caption([])} already{advice}, or choose another {(code is null ? "name" : "code")}.",
                Refusal.Conflict)
            { Field = code is null ? "prefLabel" : "notation" };
        }
    }
}
