using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Correspondences.Auditing;

/// <summary>Lists the differences between two copies of a scheme, which should agree code for code.</summary>
internal static class CopyComparison
{
    /// <summary>Whether the registry says that one copies the other.</summary>
    public static bool AreCopies(SchemePair pair) => pair.From.Scheme.Term("copiesScheme") is var copies
        && (pair.Snapshot.Match(pair.From.Scheme.Iri, copies, pair.To.Scheme.Iri).Any()
            || pair.Snapshot.Match(pair.To.Scheme.Iri, copies, pair.From.Scheme.Iri).Any());

    public static IEnumerable<Fault> Of(RubricTree first, RubricTree second) => Lacking(first, second)
        .Concat(Lacking(second, first))
        .Concat(
            first.All.SelectMany(
                one => Twin(one, second) is { } other ? Between(one, other, first.Scheme.Id, second.Scheme.Id) : []));

    private static Rubric? Twin(Rubric rubric, RubricTree tree) => tree.Find(rubric.Iri) ?? tree.WithCode(rubric.Key);

    private static IEnumerable<Fault> Lacking(RubricTree holder, RubricTree other) =>
        from rubric in holder.InUse
        where Twin(rubric, other) is null
        let namesakes = rubric.Names.SelectMany(name => other.Called(name.Lexical)).Where(one => Twin(one, holder) is null)
        select new Fault(FaultKinds.OnlyInOneCopy, $"{Tidy.Quote(rubric.Caption([]))} is only in {holder.Scheme.Id}.", rubric.Key)
        {
            Proposed = [.. namesakes.Select(one => one.Key).Distinct().Take(3)],
        };

    private static IEnumerable<Fault> Between(Rubric one, Rubric other, string first, string second)
    {
        Fault Differs(string kind, string own, string others) =>
            new(kind, $"{one} is {own} in {first}, and {others} in {second}.", one.Key);
        static string Place(Rubric rubric) => rubric.Parents.Count == 0
            ? "at the top"
            : "under " + string.Join(", ", rubric.Parents.Select(parent => parent.Key).Order(StringComparer.Ordinal));
        static string State(Rubric rubric) => rubric.IsExcluded ? "excluded" : "in use";

        foreach (var name in one.Names)
        {
            var rivals = other.Names.Where(each => each.Language is null || name.Language is null
                || LanguageChoice.Primary(each.Language) == LanguageChoice.Primary(name.Language)).ToList();
            if (rivals.Count > 0
                && rivals.TrueForAll(each => RubricTree.NameKey(each.Lexical) != RubricTree.NameKey(name.Lexical)))
            {
                yield return Differs(FaultKinds.OtherName, $"\"{name.Lexical}\"", $"\"{rivals[0].Lexical}\"");
            }
        }

        if (Place(one) != Place(other))
        {
            yield return Differs(FaultKinds.OtherParent, Place(one), Place(other));
        }

        if (one.IsExcluded != other.IsExcluded)
        {
            yield return Differs(FaultKinds.OtherStatus, State(one), State(other));
        }
    }
}
