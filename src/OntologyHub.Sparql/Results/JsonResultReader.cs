using System.Text.Json;

namespace OntologyHub.Sparql.Results;

internal static class JsonResultReader
{
    public static ResultTable Read(Stream input, ResultTableBuilder table)
    {
        using var document = Parse(input, table);
        try
        {
            return Read(document.RootElement, table);
        }
        catch (InvalidOperationException exception)
        {
            // How JsonElement reports a value of the wrong type, or a string that is not Unicode.
            throw table.Error(0, 0, $"this JSON is not a SPARQL result. {exception.Message}", exception);
        }
    }

    private static JsonDocument Parse(Stream input, ResultTableBuilder table)
    {
        try
        {
            return JsonDocument.Parse(input);
        }
        catch (JsonException exception)
        {
            var (line, column) = (exception.LineNumber + 1 ?? 0, exception.BytePositionInLine + 1 ?? 0);
            throw table.Error(line, column, "this is not JSON, or it was cut off.", exception);
        }
    }

    private static ResultTable Read(JsonElement root, ResultTableBuilder table)
    {
        if (root.TryGetProperty("boolean"u8, out var answer))
        {
            return table.Finish(answer.GetBoolean());
        }

        foreach (var variable in Member(Member(root, "head"), "vars").EnumerateArray())
        {
            table.AddVariable(Text(variable));
        }

        foreach (var solution in Member(Member(root, "results"), "bindings").EnumerateArray())
        {
            table.BeginRow();
            foreach (var binding in solution.EnumerateObject())
            {
                var term = binding.Value;
                var language = term.TryGetProperty("xml:lang"u8, out var tag) ? tag.GetString() : null;
                var datatype = term.TryGetProperty("datatype"u8, out var type) ? type.GetString() : null;
                table.Bind(binding.Name, Text(Member(term, "type")), Text(Member(term, "value")), language, datatype);
            }
        }

        return table.Finish();

        JsonElement Member(JsonElement parent, string name) => parent.TryGetProperty(name, out var member)
            ? member
            : throw table.Error($"this JSON is not a SPARQL result: \"{name}\" is missing.");

        string Text(JsonElement element) =>
            element.GetString() ?? throw table.Error("this JSON is not a SPARQL result: it has null in place of a string.");
    }
}
