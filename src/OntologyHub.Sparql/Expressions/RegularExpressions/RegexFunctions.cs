using System.Text;
using System.Text.RegularExpressions;

namespace OntologyHub.Sparql.Expressions;

/// <summary>
/// REGEX and REPLACE for one place in a query. It remembers its last pattern, which is nearly always the only one.
/// </summary>
internal sealed class RegexFunctions
{
    private byte[] _pattern = [];
    private byte[] _flags = [];
    private XPathRegex? _regex;
    private byte[]? _template;
    private Replacement? _replacement;
    private char[] _characters = [];

    public Value Matches(ReadOnlySpan<Value> arguments, EvaluationContext context)
    {
        if (!arguments[0].IsText
            || Find(arguments[1], arguments.Length > 2 ? arguments[2] : Value.EmptyString) is not { } pattern)
        {
            return Value.Error;
        }

        var text = arguments[0].Text;
        if (pattern.PlainText is { } plain)
        {
            return Value.FromBoolean(text.IndexOf(plain) >= 0);
        }

        if (pattern.For(text) is not { } program)
        {
            return Value.Error;
        }

        return Value.FromBoolean(program.IsMatch(Transcode(text, context.Arena), context.Environment.Cancellation));
    }

    public Value Replace(ReadOnlySpan<Value> arguments, EvaluationContext context)
    {
        var source = arguments[0];
        if (!source.IsText
            || arguments[2].Kind != ValueKind.String
            || Find(arguments[1], arguments.Length > 3 ? arguments[3] : Value.EmptyString)?.For(source.Text) is not { } program)
        {
            return Value.Error;
        }

        while (true)
        {
            context.Environment.Cancellation.ThrowIfCancellationRequested();
            var regex = program.Next();
            try
            {
                return Prepare(regex, arguments[2].Text) is { } replacement
                    ? Substitute(source, regex, replacement, context)
                    : Value.Error;
            }
            catch (RegexMatchTimeoutException)
            {
                program.Recover(regex);
            }
        }
    }

    private XPathRegex? Find(in Value pattern, in Value flags)
    {
        if (pattern.Kind != ValueKind.String || flags.Kind != ValueKind.String)
        {
            return null;
        }

        if (_regex is null || !pattern.Text.SequenceEqual(_pattern) || !flags.Text.SequenceEqual(_flags))
        {
            _regex = XPathRegex.Get(pattern.Text, flags.Text);
            _pattern = pattern.Text.ToArray();
            _flags = flags.Text.ToArray();
            _template = null;
        }

        return _regex;
    }

    /// <summary>Null where XPath makes the call an error: the pattern matches the empty string, or the template is bad.</summary>
    private Replacement? Prepare(Regex regex, ReadOnlySpan<byte> template)
    {
        if (_template is null || !template.SequenceEqual(_template))
        {
            _replacement = regex.IsMatch("")
                ? null
                : Replacement.Parse(
                    Encoding.UTF8.GetString(template), regex.GetGroupNumbers().Length - 1, _flags.Contains((byte)'q'));
            _template = template.ToArray();
        }

        return _replacement;
    }

    private Value Substitute(in Value source, Regex regex, Replacement replacement, EvaluationContext context)
    {
        var text = Transcode(source.Text, context.Arena);
        var result = new TextBuilder(context.Arena, source.Text.Length, source.Language);
        var done = 0;
        if (replacement.UsesCaptures)
        {
            // .NET gives the groups of a match only as objects, over a string.
            for (var match = regex.Match(text.ToString()); match.Success; match = match.NextMatch())
            {
                context.Environment.Cancellation.ThrowIfCancellationRequested();
                result.Append(text[done..match.Index]);
                Expand(ref result, replacement, match.ValueSpan, match);
                done = match.Index + match.Length;
            }
        }
        else
        {
            foreach (var match in regex.EnumerateMatches(text))
            {
                context.Environment.Cancellation.ThrowIfCancellationRequested();
                result.Append(text[done..match.Index]);
                Expand(ref result, replacement, text.Slice(match.Index, match.Length), Match.Empty);
                done = match.Index + match.Length;
            }
        }

        result.Append(text[done..]);
        return result.ToValue();
    }

    private static void Expand(ref TextBuilder result, Replacement replacement, scoped ReadOnlySpan<char> matched, Match groups)
    {
        for (var index = 0; index < replacement.Parts.Count; index++)
        {
            var (text, group) = replacement.Parts[index];
            result.Append(text);
            if (group >= 0)
            {
                result.Append(group == 0 ? matched : groups.Groups[group].ValueSpan);
            }
        }
    }

    private ReadOnlySpan<char> Transcode(ReadOnlySpan<byte> text, ValueArena arena)
    {
        if (text.Length > _characters.Length)
        {
            var length = Math.Max(text.Length, 2 * _characters.Length);
            arena.Charge((long)sizeof(char) * (length - _characters.Length));
            _characters = new char[length];
        }

        return _characters.AsSpan(0, Encoding.UTF8.GetChars(text, _characters));
    }
}
