using System.Globalization;

namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>The model's terms for correspondences, and how a row is said in them.</summary>
internal sealed class RowTerms(string baseIri)
{
    private static readonly Iri Creator = new(DcTerms.Namespace + "creator");
    private static readonly Iri Date = new(DcTerms.Namespace + "date");
    private static readonly Iri Confidence = new("https://w3id.org/sssom/confidence");

    private readonly string _methods = baseIri + "id/correspondence-method/";
    private readonly Iri _method = new(baseIri + "ontology/correspondenceMethod");
    private readonly Iri _withSubrubrics = new(baseIri + "ontology/includesSubrubrics");
    private readonly Iri _range = new(baseIri + "ontology/subrubricRange");
    private readonly Iri _printedAs = new(baseIri + "ontology/printedAs");

    public static Literal True { get; } = new("true", Xsd.Boolean);

    public Iri Concordance { get; } = new(baseIri + "ontology/Concordance");

    public Iri SourceScheme { get; } = new(baseIri + "ontology/sourceScheme");

    public Iri TargetScheme { get; } = new(baseIri + "ontology/targetScheme");

    public Iri Stated { get; } = new(baseIri + "ontology/Correspondence");

    public Iri Suggested { get; } = new(baseIri + "ontology/SuggestedCorrespondence");

    public Iri InConcordance { get; } = new(baseIri + "ontology/inConcordance");

    public Iri Source { get; } = new(baseIri + "ontology/sourceConcept");

    public Iri Target { get; } = new(baseIri + "ontology/targetConcept");

    public Iri Type { get; } = new(baseIri + "ontology/correspondenceType");

    public Iri Weight { get; } = new(baseIri + "ontology/correspondenceWeight");

    public Iri IsRejected { get; } = new(baseIri + "ontology/isRejected");

    public Iri Set { get; } = new(baseIri + "ontology/ConceptSet");

    public Iri Member { get; } = new(baseIri + "ontology/setMember");

    public Iri Exception { get; } = new(baseIri + "ontology/setException");

    public Iri Compound { get; } = new(baseIri + "ontology/CompoundNumber");

    public Iri Component { get; } = new(baseIri + "ontology/numberComponent");

    /// <summary>Of several texts, the Russian one.</summary>
    public static string? Text(Concept subject, Iri property) => subject.Values(property).ToList() switch
    {
        [] => null,
        [Literal only] => only.Lexical,
        var values => LanguageChoice.Best(values.OfType<Literal>(), [])?.Lexical ?? Rubric.IdOf(values[0]),
    };

    /// <summary>Null for a row that lacks an end.</summary>
    public Correspondence? Read(Concept row, Func<Term, Rubric> sourceOf, Func<Term, Rubric> targetOf) =>
        row.Values(Source).FirstOrDefault() is not { } source || row.Values(Target).FirstOrDefault() is not { } target
            ? null
            : new Correspondence(
                sourceOf(source), Fits.OfProperty(row.Values(Type).FirstOrDefault()) ?? Fit.Untyped, targetOf(target))
            {
                Iri = row.Iri,
                Weight = long.TryParse(Text(row, Weight), CultureInfo.InvariantCulture, out var weight) ? weight : null,
                Confidence = decimal.TryParse(Text(row, Confidence), CultureInfo.InvariantCulture, out var sure) ? sure : null,
                Note = Text(row, Skos.Note),
                Origin = OriginOf(row),
                WithSubrubrics = Text(row, _withSubrubrics) is "true" or "1",
                SubrubricRange = Text(row, _range),
                PrintedAs = Text(row, _printedAs),
            };

    public Origin OriginOf(Concept subject) => new(
        Text(subject, _method) is { } method ? RubricTree.EndOf(method) : null,
        Text(subject, Creator),
        Text(subject, Date),
        Text(subject, Owl.VersionInfo));

    /// <summary>Every property that a row may have, in one order, with null for a value that it lacks.</summary>
    public (Iri Property, Term? Value)[] Facts(Correspondence row) =>
    [
        (Source, row.Source.Iri),
        (Type, row.Type.Property()),
        (Target, row.Target.Iri),
        (Weight, Typed(row.Weight?.ToString(CultureInfo.InvariantCulture), Xsd.Integer)),
        (Confidence, Typed(row.Confidence?.ToString(CultureInfo.InvariantCulture), Xsd.Decimal)),
        (Skos.Note, Plain(row.Note)),
        (_withSubrubrics, row.WithSubrubrics ? True : null),
        (_range, Plain(row.SubrubricRange)),
        (_printedAs, Plain(row.PrintedAs)),
        .. Facts(row.Origin),
    ];

    public (Iri Property, Term? Value)[] Facts(Origin origin) =>
    [
        (_method, origin.Method is null ? null : new Iri(_methods + origin.Method)),
        (Creator, Plain(origin.Author)),
        (Date, Typed(origin.Date, origin.Date?.Length switch
        {
            4 => Status.YearType,
            7 => new Iri(Xsd.Namespace + "gYearMonth"),
            > 16 => Xsd.DateTime,
            _ => Xsd.Date,
        })),
        (Owl.VersionInfo, Plain(origin.Version)),
    ];

    private static Literal? Plain(string? text) => text is null ? null : new Literal(text);

    private static Literal? Typed(string? text, Iri datatype) => text is null ? null : new Literal(text, datatype);
}
