using System.Text.Json;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Correspondences.Reading;

/// <summary>Reads JSKOS mappings: one a line, in an array, or in a concordance.</summary>
internal static class JskosReader
{
    private static readonly string[] Bundles = ["memberSet", "memberList", "memberChoice"];

    public static List<JsonElement> Mappings(IEnumerable<JsonElement> values) =>
    [
        .. values.SelectMany(value => value.Items())
            .SelectMany(
                item => item.Member("mappings").ValueKind == JsonValueKind.Array ? item.Member("mappings").Items() : [item]),
    ];

    public static bool IsMapping(JsonElement value) => value.Member("from").ValueKind == JsonValueKind.Object;

    public static void Read(SourceFile file, List<JsonElement> mappings, TableDraft draft)
    {
        foreach (var (at, mapping) in mappings.Index())
        {
            var place = new Place(file.Name, "mapping", at + 1);
            var (sources, targets) = (Ends(mapping.Member("from")), Ends(mapping.Member("to")));
            var type = mapping.Member("type").Items().Select(item => item.Text()).FirstOrDefault() ?? "";
            if (sources is not [var source])
            {
                draft.Unreadable(place, $"It has {sources.Count} sources, and a correspondence has one. It is left out.");
                continue;
            }

            if (targets.Count > 1)
            {
                // What equals a combination lies within each of its concepts. Of a choice, nothing is certain.
                var isCombined = mapping.Member("to").Member("memberChoice").ValueKind == JsonValueKind.Undefined;
                type = TypeWords.Read(type) switch
                {
                    null or Fit.Untyped => type,
                    var own => (isCombined && own.Value.Covers() ? Fit.Broad : Fit.Related).Name(),
                };
                draft.Understood.Add($"{place}: Its {targets.Count} targets become a row each, of the type \"{type}\".");
            }

            draft.Lines.AddRange(targets.DefaultIfEmpty(new Side(""))
                .Select(target => new TableLine(place, source, type, target)
                {
                    Fields = FieldsOf(mapping),
                    IsDenied = targets.Count == 0,
                }));
        }
    }

    private static string? First(JsonElement value) => value.ValueKind == JsonValueKind.Object
        ? value.Members().Select(member => First(member.Value)).FirstOrDefault()
        : value.Items().Select(item => item.Text()).FirstOrDefault();

    private static List<Side> Ends(JsonElement bundle) =>
    [
        .. from concept in Bundles.SelectMany(name => bundle.Member(name).Items())
           let iri = concept.Member("uri").Text()
           select new Side(
               $"{First(concept.Member("notation"))} {concept.Member("_subrubrics").Text()}".Trim(),
               First(concept.Member("prefLabel")) ?? "",
               iri is not null && IriReference.IsValid(iri) ? iri : null),
    ];

    private static Dictionary<TableField, string> FieldsOf(JsonElement mapping)
    {
        var creators = mapping.Member("creator").Items()
            .Select(one => First(one.Member("prefLabel")) ?? one.Member("uri").Text());
        (TableField Field, string? Text)[] fields =
        [
            (TableField.Author, string.Join("; ", creators)),
            (TableField.Date, mapping.Member("created").Text()),
            (TableField.Note, First(mapping.Member("note"))),
            (TableField.Confidence, mapping.Member("mappingRelevance").Text()),
            (TableField.Weight, mapping.Member("_weight").Text()),
            (TableField.Method, mapping.Member("_method").Text()),
            (TableField.Version, mapping.Member("_version").Text()),
        ];
        return fields.Where(each => !string.IsNullOrEmpty(each.Text))
            .ToDictionary(each => each.Field, each => Tidy.Text(each.Text));
    }
}
