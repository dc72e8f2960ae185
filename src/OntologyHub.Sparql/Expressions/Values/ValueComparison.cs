using System.Text;

namespace OntologyHub.Sparql.Expressions;

internal enum Ordering
{
    Less = -1,
    Equal = 0,
    Greater = 1,

    /// <summary>One of the values is NaN, so that every comparison but <c>!=</c> is false.</summary>
    Unequal = 2,
    Error = 3,
}

/// <summary>The comparison operators and sameTerm.</summary>
internal static class ValueComparison
{
    private const long WidestZone = 14 * 60 * 60 * 1000;

    /// <summary>The <c>=</c> operator; null is an error. Literals of different known types are unequal.</summary>
    public static bool? AreEqual(in Value left, in Value right)
    {
        if (left.IsError || right.IsError)
        {
            return null;
        }

        if (left.IsNumeric && right.IsNumeric)
        {
            return Numbers.Compare(left, right) == Ordering.Equal;
        }

        if (left.Kind == ValueKind.OtherLiteral || right.Kind == ValueKind.OtherLiteral)
        {
            // Its value is unknown, so it may equal any literal but one with a language.
            var other = left.Kind == ValueKind.OtherLiteral ? right.Kind : left.Kind;
            return other is ValueKind.BlankNode or ValueKind.Iri or ValueKind.LanguageString ? false
                : AreSameTerm(left, right) ? true
                : null;
        }

        return left.Kind != right.Kind ? false : left.Kind switch
        {
            ValueKind.Boolean => left.Boolean == right.Boolean,
            ValueKind.Calendar when CalendarType(left) != CalendarType(right) => false,
            ValueKind.Calendar =>
                CompareCalendar(left, right) is var order and not Ordering.Error ? order == Ordering.Equal : null,
            _ => left.Text.SequenceEqual(right.Text) && Ascii.EqualsIgnoreCase(left.Language, right.Language),
        };
    }

    /// <summary>The order that <c>&lt;</c> and <c>&gt;</c> see. As an extension, strings in one language have one too.</summary>
    public static Ordering Compare(in Value left, in Value right)
    {
        if (left.IsNumeric && right.IsNumeric)
        {
            return Numbers.Compare(left, right);
        }

        return left.Kind != right.Kind ? Ordering.Error : left.Kind switch
        {
            ValueKind.Boolean => (Ordering)left.Boolean.CompareTo(right.Boolean),
            ValueKind.Calendar when CalendarType(left) == CalendarType(right) => CompareCalendar(left, right),
            ValueKind.String or ValueKind.LanguageString when Ascii.EqualsIgnoreCase(left.Language, right.Language) =>
                (Ordering)Math.Sign(left.Text.SequenceCompareTo(right.Text)),
            _ => Ordering.Error,
        };
    }

    public static bool AreSameTerm(in Value left, in Value right) =>
        left.Kind == right.Kind && CompareSpelling(left, right) == 0;

    /// <summary>Orders by text, then by language tag or datatype. UTF-8 bytes sort as their code points do.</summary>
    public static int CompareSpelling(in Value left, in Value right)
    {
        var order = left.Spell(stackalloc byte[Value.SpellingLength])
            .SequenceCompareTo(right.Spell(stackalloc byte[Value.SpellingLength]));
        return order != 0 ? order : left.Qualifier.SequenceCompareTo(right.Qualifier);
    }

    public static XsdType CalendarType(in Value value) => value.Type == XsdType.DateTimeStamp ? XsdType.DateTime : value.Type;

    /// <summary>Orders two times as if one without a zone were in UTC.</summary>
    public static int CompareInstants(in Value left, in Value right)
    {
        var order = left.Calendar.Milliseconds.CompareTo(right.Calendar.Milliseconds);
        return order != 0
            ? order
            : Math.Sign(XsdDateTime.FinerDigits(left.Text).SequenceCompareTo(XsdDateTime.FinerDigits(right.Text)));
    }

    // A time without a zone is ordered against one with a zone only when every zone would give the same answer.
    private static Ordering CompareCalendar(in Value left, in Value right) =>
        left.Calendar.ZoneMinutes.HasValue != right.Calendar.ZoneMinutes.HasValue
        && Math.Abs(left.Calendar.Milliseconds - right.Calendar.Milliseconds) <= WidestZone
            ? Ordering.Error
            : (Ordering)CompareInstants(left, right);
}
