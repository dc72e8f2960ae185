using System.Globalization;
using System.Numerics;
using System.Text;

namespace OntologyHub.Sparql.Expressions;

/// <summary>An integer or decimal on the slow path: <paramref name="Unscaled"/> over ten to the power of the scale.</summary>
internal readonly record struct BigDecimal(BigInteger Unscaled, int Scale)
{
    /// <summary>
    /// Arithmetic on longer numbers is an error, as XPath allows, so that repeated squaring cannot hang a query.
    /// </summary>
    public const int MaxDigits = 1000;

    /// <summary>How many digits come before the point; below one, minus the number of zeros after it.</summary>
    public int Magnitude => BigInteger.Abs(Unscaled).ToString(CultureInfo.InvariantCulture).Length - Scale;

    /// <summary>Null for a number of more than <see cref="MaxDigits"/> digits.</summary>
    public static BigDecimal? From(in Value number)
    {
        if (!number.IsBig)
        {
            return new BigDecimal(number.Unscaled, number.Scale);
        }

        var digits = Numbers.Digits(number, default);
        if (digits.Whole.Length + digits.Fraction.Length > MaxDigits)
        {
            return null;
        }

        var text = Encoding.ASCII.GetString(digits.Whole) + Encoding.ASCII.GetString(digits.Fraction);
        var magnitude = BigInteger.Parse(text, CultureInfo.InvariantCulture);
        return new BigDecimal(digits.IsNegative ? -magnitude : magnitude, digits.Fraction.Length);
    }

    public BigInteger AtScale(int scale) => Unscaled * BigInteger.Pow(10, scale - Scale);

    public Value ToValue(ValueKind kind)
    {
        var digits = Encoding.ASCII.GetBytes(Unscaled.ToString(CultureInfo.InvariantCulture));
        var buffer = new byte[digits.Length + Scale + 2];
        var text = new ArraySegment<byte>(buffer, 0, NumberText.PlacePoint(digits, Scale, buffer));
        return text.Count > MaxDigits
            ? Value.Error
            : Value.Parse(text, kind == ValueKind.Integer ? XsdType.Integer : XsdType.Decimal);
    }
}
