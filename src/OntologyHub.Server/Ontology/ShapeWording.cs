using System.Text.RegularExpressions;
using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Ontology;

/// <summary>One demand of a shape: some words, then terms or further demands.</summary>
internal sealed record Demand(string Text, IReadOnlyList<TermView> Terms, IReadOnlyList<IReadOnlyList<Demand>> Choices);

/// <summary>A shape in words.</summary>
/// <param name="Path">Links and the signs between them. Empty where the shape is about the resource itself.</param>
/// <param name="Message">What the shape tells whoever breaks it.</param>
internal sealed record Rule(IReadOnlyList<TermView> Path, IReadOnlyList<Demand> Demands, TextView? Message, bool IsWarning);

/// <summary>Puts the store's SHACL shapes into words.</summary>
internal sealed partial class ShapeWording(Model model, Words words)
{
    private const int Deepest = 4;

    /// <summary>The parameters whose value follows a few words.</summary>
    private static readonly (string Parameter, string Phrase)[] Plain =
    [
        ("class", Words.Later("of the class")), ("datatype", Words.Later("of the datatype")),
        ("hasValue", Words.Later("includes the value")), ("pattern", Words.Later("matches the pattern")),
        ("minInclusive", Words.Later("not less than")), ("maxInclusive", Words.Later("not more than")),
        ("minExclusive", Words.Later("more than")), ("maxExclusive", Words.Later("less than")),
        ("minLength", Words.Later("least length")), ("maxLength", Words.Later("greatest length")),
        ("equals", Words.Later("has the same values as")), ("disjoint", Words.Later("shares no value with")),
        ("lessThan", Words.Later("less than")), ("lessThanOrEquals", Words.Later("not more than")),
        ("qualifiedMinCount", Words.Later("least number of such values")),
        ("qualifiedMaxCount", Words.Later("greatest number of such values")),
    ];

    private static readonly (string Parameter, string Phrase)[] Listed =
        [("in", Words.Later("one of the values")), ("languageIn", Words.Later("in one of the languages"))];

    private static readonly (string Parameter, string Phrase)[] Combined =
        [("or", Words.Later("at least one of these")), ("xone", Words.Later("just one of these")),
            ("and", Words.Later("all of these"))];

    private static readonly (string Parameter, string Phrase)[] Nested =
        [("not", Words.Later("not this")), ("node", Words.Later("all of these")),
            ("qualifiedValueShape", Words.Later("some values are"))];

    private static readonly Dictionary<Term, string> NodeKinds = new()
    {
        [Sh("IRI")] = Words.Later("an IRI"),
        [Sh("Literal")] = Words.Later("a literal"),
        [Sh("BlankNode")] = Words.Later("a blank node"),
        [Sh("BlankNodeOrIRI")] = Words.Later("a resource, not a literal"),
        [Sh("BlankNodeOrLiteral")] = Words.Later("not an IRI"),
        [Sh("IRIOrLiteral")] = Words.Later("not a blank node"),
    };

    [GeneratedRegex(@"\{[?$]\w+\}", RegexOptions.NonBacktracking)]
    private static partial Regex Gap { get; }

    /// <summary>The rules of the shapes that name a class as their target, or that are the class.</summary>
    public List<Rule> OfClass(Iri type)
    {
        var shapes = model.Subjects(Sh("targetClass"), type).Concat(model.IsA(type, Sh("NodeShape")) ? [type] : [])
            .Where(IsActive);
        return Ordered(shapes.SelectMany(shape => Values(shape, "property").Where(IsActive).Prepend(shape)).SelectMany(RulesOf));
    }

    /// <summary>
    /// The rules about a property, by the classes that they hold for. With no class, they hold wherever it is used.
    /// </summary>
    public List<(List<Iri> Classes, List<Rule> Rules)> OfProperty(Iri property)
    {
        var onPath =
            from path in model.Snapshot.Match(null, Sh("path"), null)
            where path.Object == property || Values(path.Object, "alternativePath").SelectMany(model.Members).Contains(property)
            from owner in model.Subjects(Sh("property"), path.Subject).DefaultIfEmpty(path.Subject)
            where IsActive(owner) && IsActive(path.Subject)
            let isAnywhere = Values(owner, "targetSubjectsOf").Contains(property)
            let classes = isAnywhere ? [] : model.Sorted(Values(owner, "targetClass"))
            where isAnywhere || classes.Count > 0
            select (Classes: classes, Shape: path.Subject);
        var onSubjects = model.Subjects(Sh("targetSubjectsOf"), property).Where(IsActive)
            .Where(shape => Concerns(shape, property))
            .Select(shape => (Classes: new List<Iri>(), Shape: shape));
        return
        [
            .. onPath.Concat(onSubjects).GroupBy(found => string.Join(' ', found.Classes))
                .OrderBy(group => group.Key, StringComparer.Ordinal)
                .Select(group => (group.First().Classes,
                    Rules: Ordered(group.Select(found => found.Shape).Distinct().SelectMany(RulesOf))))
                .Where(group => group.Rules.Count > 0),
        ];
    }

    private static Iri Sh(string name) => new(Ns.Sh + name);

    private static List<Rule> Ordered(IEnumerable<Rule> rules) =>
    [
        .. rules.OrderBy(rule => rule.Path.Count == 0)
            .ThenBy(
                rule => string.Concat(rule.Path.Select(step => step.Text)) + rule.Message?.Text,
                StringComparer.InvariantCulture),
    ];

