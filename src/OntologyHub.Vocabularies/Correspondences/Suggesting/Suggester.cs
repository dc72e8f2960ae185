using System.Buffers;

namespace OntologyHub.Vocabularies.Correspondences.Suggesting;

/// <summary>Ranks a scheme's rubrics as targets for a source. What is stated or was rejected is never suggested.</summary>
internal sealed class Suggester
{
    public const int MostForOne = 100;

    /// <summary>The logarithm of about four and a half times.</summary>
    private const float MuchLarger = 1.5f;

    private static readonly string[] ResidualStarts = ["other ", "sonstige", "andere ", "другие ", "прочие "];
    private static readonly string[] ResidualParts = ["miscellaneous", "not elsewhere classified"];

    private readonly SchemePair _pair;
    private readonly NameSpace _names;
    private readonly Clues _clues;
    private readonly Explainer _explainer;

    /// <summary>Each target and its first parent, the parents before their children.</summary>
    private readonly (int Child, int Parent)[] _links;
    private readonly float[] _sourceScales;

    /// <summary>By their places. One with no finer rubrics has the least scale.</summary>
    private readonly (float Scale, bool IsResidual)[] _targets;

    /// <param name="known">The rows to go by, in place of all that is stated and rejected for the pair.</param>
    public Suggester(SchemePair pair, IReadOnlyList<string> languages, IReadOnlyList<Correspondence>? known = null)
    {
        (_pair, _names, _clues) = (pair, NameSpace.Of(pair), new Clues(pair, known));
        _explainer = new Explainer(_names, languages);
        _links =
            [.. pair.To.Downwards.Where(rubric => rubric.Parents.Count > 0).Select(one => (one.Place, one.Parents[0].Place))];
        _sourceScales = Scales(pair.From);
        _targets =
            [.. pair.To.All.Zip(
                Scales(pair.To), (one, scale) => (one.Children.Count > 0 ? scale : float.MinValue, IsResidual(one)))];
    }

    /// <summary>The best first. Each has a confidence, and its reasons as its note.</summary>
    public List<Correspondence> For(Rubric source, int top) => Rank(source, _clues.For(source), top);

    public List<Correspondence> ForAll(IReadOnlyList<Rubric> sources, int top) =>
    [
        .. sources.Select(source => (source, Clues: _clues.For(source)))
            .AsParallel().AsOrdered().WithCancellation(_pair.Cancellation)
            .SelectMany(each => Rank(each.source, each.Clues, top)),
    ];

    private static bool IsResidual(Rubric rubric) => rubric.Names.Any(name =>
        ResidualStarts.Any(start => name.Lexical.StartsWith(start, StringComparison.OrdinalIgnoreCase))
        || ResidualParts.Any(part => name.Lexical.Contains(part, StringComparison.OrdinalIgnoreCase)));

    /// <summary>The logarithm of the share of its scheme that each rubric's branch is.</summary>
    private static float[] Scales(RubricTree tree)
    {
        var leaves = new float[tree.All.Count];
        foreach (var rubric in tree.Downwards.Reverse())
        {
            leaves[rubric.Place] = Math.Clamp(rubric.Children.Sum(child => leaves[child.Place]), 1, leaves.Length);
        }

        var all = Math.Max(1, tree.InUse.Count(rubric => rubric.Children.Count == 0));
        return Array.ConvertAll(leaves, count => MathF.Log(Math.Max(1, count) / all));
    }

    private List<Correspondence> Rank(Rubric source, SourceClues clues, int top)
    {
        var count = _names.Targets.Length;
        var rented = ArrayPool<float>.Shared.Rent(3 * count);
        Span<float> Part(int number) => rented.AsSpan(number * count, count);
        rented.AsSpan(0, 3 * count).Clear();
        var scores = Part(0);
        _names.Score(Query(source), scores);
        _names.Score(_names.Sources[source.Place].Vector, Part(1));
        AddAncestors(scores, Part(2));
        Weigh(source, scores, Part(1));
        foreach (var clue in clues.All.Where(clue => clue.Target.Place >= 0))
        {
            scores[clue.Target.Place] += clue.Weight;
        }

        var best = Best(scores, clues.Barred, top);
        ArrayPool<float>.Shared.Return(rented);
        return best.ConvertAll(each => _explainer.Explain(source, each.Target, each.Score, clues));
    }

    /// <summary>A name such as «Общие вопросы» says little, and the names round it say what it is about.</summary>
    private FeatureVector Query(Rubric source) => FeatureVector.Sum(
    [
        (_names.Sources[source.Place].Vector, 1),
        (_names.Branches[source.Place], Weights.SourceChildren),
        .. source.Ancestors.Take(2)
        .Select((above, at) => (_names.Branches[above.Place], at == 0 ? Weights.SourceSiblings : Weights.SourceCousins)),
        .. source.Ancestors.Take(4).Select((above, at) =>
            (_names.Sources[above.Place].Vector, Weights.SourceAncestors * MathF.Pow(Weights.Decay, at))),
    ]);

    /// <summary>A target gains from how well its ancestors fit.</summary>
    private void AddAncestors(Span<float> scores, Span<float> above)
    {
        foreach (var (child, parent) in _links)
        {
            above[child] = Math.Max(scores[parent], Weights.Decay * above[parent]);
        }

        foreach (var (child, _) in _links)
        {
            scores[child] += Weights.TargetAncestors * above[child];
        }
    }

    /// <summary>
    /// A target counts for less if it is a far larger part of its scheme and has finer rubrics, or if it is a rubric for "other"
    /// things and the source is not. Nearly the same name outweighs both.
    /// </summary>
    private void Weigh(Rubric source, Span<float> scores, Span<float> ownLikeness)
    {
        var (coarse, residual) = (_sourceScales[source.Place] + MuchLarger, IsResidual(source) ? 1 : Weights.Residual);
        for (var at = 0; at < scores.Length; at++)
        {
            var (own, (scale, isResidual)) = (ownLikeness[at], _targets[at]);
            scores[at] = (scores[at] * (scale > coarse ? Weights.Coarse : 1) * (isResidual ? residual : 1))
                + (own * own * (Weights.LikeName + (Weights.SameName * own * own)));
        }
    }

    private List<(Rubric Target, float Score)> Best(Span<float> scores, HashSet<Rubric> barred, int top)
    {
        var (best, least) = (new List<(Rubric Target, float Score)>(), 0f);
        for (var at = 0; at < scores.Length; at++)
        {
            if (scores[at] > least && _pair.To.All[at] is { IsExcluded: false } target && !barred.Contains(target))
            {
                var score = scores[at];
                best.Insert(best.FindLastIndex(each => each.Score >= score) + 1, (target, score));
                best.RemoveRange(Math.Min(top, best.Count), Math.Max(0, best.Count - top));
                least = best.Count == top ? best[^1].Score : 0;
            }
        }

        return best;
    }
}
