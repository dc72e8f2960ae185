namespace OntologyHub.Vocabularies.Correspondences.Deriving;

internal enum StepKind
{
    Stated,

    /// <summary>It is stated the other way round.</summary>
    Reversed,

    /// <summary>It leads to a rubric or a set of the same scheme that holds the concept, or to a class of a number.</summary>
    Within,
}

internal sealed record Step(Term From, Fit Type, Term To, StepKind Kind);

/// <summary>A way from a concept to one of another scheme.</summary>
/// <param name="Scheme">The target's.</param>
internal sealed record Derivation(Fit Type, Scheme Scheme, IReadOnlyList<Step> Path)
{
    public Term Target => Path[^1].To;

    /// <summary>Null for one that is stated.</summary>
    public string? Method => Path switch
    {
        [{ Kind: StepKind.Stated }] => null,
        [_] => Methods.Reversal,
        _ => Path.Count(step => step.Kind != StepKind.Within) > 1 ? Methods.Composition : Methods.Inheritance,
    };

    /// <summary>The path allows an overlap, and does not prove one.</summary>
    public bool IsCandidate => Path.Count > 1 && Type == Fit.Related;

    public Derivation Then(Derivation next) => new(Type.Then(next.Type), next.Scheme, [.. Path, .. next.Path]);

    public Derivation After(Step step) => new(step.Type.Then(Type), Scheme, [step, .. Path]);
}
