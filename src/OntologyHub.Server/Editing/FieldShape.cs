using System.Text;

namespace OntologyHub.Server.Editing;

internal enum FieldKind
{
    /// <summary>Text in each of the form's languages.</summary>
    Texts,

    /// <summary>Values of one of some datatypes.</summary>
    Typed,
    Resources,
    Choice,
}

/// <summary>What the shapes and the ontology say of one property's values.</summary>
internal sealed record FieldShape(Iri Property, FieldKind Kind)
{
    public IReadOnlyList<Literal> Names { get; init; } = [];

    public IReadOnlyList<Literal> Descriptions { get; init; } = [];

    public int MinCount { get; init; }

    public int MaxCount { get; init; } = int.MaxValue;

    public bool IsUniqueInLanguage { get; init; }

    /// <summary>From <c>sh:languageIn</c>.</summary>
    public IReadOnlyList<string> Languages { get; init; } = [];

    public IReadOnlyList<Iri> Datatypes { get; init; } = [];

    public PickerRange Range { get; init; } = PickerRange.Any;

    public IReadOnlyList<Term> Choices { get; init; } = [];

    /// <summary>Whether it is in sight even while it is empty.</summary>
    public bool IsProminent { get; init; }

    /// <summary>The field in which a value is shown, and its text there. Null for a value that the form leaves alone.</summary>
    public (string Field, string Text)? Place(Term value) => (Kind, value) switch
    {
        (FieldKind.Choice, not BlankNode) => (Property.Value, $"{value}"),
        (FieldKind.Resources, Iri iri) => (Property.Value, iri.Value),
        (FieldKind.Typed, Literal { Language: null } typed) => (Property.Value, FormState.Normalised(typed.Lexical)),
        (FieldKind.Texts, Literal text) when text.Language is not null || text.Datatype == Xsd.String =>
            ($"{Property.Value}@{text.Language}", FormState.Normalised(text.Lexical)),
        _ => null,
    };

    public bool Owns(string field) => Kind == FieldKind.Texts
        ? LanguageColumns.TagOf(field) is { } tag && field == $"{Property.Value}@{tag}"
        : field == Property.Value;

    /// <summary>The text as a value of the first datatype that it fits. A number may have a decimal comma.</summary>
    public Literal? Parse(string text) => (
        from datatype in Datatypes
        let type = XsdTypes.Of(Encoding.UTF8.GetBytes(datatype.Value))
        let lexical = type.IsNumeric() ? text.Replace(',', '.') : text
        where XsdLexical.IsValid(Encoding.UTF8.GetBytes(lexical), type)
        select new Literal(lexical, datatype)).FirstOrDefault();
}
