using OntologyHub.Text;
using OntologyHub.Text.Queries;

namespace OntologyHub.Vocabularies.Search;

/// <summary>What a search is widened to.</summary>
[Flags]
internal enum Expansion
{
    None = 0,
    Synonyms = 1,
    Translations = 2,
    Narrower = 4,
    All = Synonyms | Translations | Narrower,
}

/// <summary>Finds the terms that may stand for a text, in every vocabulary that has a concept of that name.</summary>
internal sealed class QueryExpander(TextView view, TextOwners owners, Expansion expansion)
{
    public const string Choices = "synonyms, translations or narrower, several with commas between, or all";

    /// <summary>For all the texts of one query together.</summary>
    private const int MostTerms = 10_000;

    private int _given;

    /// <summary>Null unless it is one of the <see cref="Choices"/>.</summary>
    public static Expansion? Parse(string text) => text.Split(',', StringSplitOptions.TrimEntries)
        .Aggregate((Expansion?)Expansion.None, (known, name) => known | name switch
        {
            "synonyms" => Expansion.Synonyms,
            "translations" => Expansion.Translations,
            "narrower" => Expansion.Narrower,
            "all" => Expansion.All,
            _ => (Expansion?)null,
        });

    /// <summary>Synonyms, then translations, then narrower terms from the nearest. Two concepts may give the same term.</summary>
    public List<(MatchKind Kind, ConceptText Term)> Expand(string text)
    {
        var terms = expansion == Expansion.None ? [] : Named(text).SelectMany(TermsOf).Take(MostTerms + 1).ToList();
        _given += terms.Count;
        return _given <= MostTerms
            ? [.. terms.OrderBy(term => term.Kind)]
            : throw new VocabularyException(
                $"\"{text}\" expands the search to over {MostTerms} terms. Seek something narrower, or expand it less widely.");
    }

    private static IEnumerable<ConceptText> LabelsOf(GraphConcepts source, Concept concept) => Skos.LabelProperties
        .SelectMany(role => concept.Labels(role).Select(label => new ConceptText(source, concept, role, label)));

    /// <summary>Another form of the words counts only where nothing has the very name, as it may be another word.</summary>
    private IEnumerable<ConceptText> Named(string text)
    {
        var (typed, names) = (new TypedText(text, view.Queries), new TextScope { NamesOnly = true });
        var named = view.Ranked(typed.SameName(), names).SelectMany(owners.Of).ToList();
        return (named.Count > 0 ? named : view.Ranked(typed.SameWords(), names).SelectMany(owners.Of))
            .DistinctBy(name => (name.Source, name.Concept.Iri, name.Text.Language));
    }

    private IEnumerable<(MatchKind Kind, ConceptText Term)> TermsOf(ConceptText name)
    {
        var source = name.Source;
        List<Concept> meant = [name.Concept, .. name.Concept.IsExcluded ? ConceptFinder.Successors(name.Concept) : []];
        var own = meant.SelectMany(concept => LabelsOf(source, concept))
            .Where(label => label.Text != name.Text)
            .Where(label => expansion.HasFlag(IsTranslation(label) ? Expansion.Translations : Expansion.Synonyms))
            .Select(label => (IsTranslation(label) ? MatchKind.Translation : MatchKind.Synonym, label));
        var narrower = (expansion.HasFlag(Expansion.Narrower) ? meant : [])
            .SelectMany(concept => Reachable.Nearest(concept.Iri, next => concept.View(next).Narrower).Skip(1))
            .Select(source.Find)
            .Where(concept => concept is { IsExcluded: false })
            .SelectMany(concept => LabelsOf(source, concept!))
            .Where(label => !IsTranslation(label) || expansion.HasFlag(Expansion.Translations))
            .Select(label => (MatchKind.Narrower, label));
        return own.Concat(narrower);

        bool IsTranslation(ConceptText label) =>
            LanguageChoice.Primary(label.Text.Language) != LanguageChoice.Primary(name.Text.Language);
    }
}
