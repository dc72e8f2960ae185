namespace OntologyHub.Vocabularies.Correspondences.Suggesting;

/// <summary>
/// How well the suggestions find a table that they have not seen. A target is right if the table has it, in any type.
/// </summary>
/// <param name="Sources">The table's sources that are rubrics of their scheme and have a target in use.</param>
/// <param name="Top1">The share of them whose first suggestion is right.</param>
/// <param name="Top5">The share with a right one among the first five.</param>
/// <param name="ReciprocalRank">The mean of one over the place of the first right suggestion, within the first ten.</param>
/// <param name="RightType">
/// Of the right first suggestions whose row has a type, the share with that type. Null if there are none.
/// </param>
internal sealed record Evaluation(int Sources, double Top1, double Top5, double ReciprocalRank, double? RightType)
{
    private const int Depth = 10;

    public static Evaluation Of(SchemePair pair, IEnumerable<Correspondence> table)
    {
        var right = table.Where(row => row is { Source.Place: >= 0, Target: { Place: >= 0, IsExcluded: false } })
            .ToLookup(row => row.Source);
        if (right.Count == 0)
        {
            throw new VocabularyException(
                $"There is no correspondence between loaded rubrics of {pair.From.Scheme.Id} and {pair.To.Scheme.Id} "
                + "to score against. Give the file of a table.");
        }

        var suggested = new Suggester(pair, [], known: []).ForAll([.. right.Select(rows => rows.Key)], Depth)
            .ToLookup(row => row.Source);
        var places = right.Select(
            rows => 1 + suggested[rows.Key].ToList().FindIndex(one => rows.Any(row => row.Target.Equals(one.Target)))).ToList();
        var types = (from rows in right
                     from first in suggested[rows.Key].Take(1)
                     from row in rows
                     where row.Target.Equals(first.Target) && row.Type != Fit.Untyped
                     select row.Type.InRules() == first.Type ? 1.0 : 0).ToList();
        double Mean(Func<int, double> score) => Math.Round(places.Average(place => place == 0 ? 0 : score(place)), 4);
        return new Evaluation(
            right.Count,
            Mean(place => place == 1 ? 1 : 0),
            Mean(place => place <= 5 ? 1 : 0),
            Mean(place => 1.0 / place),
            types.Count == 0 ? null : Math.Round(types.Average(), 4));
    }
}
