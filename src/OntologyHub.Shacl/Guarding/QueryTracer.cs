using OntologyHub.Sparql.Operators;

namespace OntologyHub.Shacl.Guarding;

/// <summary>
/// Adds a query's readings to a footprint. A solution that comes or goes with a triple also matches the patterns that must hold
/// beside that triple, so those lead from the triple back to $this. Leaving a pattern out only widens the search.
/// </summary>
internal sealed class QueryTracer(Footprint footprint, ShapePlaces places, bool bindsValue)
{
    private static readonly Variable Before = new($"{Variable.HiddenMark}trace/before");
    private static readonly Variable After = new($"{Variable.HiddenMark}trace/after");
    private static readonly Variable Link = new($"{Variable.HiddenMark}trace/link");

    public void Trace(SelectPattern query)
    {
        Visit(query.Where, joined: [], substituted: []);
        var expressions = PatternTree.Children(query).OfType<BindPattern>().Append<Pattern>(query)
            .SelectMany(PatternTree.Expressions);
        VisitExists(expressions, []);
    }

    /// <summary>The triple and path patterns that every solution of some elements matches.</summary>
    private static IEnumerable<Pattern> Required(IEnumerable<Pattern> elements) => elements.SelectMany(element => element switch
    {
        TriplePattern or PathPattern => [element],
        GroupPattern group => Required(group.Elements),
        _ => [],
    });

    /// <summary>With no step taken, a path that nothing ties down matches any node, so any triple can add a solution.</summary>
    private static bool MatchesEveryNode(PathPattern path, Pattern[] binding)
    {
        PatternTerm[] ends = [path.Subject, path.Object];
        var isInData = binding.OfType<TriplePattern>()
            .Any(triple => ends.Contains(triple.Subject) || ends.Contains(triple.Object));
        var isGiven = ends.Any(end => end is Constant || end == ShapeQuery.This) && PathAutomaton.MatchesAbsentTerm(path.Path);
        return PathAutomaton.AllowsNoStep(path.Path) && !isInData && !isGiven;
    }

    /// <param name="joined">What holds for each solution of the group that counts.</param>
    /// <param name="substituted">The part of that whose variables an enclosing EXISTS has put in everywhere.</param>
    private void Visit(GroupPattern group, Pattern[] joined, Pattern[] substituted)
    {
        Pattern[] own = [.. Required(group.Elements)], all = [.. joined.Union(own)];
        foreach (var (index, element) in group.Elements.Index())
        {
            Pattern[] left = [.. substituted, .. Required(group.Elements.Take(index))];
            Pattern[] others = [.. all.Where(pattern => pattern != element)];
            switch (element)
            {
                case TriplePattern triple:
                    Add(triple, others);
                    break;
                case PathPattern path:
                    Add(path, others, [.. substituted, .. own]);
                    break;
                case GroupPattern or UnionPattern:
                    var groups = element is UnionPattern union ? union.Branches : [(GroupPattern)element];
                    groups.ToList().ForEach(inner => Visit(inner, all, substituted));
                    break;
                case OptionalPattern optional:
                    Visit(optional.Group, left, substituted);
                    break;
                case BindPattern bind:
                    VisitExists([bind.Expression], left);
                    break;
                case SelectPattern select:
                    Trace(select);
                    break;
                case GraphPattern graph when graph.Graph != ShapeQuery.ShapesGraph:
                    ReadEverything();
                    break;
            }
        }

        VisitExists(group.Filters, [.. substituted, .. own]);
    }

    private void VisitExists(IEnumerable<Expression> expressions, Pattern[] outer)
    {
        foreach (var group in expressions.SelectMany(PatternTree.ExistsIn))
        {
            Visit(group, outer, outer);
        }
    }

    private void Add(PathPattern path, Pattern[] context, Pattern[] binding)
    {
        if (MatchesEveryNode(path, binding))
        {
            ReadEverything();
        }

        foreach (var (before, predicate, isInverse, after) in PathLink.AllOf(path.Path))
        {
            PatternTerm near = before.Length == 0 ? path.Subject : Before, far = after.Length == 0 ? path.Object : After;
            PatternTerm link = predicate is null ? Link : new Constant(predicate);
            Add(
                isInverse ? new TriplePattern(far, link, near) : new TriplePattern(near, link, far),
                [.. context, .. Along(path.Subject, before, near), .. Along(far, after, path.Object)]);
        }

        static Pattern[] Along(PatternTerm from, PropertyPath[] steps, PatternTerm to) =>
            steps.Length == 0 ? [] : [new PathPattern(from, steps is [var only] ? only : new SequencePath(steps), to)];
    }

    private void Add(TriplePattern triple, Pattern[] context)
    {
        var own = Variables.InScope(triple);
        var connected = Reachable.From<Pattern>(
            [triple], near => context.Where(other => Variables.InScope(other).Intersect(Variables.InScope(near)).Any()));
        var reached = connected.SelectMany(Variables.InScope).ToHashSet();
        Variable[] anchors = bindsValue ? [ShapeQuery.This, ShapeQuery.Value] : [ShapeQuery.This];
        var anchor = anchors.FirstOrDefault(own.Contains) ?? anchors.FirstOrDefault(reached.Contains);
        var place = anchor == ShapeQuery.Value ? places.Value : places.Focus;
        footprint.Add(new Reading(place, triple, anchor, anchor is null || own.Contains(anchor) ? [] : connected[1..]));
    }

    private void ReadEverything() => footprint.Add(new Reading(places.Focus, new TriplePattern(Before, Link, After), null, []));
}
