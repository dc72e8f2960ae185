using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Reading;

namespace OntologyHub.Server.Uploading;

/// <summary>Adds uploaded correspondences to the table between two schemes.</summary>
internal static class TableUpload
{
    public static void Run(ImportRun run, IReadOnlyList<UploadedFile> files, string author)
    {
        var (hub, settings) = (run.Hub, run.Settings);
        var from = settings["from"] ?? throw ProblemException.BadRequest("Name the source scheme of the correspondences.");
        var (sources, options) = (SchemeUpload.Unpack(files), TableSettings.Parse(setting => settings[setting.Name]));
        Concordance table;
        using (var now = hub.Store.Read())
        {
            table = Concordance.Between(now, Scheme.Named(hub.BaseIri, from), Scheme.Named(hub.BaseIri, settings.Target));
        }

        run.RequireRightTo(table.Graph);
        using var transaction = run.Begin([table.Graph, table.From.Graph, table.To.Graph]);
        using (var before = transaction.Read())
        {
            var pair = SchemePair.Named(before, hub.BaseIri, from, settings.Target, run.Cancellation);
            run.Outcome.Table = new TableImport(pair, options, author).Import(transaction, sources);
        }

        run.Outcome.Warnings.AddRange(run.Outcome.Table.Problems.Select(fault => fault.Message));
        hub.EnsureGuarded(transaction, settings["guard"] is null ? [] : [table.Graph]);
        run.End(transaction, $"Import {string.Join(", ", files.Select(file => file.Name))} as {table.Id}");
    }
}
