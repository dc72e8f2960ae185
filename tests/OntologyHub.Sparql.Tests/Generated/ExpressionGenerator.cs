namespace OntologyHub.Sparql.Tests.Generated;

/// <summary>Writes expressions whose value depends on nothing but the solution.</summary>
/// <param name="variable">Picks a variable, which need not be in scope.</param>
/// <param name="group">Writes the group of an EXISTS, or gives null where the query is deep enough.</param>
internal sealed class ExpressionGenerator(Dice dice, Vocabulary words, Func<string> variable, Func<string?> group)
{
    public string Condition(int depth = 2) => dice.Between(depth > 0 ? 0 : 5, 15) switch
    {
        0 => $"({Condition(depth - 1)} && {Condition(depth - 1)})",
        1 or 2 => $"({Condition(depth - 1)} || {Condition(depth - 1)})",
        3 => $"(!{Condition(depth - 1)})",
        4 => $"({Value(depth - 1)} {Comparison()} {Value(depth - 1)})",
        5 => $"({dice.Pick("", "!")}BOUND({variable()}))",
        6 => $"{dice.Pick("isIRI", "isLiteral", "isBlank", "isNumeric")}({variable()})",
        7 => $"sameTerm({variable()}, {Operand()})",
        8 => $"({variable()} {dice.Pick("IN", "NOT IN")} ({dice.Several(0, 3, Operand, ", ")}))",
        9 => dice.Pick(
            $"(LANG({variable()}) = '{dice.Pick("en", "EN", "ru", "")}')",
            $"langMatches(LANG({variable()}), '{dice.Pick("en", "*")}')",
            $"{dice.Pick("CONTAINS", "STRSTARTS", "REGEX")}({Text()}, '{dice.Pick("a", "1")}')"),
        10 or 11 when group() is { } pattern => $"({dice.Pick("", "NOT ")}EXISTS {pattern})",
        12 => $"({words.Literal()} {Comparison()} {variable()})",
        _ => $"({variable()} {Comparison()} {Operand()})",
    };

    public string Value(int depth = 1) => dice.Between(depth > 0 ? 0 : 5, 9) switch
    {
        0 or 1 => $"({Value(depth - 1)} {dice.Pick("+", "-", "*")} {dice.Pick(variable(), "1", "2", "0.5")})",
        2 => $"IF({Condition(0)}, {Value(depth - 1)}, {Operand()})",
        3 => $"COALESCE({Value(depth - 1)}, {Operand()})",
        4 => Condition(0),
        5 => $"{dice.Pick("STR", "LANG", "DATATYPE", "STRLEN", "UCASE", "YEAR", "ABS", "xsd:integer")}({variable()})",
        6 => words.Object(),
        _ => variable(),
    };

    private string Text() => dice.Pick(variable(), $"STR({variable()})");

    private string Operand() => dice.Chance(40) ? variable() : words.Object();

    private string Comparison() => dice.Pick("=", "=", "!=", "!=", "<", "<=", ">", ">=");
}
