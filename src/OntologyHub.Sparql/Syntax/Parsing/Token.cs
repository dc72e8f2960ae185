namespace OntologyHub.Sparql.Syntax;

internal enum TokenKind : byte
{
    End,

    /// <summary>Punctuation or an operator.</summary>
    Symbol,

    /// <summary>A keyword, or a bare word that is none.</summary>
    Word,
    Iri,
    PrefixedName,
    BlankNode,
    Variable,
    String,
    LanguageTag,
    Integer,
    Decimal,
    Double,
}

/// <summary>A stretch of the text. A number's sign is a token of its own.</summary>
internal readonly record struct Token(TokenKind Kind, int Start, int End)
{
    public bool IsNumber => Kind >= TokenKind.Integer;
}
