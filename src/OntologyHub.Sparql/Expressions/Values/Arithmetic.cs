using System.Numerics;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Expressions;

internal enum Rounding
{
    Floor,
    Ceiling,

    /// <summary>To the nearest, and a half towards positive infinity, as fn:round does.</summary>
    Nearest,
    TowardsZero,
}

/// <summary>
/// The numeric operators. Integers and decimals are exact, except that a quotient is rounded: to at least 18 significant digits,
/// and at least six places more than its dividend has. No result refers to an arena.
/// </summary>
internal static class Arithmetic
{
    private const int QuotientDigits = 18;
    private const int ExtraQuotientPlaces = 6;
    private const int Int128Digits = 37;

    public static Value Apply(ArithmeticOperator operation, in Value left, in Value right)
    {
        if (!left.IsNumeric || !right.IsNumeric)
        {
            return Value.Error;
        }

        var kind = left.Kind > right.Kind ? left.Kind : right.Kind;
        return kind switch
        {
            ValueKind.Double => Value.FromDouble(Calculate(operation, Numbers.ToDouble(left), Numbers.ToDouble(right))),
            ValueKind.Float => Value.FromFloat(Calculate(operation, Numbers.ToFloat(left), Numbers.ToFloat(right))),
            _ when operation == ArithmeticOperator.Divide => Divide(left, right),
            _ => ApplyExact(operation, kind, left, right),
        };
    }

    public static Value Negate(in Value number) => Apply(ArithmeticOperator.Multiply, number, Value.FromInteger(-1));

    /// <summary>The same number in canonical form, and as xsd:integer where its type is derived from that.</summary>
    public static Value Plus(in Value number) => Apply(ArithmeticOperator.Multiply, number, Value.FromInteger(1));

    public static Value Abs(in Value number) =>
        number.IsNumeric && double.IsNegative(Numbers.ToDouble(number)) ? Negate(number) : Plus(number);

    /// <summary>Rounds to a whole number of the same type.</summary>
    public static Value Round(in Value number, Rounding rounding) => number.Kind switch
    {
        ValueKind.Double => Value.FromDouble(Round(number.Floating, rounding)),
        ValueKind.Float => Value.FromFloat((float)Round(number.Floating, rounding)),
        ValueKind.Integer or ValueKind.Decimal => RoundExact(number, rounding, number.Kind),
        _ => Value.Error,
    };

    /// <summary>Rounds an integer or decimal to a whole number of either kind.</summary>
    public static Value RoundExact(in Value number, Rounding rounding, ValueKind kind)
    {
        if (!number.IsBig && number.Scale <= Numbers.MaxPower)
        {
            return Narrow(kind, Quotient(number.Unscaled, Numbers.PowersOfTen[number.Scale], rounding), 0);
        }

        return BigDecimal.From(number) is { } big
            ? new BigDecimal(Quotient(big.Unscaled, BigInteger.Pow(10, big.Scale), rounding), 0).ToValue(kind)
            : Value.Error;
    }

    public static double Round(double number, Rounding rounding) => rounding switch
    {
        Rounding.Floor => Math.Floor(number),
        Rounding.Ceiling => Math.Ceiling(number),
        Rounding.TowardsZero => Math.Truncate(number),
        _ => Math.CopySign(number - Math.Floor(number) >= 0.5 ? Math.Ceiling(number) : Math.Floor(number), number),
    };

    private static T Calculate<T>(ArithmeticOperator operation, T left, T right)
        where T : INumberBase<T> => operation switch
        {
            ArithmeticOperator.Add => left + right,
            ArithmeticOperator.Subtract => left - right,
            ArithmeticOperator.Multiply => left * right,
            _ => left / right,
        };

