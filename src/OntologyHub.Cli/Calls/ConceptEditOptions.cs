using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Namespaces;
using OntologyHub.Vocabularies.Upkeep;

namespace OntologyHub.Cli.Calls;

/// <summary>The options that give a concept's texts and associations. Each may be repeated.</summary>
internal static class ConceptEditOptions
{
    private static readonly (Option<string[]> Option, EditMode Mode, Iri Property)[] Texts =
    [
        (Text("--name", "Its name. Without a language, as in Optics@en, in the scheme's usual one."), EditMode.Replace,
            Skos.PrefLabel),
        (Text("--synonym", "A synonym to add."), EditMode.Add, Skos.AltLabel),
        (Text("--definition", "Its definition."), EditMode.Replace, Skos.Definition),
        (Text("--note", "A note on its scope, to add."), EditMode.Add, Skos.ScopeNote),
        (Text("--example", "An example to add."), EditMode.Add, Skos.Example),
        (Text("--remove", "A name, synonym or note to take away."), EditMode.Remove, Skos.Note),
    ];

    private static readonly (Option<string[]> Option, EditMode Mode)[] Links =
    [
        (new("--related") { Description = "A concept to associate it with.", HelpName = "CONCEPT" }, EditMode.Add),
        (new("--unrelated") { Description = "A concept to dissociate it from.", HelpName = "CONCEPT" }, EditMode.Remove),
    ];

    public static IEnumerable<Option> All => Modes.Select(each => each.Option);

    public static IEnumerable<Option> ForNew => Modes.Where(each => each.Mode != EditMode.Remove).Select(each => each.Option);

    private static IEnumerable<(Option<string[]> Option, EditMode Mode)> Modes =>
        Texts.Select(text => (text.Option, text.Mode)).Concat(Links);

    public static ConceptEdit Of(ParseResult call)
    {
        var texts =
            from kind in Texts
            from sameLanguage in (call.GetValue(kind.Option) ?? []).Select(Split).GroupBy(text => text.Language)
            select new TextEdit(kind.Mode, kind.Property, sameLanguage.Key, [.. sameLanguage.Select(text => text.Text)]);
        var links = Links.Select(kind => new RelationEdit(kind.Mode, call.GetValue(kind.Option) ?? []));
        return new ConceptEdit([.. texts], [.. links.Where(link => link.Concepts.Count > 0)]);
    }

    private static Option<string[]> Text(string name, string description) =>
        new(name) { Description = description, HelpName = "TEXT" };

    /// <summary>An @ that no language tag follows is part of the text, as in an e-mail address.</summary>
    private static (string Text, string? Language) Split(string value) =>
        value.LastIndexOf('@') is >= 0 and var at && Languages.Tag(value[(at + 1)..]) is { } tag
            ? (value[..at], tag)
            : (value, null);
}
