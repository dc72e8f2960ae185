using OntologyHub.Sparql.Expressions;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Sparql.Tests.Plain;

namespace OntologyHub.Sparql.Tests.Expressions;

/// <summary>Each case is an expression and the very term that it gives, or null for an error.</summary>
public sealed class ExpressionTests
{
    [Theory]
    [InlineData("9223372036854775807 + 1", "9223372036854775808")]
    [InlineData("-(-9223372036854775808)", "9223372036854775808")]
    [InlineData("99999999999999999999 * 99999999999999999999", "9999999999999999999800000000000000000001")]
    [InlineData("100000000000000000001 > 100000000000000000000.5", "true")]
    [InlineData("0.1 + 0.2", "0.3")]
    [InlineData("1 + 0.0000000000000000000001", "1.0000000000000000000001")]
    [InlineData("-2 / 3", "-0.666666666666666667")]
    [InlineData("100000000000000000001 / 2", "50000000000000000000.5")]
    [InlineData("1 / 0", null)]
    [InlineData("1 / 0e0", "'INF'^^xsd:double")]
    [InlineData("1e3 * 25", "2.5E4")]
    [InlineData("'0.1'^^xsd:float + 0", "'1.0E-1'^^xsd:float")]
    [InlineData("'128'^^xsd:byte + 0", null)]
    [InlineData("'NaN'^^xsd:double >= 0", "false")]
    [InlineData("ROUND(-2.5)", "'-2'^^xsd:decimal")]
    [InlineData("ROUND(0.49999999999999994e0)", "0.0E0")]
    [InlineData("FLOOR(-0.00000000000000000000000001)", "'-1'^^xsd:decimal")]
    [InlineData("xsd:integer(-1.9e0)", "-1")]
    [InlineData("xsd:integer(' 07 ')", "7")]
    [InlineData("xsd:byte(200)", null)]
    [InlineData("xsd:decimal(1e-7)", "0.0000001")]
    public void Numbers_lose_no_digits(string expression, string? expected) => AssertGives(expression, expected);

    [Theory]
    [InlineData("STR(01)", "'01'")]
    [InlineData("COALESCE(1 / 0, '+1'^^xsd:int)", "'+1'^^xsd:int")]
    [InlineData("IF(true, 1.50, 0)", "1.50")]
    [InlineData("sameTerm(1 + 0, 1) && !sameTerm(01, 1)", "true")]
    [InlineData("IRI('urn:a b')", null)]
    [InlineData("IRI('relative')", null)]
    [InlineData("STRLANG('a', 'en us')", null)]
    [InlineData("STRLANG('a', '')", null)]
    [InlineData("STRDT('a', DATATYPE('a'@en))", null)]
    [InlineData("<urn:unknown>(1)", null)]
    [InlineData("BNODE('a') = BNODE('a') && BNODE('a') != BNODE('b') && BNODE() != BNODE()", "true")]
    public void Terms_keep_their_spelling_and_stay_writable(string expression, string? expected) =>
        AssertGives(expression, expected);

    [Theory]
    [InlineData("UCASE('ёж straße'@ru)", "'ЁЖ STRASSE'@ru")]
    [InlineData("LCASE('ӘҚ Ёж')", "'әқ ёж'")]
    [InlineData("LCASE('Ⱥ Я — İ')", "'ⱥ я — i̇'")]
    [InlineData("STRLEN('шестнадцать байт и ещё 😀')", "24")]
    [InlineData("SUBSTR('я😀бв'@ru, 2, 2)", "'😀б'@ru")]
    [InlineData("SUBSTR('abc', 0, 2)", "'a'")]
    [InlineData(@"'\uFFFD' < '😀'", "true")]
    [InlineData("REGEX('Ёлка', '^ёЛ', 'i')", "true")]
    [InlineData("REGEX('a😀b', '^a.b$') && REGEX('😁', '^[😀-😎]$') && !REGEX('😀', '[^😀]')", "true")]
    [InlineData(@"REGEX('𝐀', '^\\p{Lu}$') && !REGEX('😀A', '[^a😀]', 'i')", "true")]
    [InlineData(@"REGEX('a\n', 'a$')", "false")]
    [InlineData("REGEX('e', '[a-z-[aeiou]]')", "false")]
    [InlineData("REGEX('Наука', '(?i)^наука') && !REGEX('Наука', '(?i)', 'q')", "true")]
    [InlineData("REGEX('a', '(')", null)]
    [InlineData("REGEX('a', 'a', 'z')", null)]
    [InlineData("REGEX('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!', '^(a|aa)+$')", "false")]
    [InlineData(@"REPLACE('мир'@ru, '(м)(и)', '$2$10\\$')", "'им0$р'@ru")]
    [InlineData("REPLACE('a.b', '.', '$', 'q')", "'a$b'")]
    [InlineData("REPLACE('a', 'b*', '')", null)]
    public void Strings_are_code_points(string expression, string? expected) => AssertGives(expression, expected);

