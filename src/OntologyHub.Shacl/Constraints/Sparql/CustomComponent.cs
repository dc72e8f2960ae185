using OntologyHub.Sparql;

namespace OntologyHub.Shacl.Constraints;

/// <summary>A constraint component that the shapes graph declares, with its parameters and SPARQL validators.</summary>
internal sealed class CustomComponent(ShapeReader reader, Iri iri, IReadOnlyList<CustomComponent.Slot> slots)
{
    private static readonly Iri Ask = Sh.Of("ask");
    private static readonly Iri Select = Sh.Of("select");

    /// <summary>Nothing for one of SHACL's own, which a shapes graph has when it includes SHACL's vocabulary.</summary>
    public static IEnumerable<CustomComponent> Read(ShapeReader reader, Iri iri)
    {
        if (iri.Value.StartsWith(Sh.Namespace, StringComparison.Ordinal))
        {
            return [];
        }

        Slot[] slots = [.. reader.Triples.Objects(iri, Sh.Of("parameter")).Select(node => Slot.Read(reader.Triples, node))];
        if (slots.All(slot => slot.IsOptional))
        {
            throw new IllFormedException("It needs a sh:parameter that is not optional.");
        }

        return slots.CountBy(slot => slot.Variable).FirstOrDefault(name => name.Value > 1).Key is { } repeated
            ? throw new IllFormedException($"Two of its parameters are both named {repeated.Name}.")
            : [new CustomComponent(reader, iri, slots)];
    }

    public IEnumerable<Constraint> ConstraintsOf(Shape shape)
    {
        var triples = reader.Triples;
        var specific = triples.Objects(iri, Sh.Of(shape.Path is null ? "nodeValidator" : "propertyValidator"));
        var validator = specific.Concat(triples.Objects(iri, Sh.Of("validator")))
            .FirstOrDefault(node => triples.Objects(node, Select).Count + triples.Objects(node, Ask).Count > 0);
        if (validator is null || slots.Any(slot => !slot.IsOptional && triples.Objects(shape.Node, slot.Predicate).Count == 0))
        {
            return [];
        }

        var ask = reader.Single(shape, validator, Ask);
        Variable[] preBound = [.. slots.Select(slot => slot.Variable)];
        var query = ask is null
            ? ShapeQuery.Read(reader.Single(shape, validator, Select)!, validator, QueryForm.Select, preBound)
            : ShapeQuery.Read(ask, validator, QueryForm.Ask, [.. preBound, ShapeQuery.Value]);
        var messages = reader.Messages(shape, validator) is { Count: > 0 } own ? own : reader.Messages(shape, iri);
        return ArgumentsOf(shape)
            .Select(
            arguments => new SparqlConstraint(shape, query, isAsk: ask is not null, messages, arguments) { Component = iri });
    }

    /// <summary>With one parameter each value makes a constraint. With more, each may have one value.</summary>
    private IEnumerable<Dictionary<Variable, Term>> ArgumentsOf(Shape shape)
    {
        if (slots is [var only])
        {
            return reader.Triples.Objects(shape.Node, only.Predicate)
                .Select(value => new Dictionary<Variable, Term> { [only.Variable] = value });
        }

        var given = slots.Select(slot => (slot.Variable, Argument: reader.Single(shape, shape.Node, slot.Predicate)));
        return [given.Where(slot => slot.Argument is not null).ToDictionary(slot => slot.Variable, slot => slot.Argument!.Value)];
    }

    internal sealed record Slot(Iri Predicate, Variable Variable, bool IsOptional)
    {
        public static Slot Read(ShapeTriples triples, Term node)
        {
            if (triples.Objects(node, Sh.Path) is not [Iri predicate])
            {
                throw new IllFormedException("Each sh:parameter must have one sh:path, which is an IRI.");
            }

            var name = predicate.Value[(predicate.Value.AsSpan().LastIndexOfAny('#', '/', ':') + 1)..];
            if (name is "" or "this" or "shapesGraph" or "currentShape" or "path" or "PATH" or "value")
            {
                throw new IllFormedException($"The parameter {predicate} has a local name that SHACL reserves. Rename it.");
            }

            var isOptional = triples.Objects(node, Sh.Of("optional")).Contains(new Literal("true", Xsd.Boolean));
            return new Slot(predicate, new Variable(name), isOptional);
        }
    }
}
