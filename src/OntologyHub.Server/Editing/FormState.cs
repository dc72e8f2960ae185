using System.Globalization;
using System.Text.Json;
using OntologyHub.Server.Review;

namespace OntologyHub.Server.Editing;

/// <param name="Field">Null for one about the whole form.</param>
/// <param name="Blocks">False for a warning, in spite of which the change can be saved.</param>
internal sealed record FormMessage(string? Field, string Text, bool Blocks = true);

/// <summary>
/// What a form's fields hold, what they held when the form was opened, and what is wrong. Only the fields that differ are
/// written, so a form never puts back a value that it merely showed.
/// </summary>
internal sealed class FormState
{
    public const string VersionField = "version";
    public const string OpenedField = "opened";
    public const string AcceptedField = "accepted";

    /// <summary>Beside a picker's text: the IRI that was chosen, a space, and the text that was shown for it.</summary>
    public const string ChosenSuffix = " chosen";

    private readonly Dictionary<string, List<string>> _typed;
    private Dictionary<string, List<string>> _opened;

    /// <summary>A form that shows what is stored.</summary>
    public FormState(Dictionary<string, List<string>> stored, long version)
    {
        _opened = Normalised(stored);
        (_typed, Version) = (new(_opened), version);
    }

    /// <summary>A form as it came back.</summary>
    public FormState(Parameters posted)
    {
        var fields = posted.Pairs.ToLookup(pair => pair.Name, pair => pair.Value);
        _typed = Normalised(fields.ToDictionary(
            field => field.Key,
            field => field.Select((text, at) => Picked(text, fields[field.Key + ChosenSuffix].ElementAtOrDefault(at))).ToList()));
        try
        {
            Version = long.Parse(posted.First(VersionField) ?? "", NumberStyles.None, CultureInfo.InvariantCulture);
            _opened =
                Normalised(JsonSerializer.Deserialize<Dictionary<string, List<string>>>(posted.First(OpenedField) ?? "") ?? []);
        }
        catch (Exception error) when (error is FormatException or OverflowException or JsonException)
        {
            throw ProblemException.BadRequest("The form lacks its hidden fields. Open it again.");
        }
    }

    /// <summary>The store's version when the form was opened.</summary>
    public long Version { get; private set; }

    public string Opened => JsonSerializer.Serialize(_opened, Responses.JsonOptions);

    public List<FormMessage> Messages { get; } = [];

    /// <summary>What others changed while the form was open.</summary>
    public Conflict? Conflict { get; set; }

    /// <summary>A digest of the warnings on show. Sending it back accepts those and no others.</summary>
    public string? Warnings { get; set; }

    public IEnumerable<string> Names => _typed.Keys.Union(_opened.Keys);

    /// <summary>A field's values, without the empty ones. A picker's are IRIs, or whatever was typed instead.</summary>
    public IReadOnlyList<string> this[string name] => _typed.GetValueOrDefault(name) ?? [];

    public static string Normalised(string text) => text.ReplaceLineEndings("\n").Trim();

    public string? First(string name) => this[name] is [var first, ..] ? first : null;

    public IReadOnlyList<string> Before(string name) => _opened.GetValueOrDefault(name) ?? [];

    public bool IsChanged(string name) => !this[name].ToHashSet().SetEquals(Before(name));

    public void Set(string name, IEnumerable<string> values) => _typed[name] = [.. values];

    /// <summary>Takes in what others have saved. Returns the fields in which both they and the reader chose a value.</summary>
    public List<string> CatchUp(Dictionary<string, List<string>> stored, long version, Func<string, bool> repeats)
    {
        var (now, contested) = (Normalised(stored), new List<string>());
        foreach (var name in now.Keys.Union(_opened.Keys))
        {
            var (theirs, before) = (now.GetValueOrDefault(name) ?? [], Before(name));
            var isContested = IsChanged(name) && !theirs.ToHashSet().SetEquals(before)
                && !theirs.ToHashSet().SetEquals(this[name]);
            contested.AddRange(isContested ? [name] : []);
            if (!IsChanged(name) || repeats(name))
            {
                Set(name, this[name].Except(before.Except(theirs)).Union(theirs.Except(before)));
            }
        }

        (_opened, Version) = (now, version);
        return contested;
    }

    private static string Picked(string text, string? chosen) =>
        chosen?.Split(' ', 2) is [var iri, var shown] && shown.Trim() == text.Trim() ? iri : text;

    private static Dictionary<string, List<string>> Normalised(Dictionary<string, List<string>> fields) => fields
        .Select(
            field => (field.Key, Values: (field.Value ?? []).Select(text => Normalised(text ?? "")).Where(text => text != "")))
        .ToDictionary(field => field.Key, field => field.Values.Distinct().ToList());
}

internal sealed record Conflict(IReadOnlyList<string> Authors, ChangeView Change);
