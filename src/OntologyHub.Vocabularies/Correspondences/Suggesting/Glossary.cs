namespace OntologyHub.Vocabularies.Correspondences.Suggesting;

/// <summary>Translations of terms, from whichever loaded schemes name their concepts in the languages of both sides.</summary>
internal sealed class Glossary
{
    private const int LongestTerm = 3;
    private const int MostTranslations = 3;

    private readonly NameFeatures _features;
    private readonly ILookup<int, (List<WordFeatures> Term, Literal Translation)> _byFirstStem;

    public Glossary(IEnumerable<RubricTree> schemes, IReadOnlySet<string> from, IReadOnlySet<string> to, NameFeatures features)
    {
        static IEnumerable<Literal> In(IEnumerable<Literal> texts, IReadOnlySet<string> languages) =>
            texts.Where(text => languages.Contains(LanguageChoice.Primary(text.Language)));
        var entries = from rubric in schemes.SelectMany(scheme => scheme.InUse)
                      from translation in In(rubric.Names, to)
                      from name in In(rubric.Names.Concat(rubric.Synonyms), @from)
                      let term = features.Of(name)
                      where term.Count is > 0 and <= LongestTerm
                      from stem in term[0].Stems
                      select (stem, Entry: (term, translation));
        (_features, _byFirstStem) = (features, entries.ToLookup(each => each.stem, each => each.Entry));
    }

    /// <summary>The translations of the longest terms in a name.</summary>
    public IEnumerable<Literal> Translate(Literal name)
    {
        var words = _features.Of(name);
        for (var at = 0; at < words.Count;)
        {
            var rest = words[at..];
            var longest = rest[0].Stems.SelectMany(stem => _byFirstStem[stem])
                .Where(
                    entry => entry.Term.Count <= rest.Count && entry.Term.Zip(rest).All(both => both.First.IsFormOf(both.Second)))
                .GroupBy(entry => entry.Term.Count, entry => entry.Translation)
                .MaxBy(same => same.Key);
            foreach (var translation in longest?.Distinct().Take(MostTranslations) ?? [])
            {
                yield return translation;
            }

            at += longest?.Key ?? 1;
        }
    }
}
