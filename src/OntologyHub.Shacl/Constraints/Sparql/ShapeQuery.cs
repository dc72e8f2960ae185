using System.Text.RegularExpressions;
using OntologyHub.Sparql;

namespace OntologyHub.Shacl.Constraints;

/// <summary>Reads the query of a SPARQL constraint or validator, and refuses what pre-binding cannot serve.</summary>
internal static partial class ShapeQuery
{
    public static readonly Variable This = new("this");
    public static readonly Variable Value = new("value");
    public static readonly Variable ShapesGraph = new("shapesGraph");
    public static readonly Variable CurrentShape = new("currentShape");

    [GeneratedRegex(@"\$PATH\b", RegexOptions.NonBacktracking)]
    private static partial Regex PathMark { get; }

    /// <param name="holder">The node that has the query and its sh:prefixes.</param>
    /// <param name="preBound">The variables besides $this that have values before the query starts.</param>
    public static SelectPattern Read(Parameter text, Term holder, QueryForm form, IReadOnlyCollection<Variable> preBound)
    {
        var name = Sh.Show(text.Predicate);
        var source = text.Shape.Path is { } path ? PathMark.Replace(text.Text, _ => $"({SyntaxText.Of(path)})") : text.Text;
        SparqlQuery query;
        try
        {
            query = SparqlQuery.Parse(source, text.Reader.Queries with { Name = name, Prefixes = Prefixes(text, holder) });
        }
        catch (SyntaxException error)
        {
            throw new IllFormedException(error.Message);
        }

        if (query.Form != form || query.Dataset is not null)
        {
            throw new IllFormedException($"{name} must be {(form == QueryForm.Ask ? "an ASK" : "a SELECT")} query with no FROM.");
        }

        Variable[] given = [This, ShapesGraph, CurrentShape, .. preBound];
        foreach (var pattern in PatternTree.Nodes(query.Body))
        {
            if (Fault(pattern, given, isTop: ReferenceEquals(pattern, query.Body)) is { } fault)
            {
                throw new IllFormedException($"{name} {fault}");
            }
        }

        return query.Body;
    }

    private static string? Fault(Pattern pattern, Variable[] given, bool isTop) => pattern switch
    {
        MinusPattern => "has MINUS, which SHACL forbids. Use FILTER NOT EXISTS.",
        ValuesPattern => "has VALUES, which SHACL forbids. Use FILTER with IN.",
        ServicePattern => "has SERVICE, which SHACL forbids.",
        BindPattern bind when given.Contains(bind.Variable) => $"assigns to ${bind.Variable.Name}, which is already bound.",
        SelectPattern select when !isTop
            && given.Intersect(PatternTree.Mentioned(select).Prepend(This)).Except(
            select.Projection).FirstOrDefault() is { } lost =>
            $"has a subquery that does not return ${lost.Name}. Add it to that SELECT.",
        _ => null,
    };

    /// <summary>
    /// Those that the query asks for come first. Files often forget sh:prefixes, so any other declaration serves too.
    /// </summary>
    private static Dictionary<string, string> Prefixes(Parameter text, Term holder)
    {
        var (triples, declare) = (text.Reader.Triples, Sh.Of("declare"));
        var prefixes = new Dictionary<string, string>();
        var sources = Reachable.From(triples.Objects(holder, Sh.Of("prefixes")), source => triples.Objects(source, Sh.Imports));
        foreach (var declaration in sources.SelectMany(source => triples.Objects(source, declare)))
        {
            var (prefix, target) = Declared(declaration)
                ?? throw new IllFormedException("A sh:declare that it uses must have one sh:prefix and one sh:namespace.");
            if (!prefixes.TryAdd(prefix, target) && prefixes[prefix] != target)
            {
                throw new IllFormedException($"The prefix \"{prefix}\" is declared as both <{prefixes[prefix]}> and <{target}>.");
            }
        }

        var others = triples.With(declare).Select(triple => Declared(triple.Object)).OfType<KeyValuePair<string, string>>();
        foreach (var (prefix, target) in others.Concat(text.Reader.Queries.Prefixes ?? new Dictionary<string, string>()))
        {
            prefixes.TryAdd(prefix, target);
        }

        return prefixes;

        KeyValuePair<string, string>? Declared(Term node) =>
            (triples.Objects(node, Sh.Of("prefix")), triples.Objects(node, Sh.Of("namespace"))) switch
            {
                ([Literal prefix], [Literal target]) => new(prefix.Lexical, Resolve(target.Lexical)),
                ([Literal prefix], [Iri target]) => new(prefix.Lexical, target.Value),
                _ => null,
            };

        string Resolve(string iri) =>
            text.Reader.Queries.BaseIri is { } baseIri && !IriReference.IsValid(iri) ? IriReference.Resolve(baseIri, iri) : iri;
    }
}
