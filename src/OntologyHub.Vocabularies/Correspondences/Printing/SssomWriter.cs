using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace OntologyHub.Vocabularies.Correspondences.Printing;

/// <summary>Writes SSSOM/TSV. What SSSOM has no column for goes into <c>other</c>, so that nothing is lost.</summary>
internal sealed class SssomWriter
{
    private static readonly JsonSerializerOptions Quoting = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static readonly string[] Header =
    [
        "subject_id", "subject_label", "predicate_id", "object_id", "object_label", "mapping_justification", "author_label",
        "mapping_date", "confidence", "other", "comment",
    ];

    /// <summary>By namespace.</summary>
    private readonly Dictionary<string, string> _prefixes = new()
    {
        [Skos.Namespace] = "skos",
        ["https://w3id.org/semapv/vocab/"] = "semapv",
    };

    public static void Write(PrintedTable table, Stream output)
    {
        var writer = new SssomWriter();
        var rows = table.Rows.Select(row => writer.Cells(table, row)).ToList();
        var columns = Enumerable.Range(0, Header.Length).Where(at => at < 6 || rows.Exists(cells => cells[at] != "")).ToList();
        using var text = new StreamWriter(output, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };

        // A JSON string is a YAML one too.
        static string Quoted(string value) => JsonSerializer.Serialize(value, Quoting);
        text.WriteLine("#curie_map:");
        foreach (var (start, prefix) in writer._prefixes)
        {
            text.WriteLine($"#  {prefix}: {Quoted(start)}");
        }

        text.WriteLine(
            $"#mapping_set_id: {Quoted(Rubric.IdOf(table.Pair.Own.Concordance.Iri) + (table.IsStated ? "" : "#unstated"))}");
        text.WriteLine($"#mapping_set_title: {Quoted(table.Title)}");
        var licence = table.Pair.Snapshot.Objects(table.Pair.Main.Concordance.Iri, new Iri(DcTerms.Namespace + "license"))
            .OfType<Iri>();
        text.WriteLine($"#license: {Quoted(licence.FirstOrDefault()?.Value ?? "https://w3id.org/sssom/license/unspecified")}");
        foreach (var cells in rows.Prepend(Header))
        {
            text.WriteLine(string.Join('\t', columns.Select(at => cells[at].AsSpan().ContainsAny("\t\r\n\"")
                ? $"\"{cells[at].Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : cells[at])));
        }
    }

    private static string Justification(string? method) => method switch
    {
        Methods.Intellectual => "ManualMappingCuration",
        Methods.Similarity => "CompositeMatching",
        Methods.Inheritance => "LogicalReasoning",
        Methods.Reversal => "MappingInversion",
        Methods.Composition => "MappingChaining",
        _ => "UnspecifiedMatching",
    };

    private string[] Cells(PrintedTable table, Correspondence row)
    {
        var origin = row.Origin.Or(table.Origin);
        string? Written(Rubric end, bool isSource) =>
            table.MarkOf(row, isSource) is var mark && (mark != "" || end.Kind is RubricKind.Set or RubricKind.Compound)
                ? $"{end.Key} {mark}".TrimEnd()
                : null;
        (string Key, string? Value)[] other =
        [
            ("weight", row.Weight?.ToString(CultureInfo.InvariantCulture)),
            ("method", origin.Method is Methods.CoOccurrence or Methods.Merging or Methods.Inheritance ? origin.Method : null),
            ("date", origin.Date is { Length: not 10 } ? origin.Date : null),
            ("version", origin.Version),
            ("source", Written(row.Source, isSource: true)),
            ("target", Written(row.Target, isSource: false)),
        ];
        return
        [
            Curie(row.Source, table.Pair.From.Scheme),
            row.Source.Name(table.Languages)?.Lexical ?? "",
            "skos:" + Skos.NameOf(row.Type.Property()),
            Curie(row.Target, table.Pair.To.Scheme),
            row.Target.Name(table.Languages)?.Lexical ?? "",
            "semapv:" + Justification(origin.Method),
            origin.Author ?? "",
            origin.Date is { Length: 10 } day ? day : "",
            row.Confidence?.ToString(CultureInfo.InvariantCulture) ?? "",
            string.Join('|', other.Where(part => part.Value is not null).Select(part => $"{part.Key}={Escaped(part.Value!)}")),
            row.Note ?? "",
        ];

        static string Escaped(string value) =>
            value.Replace("%", "%25", StringComparison.Ordinal).Replace("|", "%7C", StringComparison.Ordinal);
    }

    private string Curie(Rubric rubric, Scheme scheme)
    {
        var iri = (rubric.Iri as Iri ?? scheme.ConceptIri(rubric.Key)).Value;
        var local = RubricTree.EndOf(iri);
        if (!_prefixes.TryGetValue(iri[..^local.Length], out var prefix))
        {
            var name = char.IsAsciiLetter(scheme.Id[0]) && Ascii.IsValid(scheme.Id) ? scheme.Id : "scheme";
            _prefixes[iri[..^local.Length]] = prefix = _prefixes.ContainsValue(name) ? $"{name}.{_prefixes.Count}" : name;
        }

        return $"{prefix}:{local}";
    }
}
