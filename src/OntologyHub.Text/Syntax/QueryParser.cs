using System.Globalization;
using System.Text;

namespace OntologyHub.Text.Syntax;

/// <summary>Reads the part of Lucene's classic syntax that makes sense for one text: terms, modifiers and operators.</summary>
internal sealed class QueryParser
{
    private const int DeepestNesting = 32;
    private const int MostTerms = 1024;
    private const int LongestTerm = 1000;
    private const int MostEdits = 2;
    private const string TermEnds = "()\"^~:[]{}!";

    private readonly string _text;
    private int _at;
    private int _terms;

    private QueryParser(string text) => _text = text;

    private bool AtEnd => _at == _text.Length;

    /// <exception cref="FormatException">It says where the query is wrong, and how.</exception>
    public static QueryNode Parse(string text)
    {
        var parser = new QueryParser(text);
        var query = parser.Group(depth: 0);
        return parser.AtEnd ? query : throw parser.Error(parser._at, "this bracket closes nothing. Remove it, or write \\).");
    }

    /// <summary>As in Lucene, operators have no precedence: AND makes both its neighbours required.</summary>
    private GroupNode Group(int depth)
    {
        List<(Need Need, QueryNode Node)> clauses = [];
        for (SkipSpace(); !AtEnd && _text[_at] != ')'; SkipSpace())
        {
            var start = _at;
            var isAnd = AcceptOperator("AND") || AcceptOperator("&&");
            if ((isAnd || AcceptOperator("OR") || AcceptOperator("||")) && clauses.Count == 0)
            {
                throw Error(start, "this operator needs a word before it.");
            }

            if (isAnd && clauses[^1].Need == Need.Optional)
            {
                clauses[^1] = (Need.Required, clauses[^1].Node);
            }

            var need = AcceptOperator("NOT") || Accept('!') || AcceptSign('-') ? Need.Forbidden
                : AcceptSign('+') || isAnd ? Need.Required
                : Need.Optional;
            clauses.Add((need, Clause(depth)));
        }

        return new GroupNode(clauses);
    }

    private QueryNode Clause(int depth)
    {
        SkipSpace();
        var start = _at;
        if (++_terms > MostTerms)
        {
            throw Error(start, $"a query may have at most {MostTerms} terms. Divide it.");
        }

        var node = Accept('(') ? Bracketed(start, depth) : Accept('"') ? Phrase(start) : Term();
        return Accept('^')
            ? node with { Boost = Number() ?? throw Error(_at, "^ needs a number after it, as in word^2.") }
            : node;
    }

    private GroupNode Bracketed(int start, int depth)
    {
        var group = depth < DeepestNesting
            ? Group(depth + 1)
            : throw Error(start, $"brackets may be nested at most {DeepestNesting} deep.");
        return Accept(')') ? group : throw Error(start, "this bracket is not closed. Close it, or write \\(.");
    }

    private PhraseNode Phrase(int start)
    {
        var text = ReadUntil(sign => sign == '"').Text;
        return Accept('"')
            ? new PhraseNode(text, Accept('~') ? (int)(Number() ?? 0) : 0)
            : throw Error(start, "this quotation mark is not closed. Close it, or write \\\".");
    }

    private QueryNode Term()
    {
        var start = _at;
        if (AcceptOperator("*:*"))
        {
            return new WildcardNode("*");
        }

        var (text, hasWildcard) = ReadUntil(sign => char.IsWhiteSpace(sign) || TermEnds.Contains(sign));
        var written = _text[start.._at];
        var fault = (written, AtEnd ? ')' : _text[_at]) switch
        {
            (_, ':') => "there are no fields. Name the property before the query string, or put the text in quotation marks.",
            (_, '[' or ']' or '{' or '}') => "ranges are not supported. Use a FILTER, or put the text in quotation marks.",
            (['/', _, ..], _) => "regular expressions are not supported. Use * and ?, or a FILTER with REGEX.",
            ("" or "AND" or "OR" or "NOT", _) => "a word is missing here.",
            _ => null,
        };
        return fault is not null ? throw Error(start, fault)
            : !Accept('~') ? (hasWildcard ? new WildcardNode(written) : new PhraseNode(text))
            : hasWildcard ? throw Error(start, "a word may have wildcards or ~, not both.")
            : new FuzzyNode(text, EditsOf(Number(), text));
    }

    /// <summary>A fraction is Lucene's older form: how alike the words must be.</summary>
    private static int EditsOf(float? number, string word) =>
        (int)Math.Min(MostEdits, number is > 0 and < 1 ? (1 - (decimal)number) * word.Length : (decimal)(number ?? MostEdits));

    private (string Text, bool HasWildcard) ReadUntil(Func<char, bool> isEnd)
    {
        var (text, hasWildcard, start) = (new StringBuilder(), false, _at);
        for (; !AtEnd && !isEnd(_text[_at]); _at++)
        {
            hasWildcard |= _text[_at] is '*' or '?';
            if (Accept('\\') && AtEnd)
            {
                throw Error(_at - 1, "this backslash escapes nothing. Remove it.");
            }

            text.Append(_text[_at]);
        }

        return text.Length <= LongestTerm
            ? (text.ToString(), hasWildcard)
            : throw Error(start, $"a word or a phrase may have at most {LongestTerm} characters. Give a part of it.");
    }

    private float? Number()
    {
        const float Greatest = 1000;
        var start = _at;
        while (!AtEnd && (char.IsAsciiDigit(_text[_at]) || _text[_at] == '.'))
        {
            _at++;
        }

        return _at == start ? null
            : float.TryParse(_text.AsSpan(start.._at), CultureInfo.InvariantCulture, out var value) && value <= Greatest ? value
            : throw Error(start, "this must be a number from 0 to 1000.");
    }

    private bool Accept(char sign)
    {
        var isThere = !AtEnd && _text[_at] == sign;
        _at += isThere ? 1 : 0;
        return isThere;
    }

    /// <summary>A sign that stands apart is a dash, and no operator.</summary>
    private bool AcceptSign(char sign) => _at + 1 < _text.Length && !char.IsWhiteSpace(_text[_at + 1]) && Accept(sign);

    private bool AcceptOperator(string name)
    {
        var end = _at + name.Length;
        if (!_text.AsSpan(_at).StartsWith(name, StringComparison.Ordinal)
            || (end < _text.Length && !char.IsWhiteSpace(_text[end]) && _text[end] is not ('(' or ')' or '"')))
        {
            return false;
        }

        _at = end;
        SkipSpace();
        return true;
    }

    private void SkipSpace()
    {
        while (!AtEnd && char.IsWhiteSpace(_text[_at]))
        {
            _at++;
        }
    }

    private FormatException Error(int place, string cause) =>
        new(FormattableString.Invariant($"in \"{Analysis.Words.Cut(_text, 100)}\", at character {place + 1}, {cause}"));
}
