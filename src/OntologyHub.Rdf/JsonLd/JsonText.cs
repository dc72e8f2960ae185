using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace OntologyHub.Rdf;

/// <summary>
/// The bytes of a JSON document. They are held whole, because a context may come after the keys that it defines.
/// </summary>
internal sealed class JsonText
{
    public const int MaxBytes = 256 << 20;

    private readonly Utf8Source _source;
    private readonly ByteBuffer _bytes = new();
    private readonly HashSet<string> _keys = [];
    private readonly List<Json> _items = [];
    private readonly List<(string, Json)> _entries = [];

    private JsonText(Utf8Source source)
    {
        _source = source;
    }

    public static Json Parse(Utf8Source source)
    {
        var text = new JsonText(source);
        while (source.Peek() >= 0)
        {
            if (source.Available.Length > MaxBytes - text._bytes.Length)
            {
                throw source.ErrorHere(
                    $"JSON-LD is read in memory, up to {MaxBytes >> 20} MiB. Use N-Quads or Turtle, which have no such limit.");
            }

            text._bytes.Append(source.Available);
            source.Advance(source.Available.Length);
            source.Mark();
        }

        return text.ReadDocument();
    }

    public SyntaxException Error(int offset, string cause, Exception? inner = null) =>
        _source.Error(TextPosition.Start.After(_bytes.Span[..offset]), cause, inner);

    private static T[] TakeFrom<T>(List<T> stack, int start)
    {
        var taken = CollectionsMarshal.AsSpan(stack)[start..].ToArray();
        stack.RemoveRange(start, taken.Length);
        return taken;
    }

    private Json ReadDocument()
    {
        var reader = new Utf8JsonReader(_bytes.Span, new JsonReaderOptions { MaxDepth = int.MaxValue });
        try
        {
            reader.Read();
            var root = ReadValue(ref reader);

            // Fails if anything follows the value.
            reader.Read();
            return root;
        }
        catch (JsonException fault)
        {
            string[] remarksForProgrammers = [" LineNumber:", " Change the reader options", " Expected the input to start"];
            var cause = fault.Message.Split(remarksForProgrammers, StringSplitOptions.None)[0];
            var offset = OffsetOf(fault);
            cause = offset == _bytes.Length ? "It ends too early: the file may be cut short." : cause;
            throw Error(offset, "The JSON is not well-formed. " + cause, fault);
        }
        catch (InvalidOperationException fault)
        {
            throw Error(
                (int)reader.TokenStartIndex, "The string holds half of a surrogate pair, which is not a character.", fault);
        }
    }

    private int OffsetOf(JsonException fault)
    {
        var offset = 0;
        for (var line = 0; line < fault.LineNumber; line++)
        {
            offset += _bytes.Span[offset..].IndexOf((byte)'\n') + 1;
        }

        return (int)Math.Min(_bytes.Length, offset + (fault.BytePositionInLine ?? 0));
    }

    private Json ReadValue(ref Utf8JsonReader reader)
    {
        var offset = (int)reader.TokenStartIndex;
        if (reader.CurrentDepth > RdfReader.MaxDepth)
        {
            throw Error(offset, RdfDocument.TooDeep);
        }

        return reader.TokenType switch
        {
            JsonTokenType.StartObject => new Json(this, offset, JsonValueKind.Object) { Entries = ReadEntries(ref reader) },
            JsonTokenType.StartArray => new Json(this, offset, JsonValueKind.Array) { Items = ReadItems(ref reader) },
            JsonTokenType.String => new Json(this, offset, JsonValueKind.String) { Text = reader.GetString()! },
            JsonTokenType.Number =>
                new Json(this, offset, JsonValueKind.Number) { Text = Encoding.UTF8.GetString(reader.ValueSpan) },
            JsonTokenType.True => new Json(this, offset, JsonValueKind.True) { Text = "true" },
            JsonTokenType.False => new Json(this, offset, JsonValueKind.False) { Text = "false" },
            _ => new Json(this, offset, JsonValueKind.Null) { Text = "null" },
        };
    }

    private Json[] ReadItems(ref Utf8JsonReader reader)
    {
        var start = _items.Count;
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            _items.Add(ReadValue(ref reader));
        }

        return TakeFrom(_items, start);
    }

    private (string, Json)[] ReadEntries(ref Utf8JsonReader reader)
    {
        var start = _entries.Count;
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            var written = reader.GetString()!;
            if (!_keys.TryGetValue(written, out var key))
            {
                _keys.Add(key = written);
            }

            reader.Read();
            _entries.Add((key, ReadValue(ref reader)));
        }

        return TakeFrom(_entries, start);
    }
}
