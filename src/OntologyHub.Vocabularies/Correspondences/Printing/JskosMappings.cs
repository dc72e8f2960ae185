using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace OntologyHub.Vocabularies.Correspondences.Printing;

/// <summary>
/// Writes JSKOS mappings, one a line. What JSKOS has no field for goes into custom ones, which begin with an underscore.
/// </summary>
internal static class JskosMappings
{
    private static readonly JsonSerializerOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Write(PrintedTable table, Stream output)
    {
        using var text = new StreamWriter(output, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        foreach (var row in table.Rows)
        {
            table.Pair.Cancellation.ThrowIfCancellationRequested();
            text.WriteLine(Of(table, row).ToJsonString(Options));
        }
    }

    private static JsonObject Of(PrintedTable table, Correspondence row)
    {
        var origin = row.Origin.Or(table.Origin);
        return Object(
            ("uri", row.IsReversed ? null : (row.Iri as Iri)?.Value),
            ("type", new JsonArray(row.Type.Property().Value)),
            ("fromScheme", Object(("uri", table.Pair.From.Scheme.Iri.Value))),
            ("toScheme", Object(("uri", table.Pair.To.Scheme.Iri.Value))),
            ("from", Bundle(row.Source, table.MarkOf(row, ofSource: true))),
            ("to", Bundle(row.Target, table.MarkOf(row, ofSource: false))),
            ("creator", origin.Author is null ? null : new JsonArray(Object(("prefLabel", Object(("und", origin.Author)))))),
            ("created", origin.Date),
            ("note", row.Note is null ? null : Object(("und", new JsonArray(row.Note)))),
            ("mappingRelevance", row.Confidence),
            ("_weight", row.Weight),
            ("_method", origin.Method),
            ("_version", origin.Version));
    }

    private static JsonObject Bundle(Rubric end, string mark)
    {
        var names = end.Names.DistinctBy(name => name.Language?.ToLowerInvariant())
            .Select(name => (name.Language?.ToLowerInvariant() ?? "und", (JsonNode?)name.Lexical));
        return Object(("memberSet", new JsonArray(Object(
            ("uri", (end.Iri as Iri)?.Value),
            ("notation", end.Code is null ? null : new JsonArray(end.Code)),
            ("prefLabel", end.Names.Count == 0 ? null : Object([.. names])),
            ("_subrubrics", mark == "" ? null : mark)))));
    }

    private static JsonObject Object(params (string Name, JsonNode? Value)[] members) =>
        new(members.Where(member => member.Value is not null).Select(member => KeyValuePair.Create(member.Name, member.Value)));
}
