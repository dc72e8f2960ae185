namespace OntologyHub.Shacl.Validation;

/// <summary>Finds the failures of focus nodes, following sh:property down to the shapes that report them.</summary>
internal static class Explanation
{
    /// <summary>Bounds the value nodes that are held at once.</summary>
    private const int NodesAtOnce = 1 << 15;

    /// <summary>The failures of all the run's shapes.</summary>
    /// <param name="ownGraphs">The graphs whose nodes are in focus. Null for all.</param>
    public static List<Failure> OfAll(ValidationRun run, IEnumerable<Term?>? ownGraphs)
    {
        var focus = new FocusNodes(run, ownGraphs);
        return [.. run.Shapes.Targeted.SelectMany(shape => Of(run, shape, focus.Of(shape)))];
    }

    /// <param name="focus">Sorted, each once.</param>
    public static List<Failure> Of(ValidationRun run, Shape shape, int[] focus)
    {
        var failures = new List<Failure>();
        foreach (var chunk in focus.Chunk(NodesAtOnce))
        {
            var seen = new HashSet<(Shape, Visit)>();
            var pending = new Queue<(Shape Shape, Visit[] Visits)>([(shape, [.. chunk.Select(node => new Visit(node, node))])]);
            while (pending.TryDequeue(out var step))
            {
                var visits = step.Shape.Cycle is null ? step.Visits : StillToExplain(run, step.Shape, step.Visits, seen);
                if (visits.Length > 0)
                {
                    var next = Evaluate(run, step.Shape, visits, shape, failures);
                    step.Shape.Properties.ForEach(property => pending.Enqueue((property, next)));
                }
            }
        }

        return failures;
    }

    /// <summary>A recursive shape is followed only to nodes that fail it, and to each of them once.</summary>
    private static Visit[] StillToExplain(ValidationRun run, Shape shape, Visit[] visits, HashSet<(Shape, Visit)> seen)
    {
        run.Verdicts.Settle(shape, visits.Select(visit => visit.Node));
        return Array.FindAll(visits, visit => !run.Verdicts.Conforms(shape, visit.Node) && seen.Add((shape, visit)));
    }

    /// <summary>Adds the shape's own failures, and gives the visits to its value nodes.</summary>
    /// <param name="visits">Sorted by node.</param>
    private static Visit[] Evaluate(ValidationRun run, Shape shape, Visit[] visits, Shape origin, List<Failure> failures)
    {
        List<int> nodes = new(visits.Length), starts = new(visits.Length + 1);
        for (var i = 0; i < visits.Length; i++)
        {
            if (i == 0 || visits[i].Node != visits[i - 1].Node)
            {
                nodes.Add(visits[i].Node);
                starts.Add(i);
            }
        }

        starts.Add(visits.Length);
        var evaluation = new Evaluation(run, shape, [.. nodes]);
        evaluation.CheckConstraints();
        foreach (var failure in evaluation.Failures)
        {
            foreach (var visit in visits.AsSpan(starts[failure.Row]..starts[failure.Row + 1]))
            {
                failures.Add(failure with { Origin = (origin, visit.Origin) });
            }
        }

        if (shape.Path is null || shape.Properties.Count == 0)
        {
            return visits;
        }

        var next = new List<Visit>();
        for (var row = 0; row < nodes.Count; row++)
        {
            foreach (var value in evaluation.ValuesOf(row))
            {
                next.AddRange(visits[starts[row]..starts[row + 1]].Select(visit => visit with { Node = value }));
            }
        }

        return [.. next.OrderBy(visit => visit.Node)];
    }

    private readonly record struct Visit(int Node, int Origin);
}
