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

/// <summary>The results that a write adds to one graph.</summary>
internal sealed record Finding(Term? Graph, FindingKind Kind, ValidationReport Report)
{
    public bool Refuses => Kind == FindingKind.Guarded && Report.Violations > 0;
}

/// <summary>Checks one write against the guards as they stand after it.</summary>
internal sealed class Guard(StoredShapes stored, PendingWrite write, int mostResults, CancellationToken cancellation)
{
    private readonly IReadOnlySet<Term?> _changed = write.ChangedGraphs();

    /// <param name="adviceFor">Gives the shapes for reporting on a changed graph that has no guard, or null for none.</param>
    /// <param name="enforcesNewGuards">Whether a guard that the write itself puts on can refuse it.</param>
    /// <exception cref="ShapesException">The write leaves a guard without well-formed shapes.</exception>
    public List<Finding> Check(Func<Term?, GuardedGraph?> adviceFor, bool enforcesNewGuards)
    {
        var binding = stored.GuardsOf(enforcesNewGuards ? write.After : write.Before);
        var guards = stored.GuardsOf(write.After);
        var advised = _changed.Where(graph => guards.Find(graph) is null).Select(adviceFor).OfType<GuardedGraph>().ToList();
        var findings = new List<Finding>();
        foreach (var users in guards.All.SelectMany(guarded => guarded.Shapes, (guarded, shapes) => (guarded, shapes))
            .GroupBy(use => use.shapes, use => use.guarded))
        {
            var shapesChanged = stored.PartsOf(write.After, users.Key).Any(_changed.Contains);
            if (shapesChanged || _changed.Contains(stored.GuardsGraph))
            {
                RequireShapes(users.Key, users.First());
            }

            var touched = users.Where(guarded => _changed.Contains(guarded.Graph) || guarded.Dependencies.Any(_changed.Contains));
            findings.AddRange(CheckData(users.Key, touched, KindOf));
            findings.AddRange(shapesChanged ? CheckShapes(users.Key, users) : []);
        }

        // Graphs that come in together are read together, as a dataset in one file means them to be.
        var together = advised.Select(guarded => guarded.Graph).ToList();
        foreach (var users in advised.GroupBy(guarded => guarded.Shapes[0]))
        {
            var scope = users.First().Dependencies.Union(together).ToList();
            findings.AddRange(CheckData(users.Key, users, scope, _ => FindingKind.Unguarded));
        }

        return findings.FindAll(finding => !finding.Report.Conforms);

        FindingKind KindOf(Term? graph) => !_changed.Contains(graph) ? FindingKind.Dependant
            : binding.Find(graph) is null ? FindingKind.Unguarded
            : FindingKind.Guarded;
    }

    private void RequireShapes(Term shapes, GuardedGraph user)
    {
        if (write.After.FindGraph(shapes) is null)
        {
            throw new ShapesException(
                $"The guard of {user.Graph?.ToString() ?? "the unnamed graph"} needs the shapes in {shapes}, and there would be "
                + "no such graph. Import the shapes first or, to remove them, lift the guards that use them.");
        }

        stored.ShapesOf(write.After, shapes);
    }

    /// <summary>Graphs that depend on each other have one scope, and so one check.</summary>
    private IEnumerable<Finding> CheckData(Term shapes, IEnumerable<GuardedGraph> graphs, Func<Term?, FindingKind> kindOf) =>
        graphs
        .GroupBy(guarded => (HashSet<Term?>)[guarded.Graph, .. guarded.Dependencies], HashSet<Term?>.CreateSetComparer())
        .SelectMany(alike => CheckData(shapes, alike, alike.Key, kindOf));

    private List<Finding> CheckData(
        Term shapes, IEnumerable<GuardedGraph> graphs, IReadOnlyCollection<Term?> scope, Func<Term?, FindingKind> kindOf)
    {
        var own = graphs.Select(guarded => guarded.Graph).ToList();
        using var check = new ChangeCheck(stored.ShapesOf(write.After, shapes), write, scope, own, cancellation);
        return check.IsClean
            ? []
            : own.ConvertAll(graph => new Finding(graph, kindOf(graph), check.ReportOn([graph], mostResults)));
    }

    /// <summary>What the data fails under the changed shapes, and did not under the former ones.</summary>
    private IEnumerable<Finding> CheckShapes(Term shapes, IEnumerable<GuardedGraph> graphs)
    {
        var former = FormerShapes(shapes);
        var present = stored.ShapesOf(write.After, shapes);
        foreach (var guarded in graphs)
        {
            var scope = guarded.Dependencies.Append(guarded.Graph);
            using var run = new ValidationRun(present, write.After, scope, timeout: null, cancellation);
            var failures = Explanation.OfAll(run, [guarded.Graph]);
            if (failures.Count > 0 && former is not null)
            {
                using var formerRun = new ValidationRun(former, write.After, scope, timeout: null, cancellation);
                var old = Explanation.OfAll(formerRun, [guarded.Graph])
                    .Select(failure => Identity(formerRun, failure)).ToHashSet();
                failures.RemoveAll(failure => old.Contains(Identity(run, failure)));
            }

            yield return new Finding(guarded.Graph, FindingKind.Dependant, ReportBuilder.Build(run, failures, mostResults));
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
