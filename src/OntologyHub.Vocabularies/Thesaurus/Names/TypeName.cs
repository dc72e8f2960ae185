namespace OntologyHub.Vocabularies.Thesaurus.Names;

/// <summary>A descriptor's name in one language, with the forms that other names are made of.</summary>
/// <param name="Relator">What follows every form in the name of a carrier twin, such as " [1]".</param>
internal sealed record TypeName(Literal Name, IReadOnlyList<string> Variants, string? Plural, Gender? Gender, string Relator = "")
{
    public string Language => Wording.LanguageOf(Name);

    public static TypeName Read(Literal name, Statements descriptor, ThesaurusTerms terms)
    {
        string[] InItsLanguage(Iri property) =>
        [
            .. descriptor.Literals(property)
                .Where(form => Wording.LanguageOf(form) == Wording.LanguageOf(name))
                .Select(form => form.Lexical),
        ];

        var variants = descriptor.Affirming(terms.HasFixedName).Any()
            ? []
            : VariantForms.Of(name.Lexical, InItsLanguage(terms.VariantWording));

        // A plural that does not fit was left from an earlier name, and so was the gender beside it.
        var plurals = InItsLanguage(terms.PluralName);
        var plural = plurals.FirstOrDefault(form => Wording.AreFormsOfOneName(form, name.Lexical));
        var gender = descriptor.Literals(terms.GrammaticalGender).Select(stated => ParseGender(stated.Lexical)).FirstOrDefault();
        return new TypeName(name, variants, plural, plural is null && plurals.Length > 0 ? null : gender);
    }

    /// <summary>A form as a label, with the relator and the language tag.</summary>
    public Literal Label(string form) => Name.Reworded(form + Relator);

    /// <summary>The gender of one of the singular forms, or null when it is neither stated nor plain to see.</summary>
    public Gender? GenderOf(string form)
    {
        var hasSameHead = Wording.FirstWord(form) == Wording.FirstWord(Name.Lexical);
        return hasSameHead ? Gender ?? RussianGender.Of(form, Plural) : RussianGender.Of(form);
    }

    private static Gender? ParseGender(string text) => text switch
    {
        "masculine" => Names.Gender.Masculine,
        "feminine" => Names.Gender.Feminine,
        "neuter" => Names.Gender.Neuter,
        "plural" => Names.Gender.Plural,
        _ => null,
    };
}