    private IEnumerable<Term> Values(Term shape, string parameter) => model.Values(shape, Sh(parameter));

    private bool IsActive(Term shape) => !model.IsTrue(shape, Sh("deactivated"));

    /// <summary>A query that never names the property uses it only to find resources, and checks something else.</summary>
    private bool Concerns(Term shape, Iri property) =>
        Values(shape, "sparql").SelectMany(query => Values(query, "select")).OfType<Literal>().ToList() is var queries
        && (queries.Count == 0
            || queries.Exists(query => query.Lexical.Contains(property.Value.Split('/', '#')[^1], StringComparison.Ordinal)));

    private IEnumerable<Rule> RulesOf(Term shape)
    {
        var path = PathOf(shape);
        var isWarning = Values(shape, "severity").Any(severity => severity != Sh("Violation"));
        if (Demands(shape, 0) is [_, ..] demands)
        {
            yield return new Rule(path, demands, MessageOf(shape), isWarning);
        }

        // A query cannot be put into words, but its message says what it finds.
        foreach (var query in Values(shape, "sparql").Where(IsActive))
        {
            yield return new Rule(
                path, [new(words["checked by a query"], [], [])], MessageOf(query) ?? MessageOf(shape), isWarning);
        }
    }

    private TextView? MessageOf(Term shape) =>
        model.Best(Values(shape, "message")) is { } message ? message with { Text = Gap.Replace(message.Text, "…") } : null;

    private List<Demand> Demands(Term shape, int depth)
    {
        // A shape within another is described whole, with its path and its property shapes.
        IReadOnlyList<Demand> Inner(Term inner) => depth == Deepest
            ? [new("…", [], [])]
            :
            [
                .. PathOf(inner) is [_, ..] path ? [new Demand(words["the property"], path, [])] : Array.Empty<Demand>(),
                .. Demands(inner, depth + 1),
                .. Values(inner, "property").Take(20).SelectMany(property =>
                    Demands(property, Deepest).Prepend(new Demand(words["the property"], PathOf(property), []))),
            ];

        IEnumerable<Demand> Each((string Parameter, string Phrase)[] table, Func<string, Term, Demand> make) =>
            table.SelectMany(row => Values(shape, row.Parameter).Select(value => make(words[row.Phrase], value)));

        IEnumerable<string?> simple =
        [
            Count(shape),
            .. Values(shape, "nodeKind").Where(NodeKinds.ContainsKey).Select(kind => words[NodeKinds[kind]]),
            model.IsTrue(shape, Sh("uniqueLang")) ? words["one value in each language"] : null,
            model.IsTrue(shape, Sh("closed")) ? words["no properties but those listed"] : null,
        ];
        return
        [
            .. simple.OfType<string>().Select(text => new Demand(text, [], [])),
            .. Each(Plain, (text, value) => new(text, [Show(value)], [])),
            .. Each(Listed, (text, list) => new(text, [.. model.Members(list).Select(Show)], [])),
            .. Each(Combined, (text, list) => new(text, [], [.. model.Members(list).Take(20).Select(Inner)])),
            .. Each(Nested, (text, inner) => new(text, [], [Inner(inner)])),
        ];
    }

    private TermView Show(Term value) => value is Literal literal ? new TextView(literal.Lexical) : model.Show(value);

    private string? Count(Term shape)
    {
        string? Bound(string name) => Values(shape, name).OfType<Literal>().FirstOrDefault()?.Lexical;
        return (Bound("minCount") ?? "0", Bound("maxCount")) switch
        {
            ("0", null) => null,
            (_, "0") => words["not allowed"],
            ("1", "1") => words["exactly one value"],
            ("0", "1") => words["at most one value"],
            ("1", null) => words["at least one value"],
            (var least, null) => words["{0} or more values", least],
            var (least, most) => words["from {0} to {1} values", least, most],
        };
    }

    private List<TermView> PathOf(Term shape) => [.. Values(shape, "path").SelectMany(path => Steps(path, 0))];

    /// <summary>A path in SPARQL's signs, with labels for its properties.</summary>
    private IEnumerable<TermView> Steps(Term path, int depth)
    {
        IEnumerable<TermView> Joined(Term list, string sign) =>
        [
            new TextView(depth > 0 ? "(" : ""),
            .. model.Members(list).Take(20).SelectMany(step => Steps(step, depth + 1).Prepend(new TextView(sign))).Skip(1),
            new TextView(depth > 0 ? ")" : ""),
        ];
        IEnumerable<TermView> Marked(string parameter, string before, string after) => Values(path, parameter)
            .SelectMany(inner => Steps(inner, depth + 1).Prepend(new TextView(before)).Append(new TextView(after)));

        return path is Iri property ? [model.Labels.Link(property)]
            : depth > Deepest ? [new TextView("…")]
            : model.Members(path).Any() ? Joined(path, " / ").Where(step => step.Text != "")
            : Values(path, "alternativePath").SelectMany(list => Joined(list, " | "))
                .Concat(Marked("inversePath", "← ", ""))
                .Concat(Marked("zeroOrMorePath", "", "*"))
                .Concat(Marked("oneOrMorePath", "", "+"))
                .Concat(Marked("zeroOrOnePath", "", "?"))
                .Where(step => step.Text != "");
    }
}
