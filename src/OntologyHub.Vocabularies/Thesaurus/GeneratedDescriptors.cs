using OntologyHub.Store.Changes;

namespace OntologyHub.Vocabularies.Thesaurus;

/// <summary>Keeps the thesaurus's variant names, carrier twins and compound classes in step with what editors state.</summary>
internal sealed class GeneratedDescriptors(string baseIri) : IConsequence
{
    private const int NamedInNote = 5;

    private readonly ThesaurusTerms _terms = new(baseIri);

    public void Follow(PendingWrite write, Changeset changes)
    {
        var affected = new AffectedDescriptors(write, _terms).Find();
        var generated = new GeneratedStatements(write.After, write.Before, _terms);
        foreach (var descriptor in affected)
        {
            var isGenerated = generated.About(descriptor).Has(_terms.BaseType);
            if (isGenerated || write.Before.Match(descriptor, _terms.BaseType, null).Any())
            {
                generated.Collect(descriptor);
            }

            if (!isGenerated)
            {
                generated.Include(descriptor);
            }
        }

        var missing = generated.Wanted.Except(generated.Present).ToList();
        var stale = generated.Present.Except(generated.Wanted).ToList();
        missing.ForEach(quad => changes.Additions.Add(quad));
        stale.ForEach(quad => changes.Removals.Add(quad));

        bool WasThere(Quad quad) => write.Before.MatchQuads(quad.Subject, quad.Predicate, quad.Object).Contains(quad);
        var overruled = missing.Where(quad => !write.Replaced(quad.Graph) && WasThere(quad))
            .Concat(stale.Where(quad => !WasThere(quad)));
        Tell(
            write,
            "Edits to generated statements were undone. Change the name, word forms or links that they come from instead",
            overruled.Select(quad => quad.Subject is Iri node ? ClassIris.ClassOf(node) : quad.Subject));
        Tell(
            write,
            "Variant names went with the name that they came from. To keep one as a synonym, add it again",
            stale.Where(quad => quad.Predicate == Skos.AltLabel && IsStated(generated.About(quad.Subject)))
                .Select(quad => quad.Object));
        Tell(write, "No class was generated where an editor's own class has its IRI", generated.Taken);
    }

    private static void Tell(PendingWrite write, string message, IEnumerable<Term> about)
    {
        var names = about.Distinct().Select(term => term.ToString()).Order(StringComparer.Ordinal).ToList();
        if (names.Count > 0)
        {
            var more = names.Count > NamedInNote ? $" and {names.Count - NamedInNote} more" : "";
            write.Note($"{message}: {string.Join(", ", names.Take(NamedInNote))}{more}.");
        }
    }

    private bool IsStated(Statements descriptor) => descriptor.Has(Skos.PrefLabel) && !descriptor.Has(_terms.BaseType);
}
