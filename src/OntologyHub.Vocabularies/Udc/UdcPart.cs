namespace OntologyHub.Vocabularies.Udc;

internal enum UdcKind
{
    Main,
    Special,

    /// <summary>A property, a material or a person (-02/-05), or a point of view (.00).</summary>
    Common,
    Form,
    Place,
    People,
    Language,
    Time,
    Name,

    /// <summary>A code from elsewhere, after an asterisk, or text that cannot be read.</summary>
    Other,
}

/// <summary>A class or an auxiliary within a number.</summary>
/// <param name="Notation">As it would stand alone: (73) for the second place of (71+73).</param>
/// <param name="Spans">What it covers. The first is its own code, and the others qualify that, as -25 does in (470-25).</param>
internal sealed record UdcPart(UdcKind Kind, string Notation, IReadOnlyList<UdcSpan> Spans)
{
    /// <summary>Its share of the printed number: "+73)" for the second place of (71+73).</summary>
    public string Written { get; init; } = Notation;

    /// <summary>A plus joins it to the part before it, inside the same parentheses or quotes.</summary>
    public bool IsAlternative { get; init; }

    public UdcSpan Span => Spans[0];

    /// <summary>Whether a class may define it for its own subclasses.</summary>
    public bool MayBelongToClass => Span.Table is UdcTable.Hyphen or UdcTable.PointNought or UdcTable.Apostrophe or UdcTable.Star;
}
