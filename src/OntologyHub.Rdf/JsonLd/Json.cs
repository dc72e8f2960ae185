using System.Text.Json;

namespace OntologyHub.Rdf;

/// <summary>A JSON value that knows where it was written, which those of System.Text.Json do not.</summary>
internal sealed class Json(JsonText origin, int offset, JsonValueKind kind)
{
    public JsonValueKind Kind { get; } = kind;

    /// <summary>A string's value, or a number or boolean as it was written.</summary>
    public string Text { get; init; } = "";

    public Json[] Items { get; init; } = [];

    /// <summary>An object's entries in order, with any repeated keys.</summary>
    public (string Key, Json Value)[] Entries { get; init; } = [];

    public bool IsNull => Kind == JsonValueKind.Null;

    public bool IsString => Kind == JsonValueKind.String;

    public bool IsArray => Kind == JsonValueKind.Array;

    public bool IsObject => Kind == JsonValueKind.Object;

    public Json[] AsArray => IsArray ? Items : [this];

    public Json? this[string key]
    {
        get
        {
            foreach (var entry in Entries)
            {
                if (entry.Key == key)
                {
                    return entry.Value;
                }
            }

            return null;
        }
    }

    /// <summary>A string, such as this value's key, whose faults are reported at this value.</summary>
    public Json Beside(string text) => new(origin, offset, JsonValueKind.String) { Text = text };

    public string RequireString(string what) => IsString ? Text : throw Error($"{what} must be a string.");

    public string? StringOrNull(string what) => IsNull ? null : RequireString(what);

    public bool RequireBoolean(string what) =>
        Kind is JsonValueKind.True or JsonValueKind.False
            ? Kind == JsonValueKind.True
            : throw Error($"{what} must be true or false.");

    public Json RequireObject(string what) => IsObject ? this : throw Error($"{what} must be an object.");

    public SyntaxException Error(string cause, Exception? inner = null) => origin.Error(offset, cause, inner);
}
