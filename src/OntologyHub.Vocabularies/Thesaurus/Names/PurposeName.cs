namespace OntologyHub.Vocabularies.Thesaurus.Names;

/// <summary>A purpose's name, as it joins the name of a type in the name of a compound class.</summary>
/// <param name="Language">The language that the two names share; null when they share none.</param>
internal sealed record PurposeName(string Name, string? Language, string? Masculine = null, string? Trailing = null)
{
    /// <summary>The name in a language, or else in any. Null when the purpose has none.</summary>
    public static PurposeName? Read(Statements purpose, string language, ThesaurusTerms terms)
    {
        string? InLanguage(Iri property) =>
            purpose.Literals(property).FirstOrDefault(form => Wording.LanguageOf(form) == language)?.Lexical;

        if (InLanguage(Skos.PrefLabel) is { } name)
        {
            return new PurposeName(name, language, InLanguage(terms.MasculineName), InLanguage(terms.TrailingName));
        }

        return purpose.Literals(Skos.PrefLabel).Select(other => new PurposeName(other.Lexical, null)).FirstOrDefault();
    }

    /// <param name="gender">That of the type's name; null when it is not known.</param>
    public string Qualify(string type, Gender? gender) => Wording.Capitalised(Language switch
    {
        "ru" when IsRepeatedIn(type) => $"{type} (назначение: {Name})",
        "en" when IsRepeatedIn(type) => $"{type} (purpose: {Name})",
        _ when Trailing is not null => $"{type} {Trailing}",
        "en" => $"{Name} {Wording.Uncapitalised(type)}",
        "ru" => QualifyInRussian(type, gender),
        _ => $"{type}: {Name}",
    });

    /// <summary>Whether the type's name says the purpose already, as «Учебный план» does.</summary>
    private bool IsRepeatedIn(string type)
    {
        static string Stems(string text) => string.Concat(text.ToLowerInvariant().Split(' ', '/', ',')
            .Select(word => $" {(RussianAgreement.IsAdjective(word) ? word[..^2] : word)} "));

        return Name.Length > 0 && Stems(type).Contains(Stems(Trailing ?? Name), StringComparison.Ordinal);
    }

    private string QualifyInRussian(string type, Gender? gender)
    {
        var words = Wording.Uncapitalised(Name).Split(' ');
        if (!words.All(word => RussianAgreement.IsAdjective(word) && RussianAgreement.EndsIn(word, "ое", "ее")))
        {
            return words[0] == "для" ? $"{type} {string.Join(' ', words)}" : $"{type}: {Name}";
        }

        // «… учебного назначения» agrees with anything, and spares us «учебный учебник».
        if (gender is not { } known || Wording.AreFormsOfOneName(Wording.FirstWord(type), words[^1]))
        {
            return $"{type} {string.Join(' ', words.Select(RussianAgreement.Genitive))} назначения";
        }

        var adjectives = known == Gender.Masculine && Masculine is not null && Wording.AreFormsOfOneName(Masculine, Name)
            ? Masculine
            : string.Join(' ', words.Select(word => RussianAgreement.Agree(word, known)));
        return $"{adjectives} {Wording.Uncapitalised(type)}";
    }
}
