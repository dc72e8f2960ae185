namespace OntologyHub.Vocabularies.Correspondences.Suggesting;

/// <summary>
/// How much each kind of evidence counts, where the likeness of two rubrics' own names counts 1. They serve all pairs.
/// </summary>
internal static class Weights
{
    public const float Synonyms = 0.6f;
    public const float Translations = 1.5f;

    /// <summary>
    /// For the square of that likeness, and for its fourth power, which is small unless the names nearly agree.
    /// </summary>
    public const float LikeName = 2, SameName = 4;

    /// <summary>What is left of a weight one level further up or down.</summary>
    public const float Decay = 0.7f;

    public const float SourceAncestors = 0.3f;
    public const float SourceChildren = 0.5f;
    public const float SourceSiblings = 1;
    public const float SourceCousins = 0.3f;
    public const float TargetAncestors = 0.6f;

    /// <summary>What is left to a target that is far wider than the source and has finer rubrics.</summary>
    public const float Coarse = 0.5f;

    /// <summary>What is left to a rubric for "other" things.</summary>
    public const float Residual = 0.5f;

    public const float Neighbours = 0.8f;
    public const float Documents = 3;
    public const float Path = 2;
}
