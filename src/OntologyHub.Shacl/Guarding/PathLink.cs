namespace OntologyHub.Shacl.Guarding;

/// <summary>One link of a path, with the steps that come before it and after it.</summary>
/// <param name="Predicate">Null for any.</param>
internal sealed record PathLink(PropertyPath[] Before, Iri? Predicate, bool IsInverse, PropertyPath[] After)
{
    public static IEnumerable<PathLink> AllOf(PropertyPath path) => path switch
    {
        LinkPath link => [new PathLink([], link.Predicate, IsInverse: false, [])],
        InversePath inverse => AllOf(inverse.Path)
            .Select(link => new PathLink(Reverse(link.After), link.Predicate, !link.IsInverse, Reverse(link.Before))),
        AlternativePath alternative => alternative.Choices.SelectMany(AllOf),
        SequencePath { Steps: var steps } =>
            steps.SelectMany((step, i) => Between([.. steps.Take(i)], step, [.. steps.Skip(i + 1)])),
        RepeatedPath { AllowsMany: false } optional => AllOf(optional.Path),
        RepeatedPath many => Between([many with { AllowsZero = true }], many.Path, [many with { AllowsZero = true }]),
        _ => [new PathLink([], Predicate: null, IsInverse: false, [])],
    };

    private static IEnumerable<PathLink> Between(PropertyPath[] before, PropertyPath path, PropertyPath[] after) =>
        AllOf(path).Select(link => link with { Before = [.. before, .. link.Before], After = [.. link.After, .. after] });

    private static PropertyPath[] Reverse(PropertyPath[] steps) => [.. steps.Reverse().Select(step => new InversePath(step))];
}
