using System.Text.RegularExpressions;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Importing.Tables;

namespace OntologyHub.Vocabularies.Correspondences.Reading;

/// <summary>Reads SSSOM/TSV: a table of CURIEs under a commented block of YAML.</summary>
internal sealed partial class SssomReader(SourceFile file, TableDraft draft)
{
    private static readonly string[] Used =
    [
        "subject_id", "subject_label", "predicate_id", "predicate_modifier", "object_id", "object_label", "confidence", "comment",
        "notes", "mapping_justification", "mapping_date", "author_label", "author_id", "other",
    ];

    private readonly Dictionary<string, string> _prefixes = new()
    {
        ["owl"] = Owl.Namespace,
        ["rdf"] = RdfNs.Namespace,
        ["rdfs"] = "http://www.w3.org/2000/01/rdf-schema#",
        ["skos"] = Skos.Namespace,
    };

    public static bool Fits(SourceFile file) => HeaderLine().IsMatch(file.Text.AsSpan(0, Math.Min(file.Text.Length, 1 << 20)));

    public void Read()
    {
        var lines = file.Text.ReplaceLineEndings("\n").Split('\n');
        var start = Array.FindIndex(lines, HeaderLine().IsMatch);
        ReadMetadata(lines[..start]);

        // The block is blanked, not cut, so that rows keep their numbers.
        var table = new SourceFile(file.Name, [.. "\uFEFF"u8, .. System.Text.Encoding.UTF8.GetBytes(
            new string('\n', start) + string.Join('\n', lines[start..]))]);
        var rows = DelimitedText.Read(table, "\t;,".First(lines[start].Contains)).Rows;
        var header = rows[0].Cells.Select(cell => cell.Trim()).ToList();
        if (header.Except(Used).Where(name => name != "").ToList() is [_, ..] unused)
        {
            draft.Understood.Add($"{file.Name}: These columns are not imported: {Tidy.Some(unused)}.");
        }

        draft.Lines.AddRange(rows.Skip(1).Select(row => LineOf(
            new Place(file.Name, "line", row.Number),
            name => header.IndexOf(name) is >= 0 and var at && row[at] != "." ? row[at] : "")));
    }

    private static string MethodOf(string justification) => RubricTree.EndOf(justification) switch
    {
        "ManualMappingCuration" or "MappingReview" => Methods.Intellectual,
        "InstanceBasedMatching" => Methods.CoOccurrence,
        "MappingChaining" => Methods.Composition,
        "MappingInversion" => Methods.Reversal,
        var other when other.StartsWith("Lexical", StringComparison.Ordinal) || other == "CompositeMatching" =>
            Methods.Similarity,
        _ => "",
    };

    [GeneratedRegex(
        @"^(?=[^#\r\n]*\bsubject_id\b)(?=[^\r\n]*\bobject_id\b)(?=[^\r\n]*[\t;,])", RegexOptions.Multiline,
        matchTimeoutMilliseconds: 5000)]
    private static partial Regex HeaderLine();

    [GeneratedRegex(
        """^"?#(?<indent>\s*)(-\s+(?<value>.*)|["']?(?<key>[^\s:"']+)["']?:(\s+(?<value>.*))?)$""",
        RegexOptions.ExplicitCapture, matchTimeoutMilliseconds: 1000)]
    private static partial Regex YamlLine();

    /// <summary>The block has only texts, lists of texts and the map of prefixes, so its lines can be read one by one.</summary>
    private void ReadMetadata(string[] lines)
    {
        var (said, section, top) = (new Dictionary<string, string>(), "", int.MaxValue);
        foreach (var line in lines.Select(line => YamlLine().Match(line.TrimEnd(' ', '\t', ';', ',')))
            .Where(line => line.Success))
        {
            var (key, value) = (line.Groups["key"].Value, line.Groups["value"].Value.Trim('"', '\''));
            if (key != "" && line.Groups["indent"].Length <= top)
            {
                (section, top) = (key, line.Groups["indent"].Length);
            }

            if (section == "curie_map" && key != section)
            {
                _prefixes[key] = value;
            }
            else if (value != "")
            {
                said[section] = said.TryGetValue(section, out var earlier) ? $"{earlier}; {value}" : value;
            }
        }

        draft.Origin = draft.Origin.Or(new Origin(
            Author: said.GetValueOrDefault("creator_label") ?? said.GetValueOrDefault("creator_id"),
            Date: Dates.Read(said.GetValueOrDefault("mapping_date", "")),
            Version: said.GetValueOrDefault("mapping_set_version")));
    }

    private TableLine LineOf(Place place, Func<string, string> cell)
    {
        var other = cell("other").Split('|').Select(part => part.Split('=', 2)).Where(parts => parts.Length == 2)
            .DistinctBy(parts => parts[0]).ToDictionary(parts => parts[0], parts => Uri.UnescapeDataString(parts[1]));
        (TableField Field, string Text)[] fields =
        [
            (TableField.Confidence, cell("confidence")),
            (TableField.Note, $"{cell("comment")} {cell("notes")}".Trim()),
            (TableField.Method, other.GetValueOrDefault("method") ?? MethodOf(cell("mapping_justification"))),
            (TableField.Author, cell("author_label") is { Length: > 0 } label ? label : cell("author_id")),
            (TableField.Date, other.GetValueOrDefault("date") ?? cell("mapping_date")),
            (TableField.Weight, other.GetValueOrDefault("weight", "")),
            (TableField.Version, other.GetValueOrDefault("version", "")),
        ];
        var hasNoMatch = cell("predicate_id") == "noMatch" || RubricTree.EndOf(cell("object_id")) is "NoTermFound" or "NO_MATCH";
        return new TableLine(
            place,
            SideOf(cell("subject_id"), cell("subject_label"), other.GetValueOrDefault("source", "")),
            hasNoMatch ? "" : cell("predicate_id"),
            hasNoMatch ? new Side("") : SideOf(cell("object_id"), cell("object_label"), other.GetValueOrDefault("target", "")))
        {
            IsDenied = hasNoMatch || cell("predicate_modifier").Equals("Not", StringComparison.OrdinalIgnoreCase),
            Fields = fields.Where(each => each.Text != "").ToDictionary(),
        };
    }

    /// <summary>With no prefix to expand, what follows the colon is taken for a code.</summary>
    private Side SideOf(string curie, string label, string text) => curie.Split(':', 2) switch
    {
        [var prefix, var local] when _prefixes.TryGetValue(prefix, out var start) && IriReference.IsValid(start + local) =>
            new Side(text, label, start + local),
        _ when CodeFinder.IsIri(curie) => new Side(text, label, curie),
        var parts => new Side(Scheme.Unescape(parts[^1]), label),
    };
}
