namespace OntologyHub.Vocabularies.Udc;

/// <summary>A series of codes, told by the sign that begins them. Codes of different series never match.</summary>
internal enum UdcTable
{
    Main,
    Hyphen,
    PointNought,
    Apostrophe,
    Star,
    Form,
    Place,
    People,
    Language,
    Time,
    Name,

    /// <summary>What follows the code inside parentheses, or after a language.</summary>
    Detail,
    Unread,
}

/// <summary>A code or a range of codes, as digits with no grouping dots. A code covers all that begin with it.</summary>
internal readonly record struct UdcSpan(UdcTable Table, string First, string Last)
{
    public UdcSpan(UdcTable table, string code)
        : this(table, code, code)
    {
    }

    public bool IsRange => First != Last;

    public bool RunsBackwards => !EndsBy(First, Last);

    /// <summary>The digits with which every code of it begins.</summary>
    public string Stem => First[..First.AsSpan().CommonPrefixLength(Last)];

    /// <summary>A dot before a nought is kept, because it is a sign: (0.034) is not (003.4).</summary>
    public static string DigitsOf(string code) => code.Replace(".0", "\0", StringComparison.Ordinal)
        .Replace(".", "", StringComparison.Ordinal)
        .Replace("\0", ".0", StringComparison.Ordinal);

    public bool Contains(UdcSpan other) => Table == other.Table && Holds(other.First) && (!other.IsRange || Holds(other.Last));

    /// <summary>
    /// Whether a search by this finds the other. A range is short for its classes joined by plus, so 621.38 finds 621.37/.39,
    /// and 621.382 finds it no more than it finds 621.38.
    /// </summary>
    public bool Finds(UdcSpan other) => Table == other.Table && (Holds(other.First) || (other.IsRange && FindsWithin(other)));

    private static bool EndsBy(string code, string last) =>
        string.CompareOrdinal(code, last) <= 0 || code.StartsWith(last, StringComparison.Ordinal);

    private bool FindsWithin(UdcSpan range) => Holds(range.Last)
        || (range.Holds(First) && Math.Min(First.Length, Last.Length) <= Math.Max(range.First.Length, range.Last.Length));

    /// <summary>65 lies between the ends of 636/655, but only a part of it is inside.</summary>
    private bool Holds(string code) => code == First || code.StartsWith(Last, StringComparison.Ordinal)
        ? string.CompareOrdinal(code, First) >= 0
        : string.CompareOrdinal(code, First) > 0 && string.CompareOrdinal(code, Last) < 0
            && !Last.StartsWith(code, StringComparison.Ordinal);
}
