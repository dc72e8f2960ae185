namespace OntologyHub.Shacl.Tests.Generated;

/// <summary>Shapes and data over so few terms that they keep meeting.</summary>
/// <param name="keepsToCommonGround">
/// Leaves out recursion and SPARQL, in which engines differ, and sh:closed and sh:property within a property shape, where Jena
/// 4.5 departs from the specification.
/// </param>
internal sealed class ShapeGenerator(Dice dice, bool keepsToCommonGround)
{
    private const int NamedShapes = 4;

    private int _current;

    public string Shapes()
    {
        var shapes = Enumerable.Range(0, NamedShapes).Select(number =>
        {
            _current = number;
            var targets = dice.Several(number == 0 ? 1 : 0, 2, Target, "");
            return $":S{number} {targets} {(dice.Chance(25) ? PropertyBody(2) : NodeBody(2))} .\n";
        });
        return string.Concat(shapes) + (keepsToCommonGround ? "" : $$"""
            :Component a sh:ConstraintComponent ; sh:parameter [ sh:path :linked ] ;
                sh:validator [ sh:ask "ASK { $value $linked ?a . {{Group(1, "$value")}} }" ] .
            """);
    }

    public string Triple() => dice.Between(0, 9) switch
    {
        < 2 => $"{Node()} a {Class()} .",
        2 when dice.Chance(40) => $"{Class()} rdfs:subClassOf {Class()} .",
        _ => $"{Node()} {Predicate()} {Value()} .",
    };

    private string Node() => $":n{dice.Between(0, 11)}";

    private string Class() => dice.Pick(":A", ":B", ":C");

    private string Predicate() => dice.Pick(":p", ":q", ":r", ":s");

    private string Value() => dice.Chance(75) ? Node() : dice.Pick("1", "2", "3.5", "'a'@en", "'bb'@en", "'a'@ru", "'abc'");

    private string Target() => dice.Pick(
        $"sh:targetClass {Class()}", $"sh:targetSubjectsOf {Predicate()}",
        $"sh:targetObjectsOf {Predicate()}", $"sh:targetNode {Node()}")
        + " ; ";

    private string Path(int depth) => dice.Between(0, depth == 0 ? 0 : 9) switch
    {
        < 5 => Predicate(),
        5 or 6 => $"[ sh:inversePath {Path(depth - 1)} ]",
        7 => $"( {Path(depth - 1)} {Path(depth - 1)} )",
        8 => $"[ sh:alternativePath ( {Path(depth - 1)} {Path(depth - 1)} ) ]",
        _ => $"[ sh:{dice.Pick("zeroOrMore", "oneOrMore", "zeroOrOne")}Path {Path(depth - 1)} ]",
    };

    private string Reference(int depth)
    {
        var least = keepsToCommonGround ? _current + 1 : 0;
        return least < NamedShapes && dice.Chance(40) ? $":S{dice.Between(least, NamedShapes - 1)}"
            : $"[ {(dice.Chance(50) ? PropertyBody(depth - 1) : NodeBody(depth - 1))} ]";
    }

    private string NodeBody(int depth) =>
        Constraint(depth) + dice.Maybe(depth > 0 ? 70 : 0, () => $" ; sh:property [ {PropertyBody(depth - 1)} ]");

    private string PropertyBody(int depth) => $"sh:path {Path(2)} ; " + dice.Between(0, depth > 0 ? 9 : 7) switch
    {
        0 => $"sh:minCount {dice.Between(1, 2)}",
        1 => $"sh:maxCount {dice.Between(0, 2)}",
        2 => dice.Pick("sh:uniqueLang true", $"sh:lessThan {Predicate()}", $"sh:lessThanOrEquals {Predicate()}"),
        8 => $"sh:qualifiedValueShape {Reference(depth)} ; sh:qualified{dice.Pick("Min", "Max")}Count 1",
        9 when !keepsToCommonGround => $"sh:property [ {PropertyBody(depth - 1)} ]",
        _ => Constraint(depth, mayClose: !keepsToCommonGround),
    };

