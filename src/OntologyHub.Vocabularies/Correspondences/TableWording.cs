namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>The words of a printed table. The reader of tables knows them all, so what is printed can be imported.</summary>
internal sealed class TableWording(string language)
{
    private readonly bool _isRussian = language != "en";

    public static TableWording Russian { get; } = new("ru");

    public static TableWording English { get; } = new("en");

    public string Language => language;

    /// <summary>Begins the note of a row that nobody has stated.</summary>
    public string Derived => Say("выведено:", "derived:");

    public string Legend => Say(
        "экв. — эквивалентная; выше — вышестоящая; ниже — нижестоящая; асс. — ассоциативная; близк. — близкая",
        "equiv.: equivalent; broader: contains the source; narrower: lies in the source; "
        + "assoc.: overlaps it; close: nearly equal");

    /// <summary>Russian, unless the reader asks for a language other than Russian or Kazakh.</summary>
    public static TableWording For(IReadOnlyList<string> languages) =>
        languages is [var first, ..] && LanguageChoice.Primary(first) is not ("ru" or "kk") ? English : Russian;

    /// <summary>All that a table's header may call a scheme.</summary>
    public static IEnumerable<Literal> NamesOf(Snapshot snapshot, Scheme scheme) =>
        snapshot.Objects(scheme.Iri, Skos.AltLabel).Concat(snapshot.Objects(scheme.Iri, Skos.HiddenLabel)).OfType<Literal>()
            .Append(new Literal(scheme.Id));

    public string Say(string russian, string english) => _isRussian ? russian : english;

    /// <summary>Its abbreviation, or else its id.</summary>
    public string ShortName(Snapshot snapshot, Scheme scheme) =>
        LanguageChoice.Best(snapshot.Objects(scheme.Iri, Skos.AltLabel).OfType<Literal>(), [language])?.Lexical ?? scheme.Id;

    public string Title(SchemePair pair)
    {
        var (from, to) = (ShortName(pair.Snapshot, pair.From.Scheme), ShortName(pair.Snapshot, pair.To.Scheme));
        return Say($"Таблица соответствия рубрик {from} рубрикам {to}", $"Correspondence of {from} rubrics to {to} rubrics");
    }

    public string Subrubrics(string? range) => range is null
        ? Say("(включая все подрубрики)", "(with all sub-rubrics)")
        : Say($"(включая подрубрики {range})", $"(with sub-rubrics {range})");

    public string RangeOf(Rubric parent) => Say($"(подрубрики {parent.Key})", $"(sub-rubrics of {parent.Key})");

    public string KeyOf(Rubric rubric) => rubric.Kind == RubricKind.Set && !_isRussian
        ? rubric.Key.Replace(" кроме ", " except ", StringComparison.Ordinal)
        : rubric.Key;
}
