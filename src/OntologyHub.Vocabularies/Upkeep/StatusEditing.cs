using System.Globalization;
using OntologyHub.Vocabularies.Editions;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Upkeep;

/// <summary>Takes concepts out of use, and back.</summary>
internal sealed class StatusEditing(WorkingCopy copy, Scheme scheme)
{
    /// <summary>One that is excluded already keeps its reason and its replacements, unless others are given.</summary>
    public void Exclude(Concept concept, string? reason, IEnumerable<Concept> successors)
    {
        var year = concept.Literals(scheme.Term("excludedIn")).FirstOrDefault()
            ?? new Literal(DateTime.UtcNow.Year.ToString(CultureInfo.InvariantCulture), Status.YearType);
        var words = Tidy.Text(reason) is { Length: > 0 } text ? Tidy.Literal(text, Languages.Guess([text])) : null;
        var stated = Status.Excluding(scheme, concept.Iri, year, words, successors.Select(successor => successor.Iri)).ToList();
        copy.Remove(concept.Triples.Where(triple => stated.Exists(other => other.Predicate == triple.Predicate)));
        copy.Add(stated);
    }

    /// <param name="mayDescend">False refuses to leave a concept in use with no parent in use.</param>
    public void ExcludeBranch(Concept top, string? reason, List<Concept> successors, bool mayDescend)
    {
        var waiting = new Queue<Concept>([top]);
        while (waiting.TryDequeue(out var next))
        {
            if (successors.Exists(successor => successor.Iri == next.Iri))
            {
                throw new VocabularyException($"{next.Caption([])} cannot be the replacement, as it would be excluded itself.")
                { Field = "replacedBy" };
            }

            Exclude(next, reason, successors);
            foreach (var child in next.Narrower.Select(next.View).Where(child => !child.IsExcluded && HasNoParentInUse(child)))
            {
                waiting.Enqueue(mayDescend ? child : throw new VocabularyException(
                    $"{top.Caption([])} has concepts in use below it, such as {child.Caption([])}. Move them, merge it "
                    + "into another, or give --branch to exclude them too.", Refusal.Conflict)
                { Field = "branch" });
            }
        }
    }

    public void Restore(Concept concept)
    {
        if (!concept.IsExcluded)
        {
            throw new VocabularyException($"{concept.Caption([])} is in use, so there is nothing to restore.", Refusal.Conflict);
        }

        if (concept.Broader.FirstOrDefault() is { } parent && HasNoParentInUse(concept))
        {
            throw new VocabularyException(
                $"Its parent, {concept.View(parent).Caption([])}, is excluded. Restore that first.", Refusal.Conflict);
        }

        Unmark(concept);
    }

    private static bool HasNoParentInUse(Concept concept) => concept.Broader.All(parent => concept.View(parent).IsExcluded);

    private void Unmark(Concept concept) => copy.Remove(concept.Triples.Where(triple => Slot.IsOfStatus((Iri)triple.Predicate)));
}
