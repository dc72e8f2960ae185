using System.Text.Json;
using Microsoft.AspNetCore.Http.Features;
using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Namespaces;
using OntologyHub.Vocabularies.Upkeep;

namespace OntologyHub.Server.Schemes;

/// <summary>The JSON object of an edit. Wherever it takes a list of strings, one string or null does too.</summary>
internal sealed class ConceptBody(Dictionary<string, JsonElement> members)
{
    private const int MostBytes = 1 << 20;

    /// <param name="allowed">Any other member is refused, as a misspelt one would be lost without a word.</param>
    public static async Task<ConceptBody> ReadAsync(HttpContext context, IReadOnlyList<string> allowed)
    {
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = MostBytes;
        using var bytes = new MemoryStream();
        await context.Request.Body.CopyToAsync(bytes, context.RequestAborted);
        var members = MembersOf("The body", Parse(Parameters.DecodeUtf8(bytes.ToArray()).TrimStart('\uFEFF')));
        if (members.Keys.Except(allowed).FirstOrDefault() is { } unknown)
        {
            var known = allowed.Count == 0 ? "none" : string.Join(", ", allowed);
            throw ProblemException.BadRequest($"The body has the member \"{unknown}\". This route takes {known}.");
        }

        return new ConceptBody(members);
    }

    public string? Text(string name) => Concepts(name) switch
    {
        null or [] => null,
        [var only] => only,
        _ => throw ProblemException.BadRequest($"\"{name}\" must be one string."),
    };

    public string RequiredText(string name) => Text(name) ?? throw ProblemException.BadRequest($"The body needs \"{name}\".");

    /// <summary>Null when the member is absent.</summary>
    public IReadOnlyList<string>? Concepts(string name) => members.TryGetValue(name, out var value) ? Strings(name, value) : null;

    public bool Flag(string name) => members.GetValueOrDefault(name).ValueKind switch
    {
        JsonValueKind.True => true,
        JsonValueKind.False or JsonValueKind.Null or JsonValueKind.Undefined => false,
        _ => throw ProblemException.BadRequest($"\"{name}\" must be true or false."),
    };

    public long? Count(string name) => members.GetValueOrDefault(name) switch
    {
        { ValueKind: JsonValueKind.Null or JsonValueKind.Undefined } => null,
        { ValueKind: JsonValueKind.Number } value when value.TryGetInt64(out var count) && count >= 0 => count,
        _ => throw ProblemException.BadRequest($"\"{name}\" must be a whole number, zero or more."),
    };

    public ConceptEdit Edit()
    {
        var texts =
            from property in members.TryGetValue("texts", out var given) ? MembersOf("\"texts\"", given) : []
            from language in MembersOf($"\"{property.Key}\", which gives texts by language,", property.Value)
            select new TextEdit(
                EditMode.Replace, PropertyOf(property.Key), TagOf(language.Key), Strings(property.Key, language.Value));
        return new ConceptEdit(
            [.. texts], Concepts("related") is { } related ? [new RelationEdit(EditMode.Replace, related)] : []);
    }

    private static JsonElement Parse(string text)
    {
        try
        {
            var body = JsonElement.Parse(
                text.Trim().Length == 0 ? "{}" : text, new JsonDocumentOptions { AllowDuplicateProperties = false });

            // Half of a surrogate pair shows only when its string is read.
            JsonSerializer.Serialize(body);
            return body;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw ProblemException.BadRequest($"The body is not well-formed JSON. {error.Message}");
        }
    }

    private static Dictionary<string, JsonElement> MembersOf(string what, JsonElement value) =>
        value.ValueKind == JsonValueKind.Object
        ? value.EnumerateObject().ToDictionary(member => member.Name, member => member.Value)
        : throw ProblemException.BadRequest($"{what} must be a JSON object.");

    private static List<string> Strings(string name, JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Null => [],
        JsonValueKind.String => [value.GetString()!],
        JsonValueKind.Array when value.EnumerateArray().All(item => item.ValueKind == JsonValueKind.String) =>
            [.. value.EnumerateArray().Select(item => item.GetString()!)],
        _ => throw ProblemException.BadRequest($"\"{name}\" must be a string or a list of strings. Put a code in quotes."),
    };

    private static Iri PropertyOf(string name) => Skos.TextProperties.FirstOrDefault(property => Skos.NameOf(property) == name)
        ?? throw ProblemException.BadRequest(
            $"\"texts\" has \"{name}\". Use {string.Join(", ", Skos.TextProperties.Select(Skos.NameOf))}.");

    private static string TagOf(string text) => text.Length == 0
        ? ""
        : Languages.Tag(text)
            ?? throw ProblemException.BadRequest($"\"{text}\" is no language tag. Write ru, kk, en or the like.");
}
