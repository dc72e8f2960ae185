using OntologyHub.Vocabularies.Namespaces;

namespace OntologyHub.Server.Editing;

internal enum ConceptAct
{
    Add,
    Edit,
    Move,
    Merge,
    Exclude,
    Restore,
}

/// <param name="Concept">The one that is acted on. For <see cref="ConceptAct.Add"/>, the parent that is offered, if any.</param>
internal sealed record ConceptTask(Scheme Scheme, ConceptAct Act, Term? Concept)
{
    /// <summary>The form's fields as the store has them. They are named as the API's members are.</summary>
    public Dictionary<string, List<string>> Stored(Snapshot snapshot)
    {
        var finder = new ConceptFinder(snapshot, Scheme);
        var concept = Concept is null ? null : finder.View(Concept);
        List<string> Linked(IEnumerable<Term> others) =>
            [.. others.OfType<Iri>().Where(finder.IsConcept).Select(iri => iri.Value)];

        return (Act, concept) switch
        {
            (ConceptAct.Edit, { }) => Skos.TextProperties
                .SelectMany(concept.Texts, (property, text) => (Field: $"{Skos.NameOf(property)}@{text.Language}", text.Lexical))
                .GroupBy(text => text.Field, text => text.Lexical)
                .Select(field => (field.Key, field.ToList()))
                .Append(("related", Linked(concept.Related)))
                .ToDictionary(),
            (ConceptAct.Move, { }) => new() { ["broader"] = Linked(concept.Broader), ["notation"] = [concept.Notation ?? ""] },
            _ => [],
        };
    }
}
