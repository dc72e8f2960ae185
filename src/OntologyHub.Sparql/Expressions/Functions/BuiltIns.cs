using System.Security.Cryptography;

namespace OntologyHub.Sparql.Expressions;

/// <summary>The functions. A line here is all that the parser and the compiler need to know a new one.</summary>
internal static class BuiltIns
{
    private const int Many = int.MaxValue;

    private static readonly Dictionary<string, Function> ByKeyword = new(StringComparer.OrdinalIgnoreCase)
    {
        ["IF"] = new(3, 3, (arguments, _) => new Conditional(arguments[0], arguments[1], arguments[2])),
        ["COALESCE"] = new(0, Many, (arguments, _) => new Coalesce(arguments)),
        ["SAMETERM"] = Binary((in a, in b, _) => Value.FromBoolean(ValueComparison.AreSameTerm(a, b))),

        ["ISIRI"] = Unary((in a, _) => Value.FromBoolean(a.Kind == ValueKind.Iri)),
        ["ISBLANK"] = Unary((in a, _) => Value.FromBoolean(a.Kind == ValueKind.BlankNode)),
        ["ISLITERAL"] = Unary((in a, _) => Value.FromBoolean(a.IsLiteral)),
        ["ISNUMERIC"] = Unary((in a, _) => Value.FromBoolean(a.IsNumeric)),
        ["STR"] = Unary((in a, arena) => a.Kind == ValueKind.BlankNode ? Value.Error : a.AsString(arena)),
        ["LANG"] = Unary((in a, _) => a.IsLiteral ? a.LanguageAsString() : Value.Error),
        ["DATATYPE"] = Unary(TermFunctions.Datatype),
        ["IRI"] =
            new(1, 1, (arguments, baseIri) => new UnaryCall((in a, arena) => TermFunctions.Iri(a, baseIri, arena), arguments[0])),
        ["BNODE"] = Variadic(0, 1, TermFunctions.BlankNode) with { IsVolatile = true },
        ["STRDT"] = Binary(TermFunctions.WithDatatype),
        ["STRLANG"] = Binary(TermFunctions.WithLanguage),
        ["UUID"] = Volatile((_, context) => TermFunctions.Uuid("urn:uuid:"u8, context.Arena).AsIri()),
        ["STRUUID"] = Volatile((_, context) => TermFunctions.Uuid(default, context.Arena)),

        ["STRLEN"] = Unary((in a, _) => a.IsText ? Value.FromInteger(StringFunctions.CountCodePoints(a.Text)) : Value.Error),
        ["SUBSTR"] = Variadic(2, 3, (arguments, _) => StringFunctions.Substring(arguments)),
        ["UCASE"] = Unary(LetterCase.Upper),
        ["LCASE"] = Unary(LetterCase.Lower),
        ["STRSTARTS"] = Binary((in a, in b, _) => StringFunctions.StartsWith(a, b)),
        ["STRENDS"] = Binary((in a, in b, _) => StringFunctions.EndsWith(a, b)),
        ["CONTAINS"] = Binary((in a, in b, _) => StringFunctions.Contains(a, b)),
        ["STRBEFORE"] = Binary((in a, in b, _) => StringFunctions.Before(a, b)),
        ["STRAFTER"] = Binary((in a, in b, _) => StringFunctions.After(a, b)),
        ["ENCODE_FOR_URI"] = Unary(StringFunctions.EncodeForUri),
        ["CONCAT"] = Variadic(0, Many, (arguments, context) => StringFunctions.Concat(arguments, context.Arena)),
        ["LANGMATCHES"] = Binary((in a, in b, _) => StringFunctions.LanguageMatches(a, b)),
        ["REGEX"] = new(2, 3, (arguments, _) => new VariadicCall(new RegexFunctions().Matches, arguments)),
        ["REPLACE"] = new(3, 4, (arguments, _) => new VariadicCall(new RegexFunctions().Replace, arguments)),

        ["ABS"] = Unary((in a, _) => Arithmetic.Abs(a)),
        ["ROUND"] = Unary((in a, _) => Arithmetic.Round(a, Rounding.Nearest)),
        ["CEIL"] = Unary((in a, _) => Arithmetic.Round(a, Rounding.Ceiling)),
        ["FLOOR"] = Unary((in a, _) => Arithmetic.Round(a, Rounding.Floor)),
        ["RAND"] = Volatile((_, _) => Value.FromDouble(Random.Shared.NextDouble())),

        ["NOW"] = Variadic(0, 0, (_, context) => context.Environment.Now(context.Arena)),
        ["YEAR"] = DatePart(XsdType.GYear, time => time.Date.Year),
        ["MONTH"] = DatePart(XsdType.GYearMonth, time => time.Date.Month),
        ["DAY"] = DatePart(XsdType.Date, time => time.Date.Day),
        ["HOURS"] = DatePart(XsdType.DateTimeStamp, time => time.TimeOfDay.Hours),
        ["MINUTES"] = DatePart(XsdType.DateTimeStamp, time => time.TimeOfDay.Minutes),
        ["SECONDS"] = Unary(DateFunctions.Seconds),
        ["TIMEZONE"] = Unary(DateFunctions.ZoneAsDuration),
        ["TZ"] = Unary(DateFunctions.ZoneAsText),

        ["MD5"] = Hash(HashAlgorithmName.MD5),
        ["SHA1"] = Hash(HashAlgorithmName.SHA1),
        ["SHA256"] = Hash(HashAlgorithmName.SHA256),
        ["SHA384"] = Hash(HashAlgorithmName.SHA384),
        ["SHA512"] = Hash(HashAlgorithmName.SHA512),
    };

    private static readonly Dictionary<string, Function> ByIri = new(
        Enum.GetValues<XsdType>().Where(type => type != XsdType.None).Select(Cast))
    {
        [Xsd.String.Value] = Unary(Casts.ToText),
    };

    /// <summary>The keywords of the functions, in capitals.</summary>
    public static IEnumerable<string> Keywords => ByKeyword.Keys;

    public static Function Get(string keyword) => ByKeyword[keyword];

    public static Function? Find(Iri name) => ByIri.GetValueOrDefault(name.Value);

    public static bool IsVolatile(string name) => ByKeyword.TryGetValue(name, out var function) && function.IsVolatile;

    private static Function Unary(UnaryFunction function) => new(1, 1, (arguments, _) => new UnaryCall(function, arguments[0]));

    private static Function Binary(BinaryFunction function) =>
        new(2, 2, (arguments, _) => new BinaryCall(function, arguments[0], arguments[1]));

    private static Function Variadic(int least, int most, VariadicFunction function) =>
        new(least, most, (arguments, _) => new VariadicCall(function, arguments));

    private static Function Volatile(VariadicFunction function) => Variadic(0, 0, function) with { IsVolatile = true };

    /// <param name="coarsest">The last of the calendar types that has this part.</param>
    private static Function DatePart(XsdType coarsest, Func<XsdDateTime, int> part) =>
        Unary(
            (in a, _) => a.Kind == ValueKind.Calendar && a.Type <= coarsest ? Value.FromInteger(part(a.Calendar)) : Value.Error);

    private static Function Hash(HashAlgorithmName algorithm) =>
        Unary((in a, arena) => StringFunctions.Hash(algorithm, a, arena));

    private static KeyValuePair<string, Function> Cast(XsdType type) =>
        new(System.Text.Encoding.UTF8.GetString(type.Iri()), Unary((in a, arena) => Casts.To(type, a, arena)));
}
