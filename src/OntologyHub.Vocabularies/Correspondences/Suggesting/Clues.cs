using OntologyHub.Vocabularies.Browsing;
using OntologyHub.Vocabularies.Correspondences.Deriving;

namespace OntologyHub.Vocabularies.Correspondences.Suggesting;

/// <summary>Evidence for a target, other than names.</summary>
/// <param name="Type">What the target must then be to the source, if that follows.</param>
internal sealed record Clue(Rubric Target, float Weight, string Reason, Fit? Type = null);

/// <param name="Barred">The targets that are stated or were rejected.</param>
internal sealed record SourceClues(List<Clue> All, HashSet<Rubric> Barred);

/// <summary>
/// Gathers the clues from where a source's neighbours map, from documents and from third schemes. One thread uses it.
/// </summary>
internal sealed class Clues
{
    private const int MostNeighbours = 50;

    /// <summary>In a flatter scheme, to share a parent says nothing.</summary>
    private const int MostSiblings = 200;

    private static readonly RevisionCache<(RubricTree From, RubricTree To, string Documents), CoOccurrence> Counted =
        new(8, _ => 0);

    private readonly SchemePair _pair;
    private readonly ILookup<Rubric, Correspondence> _known;
    private readonly ILookup<Rubric, Rubric> _rejected;
    private readonly CoOccurrence _documents;
    private readonly Deriver _deriver;

    /// <param name="known">The rows to go by, in place of all that is stated and rejected for the pair.</param>
    public Clues(SchemePair pair, IReadOnlyList<Correspondence>? known)
    {
        (_pair, _known) = (pair, known?.ToLookup(row => row.Source) ?? pair.BySource);
        _rejected = (known is null ? pair.Rejected : []).ToLookup(ends => ends.Source, ends => ends.Target);
        _deriver = new Deriver(new MatchGraph(pair.Snapshot, pair.BaseIri, MostNeighbours), pair.Cancellation);

        // To accept a suggestion changes no document, so the table's own graph is left out of the key.
        var graphs = pair.Snapshot.Graphs.Where(graph => graph.Name != pair.Own.Concordance.Graph)
            .Select(graph => graph.Revision);
        var key = string.Join(' ', graphs.Append(pair.Snapshot.FindGraph(null)?.Revision));
        _documents = Counted.Get((pair.From, pair.To, key), () => new CoOccurrence(pair, takesNearest: true).WithStore());
    }

    public SourceClues For(Rubric source) => new(
        [.. FromAbove(source), .. FromBelow(source), .. FromSiblings(source), .. FromDocuments(source), .. FromPaths(source)],
        [.. _known[source].Select(row => row.Target), .. _rejected[source]]);

    private static IEnumerable<Rubric> Branch(Rubric top) =>
        Reachable.Nearest(top, rubric => rubric.Children).Skip(1).Take(MostSiblings);

    private IEnumerable<Clue> FromAbove(Rubric source)
    {
        var rows = source.Ancestors.Select(above => _known[above].Take(MostNeighbours).ToList())
            .FirstOrDefault(some => some.Count > 0) ?? [];
        var clues = rows.SelectMany(row => (IEnumerable<Clue>)
        [
            new(row.Target, Weights.Neighbours * 0.8f, $"its ancestor {row.Source} maps to it",
                row.Type.Covers() ? Fit.Broad : null),
            .. Branch(row.Target)
            .Select(below => new Clue(below, Weights.Neighbours * 0.6f, $"its ancestor {row.Source} maps above it")),
        ]);
        return clues.GroupBy(clue => clue.Target).Select(same => same.MaxBy(clue => clue.Weight)!);
    }

    private IEnumerable<Clue> FromBelow(Rubric source) =>
        Votes(source.Children, "sub-rubrics", target => target.Parents, "below it");

    private IEnumerable<Clue> FromSiblings(Rubric source) =>
        source.Parents is [{ Children.Count: <= MostSiblings } parent, ..]
            ? Votes([.. parent.Children.Where(sibling => !sibling.Equals(source))], "siblings", SiblingsOf, "beside it")
            : [];

    private static IEnumerable<Rubric> SiblingsOf(Rubric target) =>
        target.Parents is [{ Children.Count: <= MostSiblings } parent, ..]
            ? parent.Children.Where(one => !one.Equals(target))
            : [];

    /// <summary>
    /// A target counts by the share of the mapped neighbours that map to it, and less by those that map near it.
    /// </summary>
    private IEnumerable<Clue> Votes(List<Rubric> neighbours, string who, Func<Rubric, IEnumerable<Rubric>> near, string where)
    {
        var mapped = neighbours.Where(_known.Contains).Take(MostNeighbours)
            .Select(one => _known[one].Take(MostNeighbours).Select(row => row.Target).ToList()).ToList();
        IEnumerable<Clue> Count(IEnumerable<Rubric> votes, float weight, string how) => votes.CountBy(target => target)
            .Select(each => new Clue(each.Key, weight * each.Value / (mapped.Count + 1), $"{each.Value} of its {who} map {how}"));
        return Count(mapped.SelectMany(targets => targets.Distinct()), Weights.Neighbours, "to it")
            .Concat(Count(mapped.SelectMany(targets => targets.SelectMany(near).Distinct()), Weights.Neighbours / 2, where));
    }

    private IEnumerable<Clue> FromDocuments(Rubric source) => _documents.Beside(source).Take(MostNeighbours).Select(each =>
        new Clue(each.Target, Weights.Documents * each.Count / (each.Of + 1), $"it is on {each.Count} of {each.Of} documents"));

    private IEnumerable<Clue> FromPaths(Rubric source) =>
        from way in Deriver.Best(_deriver.Composed(source.Iri, _pair.To.Scheme)).Take(MostNeighbours)
        let target = _pair.To.Find(way.Target)
        where target is not null
        let sureness = way.Type == Fit.Exact ? 1.5f : way.IsCandidate ? 0.4f : 1
        select new Clue(
            target, Weights.Path * sureness / (way.Path.Count - 1), $"path {_deriver.Graph.Spell(way)}",
            way.IsCandidate ? null : way.Type);
}
