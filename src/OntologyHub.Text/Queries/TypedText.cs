using Lucene.Net.Search;
using OntologyHub.Text.Analysis;
using OntologyHub.Text.Index;

namespace OntologyHub.Text.Queries;

/// <summary>
/// What a user has typed into a search box, as queries on the vocabularies' texts from the closest reading to the loosest. No
/// sign in it has a special meaning. Unless it ends in a space or a sign, its last word may be unfinished.
/// </summary>
internal sealed class TypedText
{
    private const int ShortestWordToCorrect = 4;
    private const int ShortestWordWithTwoErrors = 8;

    private readonly WordQueries _queries;
    private readonly List<Word> _words;
    private readonly string _name;
    private readonly string _code;
    private readonly bool _isOpen;

    public TypedText(string text, WordQueries queries)
    {
        (_queries, _words) = (queries, Words.Of(text));
        (_name, _code) = (Words.NameKey(_words), Words.CodeKey(text));
        _isOpen = _words is [.., var last] && last.End == text.Length;
    }

    /// <summary>A code that is the text. A last dot, and the zeros with which tables pad a code, may be added or not.</summary>
    public Query SameCode()
    {
        List<string> codes = [_code, _code.TrimEnd('.'), _code + "."];
        for (var code = codes[1]; code.EndsWith(".00", StringComparison.Ordinal); codes.Add(code))
        {
            code = code[..^3];
        }

        codes.RemoveAll(code => code.Trim('.').Length == 0);
        return Clauses.Any(codes.Distinct().Select(code => Clauses.Term(Fields.Code, code)));
    }

    public Query SameName() => _words.Count == 0 ? Clauses.Nothing : Clauses.Term(Fields.Name, _name);

    /// <summary>A name of just these words, in any form and order.</summary>
    public Query SameWords() => EachWord((word, _) => _queries.InAnyForm(word), Clauses.Tagged([Fields.NameTag(_words.Count)]));

    /// <summary>A code or a name that begins with the text.</summary>
    public Query Begun() => Clauses.Any(
        _code.Length == 0 ? Clauses.Nothing : WordQueries.Starting(Fields.Code, _code),
        _words.Count == 0 ? Clauses.Nothing : WordQueries.Starting(Fields.Name, _isOpen ? _name : _name + " "));

    /// <summary>A text with all the words as they are written.</summary>
    public Query WithWords() => EachWord((word, isOpen) => isOpen ? Begun(word) : WordQueries.AsWritten(word));

    /// <summary>A text with all the words, in any form.</summary>
    public Query WithForms() =>
        EachWord((word, isOpen) => isOpen ? Clauses.Any(_queries.InAnyForm(word), Begun(word)) : _queries.InAnyForm(word));

    /// <summary>A text in which each word begins one, as in «физ тв тела».</summary>
    public Query WithStarts() => _words.Count < 2
        ? Clauses.Nothing
        : EachWord((word, _) => Clauses.Any(_queries.InAnyForm(word), Begun(word)));

    /// <summary>A text with the words in this order, in any form.</summary>
    public Query WithPhrase() => _queries.Phrase(_words);

    /// <summary>Readings that allow for typing errors, the likeliest first. Each is worked out when it is reached.</summary>
    public IEnumerable<Query> WithErrors()
    {
        yield return EachWord((word, _) => Clauses.Any(Corrections(word, isOpen: false, allowsTwo: false)));
        if (_isOpen)
        {
            yield return EachWord((word, isOpen) => Clauses.Any(Corrections(word, isOpen, allowsTwo: false)));
        }

        if (_words.Exists(word => word.Text.Length >= ShortestWordWithTwoErrors))
        {
            yield return EachWord((word, isOpen) => Clauses.Any(Corrections(word, isOpen, allowsTwo: true)));
        }
    }

    private static Query Begun(Word word) => Clauses.Any(
        word.Spellings.Select(start => WordQueries.Starting(Fields.Word, start)).Append(WordQueries.AsWritten(word)));

    private Query EachWord(Func<Word, bool, Query> query, params Query[] more) => _words.Count == 0
        ? Clauses.Nothing
        : Clauses.All(_words.Select((word, place) => query(word, _isOpen && place == _words.Count - 1)).Concat(more));

    private List<Query> Corrections(Word word, bool isOpen, bool allowsTwo)
    {
        List<Query> ways = [_queries.InAnyForm(word), isOpen ? Begun(word) : Clauses.Nothing];
        if (LookAlikes.TwinOf(word.Text) is { } twin)
        {
            ways.Add(_queries.InAnyForm(word with { Text = twin }));
        }

        // A number that is one digit off is another number.
        if (word.Text.Length < ShortestWordToCorrect || word.Text.Any(char.IsDigit))
        {
            return ways;
        }

        var edits = allowsTwo && word.Text.Length >= ShortestWordWithTwoErrors ? 2 : 1;
        var words = _queries.WordsNear(word.Text, edits, isOpen)
            .Select(near => isOpen ? WordQueries.Starting(Fields.Word, near.Text) : Clauses.Term(Fields.Word, near.Text));

        // A key has its grammar's mark before the stem.
        var forms = _queries.KeysOf(word).Where(key => key.Length > ShortestWordToCorrect).SelectMany(_queries.KeysNear)
            .Select(near => Clauses.Term(Fields.Form, near.Text));
        return [.. ways, .. words, .. forms];
    }
}
