using System.Globalization;

namespace OntologyHub.Sparql.Syntax;

/// <summary>The parsers' place in the text, with one token of lookahead.</summary>
internal sealed class TokenReader
{
    /// <summary>How deep braces, brackets and parentheses may be nested, all counted together.</summary>
    public const int MaxDepth = 128;

    private const int MaxQuotedLength = 40;

    private readonly SourceText _source;
    private readonly Lexer _lexer;
    private int _depth;

    public TokenReader(string text, string name)
    {
        _source = new SourceText(text, name);
        _lexer = new Lexer(_source);
        Current = _lexer.Next();
    }

    public Token Current { get; private set; }

    public Token Previous { get; private set; }

    public TokenKind Kind => Current.Kind;

    public ReadOnlySpan<char> Text => Between(Current.Start, Current.End);

    /// <summary>Whether the token is a sign that is part of a number.</summary>
    public bool AtSignedNumber => (At('+') || At('-')) && _lexer.StartsNumber(Current.End);

    public ReadOnlySpan<char> Between(int start, int end) => _source.Text.AsSpan(start, end - start);

    public void Advance()
    {
        Previous = Current;
        Current = _lexer.Next();
    }

    /// <summary>Takes the token, and gives its text after so many characters.</summary>
    public string Take(int skipped = 0)
    {
        var text = Text[skipped..].ToString();
        Advance();
        return text;
    }

    /// <summary>Takes a string or an IRI, and gives its content.</summary>
    public string TakeContent()
    {
        var content = _lexer.Content(Current);
        Advance();
        return content;
    }

    public bool At(char symbol) => Kind == TokenKind.Symbol && Text is [var only] && only == symbol;

    /// <summary>Whether the token is this operator, or this keyword in any case.</summary>
    public bool At(string word) => Kind is TokenKind.Word or TokenKind.Symbol && System.Text.Ascii.EqualsIgnoreCase(Text, word);

    public bool AtAny(params ReadOnlySpan<string> words)
    {
        foreach (var word in words)
        {
            if (At(word))
            {
                return true;
            }
        }

        return false;
    }

    public bool Accept(char symbol) => AdvanceIf(At(symbol));

    public bool Accept(string word) => AdvanceIf(At(word));

    public void Expect(char symbol)
    {
        if (!Accept(symbol))
        {
            throw Unexpected($"\"{symbol}\"");
        }
    }

    public void Expect(string word)
    {
        if (!Accept(word))
        {
            throw Unexpected(word);
        }
    }

    /// <summary>Takes an opening bracket. Every recursion of the parsers passes through here, which bounds the stack.</summary>
    public void Open(char bracket)
    {
        if (At(bracket) && ++_depth > MaxDepth)
        {
            throw Error(string.Create(CultureInfo.InvariantCulture, $"brackets are nested more than {MaxDepth} deep."));
        }

        Expect(bracket);
    }

    public void Close(char bracket)
    {
        Expect(bracket);
        _depth--;
    }

    public SyntaxException Error(string cause) => Error(Current, cause);

    public SyntaxException Error(Token token, string cause) => _source.Error(token.Start, cause);

    public SyntaxException Unexpected(string expected) => Error(Kind == TokenKind.End
        ? $"expected {expected}, but the text ends here."
        : $"expected {expected}, but found {Quoted()}.{Hint()}");

    private string Quoted()
    {
        var length = Math.Min(MaxQuotedLength, Text.IndexOfAny('\r', '\n') is var end and >= 0 ? end : Text.Length);
        length -= char.IsHighSurrogate(Text[length - 1]) ? 1 : 0;
        var shown = length < Text.Length ? $"{Text[..length]}…" : Text.ToString();
        return Kind is TokenKind.String or TokenKind.Iri ? shown : $"\"{shown}\"";
    }

    private string Hint() => Kind switch
    {
        TokenKind.Iri when Text.Contains("&&", StringComparison.Ordinal) || Text[1] is '?' or '=' =>
            " That was read as an IRI: put spaces around < and > where they compare.",
        TokenKind.LanguageTag when Text is "@prefix" or "@base" =>
            " SPARQL writes PREFIX and BASE without @ and without a final dot.",
        TokenKind.Symbol when At('<') => " An IRI must end with >, and cannot hold a space or any of <\"{}|^`.",
        TokenKind.Symbol when At('=') && Between(Previous.Start, Previous.End) is "=" => " Equality is a single =.",
        TokenKind.Word when Text[0] == '\uFEFF' => " It begins with a byte order mark (U+FEFF). Remove that.",
        TokenKind.Word when Text.ContainsAnyInRange('A', 'z') && !System.Text.Ascii.IsValid(Text) =>
            " It mixes Latin letters with others that may look the same.",
        _ => "",
    };

    private bool AdvanceIf(bool found)
    {
        if (found)
        {
            Advance();
        }

        return found;
    }
}
