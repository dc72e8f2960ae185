using System.Text;
using System.Text.Json;

namespace OntologyHub.Vocabularies.Importing.Input;

/// <summary>
/// Reads JSON with one value at the top or one a line, and with the comments and last commas that people leave.
/// </summary>
internal static class JsonFile
{
    public static bool IsOne(SourceFile file) => AfterComments(file.Head) switch
    {
        ['{', not '\\', ..] => true,
        ['[', .. var rest] => rest.TrimStart() is ['{' or '"' or '[' or ']', ..],
        _ => false,
    };

    /// <summary>Where there is one value a line, a damaged line costs only itself.</summary>
    public static List<JsonElement> Read(SourceFile file, Action<Place, string> leaveOut)
    {
        var values = new List<JsonElement>();
        if (TryParse(file.Text, values) is not { } fault)
        {
            return values;
        }

        values.Clear();
        var lines = file.Text.ReplaceLineEndings("\n").Split('\n');
        var isByLine = 2 * lines.Count(line => line.TrimEnd() is ['{', .., '}']) > lines.Count(line => line.Trim() != "");
        if (!isByLine || !AfterComments(file.Head).StartsWith('{'))
        {
            var line = (fault as JsonException)?.LineNumber + 1;
            throw file.Error($"The JSON is malformed{(line is null ? "" : $" in line {line}")}. {Cause(fault)}");
        }

        foreach (var (index, line) in lines.Index())
        {
            if (TryParse(line, values) is { } damage)
            {
                leaveOut(new Place(file.Name, "line", index + 1), $"The JSON is malformed. {Cause(damage)}");
            }
        }

        return values;

        static string Cause(Exception error) => error.Message.Split(" LineNumber")[0];
    }

    /// <summary>The members of an array, nothing for null, and any other value itself.</summary>
    public static IEnumerable<JsonElement> Items(this JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Array => value.EnumerateArray().Where(item => item.ValueKind != JsonValueKind.Null),
        JsonValueKind.Null or JsonValueKind.Undefined => [],
        _ => [value],
    };

    public static IEnumerable<JsonProperty> Members(this JsonElement value) =>
        value.ValueKind == JsonValueKind.Object ? value.EnumerateObject() : [];

    /// <summary>Undefined where there is no such member.</summary>
    public static JsonElement Member(this JsonElement value, string name) =>
        value.ValueKind == JsonValueKind.Object && value.TryGetProperty(name, out var member) ? member : default;

    /// <summary>A string, or a number as it is written, so that 29.10 keeps its zero. Null for anything else.</summary>
    public static string? Text(this JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString(),
        JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => value.GetRawText(),
        _ => null,
    };

    private static string AfterComments(string head)
    {
        while (head.StartsWith("//", StringComparison.Ordinal) && head.IndexOfAny(['\r', '\n']) is > 0 and var end)
        {
            head = head[end..].TrimStart();
        }

        return head;
    }

    /// <summary>Adds all the values of a text, or gives what is wrong with it and adds none.</summary>
    private static Exception? TryParse(string text, List<JsonElement> values)
    {
        var before = values.Count;
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), new JsonReaderOptions
        {
            AllowMultipleValues = true,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = RdfReader.MaxDepth,
        });
        try
        {
            while (reader.Read())
            {
                // Reading a text is what finds half a surrogate pair, so that is done here, where it can be reported.
                var ahead = reader;
                values.Add(JsonElement.ParseValue(ref reader));
                RequireReadable(ref ahead, reader.BytesConsumed);
            }

            return null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            values.RemoveRange(before, values.Count - before);
            return error;
        }
    }

    private static void RequireReadable(ref Utf8JsonReader reader, long end)
    {
        do
        {
            _ = reader.ValueIsEscaped ? reader.GetString() : null;
        }
        while (reader.BytesConsumed < end && reader.Read());
    }
}
