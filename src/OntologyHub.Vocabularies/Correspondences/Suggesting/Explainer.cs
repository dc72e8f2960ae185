namespace OntologyHub.Vocabularies.Correspondences.Suggesting;

/// <summary>Gives a ranked target its type, its confidence and its reasons.</summary>
internal sealed class Explainer(NameSpace names, IReadOnlyList<string> languages)
{
    public const string Separator = "; ";

    private const float Noticeable = 0.15f;

    /// <summary>The confidence is 1 - exp(-score × this). It orders suggestions, and is no probability.</summary>
    private const double Steepness = 0.4;

    public Correspondence Explain(Rubric source, Rubric target, float score, SourceClues clues)
    {
        var (own, other) = (names.Sources[source.Place], names.Targets[target.Place]);
        var found = clues.All.Where(clue => clue.Target.Equals(target)).OrderByDescending(clue => clue.Weight).ToList();
        var (inSource, inTarget) = (Includes(own, other), Includes(other, own));
        var byNames = inSource && inTarget ? "the same name" : Shared(own, other);
        var above = source.Ancestors.Take(4)
            .FirstOrDefault(one => names.Sources[one.Place].Vector.Dot(other.Vector) > 2 * Noticeable);
        string?[] reasons =
        [
            byNames,
            .. found.Take(2).Select(clue => clue.Reason),
            above is null ? null : $"its ancestor {above.Caption(languages)} has a like name",
            names.Branches[source.Place].Dot(other.Vector) > Noticeable ? "its sub-rubrics have like names" : null,
        ];

        // A name that adds words to another names a part of it, unless it is a list of subjects.
        var type = inSource && inTarget && found.TrueForAll(clue => clue.Type != Fit.Narrow) ? Fit.Exact
            : found.Select(clue => clue.Type).FirstOrDefault(each => each is not null)
                ?? (inSource ? IsList(source) ? Fit.Narrow : Fit.Broad
                    : inTarget ? IsList(target) ? Fit.Broad : Fit.Narrow
                    : above is not null && Includes(names.Sources[above.Place], other) ? Fit.Broad
                    : Fit.Related);
        return new Correspondence(source, type, target)
        {
            Confidence = Math.Clamp(Math.Round((decimal)(1 - Math.Exp(-Steepness * score)), 3), 0.001m, 0.999m),
            Note = string.Join(Separator, reasons.OfType<string>().DefaultIfEmpty("rubrics near the two have like names")),
            Origin = new Origin(Methods.Similarity),
        };
    }

    /// <summary>
    /// Whether one of the first's names has all the words of one of the second's. Terms translated apart prove nothing.
    /// </summary>
    private static bool Includes(Naming whole, Naming part) => whole.All.Any(words =>
        part.All.Any(inner => inner.Count > 0 && inner.TrueForAll(word => words.Exists(word.IsFormOf))))
        && whole.Translations.Count + part.Translations.Count <= 1;

    private static bool IsList(Rubric rubric) => rubric.Names.Any(name => name.Lexical.AsSpan().ContainsAny(",;")
        || name.Lexical.Split(' ').SkipLast(1).Any(word => word is "and" or "и" or "und" or "&" or [_, _, _, _, .., '.']));

    private static string? Shared(Naming own, Naming other)
    {
        var words = other.All.SelectMany(text => text).ToList();
        string Common(IEnumerable<List<WordFeatures>> texts) => string.Join(
            ", ", texts.SelectMany(text => text).Where(word => words.Exists(word.IsFormOf)).Select(word => word.Text)
                .Distinct().Take(5));
        return Common(own.Names) is { Length: > 0 } inNames ? $"shared words: {inNames}"
            : Common(own.Synonyms) is { Length: > 0 } inSynonyms ? $"shared by a synonym: {inSynonyms}"
            : Common(own.Translations) is { Length: > 0 } translated ? $"shared in translation: {translated}"
            : own.Vector.Dot(other.Vector) > Noticeable / 2 ? "the names are spelt alike"
            : null;
    }
}
