using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Editing;

internal enum ControlKind
{
    Line,
    Text,
    Picker,
    Choice,
}

/// <summary>How one field of a form looks.</summary>
internal sealed record Control(string Name, string Label, ControlKind Kind = ControlKind.Line)
{
    public string? Hint { get; init; }

    /// <summary>Empty boxes are offered until it has this many values.</summary>
    public int MostValues { get; init; } = 1;

    public bool IsRequired { get; init; }

    /// <summary>The language of its text, where it is one of a row.</summary>
    public string? Language { get; init; }

    /// <summary>For a picker of concepts.</summary>
    public string? Scheme { get; init; }

    /// <summary>For a picker of any resources.</summary>
    public PickerRange Range { get; init; } = PickerRange.Any;

    public IReadOnlyList<(string Value, string Label)> Choices { get; init; } = [];
}

/// <summary>What the fragments of one form's page share.</summary>
internal sealed class Controls(EditForm form, Labels labels, Words words, IReadOnlyList<string> languages)
{
    private readonly Dictionary<string, string> _ids = [];

    public FormState State => form.State;

    public Words Words => words;

    public IReadOnlyList<string> Languages => languages;

    public bool Proposes => form.Account.Role == Role.Editor;

    /// <summary>A field's name may hold signs that an id had better not.</summary>
    public string IdOf(string field) => _ids.TryGetValue(field, out var id) ? id : _ids[field] = $"field-{_ids.Count}";

    /// <summary>The text that stands for a picker's value, and the IRI behind it if it is one.</summary>
    public (string Text, string Chosen) Picked(string value)
    {
        if (!IriReference.IsValid(value) || !labels.All(new Iri(value)).Any())
        {
            return (value, "");
        }

        var link = labels.Link(new Iri(value));
        var text = $"{link.Notation} {link.Text}".ReplaceLineEndings(" ").Trim();
        return (text, $"{value} {text}");
    }
}
