using System.Globalization;

namespace OntologyHub.Vocabularies.Importing.Assembly;

/// <summary>
/// The general rule, for a scheme that has none in the registry: a parent's code, less what only fills it out, begins its
/// child's.
/// </summary>
internal sealed class OwnNotation
{
    private readonly Dictionary<string, string> _byStem = [];
    private readonly int _paddedLength;
    private readonly bool _hasDottedNumbers;
    private readonly bool _hasDecimalTops;

    public OwnNotation(IReadOnlyCollection<string> codes)
    {
        // Decimal classifications put a dot after three digits, only to ease the reading.
        var dotted = codes.Select(code => code.Split('.')).Where(parts => parts.Length > 1).ToList();
        _hasDottedNumbers = dotted.Exists(parts => parts is [{ Length: < 3 }, [not '0', ..], ..])
            && 2 * dotted.Count(parts => parts[0].Length == 3) < dotted.Count;
        _hasDecimalTops = AreSparse(codes.Select(code => code.Split('.')[0]).Distinct());
        _paddedLength = codes.Count > 0 && codes.First().Length is var length
            && codes.All(code => code.Length == length && code.All(char.IsAsciiLetterOrDigit)) ? length : 0;
        foreach (var code in AreSerialNumbers(codes) ? [] : codes)
        {
            _byStem.TryAdd(Stem(code), code);
        }
    }

    public string? ParentOf(string code)
    {
        var stem = Stem(code);
        for (var length = stem.Length - 1; length > 0; length--)
        {
            // Between dots the digits are one number: 2.10 is not under 2.1.
            var cutsNumber = _hasDottedNumbers && char.IsAsciiDigit(stem[length]) && char.IsAsciiDigit(stem[length - 1])
                && (!_hasDecimalTops || stem.AsSpan(0, length).Contains('.'));
            if (!cutsNumber && _byStem.TryGetValue(stem[..length], out var parent))
            {
                return parent;
            }
        }

        return null;
    }

    /// <summary>Numbers that run on with few gaps count the rows, and 11 is then not under 1.</summary>
    private static bool AreSerialNumbers(IReadOnlyCollection<string> codes)
    {
        var numbers = codes.Select(code => long.TryParse(code, NumberStyles.None, null, out var number) ? number : -1).ToList();
        return numbers.Count > 0 && numbers.Min() >= 0 && numbers.Distinct().Count() == numbers.Count
            && numbers.Max() - numbers.Min() < 1.25 * numbers.Count;
    }

    /// <summary>Numbers as far apart as 2, 22 and 63 count nothing, so each of their digits is a level.</summary>
    private static bool AreSparse(IEnumerable<string> codes) =>
        codes.Select(code => long.TryParse(code, NumberStyles.None, null, out var number) ? number : -1)
            .Where(number => number >= 0).ToList() is [_, ..] numbers
        && numbers.Max() - numbers.Min() > 4 * numbers.Count;

    private string Stem(string code)
    {
        var filler = _paddedLength == 0 ? ".00" : _paddedLength >= 4 && _paddedLength % 2 == 0 ? "00" : "0";
        code = code.EndsWith("xx", StringComparison.OrdinalIgnoreCase) ? code[..^2] : code;
        code = code.EndsWith(".0", StringComparison.Ordinal) ? code[..^2] : code;
        while (code.Length > filler.Length && code.EndsWith(filler, StringComparison.Ordinal))
        {
            code = code[..^filler.Length];
        }

        return code.TrimEnd('.', '-');
    }
}
