namespace OntologyHub.Sparql.Syntax;

/// <summary>The grammar's classes of characters, over UTF-16 that is known to be well formed.</summary>
internal static class NameCharacters
{
    /// <summary>PN_CHARS_BASE. High surrogates up to U+DB7F begin the code points up to U+EFFFF.</summary>
    public static bool IsLetter(char unit) =>
        char.IsAsciiLetter(unit) || (int)unit is (>= 0xC0 and <= 0x2FF and not 0xD7 and not 0xF7)
        or (>= 0x370 and <= 0x1FFF and not 0x37E) or 0x200C or 0x200D or (>= 0x2070 and <= 0x218F) or (>= 0x2C00 and <= 0x2FEF)
        or (>= 0x3001 and <= 0xDB7F) or (>= 0xDC00 and <= 0xDFFF) or (>= 0xF900 and <= 0xFDCF) or (>= 0xFDF0 and <= 0xFFFD);

    /// <summary>What can begin a variable's name, a blank node's label or a local name.</summary>
    public static bool IsStart(char unit) => IsLetter(unit) || unit == '_' || char.IsAsciiDigit(unit);

    public static bool IsInVariable(char unit) =>
        IsStart(unit) || (int)unit is 0xB7 or (>= 0x300 and <= 0x36F) or 0x203F or 0x2040;

    /// <summary>PN_CHARS.</summary>
    public static bool IsInName(char unit) => IsInVariable(unit) || unit == '-';
}
