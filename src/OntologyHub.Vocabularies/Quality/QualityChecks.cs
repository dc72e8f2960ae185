using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Quality.Checks;
using static OntologyHub.Vocabularies.Quality.Severity;

namespace OntologyHub.Vocabularies.Quality;

/// <summary>All the checks, in the order of a report.</summary>
internal static class QualityChecks
{
    public static IReadOnlyList<QualityCheck> All { get; } =
    [
        new("missing-label", Error, LabelChecks.Missing, "Give each a preferred label, or mend the link that leads to it."),
        new("empty-label", Error, LabelChecks.Empty, "Fill the label in, or remove it."),
        new("several-preferred-labels", Error, LabelChecks.SeveralPreferred, "Keep one a language. Make the rest alternative."),
        new("label-in-two-roles", Error, LabelChecks.InTwoRoles, "Keep the text in one role."),
        new("ambiguous-notation", Error, NotationChecks.Ambiguous, "Give each concept its own code, or merge them."),
        new("bad-notation", Error, NotationChecks.Bad, "Write the code in the scheme's form."),
        new("cycle", Error, HierarchyChecks.Cycles, "Remove the link that points the wrong way."),
        new("reflexive-link", Error, LinkChecks.Reflexive, "Remove the link, or point it at the concept that was meant."),
        new("relation-clash", Error, HierarchyChecks.RelatedToAncestor, "Remove the association, or else the hierarchical link."),
        new("mapping-clash", Error, MappingChecks.Clashes, "Keep one type of mapping between the two."),
        new("undefined-skos-term", Error, WebChecks.UndefinedTerms, "Use a term that SKOS defines, or another namespace."),

        new("missing-caption", Warning, LabelChecks.MissingCaptions, "Give each a preferred label."),
        new("mixed-alphabets", Warning, AlphabetCheck.Mixed, "Retype it in one alphabet."),
        new("unprintable-characters", Warning, LabelChecks.Unprintable, "Remove the character, or put a space for it."),
        new("overlapping-labels", Warning, OverlapChecks.Labels, "Add a qualifier to each label, or merge the concepts."),
        new("missing-language-tag", Warning, LanguageChecks.MissingTags, "Tag each text. For a table, import with --language."),
        new("bad-language-tag", Warning, LanguageChecks.BadTags, "Use the language's ISO 639 code, such as ru, kk or en."),
        new("no-common-language", Warning, LanguageChecks.NoneInCommon, "Label every concept in one of the languages."),
        new("untitled-scheme", Warning, LabelChecks.UntitledSchemes, "Give it a skos:prefLabel or a dcterms:title."),
        new("several-notations", Warning, NotationChecks.Several, "Keep one code, or give each system of codes a datatype."),
        new("orphan", Warning, ConnectionChecks.Orphans, "Give it a parent, or make it a top concept."),
        new("disconnected-cluster", Warning, ConnectionChecks.Clusters, "Link it to the rest, or make its root a top concept."),
        new("missing-top-concept", Warning, ConnectionChecks.MissingTops, "Mark the tree's roots with skos:topConceptOf."),
        new("top-concept-with-parent", Warning, ConnectionChecks.TopsWithParents, "Remove either the parent or the top mark."),
        new("redundant-hierarchy", Warning, HierarchyChecks.Redundant, "Remove the direct link to the higher concept."),
        new("solely-transitive-link", Warning, HierarchyChecks.SolelyTransitive, "State each step with skos:broader."),
        new("one-way-link", Warning, LinkChecks.OneWay, "Add the missing statement, for programs that do not infer it."),
        new("mapping-within-scheme", Warning, MappingChecks.WithinScheme, "Use skos:broader or skos:related, or merge the two."),
        new("non-http-iri", Warning, WebChecks.NonHttp, "Give it an http or https IRI, so that it can be looked up."),

        new("incomplete-language-coverage", Note, LanguageChecks.Incomplete, "Add the missing translations."),
        new("overlapping-captions", Note, OverlapChecks.Captions, "Reword those that must be understood without their codes."),
        new("related-siblings", Note, HierarchyChecks.RelatedSiblings, "Keep the association only if it says more than that."),
        new("undocumented-concept", Note, LabelChecks.Undocumented, "Add a definition or a scope note."),
        new("no-outgoing-links", Note, WebChecks.NoOutgoingLinks, "Map the concepts to another scheme."),
    ];

    public static string TitleOf(string id) => char.ToUpperInvariant(id[0]) + id[1..].Replace('-', ' ')
        .Replace("http iri", "HTTP IRI", StringComparison.Ordinal).Replace("skos", "SKOS", StringComparison.Ordinal);

    /// <summary>The checks with these ids, or all for none.</summary>
    public static IReadOnlyList<QualityCheck> Named(IReadOnlyCollection<string> ids) =>
        ids.Except(All.Select(check => check.Id)).FirstOrDefault() is { } unknown
            ? throw new VocabularyException(
                $"There is no check {Tidy.Quote(unknown)}. The checks are {string.Join(", ", All.Select(check => check.Id))}.")
            : [.. All.Where(check => ids.Count == 0 || ids.Contains(check.Id))];
}
