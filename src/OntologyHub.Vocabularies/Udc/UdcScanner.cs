using System.Globalization;
using System.Text.RegularExpressions;

namespace OntologyHub.Vocabularies.Udc;

/// <summary>Passes over a typed number, seeing plain signs for typographic ones. It keeps the first fault.</summary>
internal sealed partial class UdcScanner
{
    private readonly string _text;

    public UdcScanner(string typed)
    {
        // One character stands for one, so that positions stay those of the typed text.
        _text = new string([.. typed.Select(Plain)]).Replace("''", "\" ", StringComparison.Ordinal);
        Offset = Prefix().Match(_text).Length;
    }

    public UdcError? Error { get; private set; }

    public int Offset { get; set; }

    public bool AtEnd => Mark() == _text.Length;

    /// <summary>The next character that is not a space, or \0 at the end.</summary>
    public char Next => At(Mark());

    /// <summary>The one after <see cref="Next"/> that is not a space.</summary>
    public char Second => At(AfterSpaces(Mark() + 1));

    public bool FollowsSpace => At(Mark() - 1) == ' ';

    /// <summary>Passes spaces, and gives the offset of what follows.</summary>
    public int Mark() => Offset = AfterSpaces(Offset);

    public bool Take(char sign)
    {
        var isThere = Next == sign;
        Offset += isThere ? 1 : 0;
        return isThere;
    }

    public bool Take(string text)
    {
        var isThere = Sees(text);
        Offset += isThere ? text.Length : 0;
        return isThere;
    }

    public bool Sees(string text) => _text.AsSpan(Mark()).StartsWith(text, StringComparison.Ordinal);

    /// <param name="pattern">Anchored by \G.</param>
    public string Take(Regex pattern)
    {
        var found = pattern.Match(_text, Mark()).Value;
        Offset += found.Length;
        return found;
    }

    public string TakeDigits()
    {
        var start = Mark();
        while (char.IsAsciiDigit(At(Offset)))
        {
            Offset++;
        }

        return _text[start..Offset];
    }

    public void TakeRest() => Offset = _text.Length;

    public void Fail(string message) => Fail(Mark(), message);

    public void Fail(int offset, string message) => Error ??= new UdcError(_text[..offset].EnumerateRunes().Count() + 1, message);

    private static char Plain(char sign) => sign switch
    {
        (>= '\u2010' and <= '\u2015') or '\u2212' => '-',
        '«' or '»' or '“' or '”' or '„' or '‟' or '″' => '"',
        '‘' or '’' or '‛' or 'ʼ' or '′' or '`' or '´' => '\'',
        '∶' => ':',
        '∗' => '*',
        '⁄' or '∕' => '/',
        '\0' => '\uFFFD',

        // The full-width forms of ASCII.
        >= '\uFF01' and <= '\uFF5E' => (char)(sign - 0xFEE0),
        _ when char.IsWhiteSpace(sign) || char.GetUnicodeCategory(sign) == UnicodeCategory.Format => ' ',
        _ => sign,
    };

    /// <summary>UDC as Russian, English, Kazakh and other journals print it.</summary>
    [GeneratedRegex(@"^ *(?:УДК|UDC|UDK|ӘОЖ|ӘОК)(?!\p{L}) *(?::|\.(?![0-9]))?", RegexOptions.IgnoreCase, Timeout.Infinite)]
    private static partial Regex Prefix();

    private char At(int offset) => offset >= 0 && offset < _text.Length ? _text[offset] : '\0';

    private int AfterSpaces(int offset)
    {
        while (At(offset) == ' ')
        {
            offset++;
        }

        return offset;
    }
}
