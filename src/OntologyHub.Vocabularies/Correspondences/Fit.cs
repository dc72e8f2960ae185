namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>What a target is to its source, in the order in which a table prints the types.</summary>
internal enum Fit
{
    Exact,
    Broad,
    Narrow,
    Related,
    Close,
    Untyped,
}

internal static class Fits
{
    private static readonly string[] RussianMarks = ["экв.", "выше", "ниже", "асс.", "близк.", "без типа"];
    private static readonly string[] EnglishMarks = ["equiv.", "broader", "narrower", "assoc.", "close", "untyped"];

    public static IReadOnlyList<Fit> All { get; } = Enum.GetValues<Fit>();

    public static Iri Property(this Fit type) => Skos.MappingProperties[(int)type];

    /// <summary>What commands and routes call it.</summary>
    public static string Name(this Fit type) => type.ToString().ToLowerInvariant();

    /// <summary>What a printed table calls it. Kazakh libraries use the Russian marks.</summary>
    public static string Mark(this Fit type, string language) => (language == "en" ? EnglishMarks : RussianMarks)[(int)type];

    public static Fit Reversed(this Fit type) => type switch
    {
        Fit.Broad => Fit.Narrow,
        Fit.Narrow => Fit.Broad,
        _ => type,
    };

    /// <summary>One of the four types that the rules of merging and composing know.</summary>
    public static Fit InRules(this Fit type) => type > Fit.Related ? Fit.Related : type;

    /// <summary>Whether all of the source lies in the target.</summary>
    public static bool Covers(this Fit type) => type is Fit.Exact or Fit.Broad;

    /// <summary>The type of two steps in a row. Where it is related, that is only a candidate.</summary>
    public static Fit Then(this Fit first, Fit second) => (first.InRules(), second.InRules()) switch
    {
        (Fit.Exact, var other) => other,
        (var other, Fit.Exact) => other,
        var (one, other) when one == other => one,
        _ => Fit.Related,
    };

    public static Fit? OfProperty(Term? property) =>
        Skos.MappingProperties.Index().Where(each => each.Item == property).Select(each => (Fit?)each.Index).FirstOrDefault();
}
