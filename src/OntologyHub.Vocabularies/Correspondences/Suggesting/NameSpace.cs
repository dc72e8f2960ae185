using OntologyHub.Vocabularies.Browsing;

namespace OntologyHub.Vocabularies.Correspondences.Suggesting;

/// <summary>A rubric's names and synonyms in the languages that are compared, each as its words.</summary>
/// <param name="Translations">Its terms in the other scheme's language, where the two share none.</param>
internal sealed record Naming(
    List<List<WordFeatures>> Names, List<List<WordFeatures>> Synonyms, List<List<WordFeatures>> Translations)
{
    public IEnumerable<List<WordFeatures>> All => Names.Concat(Synonyms).Concat(Translations);

    public FeatureVector Vector { get; set; } = FeatureVector.Empty;
}

/// <summary>
/// The names of two schemes as TF-IDF vectors, with an index of the targets'. It never changes once it is made.
/// </summary>
internal sealed class NameSpace
{
    private const int MostFeaturesOfBranch = 150;

    private static readonly RevisionCache<(RubricTree From, RubricTree To, string Glossaries), NameSpace> Known =
        new(300_000, space => 10_000 + space.Sources.Length + space.Targets.Length);

    private readonly int[] _starts;
    private readonly (int Target, float Weight)[] _postings;

    private NameSpace(SchemePair pair, IReadOnlySet<string> from, IReadOnlySet<string> to, IEnumerable<RubricTree> glossaries)
    {
        var features = new NameFeatures();
        var shared = from.Where(to.Contains).ToHashSet();
        var glossary = shared.Count == 0 ? new Glossary(glossaries, from, to, features) : null;
        Naming Read(Rubric rubric, Glossary? translator)
        {
            pair.Cancellation.ThrowIfCancellationRequested();
            bool IsShared(Literal text) => text.Language is null || shared.Contains(LanguageChoice.Primary(text.Language));
            var isAny = !rubric.Names.Any(IsShared);
            return new Naming(
                [.. rubric.Names.Where(name => isAny || IsShared(name)).Select(features.Of)],
                [.. rubric.Synonyms.Where(name => isAny || IsShared(name)).Select(features.Of)],
                translator is null ? [] : [.. rubric.Names.SelectMany(translator.Translate).Distinct().Select(features.Of)]);
        }

        Sources = [.. pair.From.All.Select(rubric => Read(rubric, glossary))];
        Targets = [.. pair.To.All.Select(rubric => Read(rubric, null))];
        var rarity = Rarity(features.Count);
        Parallel.ForEach(Sources.Concat(Targets), naming => naming.Vector = VectorOf(naming, rarity));
        (_starts, _postings) = Index(features.Count);
        Branches = BranchesOf(pair.From);
    }

    /// <summary>By the rubrics' places.</summary>
    public Naming[] Sources { get; }

    public Naming[] Targets { get; }

    /// <summary>For each source, what the rubrics under it are about.</summary>
    public FeatureVector[] Branches { get; }

    public static NameSpace Of(SchemePair pair)
    {
        var (from, to) = (LanguagesOf(pair.From), LanguagesOf(pair.To));
        var glossaries = from.Overlaps(to) ? [] : Scheme.All(pair.Snapshot, pair.BaseIri).ToList();
        return Known.Get(
            (pair.From, pair.To, string.Join(' ', glossaries.Select(scheme => pair.Snapshot.FindGraph(scheme.Graph)?.Revision))),
            () => new NameSpace(
                pair, from, to, glossaries.Select(scheme => RubricTree.Of(pair.Snapshot, scheme, pair.Cancellation))));
    }

    /// <summary>Adds to each target's score its likeness to a vector.</summary>
    public void Score(FeatureVector query, Span<float> scores)
    {
        for (var at = 0; at < query.Features.Length; at++)
        {
            var (feature, times) = (query.Features[at], query.Weights[at]);
            foreach (var (target, weight) in _postings.AsSpan(_starts[feature].._starts[feature + 1]))
            {
                scores[target] += times * weight;
            }
        }
    }

    /// <summary>Those in which most of its named rubrics have a name.</summary>
    private static HashSet<string> LanguagesOf(RubricTree tree)
    {
        var counts = tree.All.SelectMany(rubric => rubric.Names).CountBy(name => LanguageChoice.Primary(name.Language)).ToList();
        return [.. counts.Where(count => 2 * count.Value >= counts.Max(each => each.Value)).Select(count => count.Key)];
    }

    private static FeatureVector VectorOf(Naming naming, float[] rarity)
    {
        FeatureVector Of(List<List<WordFeatures>> texts)
        {
            var words = texts.SelectMany(text => text).Distinct().ToList();
            var stems = words.SelectMany(word => word.Stems.Select(stem => (stem, rarity[stem] / MathF.Sqrt(word.Stems.Length))));
            var runs = words.SelectMany(word => word.Runs).Distinct().Select(run => (run, rarity[run]));
            return words.Count == 0 ? FeatureVector.Empty : FeatureVector.Sum(
                [(FeatureVector.Of(stems).Normalised(), 1), (FeatureVector.Of(runs).Normalised(), 1)]);
        }

        return (naming is { Synonyms: [], Translations: [] }
            ? Of(naming.Names)
            : FeatureVector.Sum(
                [(Of(naming.Names), 1), (Of(naming.Synonyms), Weights.Synonyms),
                    (Of(naming.Translations), Weights.Translations)]))
            .Normalised();
    }

    /// <summary>A feature tells the less, the more names of either scheme have it.</summary>
    private float[] Rarity(int features)
    {
        float[] Of(Naming[] scheme)
        {
            var counts = new int[features];
            foreach (var naming in scheme)
            {
                foreach (var feature in naming.All.SelectMany(text => text).SelectMany(word => word.Stems.Concat(word.Runs))
                    .Distinct())
                {
                    counts[feature]++;
                }
            }

            return Array.ConvertAll(counts, count => MathF.Log((scheme.Length + 2f) / (count + 1)));
        }

        return [.. Of(Sources).Zip(Of(Targets), (source, target) => MathF.Sqrt(source * target))];
    }

    private (int[] Starts, (int, float)[] Postings) Index(int features)
    {
        var starts = new int[features + 2];
        foreach (var feature in Targets.SelectMany(target => target.Vector.Features))
        {
            starts[feature + 2]++;
        }

        for (var at = 1; at < starts.Length; at++)
        {
            starts[at] += starts[at - 1];
        }

        var postings = new (int, float)[starts[^1]];
        foreach (var (place, target) in Targets.Index())
        {
            foreach (var (feature, weight) in target.Vector.Parts())
            {
                postings[starts[feature + 1]++] = (place, weight);
            }
        }

        return (starts, postings);
    }

    private FeatureVector[] BranchesOf(RubricTree tree)
    {
        var branches = Array.ConvertAll(Sources, _ => FeatureVector.Empty);
        foreach (var rubric in tree.Downwards.Reverse().Where(rubric => rubric.Children.Count > 0))
        {
            branches[rubric.Place] = FeatureVector.Sum(rubric.Children.SelectMany(child =>
                new[] { (Sources[child.Place].Vector, 1f), (branches[child.Place], Weights.Decay) }))
                    .Heaviest(MostFeaturesOfBranch).Normalised();
        }

        return branches;
    }
}
