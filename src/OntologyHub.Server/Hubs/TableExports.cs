using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Printing;

namespace OntologyHub.Server.Hubs;

internal static class TableExports
{
    /// <summary>Writes a concordance's graph. A pair that has none of its own gives plain SKOS triples.</summary>
    public static void WriteTable(this Hub hub, PrintedTable table, RdfSyntax syntax, Stream output)
    {
        var pair = table.Pair;
        var export = new RdfExport(output, syntax, hub.Prefixes(pair.Snapshot));
        if (pair.Own.Exists)
        {
            export.WriteGraph(pair.Snapshot, pair.Own.Concordance.Graph, pair.Cancellation);
        }
        else
        {
            export.Write(
                table.Rows.Select(row => new Quad(row.Source.Iri, row.Type.Property(), row.Target.Iri)), pair.Cancellation);
        }
    }
}
