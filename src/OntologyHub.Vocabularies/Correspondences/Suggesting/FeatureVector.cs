namespace OntologyHub.Vocabularies.Correspondences.Suggesting;

/// <summary>Weights of some features, by their numbers in rising order.</summary>
internal sealed class FeatureVector
{
    private FeatureVector(int[] features, float[] weights) => (Features, Weights) = (features, weights);

    public static FeatureVector Empty { get; } = new([], []);

    public int[] Features { get; }

    public float[] Weights { get; }

    /// <summary>Adds up the weights that are given for one feature.</summary>
    public static FeatureVector Of(IEnumerable<(int Feature, float Weight)> parts)
    {
        var all = parts.ToArray();
        var (features, weights) = (Array.ConvertAll(all, part => part.Feature), Array.ConvertAll(all, part => part.Weight));
        Array.Sort(features, weights);
        var count = 0;
        for (var at = 0; at < features.Length; at++)
        {
            var isNew = count == 0 || features[at] != features[count - 1];
            count += isNew ? 1 : 0;
            (features[count - 1], weights[count - 1]) = (features[at], weights[at] + (isNew ? 0 : weights[count - 1]));
        }

        return new FeatureVector(features[..count], weights[..count]);
    }

    public static FeatureVector Sum(IEnumerable<(FeatureVector Vector, float Times)> parts) =>
        Of(parts.SelectMany(part => part.Vector.Parts(part.Times)));

    public IEnumerable<(int Feature, float Weight)> Parts(float times = 1) =>
        Features.Zip(Weights, (feature, weight) => (feature, weight * times));

    /// <summary>Of length one, or empty.</summary>
    public FeatureVector Normalised() => MathF.Sqrt(Weights.Sum(weight => weight * weight)) is > 0 and var length
        ? new FeatureVector(Features, Array.ConvertAll(Weights, weight => weight / length))
        : Empty;

    public FeatureVector Heaviest(int most) =>
        Features.Length <= most ? this : Of(Parts().OrderByDescending(part => part.Weight).Take(most));

    public float Dot(FeatureVector other) =>
        Parts().Sum(
            part => Array.BinarySearch(other.Features, part.Feature) is >= 0 and var at ? part.Weight * other.Weights[at] : 0);
}
