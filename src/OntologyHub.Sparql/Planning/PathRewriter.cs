using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>Writes a path as ordinary patterns as far as it goes, so that only repetition is left to a search.</summary>
internal sealed class PathRewriter(Planner planner)
{
    private readonly Dictionary<PathPattern, Pattern> _rewritten = new(ReferenceEqualityComparer.Instance);

    /// <summary>The same pattern for the same path each time, so that what is known of it is remembered.</summary>
    public Pattern Rewrite(PathPattern pattern) => _rewritten.TryGetValue(pattern, out var known)
        ? known
        : _rewritten[pattern] = Rewrite(pattern.Subject, pattern.Path, pattern.Object);

    private Pattern Rewrite(PatternTerm from, PropertyPath path, PatternTerm to)
    {
        switch (path)
        {
            case LinkPath link:
                return new TriplePattern(from, new Constant(link.Predicate), to);
            case InversePath inverse:
                return Rewrite(to, inverse.Path, from);
            case SequencePath { Steps: var steps }:
                PatternTerm[] nodes = [from, .. steps.Skip(1).Select(_ => planner.NewVariable("step")), to];
                return new GroupPattern([.. steps.Select((step, i) => Rewrite(nodes[i], step, nodes[i + 1]))], []);
            case AlternativePath alternative:
                return new UnionPattern(
                    [.. alternative.Choices.Select(choice => new GroupPattern([Rewrite(from, choice, to)], []))]);
            case NegatedPath negated:
                var predicate = planner.NewVariable("predicate");
                var excluded = new InExpression(
                    new VariableExpression(predicate), [.. negated.Excluded.Select(iri => new ConstantExpression(iri))]);
                return new GroupPattern([new TriplePattern(from, predicate, to)], [new NotExpression(excluded)]);
            default:
                return new PathPattern(from, path, to);
        }
    }
}
