using System.Runtime.CompilerServices;
using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Quality.Checks;

/// <summary>
/// One label on several concepts. A thesaurus has only its words to tell concepts apart. A classification has codes, and
/// rightly repeats «General problems» in every branch, so there it is a mistake only among siblings.
/// </summary>
internal static class OverlapChecks
{
    /// <summary>Both checks need them, and they are the dearest thing that any check finds.</summary>
    private static readonly ConditionalWeakTable<CheckedScheme, List<Overlap>> Found = [];

    public static IEnumerable<Fault> Labels(CheckedScheme scheme) => Overlaps(scheme)
        .SelectMany(overlap => AreCoded(overlap.Concepts)
            ? Siblings(overlap.Concepts).Select(siblings => overlap with { Concepts = siblings })
            : [overlap])
        .Select(Describe);

    public static IEnumerable<Fault> Captions(CheckedScheme scheme) => Overlaps(scheme)
        .Where(overlap => AreCoded(overlap.Concepts))
        .Where(overlap => !Siblings(overlap.Concepts).Any(same => same.Count == overlap.Concepts.Count))
        .Select(Describe);

    private static List<Overlap> Overlaps(CheckedScheme scheme) => Found.GetValue(scheme, each => [.. FindOverlaps(each)]);

    private static IEnumerable<Overlap> FindOverlaps(CheckedScheme scheme)
    {
        var uses = from concept in scheme.InUse
                   from text in concept.Labels
                   where !text.IsBlank
                   group (Concept: concept, Text: text) by (Fold(text.Value.Lexical), text.Tag);
        return from same in uses
               where same.Skip(1).Any()
               from concepts in scheme.Rivals(same.Select(use => use.Concept))
               select new Overlap(same.First(use => use.Concept == concepts[0]).Text, concepts);
    }

    private static string Fold(string text) => text.Trim().ToLowerInvariant().Replace('ё', 'е');

    private static bool AreCoded(List<Resource> concepts) => concepts.TrueForAll(concept => concept.Notations.Count > 0);

    private static IEnumerable<List<Resource>> Siblings(List<Resource> concepts) => concepts
        .SelectMany(concept => concept.Parents.DefaultIfEmpty(), (concept, parent) => (Concept: concept, Parent: parent))
        .GroupBy(place => place.Parent, place => place.Concept)
        .Select(siblings => siblings.ToList())
        .Where(siblings => siblings.Count > 1)
        .DistinctBy(siblings => (siblings[0], siblings[1], siblings.Count));

    private static Fault Describe(Overlap overlap)
    {
        var others = overlap.Concepts[1..];

        // Their labels may be all alike, and then only the IRIs tell them apart.
        var names = others.Select(other =>
            other.Label == overlap.Text.Value.Lexical ? other.Notation ?? $"{other.Term}" : $"{other}");
        return new Fault(overlap.Concepts[0], $"Its {overlap.Text} is a label of {Tidy.Some(names)} too.", others);
    }

    private sealed record Overlap(Text Text, List<Resource> Concepts);
}
