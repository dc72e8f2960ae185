namespace OntologyHub.Vocabularies.Namespaces;

internal static class Skos
{
    public const string Namespace = "http://www.w3.org/2004/02/skos/core#";

    public static readonly Iri Concept = new(Namespace + "Concept");
    public static readonly Iri ConceptScheme = new(Namespace + "ConceptScheme");
    public static readonly Iri Collection = new(Namespace + "Collection");
    public static readonly Iri OrderedCollection = new(Namespace + "OrderedCollection");
    public static readonly Iri InScheme = new(Namespace + "inScheme");
    public static readonly Iri TopConceptOf = new(Namespace + "topConceptOf");
    public static readonly Iri HasTopConcept = new(Namespace + "hasTopConcept");
    public static readonly Iri Notation = new(Namespace + "notation");
    public static readonly Iri PrefLabel = new(Namespace + "prefLabel");
    public static readonly Iri AltLabel = new(Namespace + "altLabel");
    public static readonly Iri HiddenLabel = new(Namespace + "hiddenLabel");
    public static readonly Iri Definition = new(Namespace + "definition");
    public static readonly Iri ScopeNote = new(Namespace + "scopeNote");
    public static readonly Iri Note = new(Namespace + "note");
    public static readonly Iri Example = new(Namespace + "example");
    public static readonly Iri HistoryNote = new(Namespace + "historyNote");
    public static readonly Iri EditorialNote = new(Namespace + "editorialNote");
    public static readonly Iri ChangeNote = new(Namespace + "changeNote");
    public static readonly Iri Broader = new(Namespace + "broader");
    public static readonly Iri Narrower = new(Namespace + "narrower");
    public static readonly Iri Related = new(Namespace + "related");
    public static readonly Iri Member = new(Namespace + "member");

    public static IReadOnlyList<Iri> LabelProperties { get; } = [PrefLabel, AltLabel, HiddenLabel];

    public static IReadOnlyList<Iri> NoteProperties { get; } =
        [Definition, ScopeNote, Note, Example, HistoryNote, EditorialNote, ChangeNote];

    public static IReadOnlyList<Iri> TextProperties { get; } = [.. LabelProperties, .. NoteProperties];

    /// <summary>The term's name in SKOS, which tables and JSKOS use too.</summary>
    public static string NameOf(Iri term) => term.Value[Namespace.Length..];

    /// <summary>The six properties that map a concept to one of another scheme.</summary>
    public static IReadOnlyList<Iri> MappingProperties { get; } =
    [
        new(Namespace + "exactMatch"),
        new(Namespace + "broadMatch"),
        new(Namespace + "narrowMatch"),
        new(Namespace + "relatedMatch"),
        new(Namespace + "closeMatch"),
        new(Namespace + "mappingRelation"),
    ];
}

internal static class SkosXl
{
    public const string Namespace = "http://www.w3.org/2008/05/skos-xl#";

    public static readonly Iri PrefLabel = new(Namespace + "prefLabel");
    public static readonly Iri AltLabel = new(Namespace + "altLabel");
    public static readonly Iri HiddenLabel = new(Namespace + "hiddenLabel");
    public static readonly Iri Label = new(Namespace + "Label");
    public static readonly Iri LiteralForm = new(Namespace + "literalForm");

    /// <summary>The counterpart of one of SKOS's three label properties.</summary>
    public static Iri Of(Iri plain) => plain == Skos.PrefLabel ? PrefLabel : plain == Skos.AltLabel ? AltLabel : HiddenLabel;
}

/// <summary>ISO 25964's additions to SKOS.</summary>
internal static class IsoThes
{
    public const string Namespace = "http://purl.org/iso25964/skos-thes#";

    public static readonly Iri ThesaurusArray = new(Namespace + "ThesaurusArray");
    public static readonly Iri SuperOrdinate = new(Namespace + "superOrdinate");
    public static readonly Iri BroaderGeneric = new(Namespace + "broaderGeneric");
    public static readonly Iri NarrowerGeneric = new(Namespace + "narrowerGeneric");
    public static readonly Iri BroaderPartitive = new(Namespace + "broaderPartitive");
    public static readonly Iri NarrowerPartitive = new(Namespace + "narrowerPartitive");
}
