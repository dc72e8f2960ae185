using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Tests.Plain;

/// <summary>Property paths over one graph, as SPARQL 1.1 section 18.4 defines them.</summary>
internal sealed class PlainPaths(IReadOnlyCollection<Quad> graph)
{
    /// <summary>The pairs of ends that a path joins, with repeats. A null end is a variable.</summary>
    public IEnumerable<(Term From, Term To)> Pairs(PropertyPath path, Term? from, Term? to) => path switch
    {
        LinkPath link => Steps(predicate => predicate == link.Predicate, from, to),
        NegatedPath negated => Steps(predicate => !negated.Excluded.Contains(predicate), from, to),
        InversePath inverse => Pairs(inverse.Path, to, from).Select(pair => (pair.To, pair.From)),
        AlternativePath alternative => alternative.Choices.SelectMany(choice => Pairs(choice, from, to)),
        SequencePath { Steps: [var only] } => Pairs(only, from, to),
        SequencePath sequence => Pairs(sequence.Steps[0], from, null).Join(
            Pairs(new SequencePath([.. sequence.Steps.Skip(1)]), null, to),
            first => first.To,
            rest => rest.From,
            (first, rest) => (first.From, rest.To)),
        RepeatedPath repeated when from is null && to is not null =>
            Reach(repeated with { Path = new InversePath(repeated.Path) }, to).Select(start => (start, to)),
        RepeatedPath repeated => (from is null ? Nodes() : [from])
            .SelectMany(start => Reach(repeated, start).Where(end => to is null || end == to).Select(end => (start, end))),
        _ => throw new NotSupportedException(path.GetType().Name),
    };

    private IEnumerable<Term> Nodes() => graph.Select(triple => triple.Subject).Union(graph.Select(triple => triple.Object));

    private IEnumerable<(Term, Term)> Steps(Func<Term, bool> follows, Term? from, Term? to) => graph
        .Where(triple => follows(triple.Predicate))
        .Where(triple => (from is null || from == triple.Subject) && (to is null || to == triple.Object))
        .Select(triple => (triple.Subject, triple.Object));

    private HashSet<Term> Reach(RepeatedPath path, Term start)
    {
        HashSet<Term> reached = [];
        Visit(start);
        return path.AllowsZero ? [start, .. reached] : reached;

        void Visit(Term node)
        {
            foreach (var (_, next) in Pairs(path.Path, node, null))
            {
                if (reached.Add(next) && path.AllowsMany)
                {
                    Visit(next);
                }
            }
        }
    }
}
