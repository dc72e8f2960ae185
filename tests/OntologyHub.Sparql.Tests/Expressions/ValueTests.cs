using OntologyHub.Sparql.Expressions;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Tests.Expressions;

public sealed class ValueTests
{
    private static readonly Value[] Ascending =
    [
        .. """
        1/0 BNODE() <urn:a> 'NaN'^^xsd:double '-INF'^^xsd:double -1 -0e0 0 0.1 1e-1 '0.1'^^xsd:float 01 1 1.0 999999999999999
        9007199254740992 9007199254740992e0 9007199254740993 '1e400'^^xsd:double false true '-0001-01-01'^^xsd:date
        '2019-12-31'^^xsd:date '2020-01-01T02:00:00+03:00'^^xsd:dateTime '2020-01-01T00:00:00'^^xsd:dateTime
        '2020-01-01T00:00:00Z'^^xsd:dateTime '2020-01-01'^^xsd:date '2020-01-01T00:00:00.0001Z'^^xsd:dateTime
        'a' 'a'@EN 'a'@en 'b'@de 'я' 'x'^^xsd:integer
        """.Split([' ', '\n']).Select(ExpressionTests.Evaluate),
    ];

    [Fact]
    public void The_order_is_total()
    {
        foreach (var (first, left) in Ascending.Index())
        {
            Assert.All(
                Ascending, (right, second) => Assert.Equal(first.CompareTo(second), Math.Sign(ValueOrder.Compare(left, right))));
        }
    }

    [Fact]
    public void Keys_compare_as_their_values_do()
    {
        var keyed = Ascending.Select(value => (Value: value, Key: ValueKey.Of(value.ToTerm(new TermBuffer()))))
            .Where(item => item.Key.Family != ValueFamily.None).ToList();

        Assert.Equal(18, keyed.Count);
        foreach (var (left, key) in keyed)
        {
            foreach (var other in keyed.Where(item => item.Key.Family == key.Family || (item.Value.IsNumeric && left.IsNumeric)))
            {
                Assert.Equal(key.Number.CompareTo(other.Key.Number), (int)ValueComparison.Compare(left, other.Value));
                Assert.Equal(key.Number.CompareTo(other.Key.Number), Math.Sign(ValueOrder.CompareValues(left, other.Value)));
            }
        }
    }

    [Theory]
    [InlineData("-10", true)]
    [InlineData("0", true)]
    [InlineData("01 + 0", true)]
    [InlineData("01", false)]
    [InlineData("-0", false)]
    [InlineData("+1", false)]
    [InlineData("'1'^^xsd:int", false)]
    public void Only_a_canonical_integer_is_known_by_its_number(string text, bool expected) =>
        Assert.Equal(expected, ExpressionTests.Evaluate(text).TryGetComputedInteger(out _));

    [Theory]
    [InlineData("Min", "02 'b'@en 1/0 +1", "+1", "1/0")]
    [InlineData("Max", "'b'@en 'long'@en-GB 'a'", "'long'@en-GB", "1/0")]
    [InlineData("Sample", "1/0 <urn:a> 1", "<urn:a>", "1/0")]
    [InlineData("Sum", "9223372036854775807 01", "9223372036854775808", "0")]
    [InlineData("Sum", "1 'a' 1", "1/0", "0")]
    [InlineData("Avg", "1 2", "1.5", "0")]
    [InlineData("GroupConcat", "'' 01 'я'@ru", "' 01 я'", "''")]
    public void Aggregates_outlive_the_arena_of_their_input(string function, string values, string expected, string ofNothing)
    {
        var accumulator =
            Accumulator.Create(new(new Variable("x"), Enum.Parse<AggregateFunction>(function), null, false), _ => { });
        var arena = new ValueArena();
        foreach (var value in values.Split(' '))
        {
            accumulator.Add(3, ExpressionTests.Evaluate(value).CopyTo(arena));
            arena.Reset();
            arena.Allocate(100).AsSpan().Clear();
            arena.Reset();
        }

        Assert.Equal(ExpressionTests.Evaluate(expected).ToString(), accumulator.Result(3, arena).ToString());
        Assert.Equal(ExpressionTests.Evaluate(ofNothing).ToString(), accumulator.Result(50, arena).ToString());
    }
}
