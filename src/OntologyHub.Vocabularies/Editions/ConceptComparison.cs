namespace OntologyHub.Vocabularies.Editions;

/// <summary>Tells in an editor's terms how two states of a concept differ.</summary>
/// <param name="captionOf">Gives the code and name of a concept, or else its IRI.</param>
internal sealed class ConceptComparison(Func<Term, string> captionOf)
{
    private static readonly HashSet<Term> ComparedApart =
        [.. Skos.LabelProperties, .. Skos.LabelProperties.Select(SkosXl.Of), .. Slot.LinksUp, .. Slot.LinksDown, Owl.Deprecated];

    /// <param name="before">Null where there is no such concept, and so for <paramref name="after"/>.</param>
    public IEnumerable<ConceptChange> Compare(Concept? before, Concept? after)
    {
        var concept = (after ?? before)!;
        var change = new ConceptChange(after is null ? ChangeKind.Removed : ChangeKind.Added, concept.Id, captionOf(concept.Iri));
        if (before is null || after is null)
        {
            return [change with { After = after is { IsExcluded: true } ? ["excluded", .. Grounds(after)] : [] }];
        }

        var changes = Differences(before, after, change).ToList();
        if (!before.Broader.SequenceEqual(after.Broader))
        {
            changes.Add(change with
            {
                Kind = ChangeKind.Moved,
                Before = [.. before.Broader.Select(captionOf)],
                After = [.. after.Broader.Select(captionOf)],
            });
        }

        if (before.IsExcluded != after.IsExcluded)
        {
            changes.Add(after.IsExcluded
                ? change with { Kind = ChangeKind.Excluded, After = [.. Grounds(after)] }
                : change with { Kind = ChangeKind.Restored });
        }

        return changes;
    }

    public static string NameOf(Term property) => ((Iri)property).Value.Split('#', '/')[^1];

    private IEnumerable<string> Grounds(Concept concept) => concept.Replacements.Select(next => $"use {captionOf(next)}")
        .Concat(concept.Triples.Where(triple => NameOf(triple.Predicate) == "exclusionReason")
            .Select(triple => Shown(concept, triple.Object)));

    private IEnumerable<ConceptChange> Differences(Concept before, Concept after, ConceptChange change)
    {
        var withStatus = before.IsExcluded == after.IsExcluded;
        var (old, now) = (ValuesOf(before, withStatus), ValuesOf(after, withStatus));
        var slots = old.Concat(now).Select(values => values.Key).Distinct()
            .OrderBy(slot => $"{slot.Property} {slot.Language}", StringComparer.Ordinal);
        foreach (var slot in slots.Where(slot => !old[slot].ToHashSet().SetEquals(now[slot])))
        {
            // A first name in a language is a translation, and renames nothing.
            var isRenamed = slot.Property == Skos.PrefLabel && old[slot].Any() && now[slot].Any();
            yield return change with
            {
                Kind = isRenamed ? ChangeKind.Renamed : ChangeKind.Changed,
                Property = NameOf(slot.Property),
                Language = slot.Language,
                Before = [.. old[slot].Except(now[slot]).Select(value => value.Shown).Order(StringComparer.Ordinal)],
                After = [.. now[slot].Except(old[slot]).Select(value => value.Shown).Order(StringComparer.Ordinal)],
            };
        }
    }

    private ILookup<(Term Property, string? Language), (Term? Term, string Shown)> ValuesOf(Concept concept, bool withStatus) =>
        concept.Triples
            .Where(triple => !ComparedApart.Contains(triple.Predicate) && (withStatus || !Slot.IsOfStatus((Iri)triple.Predicate)))
            .Select(triple => (Property: triple.Predicate, Value: triple.Object))
            .Concat(Skos.LabelProperties.SelectMany(concept.Labels, (role, text) => ((Term)role, (Term)text)))
            .ToLookup(
                said => (said.Item1, (said.Item2 as Literal)?.Language?.ToLowerInvariant()),
                said => (said.Item2 is Iri ? said.Item2 : null, Shown(concept, said.Item2)));

    /// <summary>A blank node has another label in each file, so it goes by what is said of it.</summary>
    private string Shown(Concept concept, Term value) => value switch
    {
        Literal text => text.Lexical,
        BlankNode => $"[{string.Join(", ", concept.View(value).Triples.Where(triple => triple.Object is not BlankNode)
            .Select(triple => $"{NameOf(triple.Predicate)} {Shown(concept, triple.Object)}").Order(StringComparer.Ordinal))}]",
        _ => captionOf(value),
    };
}
