using System.Text.RegularExpressions;

namespace OntologyHub.Vocabularies.Udc;

/// <summary>Reads a class and its auxiliaries, in any order, up to a sign that joins or groups.</summary>
internal sealed partial class UdcTermReader(UdcScanner scanner, bool followsGroup)
{
    private readonly UdcCodeReader _codes = new(scanner);
    private readonly List<UdcPart> _parts = [];

    private int ClassPlace => _parts.FindIndex(part => part.Kind == UdcKind.Main);

    private bool HasClass => followsGroup || ClassPlace >= 0;

    /// <summary>Only after a closing sign. After any other auxiliary, their digits would run together in print.</summary>
    private bool MayBeginClass => !HasClass && _parts is [] or [.., { Written: [.., ')' or '"'] }];

    public UdcTerm Read()
    {
        while (scanner.Next is not ('\0' or '+' or ':' or ';' or ',' or '[' or ']')
            && !(char.IsAsciiDigit(scanner.Next) && !MayBeginClass && scanner.FollowsSpace))
        {
            ReadPart();
        }

        return new UdcTerm(_parts);
    }

    /// <summary>Up to the next sign, and at least one character.</summary>
    [GeneratedRegex(@"\G.[^ +:;,\[\]()""=]*", RegexOptions.Singleline, Timeout.Infinite)]
    private static partial Regex Unreadable();

    private void ReadPart()
    {
        var (sign, second) = (scanner.Next, scanner.Second);
        switch (sign)
        {
            case >= '0' and <= '9' when MayBeginClass && _parts.TrueForAll(part => part.Span.Table != UdcTable.Unread):
                _parts.Add(_codes.ReadClass());
                break;
            case '-' or '\'' when char.IsAsciiDigit(second):
            case '.' when second == '0':
                _parts.Add(_codes.ReadAuxiliary(stem: ClassPlace >= 0 ? _parts[ClassPlace].Notation : null));
                break;
            case '=' when char.IsAsciiDigit(second):
                _parts.Add(_codes.ReadLanguage());
                break;
            case '(':
                _parts.AddRange(new UdcParenthesesReader(scanner).Read());
                break;
            case '"':
                _parts.AddRange(new UdcTimeReader(scanner).Read());
                break;
            case '*' when char.IsLetterOrDigit(second) && (_parts.Count > 0 || followsGroup):
                _parts.Add(_codes.ReadForeignCode());
                break;
            case '.' when char.IsAsciiDigit(second) && IsClassInterrupted():
                ContinueClass();
                break;
            case '.' when second is '\0' or ';' && (_parts.Count > 0 || followsGroup):
                // The full stop of a sentence.
                scanner.Take('.');
                break;
            case var _ when char.IsLetter(sign) && (_parts.Count > 0 || followsGroup):
                _parts.Add(_codes.ReadName());
                break;
            default:
                scanner.Fail(Complaint(sign));
                _parts.Add(UdcCodeReader.Unread(scanner.Take(Unreadable())));
                break;
        }
    }

    private bool IsClassInterrupted() => ClassPlace >= 0 && !_parts[ClassPlace].Span.IsRange
        && _parts.Skip(ClassPlace + 1).All(part => part.Kind is UdcKind.Place or UdcKind.Time or UdcKind.Form or UdcKind.People);

    /// <summary>An auxiliary may stand inside a class: 354(44).51 is 354.51 in France.</summary>
    private void ContinueClass()
    {
        scanner.Take('.');
        var (rest, main) = ("." + _codes.ReadDigits(isGrouped: true), _parts[ClassPlace]);
        var whole = main.Notation + rest;
        _parts[ClassPlace] = main with { Notation = whole, Spans = [new UdcSpan(UdcTable.Main, UdcSpan.DigitsOf(whole))] };
        _parts[^1] = _parts[^1] with { Written = _parts[^1].Written + rest };
    }

    private string Complaint(char sign) => sign switch
    {
        '.' when char.IsAsciiDigit(scanner.Second) => "These digits continue no class. Write the class in full.",
        '.' or '-' or '\'' or '=' => $"Digits must follow {sign}. Add them, or remove the sign.",
        '*' => "A * stands between a class and a code from elsewhere, as in 546.42*90.",
        ')' => "This ) closes nothing. Remove it, or add its (.",
        '/' => "A / stands between the first and last codes of a range, as in 636/639.",
        >= '0' and <= '9' => "These digits belong to no part. Put a sign before them.",
        _ when char.IsLetter(sign) => "A class is written in digits. Letters may only follow it, as in 821.161.1Пушкин.",
        _ => $"The character {(char.IsControl(sign) || char.IsSurrogate(sign) ? $"U+{(int)sign:X4}" : sign)} is not a sign of "
            + "UDC. Remove it.",
    };
}
