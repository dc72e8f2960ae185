using OntologyHub.Store.Changes;

namespace OntologyHub.Shacl.Guarding;

/// <summary>Why a report is made on a graph.</summary>
internal enum FindingKind
{
    /// <summary>The write changed a guarded graph. A violation refuses it.</summary>
    Guarded,

    /// <summary>The write changed only what a guarded graph depends on: other graphs, or its shapes.</summary>
    Dependant,

    /// <summary>The graph had no guard, and was checked only to tell its writer.</summary>
    Unguarded,
}

/// <summary>The results that a write adds to one graph, or to many unguarded ones together.</summary>
internal sealed record Finding(IReadOnlyList<Term?> Graphs, FindingKind Kind, ValidationReport Report)
{
    public bool Refuses => Kind == FindingKind.Guarded && Report.Violations > 0;
}

/// <summary>Checks one write against the guards as they stand after it.</summary>
internal sealed class Guard(StoredShapes stored, PendingWrite write, int mostResults, CancellationToken cancellation)
{
    private readonly IReadOnlySet<Term?> _changed = write.ChangedGraphs();

    /// <summary>Each graph apart while they are few, and otherwise all as one.</summary>
    public static IEnumerable<Term?[]> ForReporting(IReadOnlyCollection<Term?> unguarded) =>
        unguarded.Chunk(unguarded.Count <= 8 ? 1 : unguarded.Count);

    /// <param name="enforcesNewGuards">Whether a guard that the write itself puts on can refuse it.</param>
    /// <exception cref="ShapesException">The write leaves a guard without well-formed shapes.</exception>
    public List<Finding> Check(bool enforcesNewGuards)
    {
        var binding = stored.GuardsOf(enforcesNewGuards ? write.After : write.Before);
        var findings = new List<Finding>();
        foreach (var users in stored.GuardsOf(write.After).ByShapes)
        {
            var shapesChanged = stored.PartsOf(write.After, users.Key).Any(_changed.Contains);
            if (shapesChanged || _changed.Contains(stored.GuardsGraph))
            {
                RequireShapes(users.Key, users.First());
            }

            // Graphs that depend on each other have one scope, and so one check.
            foreach (var alike in users.GroupBy(guarded => guarded.Scope).Where(alike => alike.Key.Overlaps(_changed)))
            {
                findings.AddRange(CheckData(users.Key, alike.Key, [.. alike.Select(guarded => new[] { guarded.Graph })], KindOf));
            }

            findings.AddRange(shapesChanged ? CheckShapes(users.Key, users) : []);
        }

        return findings.FindAll(finding => !finding.Report.Conforms);

        FindingKind KindOf(Term? graph) => !_changed.Contains(graph) ? FindingKind.Dependant
            : binding.Find(graph) is null ? FindingKind.Unguarded
            : FindingKind.Guarded;
    }

    /// <summary>
    /// What the write adds to the graphs that have no guard, under some shapes and with the whole store in view.
    /// </summary>
    public List<Finding> Advise(Term shapes, IEnumerable<Term?> exempt)
    {
        var guards = stored.GuardsOf(write.After);
        var unguarded = _changed.Except(exempt).Where(graph => guards.Find(graph) is null).ToList();
        return unguarded.Count == 0 || write.After.FindGraph(shapes) is null
            ? []
            : CheckData(shapes, scope: null, [.. ForReporting(unguarded)], _ => FindingKind.Unguarded)
                .FindAll(finding => !finding.Report.Conforms);
    }

    /// <summary>What the write adds to one graph, under shapes that are no part of its guard.</summary>
    public List<Finding> Advise(ShapesGraph shapes, Term? graph)
    {
        using var check = new ChangeCheck(shapes, write, scope: null, [graph], cancellation);
        List<Finding> findings = check.IsClean ? [] : [new([graph], FindingKind.Unguarded, check.ReportOn([graph], mostResults))];
        return findings.FindAll(finding => !finding.Report.Conforms);
    }

    private void RequireShapes(Term shapes, GuardedGraph user)
    {
        // An import that never was in the store is no fault: shapes often import SHACL's own vocabulary.
        var parts = stored.PartsOf(write.After, shapes).Where(part => part == shapes || write.Before.FindGraph(part)?.Count > 0);
        if (parts.FirstOrDefault(part => write.After.FindGraph(part) is not { Count: > 0 }) is { } lost)
        {
            throw new ShapesException(
                $"The guard of {user.Graph?.ToString() ?? "the unnamed graph"} needs the shapes in {lost}, "
                + "and there would be none. "
                + "Import them first or, to remove them, take away the guard or the owl:imports that names them.");
        }

        stored.ShapesOf(write.After, shapes);
    }

    private List<Finding> CheckData(
        Term shapes, IReadOnlyCollection<Term?>? scope, List<Term?[]> groups, Func<Term?, FindingKind> kindOf)
    {
        Term?[] own = [.. groups.SelectMany(graphs => graphs)];
        using var check = new ChangeCheck(stored.ShapesOf(write.After, shapes), write, scope, own, cancellation);
        return check.IsClean
            ? []
            : groups.ConvertAll(graphs => new Finding(graphs, kindOf(graphs[0]), check.ReportOn(graphs, mostResults)));
    }

    /// <summary>What the data fails under the changed shapes, and did not under the former ones.</summary>
    private IEnumerable<Finding> CheckShapes(Term shapes, IEnumerable<GuardedGraph> graphs)
    {
        var former = FormerShapes(shapes);
        var present = stored.ShapesOf(write.After, shapes);
        foreach (var guarded in graphs)
        {
            using var run = new ValidationRun(present, write.After, guarded.Scope, timeout: null, cancellation);
            var failures = Explanation.OfAll(run, [guarded.Graph]);
            if (failures.Count > 0 && former is not null)
            {
                using var formerRun = new ValidationRun(former, write.After, guarded.Scope, timeout: null, cancellation);
                var old = Explanation.OfAll(formerRun, [guarded.Graph])
                    .Select(failure => Identity(formerRun, failure)).ToHashSet();
                failures.RemoveAll(failure => old.Contains(Identity(run, failure)));
            }

            yield return new Finding([guarded.Graph], FindingKind.Dependant, ReportBuilder.Build(run, failures, mostResults));
        }

        // By the shape's name and not its node, since a blank one changes when its file is imported again.
        static object Identity(ValidationRun run, Failure failure) => (
            run.Terms.TermOf(failure.Focus), run.Terms.TermOf(failure.Value), run.Terms.TermOf(failure.Path),
            failure.Constraint.Component, failure.Shape.Severity, failure.Shape.ToString());
    }

    private ShapesGraph? FormerShapes(Term shapes)
    {
        try
        {
            return stored.ShapesOf(write.Before, shapes);
        }
        catch (ShapesException)
        {
            // They were absent or ill formed, and so nothing failed them.
            return null;
        }
    }
}
