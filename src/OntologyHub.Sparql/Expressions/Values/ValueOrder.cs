namespace OntologyHub.Sparql.Expressions;

/// <summary>
/// The order of ORDER BY, MIN and MAX: unbound, blank nodes, IRIs, numbers, booleans, times, strings, other literals. Strings
/// with and without a language sort together, by text and then by tag.
/// </summary>
internal static class ValueOrder
{
    /// <summary>A total order of terms: only the same term gives zero.</summary>
    public static int Compare(in Value left, in Value right)
    {
        var order = CompareValues(left, right);
        return order != 0 ? order : ValueComparison.CompareSpelling(left, right);
    }

    /// <summary>As <see cref="Compare"/>, but equal values such as 1 and 1.0 give zero, so that the next key decides.</summary>
    public static int CompareValues(in Value left, in Value right)
    {
        var rank = Rank(left.Kind);
        if (rank != Rank(right.Kind))
        {
            return rank < Rank(right.Kind) ? -1 : 1;
        }

        switch (rank)
        {
            case ValueKind.Integer:
                return CompareNumbers(left, right);
            case ValueKind.Boolean:
                return left.Boolean.CompareTo(right.Boolean);
            case ValueKind.Calendar:
                var instants = ValueComparison.CompareInstants(left, right);
                return instants != 0
                    ? instants
                    : (int)ValueComparison.CalendarType(left) - (int)ValueComparison.CalendarType(right);
            default:
                var texts = left.Text.SequenceCompareTo(right.Text);
                return texts != 0 ? texts : left.Qualifier.SequenceCompareTo(right.Qualifier);
        }
    }

    private static ValueKind Rank(ValueKind kind) => kind switch
    {
        ValueKind.Decimal or ValueKind.Float or ValueKind.Double => ValueKind.Integer,
        ValueKind.LanguageString => ValueKind.String,
        _ => kind,
    };

    // Type promotion is not transitive: two long integers can both equal one double. So a double takes the place of the
    // shortest decimal that reads back as it, which never contradicts the < operator. NaN comes first.
    private static int CompareNumbers(in Value left, in Value right)
    {
        if (left.IsExact && right.IsExact)
        {
            return Numbers.CompareExact(left, right);
        }

        var order = Numbers.ToDouble(left).CompareTo(Numbers.ToDouble(right));
        return order != 0 ? order
            : left.IsExact ? CompareWithFloating(left, right.Floating)
            : right.IsExact ? -CompareWithFloating(right, left.Floating)
            : 0;
    }

    private static int CompareWithFloating(in Value exact, double floating)
    {
        if (double.IsInfinity(floating))
        {
            return -Math.Sign(floating);
        }

        var plain = NumberText.Plain(floating, single: false, stackalloc byte[NumberText.PlainLength]);
        return XsdDecimal.Compare(Numbers.Digits(exact, stackalloc byte[Value.SpellingLength]), Numbers.Digits(plain));
    }
}
