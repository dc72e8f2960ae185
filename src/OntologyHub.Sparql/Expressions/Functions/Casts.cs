using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Expressions;

/// <summary>The XPath constructor functions. Numbers and booleans come out in canonical form.</summary>
internal static class Casts
{
    public static Value ToText(in Value value, ValueArena arena) => value.Kind switch
    {
        ValueKind.BlankNode => Value.Error,
        ValueKind.Boolean => Value.FromBoolean(value.Boolean).AsString(arena),
        ValueKind.Float or ValueKind.Double when Math.Abs(value.Floating) is >= 1e-6 and < 1e6 =>
            ToDecimal(value, arena).AsString(arena),
        ValueKind.Float or ValueKind.Double when value.Floating == 0 =>
            Value.FromText(ValueKind.String, arena.Copy(double.IsNegative(value.Floating) ? "-0"u8 : "0"u8)),
        _ => value.IsNumeric && Arithmetic.Plus(value) is { IsError: false } canonical
            ? canonical.AsString(arena)
            : value.AsString(arena),
    };

    public static Value To(XsdType target, in Value value, ValueArena arena)
    {
        var source = value.Kind == ValueKind.String ? Value.Parse(arena.Copy(value.Text.Trim(" \t\r\n"u8)), target) : value;
        if (target.IsCalendar())
        {
            return source.Kind == ValueKind.Calendar ? DateFunctions.Convert(source, target, arena) : Value.Error;
        }

        var number = source.Kind == ValueKind.Boolean ? Value.FromInteger(source.Boolean ? 1 : 0) : source;
        return !number.IsNumeric ? Value.Error : target switch
        {
            XsdType.Boolean => Value.FromBoolean(number.EffectiveBoolean),
            XsdType.Double => Value.FromDouble(Numbers.ToDouble(number)),
            XsdType.Float => Value.FromFloat(Numbers.ToFloat(number)),
            XsdType.Decimal => ToDecimal(number, arena),
            _ => ToInteger(number, target, arena),
        };
    }

    private static Value ToDecimal(in Value number, ValueArena arena)
    {
        if (number.IsExact)
        {
            return Arithmetic.Apply(ArithmeticOperator.Add, number, Value.FromDecimal(0, 0));
        }

        if (!double.IsFinite(number.Floating))
        {
            return Value.Error;
        }

        var text = NumberText.Plain(number.Floating, number.Kind == ValueKind.Float, stackalloc byte[NumberText.PlainLength]);
        return Value.Parse(arena.Copy(text), XsdType.Decimal);
    }

    private static Value ToInteger(in Value number, XsdType target, ValueArena arena)
    {
        var exact = number.IsExact ? number : ToDecimal(number, arena);
        var whole = exact.IsError ? exact : Arithmetic.RoundExact(exact, Rounding.TowardsZero, ValueKind.Integer);
        return target == XsdType.Integer || whole.IsError
            ? whole
            : Value.Parse(arena.Copy(whole.Spell(stackalloc byte[Value.SpellingLength])), target);
    }
}
