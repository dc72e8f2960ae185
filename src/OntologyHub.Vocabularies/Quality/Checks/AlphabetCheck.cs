using System.Text.RegularExpressions;
using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Quality.Checks;

/// <summary>Latin letters typed for Cyrillic ones, or the reverse, which no reader sees and no exact match finds.</summary>
internal static partial class AlphabetCheck
{
    private static readonly Alphabet Latin = new("Latin", "ABCEHIKMOPTXYaceiopxyhëËəƏ", IsLatin);
    private static readonly Alphabet Cyrillic = new("Cyrillic", "АВСЕНІКМОРТХУасеіорхуһёЁәӘ", IsCyrillic);

    public static IEnumerable<Fault> Mixed(CheckedScheme scheme) => InLabels(scheme).Concat(InCodes(scheme));

    /// <summary>A hyphen or a digit ends a word, so «IT-услуги» is sound. A hidden label is misspelt on purpose.</summary>
    private static IEnumerable<Fault> InLabels(CheckedScheme scheme) =>
        from resource in scheme.Resources
        from text in resource.Texts
        where text.IsName && text.Property != Skos.HiddenLabel && IsMixed(text.Value.Lexical)
        from word in Word().Matches(text.Value.Lexical).Select(match => match.Value).Where(IsMixed).Distinct()
        select new Fault(resource, $"In its {text.Role}, the word {Describe(word, Likelier(word))}");

    /// <summary>A code such as Е491 has too few letters to be mixed in itself. The other codes show the alphabet.</summary>
    private static IEnumerable<Fault> InCodes(CheckedScheme scheme)
    {
        var codes = scheme.Concepts.SelectMany(concept => concept.Notations, (concept, code) => (Concept: concept, code.Lexical))
            .Where(code => code.Lexical.Any(char.IsLetter))
            .ToList();
        var (usual, other) = codes.Count(code => code.Lexical.Any(IsCyrillic)) > codes.Count(code => code.Lexical.Any(IsLatin))
            ? (Cyrillic, Latin)
            : (Latin, Cyrillic);
        var isShown = codes.Exists(code => code.Lexical.Any(usual.Has));
        return from code in codes
               let meant = IsMixed(code.Lexical) && !CanBe(code.Lexical, usual) ? other : usual
               let retyped = Retyped(code.Lexical, meant)
               where isShown && retyped != code.Lexical && CanBe(code.Lexical, meant) && scheme.Rule?.IsValid(retyped) != false
               select new Fault(code.Concept, $"The code {Describe(code.Lexical, meant)}");
    }

    private static bool IsLatin(char sign) => sign < '\u0370' && char.IsLetter(sign) && sign is not ('µ' or > '\u02AF');

    private static bool IsCyrillic(char sign) => sign is >= '\u0400' and <= '\u052F';

    private static bool IsMixed(string text) => text.AsSpan().ContainsAnyInRange('\u0400', '\u052F') && text.Any(IsLatin);

    private static Alphabet Opposite(Alphabet alphabet) => alphabet == Latin ? Cyrillic : Latin;

    /// <summary>Whether every letter of the other alphabet has a twin in this one.</summary>
    private static bool CanBe(string text, Alphabet alphabet) => !Retyped(text, alphabet).Any(Opposite(alphabet).Has);

    private static Alphabet Likelier(string word) =>
        new[] { Cyrillic, Latin }.MaxBy(alphabet => (CanBe(word, alphabet), word.Count(alphabet.Has)))!;

    private static string Retyped(string text, Alphabet alphabet) => string.Concat(text.Select(sign =>
        Opposite(alphabet).Twins.IndexOf(sign, StringComparison.Ordinal) is >= 0 and var place ? alphabet.Twins[place] : sign));

    private static string Describe(string text, Alphabet meant)
    {
        var stray = Opposite(meant);
        var hint = CanBe(text, meant) ? $" In {meant.Name} it is {Tidy.Quote(Retyped(text, meant))}." : "";
        return $"{Tidy.Quote(text)} has the {stray.Name} {string.Join(", ", text.Where(stray.Has).Distinct())}.{hint}";
    }

    [GeneratedRegex(@"[\p{L}\p{M}]+", RegexOptions.None, Timeout.Infinite)]
    private static partial Regex Word();

    /// <param name="Twins">Its letters that look like the other's, in the same order.</param>
    private sealed record Alphabet(string Name, string Twins, Func<char, bool> Has);
}
