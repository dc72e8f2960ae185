using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace OntologyHub.Vocabularies.Exporting;

/// <summary>Writes JSKOS, an object a line: the scheme, then its concepts.</summary>
internal static class JskosWriter
{
    private const string Context = "https://gbv.github.io/jskos/context.json";

    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Write(SchemeExport export, Stream output)
    {
        var header = Item(export.Content.View(export.Scheme.Iri), Skos.ConceptScheme);
        foreach (var item in export.Concepts.Select(concept => Describe(concept, export)).Prepend(header))
        {
            export.Cancellation.ThrowIfCancellationRequested();
            output.Write(JsonSerializer.SerializeToUtf8Bytes(item, Readable));
            output.WriteByte((byte)'\n');
        }
    }

    private static JsonObject Describe(Concept concept, SchemeExport export)
    {
        var item = Item(concept, Skos.Concept);
        AddLinks(item, "inScheme", concept.Values(Skos.InScheme).DefaultIfEmpty(export.Scheme.Iri));
        AddLinks(item, "topConceptOf", concept.Values(Skos.TopConceptOf));
        AddLinks(item, "broader", concept.Broader);
        AddLinks(item, "related", concept.Related);
        AddLinks(item, "subject", concept.Values(DcTerms.Subject));
        AddLinks(item, "replacedBy", concept.Replacements);
        if (concept.IsExcluded)
        {
            item["deprecated"] = true;
        }

        if (export.ExclusionYear(concept) is { } year)
        {
            item["endDate"] = year;
        }

        // JSKOS has no field for it, and leaves names with an underscore to applications.
        if (export.ExclusionReason(concept) is { } reason)
        {
            item["_exclusionReason"] = reason.Lexical;
        }

        return item;
    }

    private static JsonObject Item(Concept resource, Iri type)
    {
        var item = new JsonObject { ["@context"] = Context, ["uri"] = resource.Id, ["type"] = Strings([type.Value]) };
        AddStrings(item, "notation", resource.Literals(Skos.Notation));
        AddStrings(item, "identifier", resource.Literals(DcTerms.Identifier));
        foreach (var property in Skos.TextProperties)
        {
            var languages = new JsonObject();
            foreach (var texts in resource.Texts(property)
                .GroupBy(text => text.Language?.ToLowerInvariant(), text => text.Lexical))
            {
                languages[texts.Key ?? "und"] = property == Skos.PrefLabel ? texts.First() : Strings(texts);
            }

            if (languages.Count > 0)
            {
                item[Skos.NameOf(property)] = languages;
            }
        }

        return item;
    }

    private static JsonArray Strings(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    private static void AddStrings(JsonObject item, string name, IEnumerable<Literal> texts)
    {
        if (Strings(texts.Select(text => text.Lexical)) is { Count: > 0 } values)
        {
            item[name] = values;
        }
    }

    private static void AddLinks(JsonObject item, string name, IEnumerable<Term> targets)
    {
        if (targets.OfType<Iri>().ToList() is [_, ..] named)
        {
            item[name] = new JsonArray([.. named.Select(target => new JsonObject { ["uri"] = target.Value })]);
        }
    }
}
