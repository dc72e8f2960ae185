using OntologyHub.Vocabularies.Editions;

namespace OntologyHub.Vocabularies.Importing;

/// <summary>Tells the importer where the files and the hub's editors disagree.</summary>
internal sealed class ClashWording(SchemeContent content, IReadOnlyList<string> languages)
{
    public IEnumerable<string> Describe(EditMerge merge, IEnumerable<Concept> absent)
    {
        var edited = merge.Departures.Added.Concat(merge.Departures.Removed)
            .SelectMany(triple => triple.Predicate == Skos.Broader ? [triple.Subject, triple.Object] : new[] { triple.Subject })
            .ToHashSet();
        var dropped = absent.Where(concept => edited.Contains(concept.Iri) && content.View(concept.Iri).IsExcluded)
            .Select(concept => $"{Caption(concept.Iri)}: The files lack it, so it is excluded. "
                + "What editors have added to it or under it stays.");
        return merge.Clashes.Select(Describe).Concat(dropped).Concat(Stranded(merge)).Order(StringComparer.Ordinal);
    }

    /// <summary>The edits that outlive the import, whether or not the files disagree with them.</summary>
    public string? KeptEdits(EditMerge merge) => merge.Edited.Where(content.Concepts.ContainsKey).ToList() is [_, ..] edited
        ? $"Edits made in the hub to {Tidy.Count(edited.Count, "concept")} stay: "
            + $"{Tidy.Some(edited.Select(concept => Tidy.Quote(Caption(concept))).Order(StringComparer.Ordinal))}. "
            + "--overwrite would undo each that the files contradict, exclusions and moves too."
        : null;

    /// <summary>The concepts that the files put under one that an editor has excluded.</summary>
    private IEnumerable<string> Stranded(EditMerge merge) =>
        from flag in merge.Departures.Added
        where flag.Predicate == Owl.Deprecated
        let parent = content.View(flag.Subject)
        from child in parent.Narrower.Select(content.View)
        where !child.IsExcluded && child.Broader.All(above => content.View(above).IsExcluded)
        let successors = parent.Replacements.Select(next => Tidy.Quote(Caption(next))).ToList()
        select $"{Caption(child.Iri)}: Its parent {Tidy.Quote(Caption(parent.Iri))} is excluded in the hub"
            + (successors.Count > 0 ? $" in favour of {string.Join(", ", successors)}" : "")
            + ", so it shows at the top of the tree. Move it, or restore the parent.";

    private string Caption(Term resource) => content.View(resource).Caption(languages);

    private string Describe(Clash clash)
    {
        var (owner, property, language) = clash.Slot;
        var what = property == Skos.Broader ? "parent" : property == Owl.Deprecated ? "status"
            : ConceptComparison.NameOf(property) + (language == "" ? "" : "@" + language);
        return $"{Caption(owner)}: The {what} is {Values(clash.Slot, clash.InHub)} in the hub and "
            + $"{Values(clash.Slot, clash.InFiles)} in the files. "
            + (clash.FilesWon ? "The files win." : "The edit stays; --overwrite would let the files win.");
    }

    private string Values(Slot slot, IReadOnlyList<Quad> triples)
    {
        var values = triples
            .Where(triple => triple.Predicate != Skos.TopConceptOf && triple.Predicate != Skos.HasTopConcept)
            .Select(triple => triple.Object switch
            {
                _ when triple.Predicate == Owl.Deprecated => "excluded",
                Literal text => Tidy.Quote(text.Lexical),
                var other => Tidy.Quote(Caption(other == slot.Owner ? triple.Subject : other)),
            });
        return string.Join(", ", values.Distinct().Order(StringComparer.Ordinal)
            .DefaultIfEmpty(slot.Property == Owl.Deprecated ? "in use" : "none"));
    }
}