    [Theory]
    [InlineData("YEAR('1999-12-31T24:00:00'^^xsd:dateTime)", "2000")]
    [InlineData("YEAR('-0044-03-15'^^xsd:date)", "-44")]
    [InlineData("DAY('12000-02-29+14:00'^^xsd:date)", "29")]
    [InlineData("DAY('1900-02-29'^^xsd:date)", null)]
    [InlineData("YEAR('2020'^^xsd:gYear)", "2020")]
    [InlineData("MONTH('2020'^^xsd:gYear)", null)]
    [InlineData("SECONDS('2020-01-01T00:00:05.12345-03:30'^^xsd:dateTime)", "5.12345")]
    [InlineData("TIMEZONE('2020-01-01T00:00:00-03:30'^^xsd:dateTime)", "'-PT3H30M'^^xsd:dayTimeDuration")]
    [InlineData("'2020-01-01T00:00:00.0001Z'^^xsd:dateTime > '2020-01-01T00:00:00Z'^^xsd:dateTime", "true")]
    [InlineData("'2020-01-01T00:00:00'^^xsd:dateTime < '2020-01-01T01:00:00Z'^^xsd:dateTime", null)]
    [InlineData("xsd:date('2020-01-01T23:00:00+03:00'^^xsd:dateTime)", "'2020-01-01+03:00'^^xsd:date")]
    public void Dates_follow_xml_schema(string expression, string? expected) => AssertGives(expression, expected);

    [Fact]
    public void A_pattern_that_can_only_backtrack_ends_the_query() =>
        Assert.Throws<SparqlLimitException>(() => Evaluate($@"REGEX('{new string('a', 90)}!', '^(a|aa)+\\1$')"));

    [Fact]
    public void A_string_that_keeps_growing_meets_the_memory_limit()
    {
        var text = Enumerable.Range(0, 12).Aggregate("'a'", (inner, _) => $"REPLACE({inner}, 'a', 'aaaaaaaaaa')");
        var used = 0L;
        var arena = new ValueArena(size => used += used + size < 1_000_000 ? size : throw new SparqlLimitException("full"));

        var failure = Assert.Throws<SparqlLimitException>(() => Compile(text).Evaluate(new(new QueryEnvironment(), arena)));

        Assert.Equal("full", failure.Message);
    }

    [Fact]
    public void Common_functions_allocate_nothing()
    {
        var evaluator = Compile("""
            CONTAINS(LCASE(CONCAT('Мир'@ru, STR(1 + 2.5))), 'р3') && STRLEN(SUBSTR('мир', 2)) / 3 < 1e0
            && YEAR('2020-01-01'^^xsd:date) IN (1, 2020) && REGEX('мир', '^м.р') && xsd:integer('7') = 7
            """);
        var context = new EvaluationContext(new QueryEnvironment());

        // The least of several, since the first calls fill caches.
        var least = Enumerable.Range(0, 20).Min(_ =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            context.Arena.Reset();
            return evaluator.Evaluate(context).EffectiveBoolean == true ? GC.GetAllocatedBytesForCurrentThread() - before : -1;
        });

        Assert.Equal(0, least);
    }

    internal static Value Evaluate(string text) => Compile(text).Evaluate(new EvaluationContext(new QueryEnvironment()));

    private static Expression Parse(string text) =>
        SparqlQuery.Parse($"PREFIX xsd: <{Xsd.Namespace}> ASK {{ FILTER ({text}) }}").Body.Where.Filters[0];

    private static Evaluator Compile(string text) => ExpressionCompiler.Compile(Parse(text), _ => null);

    private static void AssertGives(string expression, string? expected) => Assert.Equal(
        expected is null ? null : ((ConstantExpression)Parse(expected)).Term, PlainExpressions.ToTerm(Evaluate(expression)));
}
