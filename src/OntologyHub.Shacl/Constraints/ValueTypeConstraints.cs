using OntologyHub.Shacl.Guarding;

namespace OntologyHub.Shacl.Constraints;

internal sealed class ClassConstraint(Iri type) : ValueConstraint
{
    public override Wording Describe(Term? detail) =>
        new($"The value must be an instance of {type}.", $"Значение должно быть экземпляром класса {type}.");

    public override void Trace(Footprint footprint, ShapePlaces places) => footprint.ReadTypes(places.Value);

    protected override Func<int, bool> Prepare(ValidationRun run)
    {
        var id = run.Terms.IdOf(type);
        return value => run.Classes.IsInstance(value, id);
    }
}

internal sealed class DatatypeConstraint(Iri datatype) : ValueConstraint
{
    public override Wording Describe(Term? detail) => new(
        $"The value must be a valid literal of the datatype {datatype}.",
        $"Значение должно быть правильно записанным литералом типа {datatype}.");

    protected override Func<int, bool> Prepare(ValidationRun run)
    {
        if (datatype == RdfNs.LangString || datatype == Xsd.String)
        {
            var kind = datatype == Xsd.String ? TermKind.SimpleLiteral : TermKind.LanguageLiteral;
            return value => run.Terms.KindOf(value) == kind;
        }

        var name = Utf8Term.From(datatype).Text.ToArray();
        var isValid = LexicalForms.TestFor(datatype);
        return value => run.Read(value) is { Kind: TermKind.TypedLiteral } term
            && term.Qualifier.SequenceEqual(name)
            && isValid(term.Text);
    }
}

internal sealed class NodeKindConstraint(string name, Wording kinds) : ValueConstraint
{
    public static Constraint Read(Parameter value) => new NodeKindConstraint(Sh.Show(value.Value), Sh.Show(value.Value) switch
    {
        "sh:IRI" => new("an IRI", "IRI"),
        "sh:BlankNode" => new("a blank node", "пустым узлом"),
        "sh:Literal" => new("a literal", "литералом"),
        "sh:BlankNodeOrIRI" => new("an IRI or a blank node", "IRI или пустым узлом"),
        "sh:BlankNodeOrLiteral" => new("a literal or a blank node", "литералом или пустым узлом"),
        "sh:IRIOrLiteral" => new("an IRI or a literal", "IRI или литералом"),
        _ =>
            throw value.Expected("sh:IRI, sh:BlankNode, sh:Literal, sh:BlankNodeOrIRI, sh:BlankNodeOrLiteral or sh:IRIOrLiteral"),
    });

    public override Wording Describe(Term? detail) =>
        new($"The value must be {kinds.English}.", $"Значение должно быть {kinds.Russian}.");

    protected override Func<int, bool> Prepare(ValidationRun run)
    {
        var (iri, blank, literal) = (Allows("IRI"), Allows("BlankNode"), Allows("Literal"));
        return value => run.Terms.KindOf(value) switch
        {
            TermKind.Iri => iri,
            TermKind.BlankNode => blank,
            _ => literal,
        };
    }

    private bool Allows(string kind) => name.Contains(kind, StringComparison.Ordinal);
}
