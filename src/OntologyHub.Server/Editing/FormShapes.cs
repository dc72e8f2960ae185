using System.Globalization;
using OntologyHub.Shacl;
using OntologyHub.Vocabularies.Namespaces;

namespace OntologyHub.Server.Editing;

/// <summary>Works out a form's fields from the shapes in the store that target some classes.</summary>
internal sealed class FormShapes(Snapshot snapshot, string baseIri)
{
    private const int FewFields = 15;
    private const int SampledMembers = 30;
    private const int SampledTriples = 200;

    private static readonly Iri Domain = new(Ns.Rdfs + "domain");
    private static readonly Iri Range = new(Ns.Rdfs + "range");
    private static readonly Iri Label = new(Ns.Rdfs + "label");
    private static readonly Iri ObjectProperty = new(Ns.Owl + "ObjectProperty");
    private static readonly Iri SubPropertyOf = new(Ns.Rdfs + "subPropertyOf");
    private static readonly Term[] Codes = [Skos.Notation, new Iri(Ns.DcTerms + "identifier")];
    private static readonly Iri[] Bounds =
        [Sh.Of("minInclusive"), Sh.Of("maxInclusive"), Sh.Of("minExclusive"), Sh.Of("maxExclusive")];

    /// <summary>The classes and all those above them, the nearest first.</summary>
    public List<Term> Above(IEnumerable<Term> classes) => Reachable.From(classes, type => snapshot.Objects(type, Sh.SubClassOf));

    /// <summary>
    /// The properties that the classes' shapes constrain, those whose domain is one of the classes, and those that the resource
    /// or its like have. The required come first, and then the usual.
    /// </summary>
    /// <param name="present">The resource's triples, of which a new one has none.</param>
    public List<FieldShape> Of(IReadOnlyList<Iri> types, IReadOnlyCollection<Quad> present)
    {
        var classes = Above(types);
        var (all, nearest) = (OfClasses(classes), OfClasses(types));
        var values = present.Concat(Samples(types)).ToLookup(quad => quad.Predicate, quad => quad.Object);
        var properties = all.Select(constraint => constraint.Property)
            .Union(classes.SelectMany(type => snapshot.Subjects(Domain, type)).OfType<Iri>())
            .Union(values.Select(group => (Iri)group.Key))
            .Where(property => property != RdfNs.Type)
            .DefaultIfEmpty(Label)
            .ToList();
        return
        [
            .. from property in properties
               let ofClass = all.FindAll(constraint => constraint.Property == property)
               let ofUse = Constraints(snapshot.Subjects(Sh.Of("targetSubjectsOf"), property))
               let order = ofClass.Min(constraint => Number(constraint.Shape, "order"))
               let isAskedFor = ofClass.Exists(each => each.Place == 0 && Number(each.Shape, "minCount") > 0)
               let isNear = nearest.Exists(constraint => constraint.Property == property && constraint.IsAlone)
               orderby order ?? decimal.MaxValue, !isAskedFor, values[property].Count() descending, !isNear, property.Value
               select Read(property, ofClass, ofUse.Where(constraint => constraint.Property == property), values[property]) with
               {
                   IsProminent = properties.Count <= FewFields || order is not null || isAskedFor || isNear
                       || values[property].Skip(1).Any(),
               },
        ];
    }

    private List<Constraint> OfClasses(IEnumerable<Term> classes) =>
        [.. Constraints(classes.SelectMany(type => snapshot.Subjects(Sh.Of("targetClass"), type).Append(type)))];

    /// <summary>One triple for each property of each of a few members.</summary>
    private IEnumerable<Quad> Samples(IEnumerable<Iri> types) => types
        .SelectMany(type => snapshot.Subjects(RdfNs.Type, type).Take(SampledMembers))
        .SelectMany(member => snapshot.Match(member, null, null).Take(SampledTriples).DistinctBy(quad => quad.Predicate))
        .Where(quad => quad.Object is not BlankNode);

    private IEnumerable<Constraint> Constraints(IEnumerable<Term> nodeShapes) =>
        from node in Reachable.From(
            nodeShapes.Where(IsActive), shape => Values(shape, "node").Concat(Members(shape, "and")).Where(IsActive))
        from shape in Values(node, "property").Where(IsActive)
        from path in Values(shape, "path")
        from step in (path is Iri ? [path] : Members(path, "alternativePath")).Index()
        where step.Item is Iri
        select new Constraint((Iri)step.Item, shape, IsAlone: path is Iri, step.Index);

