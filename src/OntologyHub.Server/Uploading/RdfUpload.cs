namespace OntologyHub.Server.Uploading;

/// <summary>Puts uploaded RDF into a graph. A quad that names a graph of its own goes there.</summary>
internal static class RdfUpload
{
    private const int ShownTriples = 20;
    private const int MostWarnings = 100;

    public static void Run(ImportRun run, IReadOnlyList<UploadedFile> files, RemoteAccess remote)
    {
        var (hub, outcome) = (run.Hub, run.Outcome);
        var graph = GraphOf(hub, run.Settings.Target);
        run.RequireRightTo(graph);
        using var changes = hub.Store.NewChangeset();
        var filled = Read(
            run, files, new RdfReadOptions { BaseIri = hub.BaseIri, Graph = graph, Remote = remote }, changes.Additions);
        if (changes.AdditionCount == 0)
        {
            throw ProblemException.BadRequest("The files hold no triple.");
        }

        if (run.Settings["replace"] is not null)
        {
            filled.ForEach(changes.ClearGraph);
        }

        using var transaction = run.Begin(filled);
        using (var before = transaction.Read())
        {
            hub.Guards.EnsureGuarded(before, run.Settings["guard"] is null ? [] : filled, changes);
        }

        transaction.Apply(changes);
        using (var write = transaction.Inspect([]))
        {
            (outcome.Added, outcome.Removed) = write.Sample(ShownTriples);
            outcome.Graphs =
            [
                .. filled.Select(name =>
                    new FilledGraph(name, write.Before.FindGraph(name)?.Count ?? 0, write.After.FindGraph(name)?.Count ?? 0)),
            ];
        }

        run.End(transaction, $"Import {string.Join(", ", files.Select(file => file.Name))}");
    }

    private static Iri GraphOf(Hub hub, string target) => IriReference.IsValid(target) ? new Iri(target)
        : target.Split('/').All(segment => segment != "" && Scheme.Escape(segment) == segment)
            && IriReference.IsValid($"{hub.BaseIri}graph/{target}") ? new Iri($"{hub.BaseIri}graph/{target}")
        : throw ProblemException.BadRequest(
            $"\"{target}\" names no graph. Give an IRI, or a name of letters, digits and hyphens.");

    /// <returns>The graphs that the files put something in.</returns>
    private static List<Term?> Read(ImportRun run, IReadOnlyList<UploadedFile> files, RdfReadOptions common, IQuadSink sink)
    {
        var (filled, total, done) = (new HashSet<Term?>(), Math.Max(1, files.Sum(file => file.Length)), 0L);
        foreach (var file in files)
        {
            var options = common with
            {
                Name = file.Name,
                Syntax = RdfSyntax.FromExtension(file.Name),
                BlankNodes = BlankNodeScope.OfContent(file.Rewound(), common.Graph),
                OnWarning = warning => run.Outcome.Warnings.AddRange(run.Outcome.Warnings.Count < MostWarnings ? [warning] : []),
            };
            var watched = new Ticker(sink, () => run.PercentRead = (int)(100 * (done + file.Content.Position) / total));
            RdfReader.Read(file.Rewound(), new GraphWatcher(watched, graph => filled.Add(graph)), options, run.Cancellation);
            done += file.Length;
        }

        return [.. filled];
    }
}
