using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Server.Uploading;

/// <summary>What the uploader has said about the files, as it was typed. The names are those of the command's options.</summary>
internal sealed class UploadSettings
{
    private const int LongestValue = 2000;

    private static readonly string[] Names =
    [
        "kind", "from", "target", "guard",
        .. ImportSettings.All.Select(setting => setting.Name).Union(TableSettings.All.Select(setting => setting.Name)),
    ];

    /// <summary>These decide what the columns are, so roles that were chosen under other values no longer apply.</summary>
    private static readonly string[] Cutting = ["input-format", "separator", "sheet"];

    private readonly Dictionary<string, string> _values;

    private UploadSettings(Dictionary<string, string> values) => _values = values;

    public bool IsScheme => this["kind"] is not ("graph" or "table");

    /// <summary>The files hold correspondences, and <see cref="Target"/> is their target scheme.</summary>
    public bool IsTable => this["kind"] == "table";

    /// <summary>A scheme's id, or a graph's name or IRI.</summary>
    public string Target => this["target"] ?? "";

    /// <summary>Null for what is left to be guessed, and for a switch that is off.</summary>
    public string? this[string name] => _values.GetValueOrDefault(name);

    public static UploadSettings Of(Parameters fields) => new(Names
        .Select(name => (name, Value: fields.First(name)?.Trim() ?? ""))
        .Where(field => field.Value != "")
        .ToDictionary(
            field => field.name,
            field => field.Value.Length <= LongestValue
                ? field.Value
                : throw ProblemException.BadRequest($"\"{field.name}\" is longer than {LongestValue} characters. Shorten it.")));

    /// <summary>
    /// The settings of the preview's form. Its roles count as chosen only once they differ from those it showed.
    /// </summary>
    public UploadSettings Corrected(Parameters fields, IReadOnlyList<TableSample> shown)
    {
        var next = Of(fields);
        var chosen = shown is [var table, ..] && fields.Has("role-0") ? table.Chosen(fields) : null;
        return next.IsTable || IsTable || Cutting.Any(name => next[name] != this[name]) || fields.First("act") == "guess"
            ? next
            : next.With("columns", chosen ?? this["columns"]);
    }

    public UploadSettings With(string name, string? value) =>
        value is null ? this : new(new Dictionary<string, string>(_values) { [name] = value });

    public bool IsSameAs(UploadSettings other) => Names.All(name => this[name] == other[name]);
}
