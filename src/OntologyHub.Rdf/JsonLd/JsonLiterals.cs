using System.Globalization;
using System.Text;
using System.Text.Json;

namespace OntologyHub.Rdf;

/// <summary>The lexical forms that JSON-LD gives to JSON's own values.</summary>
internal static class JsonLiterals
{
    private const int MostIntegerDigits = 21;

    private static readonly Iri JsonType = new(RdfNs.Namespace + "JSON");

    /// <summary>The literal for a string, a number or a boolean.</summary>
    public static Literal OfScalar(Json value, Iri? datatype)
    {
        if (value.Kind != JsonValueKind.Number)
        {
            return new Literal(value.Text, datatype ?? (value.IsString ? Xsd.String : Xsd.Boolean));
        }

        var number = NumberOf(value);
        if (datatype == Xsd.Double || !double.IsInteger(number) || Math.Abs(number) >= 1e21)
        {
            var (sign, digits, exponent) = Decompose(number);
            var lexical = FormattableString.Invariant($"{sign}{digits[0]}.{digits[1..].PadRight(1, '0')}E{exponent}");
            return new Literal(lexical, datatype ?? Xsd.Double);
        }

        // A long identifier would lose its last digits in a double.
        var isPlain = number != 0 && !value.Text.AsSpan().ContainsAny(".eE");
        return new Literal(isPlain ? value.Text : FormatAsJavaScript(number), datatype ?? Xsd.Integer);
    }

    /// <summary>An rdf:JSON literal, in the canonical form of RFC 8785.</summary>
    public static Literal OfJson(Json value)
    {
        var text = new ByteBuffer();
        WriteCanonical(value, text);
        return new Literal(text.ToString(), JsonType);
    }

    private static void WriteCanonical(Json value, ByteBuffer text)
    {
        if (value.IsObject)
        {
            text.Append("{");
            foreach (var (index, entry) in value.Entries.OrderBy(entry => entry.Key, StringComparer.Ordinal).Index())
            {
                text.Append(index > 0 ? "," : "");
                text.AppendQuoted(Encoding.UTF8.GetBytes(entry.Key));
                text.Append(":");
                WriteCanonical(entry.Value, text);
            }

            text.Append("}");
        }
        else if (value.IsArray)
        {
            text.Append("[");
            foreach (var (index, item) in value.Items.Index())
            {
                text.Append(index > 0 ? "," : "");
                WriteCanonical(item, text);
            }

            text.Append("]");
        }
        else if (value.IsString)
        {
            text.AppendQuoted(Encoding.UTF8.GetBytes(value.Text));
        }
        else
        {
            text.Append(value.Kind == JsonValueKind.Number ? FormatAsJavaScript(NumberOf(value)) : value.Text);
        }
    }

    private static double NumberOf(Json value)
    {
        var number = double.Parse(value.Text, CultureInfo.InvariantCulture);
        return double.IsFinite(number) ? number : throw value.Error("The number is too large. Write it as a typed string.");
    }

    private static string FormatAsJavaScript(double number)
    {
        var (sign, digits, exponent) = Decompose(number);
        return sign + exponent switch
        {
            < -6 or >= MostIntegerDigits => FormattableString.Invariant($"{digits.Insert(1, ".").TrimEnd('.')}e{exponent:+0;-0}"),
            < 0 => "0." + new string('0', -exponent - 1) + digits,
            _ => digits.PadRight(exponent + 1, '0').Insert(exponent + 1, ".").TrimEnd('.'),
        };
    }

    /// <summary>The fewest digits that give the number back, and the power of ten of the first.</summary>
    private static (string Sign, string Digits, int Exponent) Decompose(double number)
    {
        if (number == 0)
        {
            return ("", "0", 0);
        }

        var parts = Math.Abs(number).ToString("R", CultureInfo.InvariantCulture).Split('E');
        var exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        var halves = parts[0].Split('.');
        var digits = string.Concat(halves);
        var leadingZeros = digits.Length - digits.TrimStart('0').Length;
        return (number < 0 ? "-" : "", digits.Trim('0'), exponent + halves[0].Length - 1 - leadingZeros);
    }
}
