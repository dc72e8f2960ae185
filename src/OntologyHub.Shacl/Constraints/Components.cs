using OntologyHub.Sparql.Expressions;

namespace OntologyHub.Shacl.Constraints;

/// <summary>A constraint component, by the property whose values each make a constraint.</summary>
/// <param name="Create">Gives null for a value that turns the constraint off.</param>
internal sealed record Component(string Name, Func<Parameter, Constraint?> Create, bool IsSingle = false, bool NeedsPath = false)
{
    public Iri Parameter { get; } = Sh.Of(Name);

    public Iri Iri { get; init; } = Sh.Of($"{char.ToUpperInvariant(Name[0])}{Name[1..]}ConstraintComponent");

    public List<Constraint> Read(ShapeReader reader, Shape shape)
    {
        var values = IsSingle
            ? reader.Single(shape, shape.Node, Parameter) is { } only ? [only] : []
            : reader.All(shape, shape.Node, Parameter);
        if (values.Count > 0 && NeedsPath && shape.Path is null)
        {
            throw new IllFormedException($"sh:{Name} needs sh:path. Put it in a property shape: sh:property [ sh:path … ].");
        }

        var constraints = values.Select(Create).OfType<Constraint>().ToList();
        constraints.ForEach(constraint => constraint.Component = Iri);
        return constraints;
    }
}

internal static class Components
{
    public static IReadOnlyList<Component> Core { get; } =
    [
        new("class", value => new ClassConstraint(value.Iri)),
        new("datatype", value => new DatatypeConstraint(value.Iri), IsSingle: true),
        new("nodeKind", NodeKindConstraint.Read, IsSingle: true),
        new("minCount", value => new CountConstraint(value.Count, isLeast: true), IsSingle: true, NeedsPath: true),
        new("maxCount", value => new CountConstraint(value.Count, isLeast: false), IsSingle: true, NeedsPath: true),
        new("minExclusive", value => new RangeConstraint(value.Literal, Ordering.Greater, orEqual: false), IsSingle: true),
        new("minInclusive", value => new RangeConstraint(value.Literal, Ordering.Greater, orEqual: true), IsSingle: true),
        new("maxExclusive", value => new RangeConstraint(value.Literal, Ordering.Less, orEqual: false), IsSingle: true),
        new("maxInclusive", value => new RangeConstraint(value.Literal, Ordering.Less, orEqual: true), IsSingle: true),
        new("minLength", value => new LengthConstraint(value.Count, isLeast: true), IsSingle: true),
        new("maxLength", value => new LengthConstraint(value.Count, isLeast: false), IsSingle: true),
        new("pattern", PatternConstraint.Read),
        new("languageIn", value => new LanguageInConstraint([.. value.Members.Select(tag => tag.Text)]), IsSingle: true),
        new("uniqueLang", value => value.IsTrue ? new UniqueLanguageConstraint() : null, IsSingle: true, NeedsPath: true),
        new("equals", value => new EqualsConstraint(value.Iri)),
        new("disjoint", value => new DisjointConstraint(value.Iri)),
        new("lessThan", value => new LessThanConstraint(value.Iri, orEqual: false), NeedsPath: true),
        new("lessThanOrEquals", value => new LessThanConstraint(value.Iri, orEqual: true), NeedsPath: true),
        new("not", value => new LogicalConstraint(Connective.None, [value.ValueShape])),
        new("and", value => LogicalConstraint.OfList(Connective.All, value)),
        new("or", value => LogicalConstraint.OfList(Connective.Any, value)),
        new("xone", value => LogicalConstraint.OfList(Connective.One, value)),
        new("node", value => new LogicalConstraint(Connective.All, [value.ValueShape])),
        new("qualifiedMinCount", value => QualifiedConstraint.Read(value, isLeast: true), IsSingle: true),
        new("qualifiedMaxCount", value => QualifiedConstraint.Read(value, isLeast: false), IsSingle: true),
        new("closed", ClosedConstraint.Read, IsSingle: true),
        new("hasValue", value => new HasValueConstraint(value.Value)),
        new("in", value => new InConstraint([.. value.Members.Select(member => member.Value)]), IsSingle: true),
        new("sparql", SparqlConstraint.Read) { Iri = Sh.Of("SPARQLConstraintComponent") },
    ];
}
