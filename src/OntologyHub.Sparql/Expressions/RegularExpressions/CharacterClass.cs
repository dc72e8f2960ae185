using System.Globalization;
using System.Text;

namespace OntologyHub.Sparql.Expressions;

/// <summary>
/// A set of code points. A .NET class matches one UTF-16 unit, so for text beyond the basic plane the set is also written out
/// as surrogate pairs.
/// </summary>
internal sealed class CharacterClass
{
    private const int FirstAstral = 0x10000;
    private const int LastCodePoint = 0x10FFFF;

    // In the order of UnicodeCategory.
    private static readonly string[] CategoryNames =
        "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn".Split(' ');

    private static readonly Lazy<int[]> CategoryBoundaries = new(() =>
    [
        .. Enumerable.Range(FirstAstral + 1, LastCodePoint - FirstAstral)
            .Where(code => CharUnicodeInfo.GetUnicodeCategory(code) != CharUnicodeInfo.GetUnicodeCategory(code - 1)),
    ]);

    private readonly StringBuilder _items = new();
    private readonly List<(int First, int Last)> _astralRanges = [];
    private uint _astralCategories;

    public bool IsNegated { get; set; }

    public CharacterClass? Subtracted { get; set; }

    public void AddRange(int first, int last)
    {
        if (first < FirstAstral)
        {
            _items.Append(CultureInfo.InvariantCulture, $@"\u{first:X4}-\u{Math.Min(last, FirstAstral - 1):X4}");
        }

        if (last >= FirstAstral)
        {
            _astralRanges.Add((Math.Max(first, FirstAstral), last));
        }
    }

    /// <summary>Adds sorted ranges, given as pairs of first and last, or all that lies outside them.</summary>
    public void AddRanges(ReadOnlySpan<int> pairs, bool complement)
    {
        int[] bounds = complement ? [-1, .. pairs, LastCodePoint + 1] : [.. pairs];
        var inset = complement ? 1 : 0;
        for (var index = 0; index < bounds.Length; index += 2)
        {
            AddRange(bounds[index] + inset, bounds[index + 1] - inset);
        }
    }

    /// <summary>Adds a general category such as <c>L</c> or <c>Nd</c>, or a block such as <c>IsCyrillic</c>.</summary>
    public void AddProperty(string name, bool complement)
    {
        _items.Append(complement ? @"\P{" : @"\p{").Append(name).Append('}');
        for (var category = 0; category < CategoryNames.Length; category++)
        {
            if (CategoryNames[category].StartsWith(name, StringComparison.Ordinal) != complement)
            {
                _astralCategories |= 1u << category;
            }
        }
    }

    /// <summary>The set in .NET's syntax, as one atom.</summary>
    public string Translate(bool astral)
    {
        if (!astral)
        {
            return Brackets();
        }

        var text = new StringBuilder(@"(?:[^\uD800-\uDFFF-[\u0000-\uFFFF-").Append(Brackets()).Append("]]");
        int? start = null;
        foreach (var point in Boundaries().Append(FirstAstral).Append(LastCodePoint + 1).Distinct().Order())
        {
            if (point <= LastCodePoint && Contains(point))
            {
                start ??= point;
            }
            else if (start is { } first)
            {
                AppendPairs(text, char.ConvertFromUtf32(first), char.ConvertFromUtf32(point - 1));
                start = null;
            }
        }

        return text.Append(')').ToString();
    }

    private static void AppendPairs(StringBuilder text, string first, string last)
    {
        if (first[0] == last[0])
        {
            Append(first[0], first[0], first[1], last[1]);
            return;
        }

        Append(first[0], first[0], first[1], 0xDFFF);
        Append(last[0], last[0], 0xDC00, last[1]);
        if (last[0] - first[0] > 1)
        {
            Append(first[0] + 1, last[0] - 1, 0xDC00, 0xDFFF);
        }

        void Append(int firstHigh, int lastHigh, int firstLow, int lastLow) =>
            text.Append(CultureInfo.InvariantCulture, $@"|[\u{firstHigh:X4}-\u{lastHigh:X4}][\u{firstLow:X4}-\u{lastLow:X4}]");
    }

    // .NET has no empty class, and a lone surrogate never occurs in text.
    private string Brackets()
    {
        var items = _items.Length > 0 ? _items.ToString() : @"\uD800";
        var subtraction = Subtracted is null ? "" : "-" + Subtracted.Brackets();
        return $"[{(IsNegated ? "^" : "")}{items}{subtraction}]";
    }

    /// <summary>The code points beyond the basic plane at which membership can change.</summary>
    private IEnumerable<int> Boundaries() => _astralRanges.SelectMany(range => new[] { range.First, range.Last + 1 })
        .Concat(_astralCategories == 0 ? [] : CategoryBoundaries.Value)
        .Concat(Subtracted?.Boundaries() ?? []);

    private bool Contains(int code)
    {
        var listed = (_astralCategories & (1u << (int)CharUnicodeInfo.GetUnicodeCategory(code))) != 0
            || _astralRanges.Exists(range => code >= range.First && code <= range.Last);
        return listed != IsNegated && Subtracted?.Contains(code) != true;
    }
}
