namespace OntologyHub.Vocabularies.Correspondences.Deriving;

/// <summary>Works out what follows from the stated correspondences. Nothing derived is stored, so none goes stale.</summary>
internal sealed class Deriver(MatchGraph graph, CancellationToken cancellation)
{
    private readonly Dictionary<Term, List<Derivation>> _direct = [];

    public MatchGraph Graph => graph;

    /// <summary>
    /// A concept's ways into other schemes, one for each target, the surest first. Where it has correspondences of its own with
    /// a scheme, only those count.
    /// </summary>
    /// <param name="to">Null for every scheme.</param>
    /// <param name="via">Gives only the ways through this scheme, and gives them whatever is stated.</param>
    public List<Derivation> From(Term concept, Scheme? to = null, Scheme? via = null)
    {
        var stated = graph.Own(concept).Select(way => way.Scheme).ToHashSet();
        var ways = via is not null
            ? Composed(concept, to).Where(way => way.Path.Any(step => graph.SchemeOf(step.To) == via) && way.Scheme != via)
            : Direct(concept).Concat(
                to is not null && stated.Contains(to) ? [] : Composed(concept, to).Where(way => !stated.Contains(way.Scheme)));
        return Best(ways.Where(way => to is null || way.Scheme == to));
    }

    /// <summary>The ways through one third scheme.</summary>
    public IEnumerable<Derivation> Composed(Term concept, Scheme? to) =>
        from first in Direct(concept)
        where first.Scheme != to
        from second in Direct(first.Target)
        where second.Scheme != graph.SchemeOf(concept) && (to is null || second.Scheme == to)
        select first.Then(second);

    /// <summary>What is stated of one pair in two ways stays twice, as that is for the audit to show.</summary>
    public static List<Derivation> Best(IEnumerable<Derivation> ways) =>
    [
        .. ways.OrderBy(way => (way.Path.Count > 1, way.Type, way.Path.Count))
            .ThenBy(way => Rubric.IdOf(way.Target), StringComparer.Ordinal)
            .DistinctBy(way => (way.Target, way.Path.Count == 1 ? way.Type : (Fit?)null)),
    ];

    /// <summary>Its own correspondences, and for each other scheme those that it inherits.</summary>
    private List<Derivation> Direct(Term concept)
    {
        if (_direct.TryGetValue(concept, out var known))
        {
            return known;
        }

        cancellation.ThrowIfCancellationRequested();
        var (own, line) = (graph.Own(concept), Reachable.From([concept], graph.Parents));
        List<Term> sets = [.. graph.Sets(concept, line)];
        IEnumerable<Derivation> Covering(Term above, Scheme? scheme = null) =>
            graph.Own(above).Where(way => way.Type.Covers() && (scheme is null || way.Scheme == scheme));
        var inherited =
            from scheme in line.Concat(sets).SelectMany(above => Covering(above)).Select(way => way.Scheme).Distinct()
            where own.TrueForAll(way => way.Scheme != scheme)
            from above in Reachable.From([concept, .. sets], each => Covering(each, scheme).Any() ? [] : graph.Parents(each))
            from way in Covering(above, scheme)
            select way.After(new Step(concept, Fit.Broad, above, StepKind.Within));
        return _direct[concept] = [.. own, .. inherited];
    }
}