    private string Constraint(int depth, bool mayClose = true) =>
        dice.Between(keepsToCommonGround ? 4 : 0, depth > 0 ? 13 : 9) switch
        {
            0 => $":linked {Predicate()}",
            < 4 => $"sh:sparql [ sh:select \"{Query()}\" ]",
            4 or 5 => $"sh:class {Class()}",
            6 => $"sh:{dice.Pick("equals", "disjoint")} {Predicate()}",
            7 => dice.Pick(
                "sh:nodeKind sh:IRI", "sh:datatype xsd:integer", "sh:minInclusive 2", "sh:maxLength 2", "sh:languageIn ( 'en' )"),
            8 => dice.Pick($"sh:hasValue {Node()}", $"sh:in ( {Node()} {Node()} {Value()} )", "sh:pattern '1$'"),
            9 when !mayClose => "sh:minLength 2",
            9 => $"sh:closed true ; sh:ignoredProperties ( rdf:type {Predicate()} {Predicate()} )",
            10 => $"sh:not {Reference(depth)}",
            11 => $"sh:node [ sh:and ( {Reference(depth)} ) ]",
            _ => $"sh:{dice.Pick("and", "or", "xone")} ( {Reference(depth)} {Reference(depth)} )",
        };

    private string Query() => dice.Between(0, 9) switch
    {
        0 => $"SELECT $this WHERE {{ {Group(2, "$this")} }} GROUP BY $this HAVING (COUNT(*) > 1)",
        1 => $"SELECT $this WHERE {{ {{ SELECT $this (COUNT(?a) AS ?n) {{ {Group(1, "$this")} }} "
            + $"GROUP BY $this }} FILTER (?n = 1) }}",
        _ => $"SELECT {dice.Pick("", "DISTINCT")} $this (?a AS ?value) WHERE {{ {Group(2, "$this")} }}",
    };

    private string Group(int depth, string start) =>
        dice.Maybe(85, () => Pattern(start)) + dice.Several(0, 2, () => dice.Between(0, depth > 0 ? 9 : 3) switch
        {
            < 3 => Pattern(Variable()),
            3 => $"FILTER ({Variable()} != {Variable()})",
            4 or 5 => $"FILTER {dice.Pick("NOT EXISTS", "EXISTS")} {{ {Group(depth - 1, Variable())} }}",
            6 or 7 => $"OPTIONAL {{ {Group(depth - 1, Variable())} }} {dice.Maybe(50, () => $"FILTER (!BOUND({Variable()}))")}",
            8 => $"{{ {Group(depth - 1, Variable())} }}",
            _ => $"{{ {Group(depth - 1, Variable())} }} UNION {{ {Group(depth - 1, Variable())} }}",
        });

    private string Variable() => dice.Pick("$this", "?a", "?a", "?b", "?c");

    private string Pattern(string near)
    {
        var (link, far) = (dice.Chance(6) ? "?link" : QueryPath(dice.Chance(35) ? 2 : 0), dice.Chance(12) ? Node() : Variable());
        return dice.Chance(10) ? $"{near} a/rdfs:subClassOf* {Class()} . "
            : dice.Chance(70) ? $"{near} {link} {far} . "
            : $"{far} {link} {near} . ";
    }

    private string QueryPath(int depth) => dice.Between(0, depth == 0 ? 0 : 6) switch
    {
        < 2 => Predicate(),
        2 => $"^({QueryPath(depth - 1)})",
        3 => $"({QueryPath(depth - 1)}){dice.Pick("/", "|")}({QueryPath(depth - 1)})",
        4 when dice.Chance(30) => $"!({Predicate()})",
        _ => $"({QueryPath(depth - 1)}){dice.Pick("*", "+", "?")}",
    };
}
