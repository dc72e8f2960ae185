namespace OntologyHub.Cli.Commands;

internal static class ImportCommand
{
    private static readonly Argument<string[]> Files = new("FILE")
    {
        Description =
            "RDF in any syntax, a scheme's files, or a table of correspondences; also gzipped or zipped. - is standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Option<string> Graph = GraphOption.Create("The graph for triples that name none.");

    private static readonly Option<bool> Replace = new("--replace")
    {
        Description = "First clear each graph that the files put something in. With --from, remove the rows that they lack.",
    };

    private static readonly Option<bool> Guard = new("--guard")
    {
        Description = "Put the graphs under the bundled shapes, and import nothing if the files add a violation.",
    };

    private static readonly Option<string> DocumentBase = new("--document-base")
    {
        Description = "The base of relative IRIs in files that declare none. By default, the store's base IRI.",
        HelpName = "IRI",
    };

    private static readonly Option<string> AsScheme =
        SchemeOptions.Create("Import tables, lists, Zthes, MARC or SKOS as the next edition of this scheme.");

    public static Command Create()
    {
        var command = new Command("import", "Add RDF, a scheme or correspondences, all in one commit or not at all.")
        {
            Files, Graph, DocumentBase, Replace, Guard, EngineOptions.AllowRemote, AsScheme, PairOptions.From, PairOptions.To,
        };
        var options = SchemeImportJob.Options.Concat(PairOptions.ForImport).Concat(WriteOptions.All);
        foreach (var option in options.ExceptBy([Replace.Name], option => option.Name))
        {
            command.Add(option);
        }

        return command.Runs(Run);
    }

    private static void Run(ParseResult call, CancellationToken cancellation)
    {
        var (id, isTable) = (call.GetValue(AsScheme), PairOptions.AreGiven(call));
        RefuseMisplaced(call, isTable ? 2 : id is null ? 0 : 1);
        if (isTable)
        {
            MapWritingCommands.Import(call, PathsOf(call), call.GetValue(Guard), cancellation);
        }
        else if (id is null)
        {
            ImportRdf(call, cancellation);
        }
        else
        {
            SchemeImportJob.Run(call, id, PathsOf(call), call.GetValue(Guard), cancellation);
        }
    }

    private static void RefuseMisplaced(ParseResult call, int chosen)
    {
        (string What, string Sign, IEnumerable<Option> Options)[] kinds =
        [
            ("plain RDF", "", [Graph, DocumentBase, Replace]),
            ("a scheme", "--scheme", [AsScheme, .. SchemeImportJob.Options]),
            ("correspondences", "--from and --to", PairOptions.ForImport),
        ];
        var given = call.CommandResult.Command.Options.Where(option => call.GetResult(option) is { Implicit: false });
        foreach (var name in given.Select(option => option.Name).Except(kinds[chosen].Options.Select(option => option.Name)))
        {
            if (Array.Find(kinds, kind => kind.Options.Any(option => option.Name == name)) is { What: not null } owner)
            {
                throw new UsageException(chosen == 0
                    ? $"{name} is for {owner.What}. Name it with {owner.Sign}."
                    : $"{name} is for {owner.What}, and cannot be given with {kinds[chosen].Sign}.");
            }
        }
    }

    private static string[] PathsOf(ParseResult call) => [.. call.GetRequiredValue(Files).Distinct().Select(InputFiles.Require)];

    private static void ImportRdf(ParseResult call, CancellationToken cancellation)
    {
        var graph = GraphOption.Parse(call.GetValue(Graph));
        var documentBase = call.GetValue(DocumentBase);
        if (documentBase is not null && !IriReference.IsValid(documentBase))
        {
            throw new UsageException(
                $"--document-base is \"{documentBase}\". It must be an absolute IRI with no brackets: https://example.org/a");
        }

        var remote = EngineOptions.Remote(call);
        var paths = PathsOf(call);
        var names = string.Join(", ", paths.Select(Path.GetFileName));
        using var access = StoreAccess.Open(call, cancellation);
        using var changes = access.Store.NewChangeset();
        var read = 0L;
        var result = ImportProgress.Run(progress =>
        {
            var options = new RdfReadOptions
            {
                BaseIri = documentBase ?? access.Hub.BaseIri,
                Graph = graph,
                Remote = remote,
                OnWarning = progress.Warn,
            };
            var filled = new HashSet<Term?>();
            var sink = new GraphWatcher(changes.Additions, named => filled.Add(named));
            foreach (var path in paths)
            {
                var onBaseIriUsed = documentBase is null
                    ? BaseWarning(RdfFiles.NameOf(path), access.Hub.BaseIri, progress.Warn)
                    : null;
                RdfFiles.Read(path, access.Hub, options with { OnBaseIriUsed = onBaseIriUsed }, Watched, cancellation);
            }

            if (graph is not null && filled.Count > 0 && !filled.Contains(graph))
            {
                progress.Warn($"Nothing went into {graph}, because every statement names a graph of its own.");
            }

            if (call.GetValue(Replace))
            {
                Clear(changes, filled);
            }

            progress.Storing(read = changes.AdditionCount);
            return Store(call, access.Hub, changes, filled, $"Import {names}", cancellation);

            IQuadSink Watched(string name, Stream content)
            {
                var length = Math.Max(1.0, content.Length);
                return new Ticker(sink, () => progress.Reading(name, content.Position / length, changes.AdditionCount));
            }
        });
        WriteOptions.Show(call, result, read);
    }

    private static WriteResult Store(
        ParseResult call, Hub hub, Changeset changes, HashSet<Term?> filled, string message, CancellationToken cancellation)
    {
        using var transaction = hub.Store.BeginWrite(cancellation);
        using (var before = transaction.Read())
        {
            hub.Guards.EnsureGuarded(before, call.GetValue(Guard) ? filled : [], changes);
        }

        transaction.Apply(changes);
        return WriteOptions.Commit(call, hub, transaction, message, enforcesNewGuards: call.GetValue(Guard));
    }

    /// <summary>Warns once, however many documents an archive holds.</summary>
    private static Action BaseWarning(string file, string baseIri, Action<string> warn)
    {
        var hasWarned = false;
        return () =>
        {
            if (!hasWarned)
            {
                hasWarned = true;
                warn($"{file}: The file declares no base, so its relative IRIs were resolved against <{baseIri}> and may " +
                    "coincide with another file's. To keep them apart, give --document-base IRI.");
            }
        };
    }

    private static void Clear(Changeset changes, HashSet<Term?> graphs)
    {
        if (changes.AdditionCount == 0)
        {
            throw new HubException(
                "The input has no triples, so --replace would only delete. To remove a graph, use \"ontohub drop\".");
        }

        foreach (var graph in graphs)
        {
            changes.ClearGraph(graph);
        }
    }
}