    private static Value ApplyExact(ArithmeticOperator operation, ValueKind kind, in Value left, in Value right)
    {
        if (left.IsBig || right.IsBig || Math.Abs(left.Scale - right.Scale) > Numbers.MaxPower)
        {
            return ApplyBig(operation, kind, left, right);
        }

        if (operation == ArithmeticOperator.Multiply)
        {
            return Narrow(kind, Math.BigMul(left.Unscaled, right.Unscaled), left.Scale + right.Scale);
        }

        var scale = Math.Max(left.Scale, right.Scale);
        var x = Math.BigMul(left.Unscaled, Numbers.PowersOfTen[scale - left.Scale]);
        var y = Math.BigMul(right.Unscaled, Numbers.PowersOfTen[scale - right.Scale]);
        return Narrow(kind, operation == ArithmeticOperator.Add ? x + y : x - y, scale);
    }

    private static Value ApplyBig(ArithmeticOperator operation, ValueKind kind, in Value left, in Value right)
    {
        if (BigDecimal.From(left) is not { } x || BigDecimal.From(right) is not { } y)
        {
            return Value.Error;
        }

        var scale = Math.Max(x.Scale, y.Scale);
        return operation == ArithmeticOperator.Multiply
            ? new BigDecimal(x.Unscaled * y.Unscaled, x.Scale + y.Scale).ToValue(kind)
            : new BigDecimal(Calculate(operation, x.AtScale(scale), y.AtScale(scale)), scale).ToValue(kind);
    }

    private static Value Divide(in Value left, in Value right)
    {
        if (right.EffectiveBoolean == false)
        {
            return Value.Error;
        }

        if (!left.IsBig && !right.IsBig)
        {
            var digits = Numbers.CountDigits(left.Unscaled);
            var scale = QuotientScale(digits - left.Scale, Numbers.CountDigits(right.Unscaled) - right.Scale, left.Scale);
            var shift = scale - left.Scale + right.Scale;
            if (digits + shift <= Int128Digits)
            {
                var first = Math.Min(shift, Numbers.MaxPower);
                var dividend = Math.BigMul(left.Unscaled, Numbers.PowersOfTen[first]) * Numbers.PowersOfTen[shift - first];
                return Narrow(ValueKind.Decimal, NearestQuotient<Int128>(dividend, right.Unscaled), scale);
            }
        }

        if (BigDecimal.From(left) is not { } x || BigDecimal.From(right) is not { } y)
        {
            return Value.Error;
        }

        var bigScale = QuotientScale(x.Magnitude, y.Magnitude, x.Scale);
        return new BigDecimal(NearestQuotient(x.AtScale(bigScale + y.Scale), y.Unscaled), bigScale).ToValue(ValueKind.Decimal);
    }

    private static int QuotientScale(int dividendMagnitude, int divisorMagnitude, int dividendScale) =>
        Math.Max(QuotientDigits - dividendMagnitude + divisorMagnitude, dividendScale + ExtraQuotientPlaces);

    private static T NearestQuotient<T>(T dividend, T divisor)
        where T : IBinaryInteger<T>
    {
        var magnitude = Quotient(T.Abs(dividend), T.Abs(divisor), Rounding.Nearest);
        return T.IsNegative(dividend) == T.IsNegative(divisor) ? magnitude : -magnitude;
    }

    /// <summary>Divides by a positive number.</summary>
    private static T Quotient<T>(T dividend, T divisor, Rounding rounding)
        where T : IBinaryInteger<T>
    {
        var (quotient, remainder) = T.DivRem(dividend, divisor);
        var twice = remainder + remainder;
        return rounding switch
        {
            Rounding.Floor when remainder < T.Zero => quotient - T.One,
            Rounding.Ceiling when remainder > T.Zero => quotient + T.One,
            Rounding.Nearest when twice >= divisor => quotient + T.One,
            Rounding.Nearest when -twice > divisor => quotient - T.One,
            _ => quotient,
        };
    }

    private static Value Narrow(ValueKind kind, Int128 unscaled, int scale)
    {
        while (unscaled != (long)unscaled || scale > Numbers.MaxScale)
        {
            if (scale == 0 || unscaled % 10 != 0)
            {
                return new BigDecimal(unscaled, scale).ToValue(kind);
            }

            unscaled /= 10;
            scale--;
        }

        return kind == ValueKind.Integer ? Value.FromInteger((long)unscaled) : Value.FromDecimal((long)unscaled, scale);
    }
}
