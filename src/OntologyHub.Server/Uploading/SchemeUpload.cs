using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Importing.Tables;

namespace OntologyHub.Server.Uploading;

/// <summary>Makes a scheme's next edition from uploaded files.</summary>
internal static class SchemeUpload
{
    private const int MostChangesOfAKind = 100;

    /// <summary>How many concepts the sample tree shows at the top, and under each at the next levels.</summary>
    private static readonly int[] Widths = [4, 2, 1];

    public static void Run(ImportRun run, IReadOnlyList<UploadedFile> files, RemoteAccess remote)
    {
        var (hub, settings) = (run.Hub, run.Settings);
        var scheme = Scheme.Named(hub.BaseIri, settings.Target);
        run.RequireRightTo(scheme.Graph);
        var import = Read(
            run, scheme, Unpack(files), ImportSettings.Parse(setting => settings[setting.Name]) with { Remote = remote });

        using var transaction = run.Begin([scheme.Graph]);
        var report = hub.Import(import, transaction, putsUnderGuard: settings["guard"] is not null, run.Languages);
        run.Outcome.Report = report with { Diff = report.Diff.Shortened(MostChangesOfAKind) };
        if (run.Agreed is null || run.Outcome.WasOvertaken)
        {
            using var after = transaction.Read();
            run.Outcome.Tree = SampleTree(after, scheme, run);
        }

        run.End(transaction, $"Import {string.Join(", ", files.Select(file => file.Name))} as {scheme.Id}");
    }

    /// <summary>Each file has a limit of its own, which many small archives would pass together.</summary>
    public static List<SourceFile> Unpack(IReadOnlyList<UploadedFile> files)
    {
        var sources = new List<SourceFile>();
        foreach (var file in files)
        {
            sources.AddRange(SourceFile.Read(file.Name, file.Rewound()));
            if (sources.Sum(source => (long)source.Bytes.Length) > SourceFile.MostBytes)
            {
                throw new VocabularyException(
                    $"Unpacked, the files hold over {SourceFile.MostBytes >> 20} MB. Import them in parts.");
            }
        }

        return sources;
    }

    private static SchemeImport Read(ImportRun run, Scheme scheme, List<SourceFile> sources, ImportOptions options)
    {
        var tables = new List<(Grid, TableLayout)>();
        try
        {
            return SchemeImport.Read(
                run.Hub.Store, scheme, sources,
                options with { OnTable = (grid, layout) => tables.Add((grid, layout)) }, run.Cancellation);
        }
        finally
        {
            // A table that cannot be read is the one whose columns most need correcting.
            run.Outcome.Tables = TableSample.Of(tables);
        }
    }

    private static List<SampleConcept> SampleTree(Snapshot snapshot, Scheme scheme, ImportRun run)
    {
        var (content, order) = (SchemeContent.Read(snapshot, scheme, run.Cancellation), NotationRule.Of(snapshot, scheme).Order);
        IEnumerable<SampleConcept> Level(IEnumerable<Concept> concepts, int depth) => depth == Widths.Length
            ? []
            : order.Sort(concepts.Where(concept => !concept.IsExcluded), concept => concept.Notation ?? "")
                .Take(Widths[depth])
                .SelectMany(concept => Level(concept.Narrower.Select(content.View), depth + 1)
                    .Prepend(new SampleConcept(concept.Notation, concept.Name(run.Languages), depth)));
        return [.. Level(content.Concepts.Values.Where(concept => !concept.Broader.Any(content.Concepts.ContainsKey)), 0)];
    }
}
