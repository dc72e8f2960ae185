using OntologyHub.Vocabularies.Editions;

namespace OntologyHub.Vocabularies.Upkeep;

/// <summary>
/// Edits the hierarchy and the associations in the manner of the scheme, which may state links from one end or both.
/// </summary>
internal sealed class LinkEditing(WorkingCopy copy, Snapshot snapshot, Scheme scheme)
{
    private readonly Dictionary<Iri, bool> _isUsed = [];

    public void Place(Concept concept, IReadOnlyCollection<Concept> parents)
    {
        var old = concept.Broader.ToList();
        foreach (var parent in parents.Where(parent => !old.Contains(parent.Iri)))
        {
            RequireFitParent(concept, parent);
            copy.Add(concept.Iri, Skos.Broader, parent.Iri);
            AddIfUsed(parent.Iri, Skos.Narrower, concept.Iri);
        }

        foreach (var parent in old.Except(parents.Select(parent => parent.Iri)))
        {
            copy.Remove(Slot.LinksUp.Select(link => new Quad(concept.Iri, link, parent)));
            copy.Remove(Slot.LinksDown.Select(link => new Quad(parent, link, concept.Iri)));
            LeaveArrays(concept, parent);
        }

        if (parents.Count > 0)
        {
            copy.Remove(concept.Values(Skos.TopConceptOf).Select(top => new Quad(concept.Iri, Skos.TopConceptOf, top)));
            copy.Remove(
                copy.Subjects(Skos.HasTopConcept, concept.Iri).Select(top => new Quad(top, Skos.HasTopConcept, concept.Iri)));
        }
        else if (!concept.Values(Skos.TopConceptOf).Any() && !copy.Subjects(Skos.HasTopConcept, concept.Iri).Any())
        {
            var home = concept.Values(Skos.InScheme).FirstOrDefault() ?? scheme.Iri;
            copy.Add(concept.Iri, Skos.TopConceptOf, home);
            AddIfUsed(home, Skos.HasTopConcept, concept.Iri);
        }
    }

    /// <summary>Moves the children that are in use to another parent.</summary>
    public void HandOver(Concept from, Concept to)
    {
        foreach (var child in from.Narrower.Select(from.View).Where(child => !child.IsExcluded && child.Iri != to.Iri).ToList())
        {
            Place(child, [.. child.Broader.Where(parent => parent != from.Iri).Append(to.Iri).Distinct().Select(from.View)]);
        }
    }

    public static bool IsAbove(Concept upper, Concept lower) =>
        Reachable.Nearest(lower.Iri, next => lower.View(next).Broader).Contains(upper.Iri);

    public void Relate(Concept concept, Concept other)
    {
        if (IsAbove(concept, other) || IsAbove(other, concept))
        {
            throw new VocabularyException(
                $"{concept.Caption([])} and {other.Caption([])} are in one line of the hierarchy, so they cannot be related.")
            { Field = "related" };
        }

        copy.Add([new Quad(concept.Iri, Skos.Related, other.Iri), new Quad(other.Iri, Skos.Related, concept.Iri)]);
    }

    /// <summary>An association that would join a concept with its own ancestor is dropped.</summary>
    public void HandOverAssociations(Concept from, Concept to)
    {
        foreach (var other in from.Related.Select(from.View).ToList())
        {
            Unrelate(from.Iri, other.Iri);
            if (!IsAbove(other, to) && !IsAbove(to, other))
            {
                Relate(to, other);
            }
        }
    }

    public void Unrelate(Term concept, Term other)
    {
        Iri[] kinds = [Skos.Related, scheme.Term("relatedByContiguity"), scheme.Term("relatedBySimilarity")];
        copy.Remove(kinds.SelectMany(kind => new[] { new Quad(concept, kind, other), new Quad(other, kind, concept) }));
    }

    private static void RequireFitParent(Concept concept, Concept parent)
    {
        if (IsAbove(concept, parent))
        {
            throw new VocabularyException(
                $"{concept.Caption([])} cannot go under {parent.Caption([])}, which is in its own branch.")
            { Field = "broader" };
        }

        if (parent.IsExcluded && !concept.IsExcluded)
        {
            throw new VocabularyException(
                $"{parent.Caption([])} is excluded. Choose a parent that is in use, or restore that one.")
            { Field = "broader" };
        }
    }

    /// <summary>A node label divides the children of one concept.</summary>
    private void LeaveArrays(Concept concept, Term parent)
    {
        var arrays = copy.Subjects(Skos.Member, concept.Iri).Where(array =>
            Reachable.From([array], inner => copy.Subjects(Skos.Member, inner))
                .Exists(outer => copy.Holds(outer, IsoThes.SuperOrdinate, parent)));
        copy.Remove(arrays.Select(array => new Quad(array, Skos.Member, concept.Iri)));
    }

    private void AddIfUsed(Term subject, Iri property, Term value)
    {
        if (!_isUsed.TryGetValue(property, out var isUsed))
        {
            _isUsed[property] = isUsed = snapshot.MatchQuads(null, property, null).Any(quad => quad.Graph == scheme.Graph);
        }

        if (isUsed)
        {
            copy.Add(subject, property, value);
        }
    }
}
