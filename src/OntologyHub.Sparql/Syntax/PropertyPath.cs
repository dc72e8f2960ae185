namespace OntologyHub.Sparql.Syntax;

internal abstract record PropertyPath;

internal sealed record LinkPath(Iri Predicate) : PropertyPath;

internal sealed record InversePath(PropertyPath Path) : PropertyPath;

internal sealed record SequencePath(IReadOnlyList<PropertyPath> Steps) : PropertyPath;

internal sealed record AlternativePath(IReadOnlyList<PropertyPath> Choices) : PropertyPath;

/// <summary><c>?</c> allows zero steps, <c>+</c> allows many, and <c>*</c> allows both.</summary>
internal sealed record RepeatedPath(PropertyPath Path, bool AllowsZero, bool AllowsMany) : PropertyPath;

/// <summary>One forward step by any predicate but these. The parser writes <c>!(a|^b)</c> as <c>!a|^!b</c>.</summary>
internal sealed record NegatedPath(IReadOnlyList<Iri> Excluded) : PropertyPath;
