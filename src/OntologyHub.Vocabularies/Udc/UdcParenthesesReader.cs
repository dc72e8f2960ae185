using System.Text.RegularExpressions;

namespace OntologyHub.Vocabularies.Udc;

/// <summary>Reads a form, a place or a people. One pair of parentheses may hold several: (71+73), (470:510).</summary>
internal sealed partial class UdcParenthesesReader(UdcScanner scanner)
{
    private readonly UdcCodeReader _codes = new(scanner);

    public IReadOnlyList<UdcPart> Read()
    {
        var start = scanner.Mark();
        if (scanner.Take(NameInParentheses()) is { Length: > 0 } name)
        {
            return [new UdcPart(UdcKind.Name, name, [UdcCodeReader.SpanOfName(name)])];
        }

        scanner.Take('(');
        List<UdcPart> parts = [];
        for (var sign = '('; ReadMember(parts.LastOrDefault()?.Kind) is { } part;)
        {
            var isClosed = scanner.Take(')');
            parts.Add(part with { Written = $"{sign}{part.Written}{(isClosed ? ")" : "")}", IsAlternative = sign == '+' });
            if (isClosed)
            {
                return parts;
            }

            sign = scanner.Next;
            if (!scanner.Take('+') && !scanner.Take(':'))
            {
                break;
            }
        }

        return Recover(start, parts);
    }

    /// <summary>Older editions put a name in parentheses. A letter or two there is a Soviet code of place, and no name.</summary>
    [GeneratedRegex(@"\G\(\p{L}{3}[-\p{L}\p{M} .,']*\)", RegexOptions.None, Timeout.Infinite)]
    private static partial Regex NameInParentheses();

    [GeneratedRegex(@"\G\([^()]*\)", RegexOptions.None, Timeout.Infinite)]
    private static partial Regex Closed();

    private List<UdcPart> Recover(int start, List<UdcPart> read)
    {
        var (fault, isLetter) = (scanner.Mark(), char.IsLetter(scanner.Next));
        scanner.Offset = start;
        if (scanner.Take(Closed()) is not { Length: > 0 } whole)
        {
            scanner.Fail(start, "This ( is not closed. Add its ).");
            scanner.Offset = fault;
            return read.Count > 0 ? read : [UdcCodeReader.Unread("(")];
        }

        scanner.Fail(fault, isLetter
            ? "Parentheses hold digits, as in (470) or (075). Letters there are from a Soviet table, and are kept as written."
            : "A form, a place or a people is written as in (075.8), (470+571) or (=161.1).");
        return [UdcCodeReader.Unread(whole)];
    }

    private UdcPart? ReadMember(UdcKind? previous)
    {
        var sign = scanner.Take('=') ? "=" : "";
        var (kind, table) = sign == "=" || previous == UdcKind.People ? (UdcKind.People, UdcTable.People)
            : scanner.Next == '0' ? (UdcKind.Form, UdcTable.Form)
            : (UdcKind.Place, UdcTable.Place);
        List<UdcSpan> spans = [];
        var text = "";
        if (char.IsAsciiDigit(scanner.Next))
        {
            (text, var span) = _codes.ReadSpan(table, sign, _codes.ReadDigits(isGrouped: false));
            spans.Add(span);
        }
        else if (kind == UdcKind.Place && scanner.Next == '-' && char.IsAsciiDigit(scanner.Second))
        {
            // (-21) is a town anywhere.
            spans.Add(new UdcSpan(table, ""));
        }
        else
        {
            return null;
        }

        while (ReadQualifier(kind, spans) is { } more)
        {
            text += more;
        }

        var notation = kind == UdcKind.People && sign == "" ? $"(={text})" : $"({text})";
        return new UdcPart(kind, notation, spans) { Written = text };
    }

    private string? ReadQualifier(UdcKind kind, List<UdcSpan> spans)
    {
        // A colon relates two places, but gives a form or a people its subject: (0:82-31), (=1:470).
        var isSign = scanner.Next is '-' or '\'' or '=' || (scanner.Next == ':' && kind != UdcKind.Place);
        if (isSign && char.IsAsciiDigit(scanner.Second))
        {
            return _codes.ReadDetail(spans);
        }

        var part = char.IsLetter(scanner.Next) ? _codes.ReadName()
            : scanner.Next == '*' && char.IsLetterOrDigit(scanner.Second) ? _codes.ReadForeignCode()
            : null;
        spans.AddRange(part?.Spans ?? []);
        return part?.Notation;
    }
}