    /// <param name="ofUse">Those that apply to whatever has the property. They cannot require it.</param>
    private FieldShape Read(Iri property, List<Constraint> ofClass, IEnumerable<Constraint> ofUse, IEnumerable<Term> present)
    {
        var all = ofClass.Concat(ofUse).ToList();
        var shapes = all.ConvertAll(constraint => constraint.Shape);
        var ranges = snapshot.Objects(property, Range).OfType<Iri>().ToList();
        List<Iri> datatypes =
            [.. Said(shapes.Concat(shapes.SelectMany(shape => Members(shape, "or"))), "datatype").OfType<Iri>()];
        datatypes = datatypes.Count > 0 ? datatypes : ranges.FindAll(IsDatatype);
        var choices = shapes.Select(shape => Members(shape, "in")).FirstOrDefault(members => members.Count > 0)
            ?? (datatypes is [var only] && only == Xsd.Boolean ? [new Literal("true", only), new Literal("false", only)] : []);
        var targets = RangeOf(shapes, ranges);
        var languages =
            shapes.SelectMany(shape => Members(shape, "languageIn")).OfType<Literal>().Select(tag => tag.Lexical).ToList();
        var isUnique = Said(shapes, "uniqueLang").Any(IsTrue);
        var isLink = targets is not ([], []) || snapshot.Match(property, RdfNs.Type, ObjectProperty).Any()
            || Said(shapes, "nodeKind").Any(kind => kind == Sh.Of("IRI") || kind == Sh.Of("BlankNodeOrIRI"));
        var (kind, types) = choices.Count > 0 ? (FieldKind.Choice, [])
            : isUnique || languages.Count > 0 || datatypes.Contains(RdfNs.LangString) ? (FieldKind.Texts, [])
            : datatypes.Count > 0 ? (FieldKind.Typed, datatypes)
            : isLink ? (FieldKind.Resources, [])
            : Guess(property, shapes, present);
        return new FieldShape(property, kind)
        {
            Names = [.. Said(shapes, "name").OfType<Literal>()],
            Descriptions = [.. Said(shapes, "description").OfType<Literal>()],
            MinCount = Counts(ofClass, "minCount").DefaultIfEmpty(0).Max(),
            MaxCount = Counts(all, "maxCount").DefaultIfEmpty(int.MaxValue).Min(),
            IsUniqueInLanguage = isUnique,
            Languages = languages,
            Datatypes = types,
            Range = targets.WithModel(snapshot, baseIri, property),
            Choices = choices,
        };
    }

    private PickerRange RangeOf(List<Term> shapes, List<Iri> ranges)
    {
        var either = shapes.Select(shape => Members(shape, "or"))
            .FirstOrDefault(members => members.Count > 0 && members.TrueForAll(member => Values(member, "class").Any()), []);
        var classes = new[] { Said(shapes, "class").Take(1), Said(either, "class"), ranges.Where(r => !IsDatatype(r)).Take(1) };
        var schemes = Constraints(shapes).Where(inner => inner.Property == Skos.InScheme)
            .SelectMany(inner => Values(inner.Shape, "hasValue").Concat(Members(inner.Shape, "in")));
        return new PickerRange([.. classes.FirstOrDefault(told => told.Any(), []).OfType<Iri>()], [.. schemes.OfType<Iri>()]);
    }

    /// <summary>A code is in no language.</summary>
    private bool IsCode(Iri property) =>
        Reachable.From<Term>([property], lower => snapshot.Objects(lower, SubPropertyOf)).Intersect(Codes).Any();

    /// <summary>With no datatype or class to go by: the values that it has, then its bounds or pattern, and else text.</summary>
    private (FieldKind, List<Iri>) Guess(Iri property, List<Term> shapes, IEnumerable<Term> present)
    {
        var bound = shapes.SelectMany(shape => Bounds.SelectMany(name => snapshot.Objects(shape, name))).FirstOrDefault();
        return (present.FirstOrDefault(value => value is not BlankNode) ?? bound) switch
        {
            Iri => (FieldKind.Resources, []),
            Literal { Datatype: var type } when type == Xsd.Integer => (FieldKind.Typed, [Xsd.Integer, Xsd.Decimal]),
            Literal { Language: null, Datatype: var type } when type != Xsd.String => (FieldKind.Typed, [type]),
            _ => IsCode(property) || Said(shapes, "pattern").Any() ? (FieldKind.Typed, [Xsd.String]) : (FieldKind.Texts, []),
        };
    }

    private static bool IsTrue(Term value) => value is Literal { Lexical: "true" };

    private static bool IsDatatype(Iri range) => range.Value.StartsWith(Xsd.Namespace, StringComparison.Ordinal)
        || range == RdfNs.LangString;

    /// <summary>A count on a choice of properties is of them all together, and a warning's requires nothing.</summary>
    private IEnumerable<int> Counts(List<Constraint> constraints, string name) => constraints
        .Where(constraint => constraint.IsAlone && Values(constraint.Shape, "severity").All(level => level == Sh.Violation))
        .Select(constraint => Number(constraint.Shape, name))
        .OfType<decimal>()
        .Select(count => (int)Math.Clamp(count, 0, int.MaxValue));

    private bool IsActive(Term shape) => !Values(shape, "deactivated").Any(IsTrue);

    private IEnumerable<Term> Values(Term shape, string name) => snapshot.Objects(shape, Sh.Of(name));

    private IEnumerable<Term> Said(IEnumerable<Term> shapes, string name) =>
        shapes.SelectMany(shape => Values(shape, name)).Distinct();

    private decimal? Number(Term shape, string name) => Values(shape, name).FirstOrDefault() is Literal value
        && decimal.TryParse(value.Lexical, CultureInfo.InvariantCulture, out var number) ? number : null;

    private List<Term> Members(Term shape, string name) =>
    [
        .. Reachable.From(Values(shape, name).Take(1), cell => snapshot.Objects(cell, RdfNs.Rest).Take(1))
            .SelectMany(cell => snapshot.Objects(cell, RdfNs.First)),
    ];

    /// <param name="IsAlone">False where the shape's path is a choice of properties.</param>
    /// <param name="Place">Its place in that choice.</param>
    private sealed record Constraint(Iri Property, Term Shape, bool IsAlone, int Place);
}
