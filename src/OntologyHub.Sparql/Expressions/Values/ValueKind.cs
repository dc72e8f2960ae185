namespace OntologyHub.Sparql.Expressions;

/// <summary>What a value is to the operators. The numeric kinds are in the order of type promotion.</summary>
internal enum ValueKind : byte
{
    /// <summary>An evaluation error, or an unbound variable.</summary>
    Error,
    BlankNode,
    Iri,
    Integer,
    Decimal,
    Float,
    Double,
    Boolean,

    /// <summary>A dateTime, date, gYearMonth or gYear.</summary>
    Calendar,
    String,
    LanguageString,

    /// <summary>A literal whose datatype is unknown, or whose text is not a value of its datatype.</summary>
    OtherLiteral,
}
