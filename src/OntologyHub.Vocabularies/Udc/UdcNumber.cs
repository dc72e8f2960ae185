namespace OntologyHub.Vocabularies.Udc;

/// <param name="Position">Counted in characters from 1, in the text as it was typed.</param>
internal sealed record UdcError(int Position, string Message)
{
    public override string ToString() => $"Position {Position}: {Message}";
}

/// <summary>A UDC number as someone typed it. One that is not well formed still has the parts that could be read.</summary>
internal sealed class UdcNumber(string input, UdcNode root, UdcError? error)
{
    public string Input => input;

    public UdcNode Root => root;

    /// <summary>The first fault. Null when the number is well formed.</summary>
    public UdcError? Error => error;

    public bool IsValid => error is null;

    public IEnumerable<UdcPart> Parts => root.AllParts;

    /// <summary>The codes of its main classes, each once, without their auxiliaries.</summary>
    public IEnumerable<string> Classes => root.Classes.Select(part => part.Notation).Distinct();

    /// <summary>Worked out once, however many queries meet this number.</summary>
    public UdcSubject Subject => field ??= UdcSubject.Of(root);

    /// <summary>Reads any text, and never throws.</summary>
    public static UdcNumber Parse(string text) => new UdcParser(text).Read();

    /// <exception cref="VocabularyException">It is not well formed.</exception>
    public static UdcNumber Require(string text) => Parse(text) is var number && number.Error is { } error
        ? throw new VocabularyException($"The UDC number {Quote(text)}, position {error.Position}: {error.Message}")
        : number;

    /// <summary>For a message, which a very long text must not swamp.</summary>
    public static string Quote(string text) =>
        text.Length <= 80 ? $"«{text}»" : $"«{text[..(char.IsHighSurrogate(text[79]) ? 79 : 80)]}…»";

    /// <summary>
    /// The standard form: plain signs, no spaces and both brackets, with all in its order. A faulty number is kept as written.
    /// </summary>
    public override string ToString() => IsValid ? $"{root}" : input.Trim();
}
