using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Vocabularies.Quality.Checks;

internal static class NotationChecks
{
    /// <summary>An excluded concept's code may have been given out again.</summary>
    public static IEnumerable<Fault> Ambiguous(CheckedScheme scheme) =>
        from concept in scheme.InUse
        from code in concept.Notations
        group concept by code into same
        where same.Skip(1).Any()
        from rivals in scheme.Rivals(same)
        let others = rivals[1..]
        let names = others.Select(other => other.Label is null ? $"{other.Term}" : $"{Tidy.Quote(other.Label)} {other.Term}")
        select new Fault(rivals[0], $"Its code {Tidy.Quote(same.Key.Lexical)} is also that of {Tidy.Some(names)}.", others);

    /// <summary>SKOS tells systems of codes apart by their datatypes, and a concept may have a code in each.</summary>
    public static IEnumerable<Fault> Several(CheckedScheme scheme) =>
        from concept in scheme.InUse
        where concept.Notations.Count > 1
        from same in concept.Notations.Distinct()
            .GroupBy(code => (code.Datatype, code.Language), code => Tidy.Quote(code.Lexical))
        where same.Skip(1).Any()
        select new Fault(concept, $"It has several codes: {Tidy.Some(same.Order(StringComparer.Ordinal))}.");

    public static IEnumerable<Fault> Bad(CheckedScheme scheme) =>
        from concept in scheme.Concepts
        from code in concept.Notations
        let flaw = Flaw(code.Lexical, scheme.Rule)
        where flaw is not null
        select new Fault(concept, $"The code {Tidy.Quote(code.Lexical)} {flaw}");

    private static string? Flaw(string code, NotationRule? rule)
    {
        if (string.IsNullOrWhiteSpace(code))
        {
            return "is empty.";
        }

        if (Tidy.Text(code) != code)
        {
            return "has stray spaces or unseen characters.";
        }

        if (rule is not { IsUdc: true })
        {
            return rule is null || rule.IsValid(code) ? null : $"is not of the scheme's form{Like(rule.Example)}.";
        }

        // The registry's pattern knows single classes, and the grammar knows compound numbers too.
        return UdcNumber.Parse(code).Error is { } error ? $"is not UDC at position {error.Position}: {error.Message}" : null;
    }

    private static string Like(string? example) => example is null ? "" : $", which is like {example}";
}
