using System.Buffers;
using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;

namespace OntologyHub.Sparql.Expressions;

/// <summary>A pattern with its flags. It is shared by all queries and threads.</summary>
internal sealed class XPathRegex
{
    private const int CacheSize = 256;
    private const int MaxCachedLength = 2000;
    private const int MaxPatternLength = 100_000;

    private static readonly ConcurrentDictionary<(string Pattern, string Flags), XPathRegex> Cache = new();
    private static readonly SearchValues<char> Metacharacters = SearchValues.Create(@".\?*+{}()[]^$|");
    private static readonly SearchValues<char> Flags = SearchValues.Create("smixq");

    private readonly Lazy<RegexProgram?> _basic;
    private readonly Lazy<RegexProgram?> _astral;

    private XPathRegex(string pattern, string flags)
    {
        // XPath has no flags in the pattern, but people bring "(?i)" from every other dialect.
        if (pattern.StartsWith("(?", StringComparison.Ordinal) && !flags.Contains('q', StringComparison.Ordinal)
            && pattern.AsSpan(2).IndexOfAnyExcept("smix") is > 0 and var count && pattern[2 + count] == ')')
        {
            (pattern, flags) = (pattern[(3 + count)..], string.Concat(flags, pattern.AsSpan(2, count)));
        }

        var quoted = flags.Contains('q', StringComparison.Ordinal);
        var options = RegexOptions.CultureInvariant
            | (flags.Contains('i', StringComparison.Ordinal) ? RegexOptions.IgnoreCase : RegexOptions.None)
            | (flags.Contains('m', StringComparison.Ordinal) ? RegexOptions.Multiline : RegexOptions.None);
        _basic = new(() => Build(astral: false));
        _astral = new(() => Build(astral: true));
        if (flags is "" or "q" && (quoted || !pattern.AsSpan().ContainsAny(Metacharacters)))
        {
            PlainText = Encoding.UTF8.GetBytes(pattern);
        }

        RegexProgram? Build(bool astral) => flags.AsSpan().ContainsAnyExcept(Flags)
            ? null
            : RegexProgram.Create(new RegexTranslator(pattern, flags, astral).Translate(), options);
    }

    /// <summary>Set when the pattern only looks for these bytes.</summary>
    public byte[]? PlainText { get; }

    public static XPathRegex Get(ReadOnlySpan<byte> pattern, ReadOnlySpan<byte> flags)
    {
        if (pattern.Length > MaxPatternLength)
        {
            throw new SparqlLimitException(
                "A regular expression is longer than 100,000 bytes. Use VALUES or IN for a long list.");
        }

        var key = (Pattern: Encoding.UTF8.GetString(pattern), Flags: Encoding.UTF8.GetString(flags));
        if (Cache.TryGetValue(key, out var regex))
        {
            return regex;
        }

        regex = new XPathRegex(key.Pattern, key.Flags);
        if (Cache.Count >= CacheSize)
        {
            Cache.Clear();
        }

        return pattern.Length + flags.Length <= MaxCachedLength ? Cache.GetOrAdd(key, regex) : regex;
    }

    /// <summary>The program for a text, or null when the pattern is not valid. Most text needs no care for surrogates.</summary>
    public RegexProgram? For(ReadOnlySpan<byte> text) =>
        text.ContainsAnyInRange((byte)0xF0, byte.MaxValue) ? _astral.Value : _basic.Value;
}
