using Lucene.Net.Search;
using OntologyHub.Text.Analysis;
using OntologyHub.Text.Queries;

namespace OntologyHub.Text.Syntax;

/// <summary>A query in Lucene's syntax, made ready for one index. It can also tell which words of a text it matched.</summary>
internal sealed class CompiledQuery
{
    private const float AddedTermWeight = 0.25f;
    private const float WholeTextWeight = 2;

    private readonly WordQueries _queries;
    private readonly Func<string, IEnumerable<Literal>> _expand;
    private readonly CancellationToken _cancellation;

    /// <summary>Each is a run of tests for words that follow one another.</summary>
    private readonly List<Func<Word, string[], bool>[]> _sought = [];

    /// <param name="expand">Gives the terms that may stand for a word or a phrase.</param>
    public CompiledQuery(
        QueryNode syntax, WordQueries queries, Func<string, IEnumerable<Literal>> expand, CancellationToken cancellation)
    {
        (_queries, _expand, _cancellation) = (queries, expand, cancellation);
        var whole = new TypedText(PlainText(syntax), queries).SameName().Weighing(WholeTextWeight);
        Query = Compile(syntax)?.Favouring(whole) ?? Clauses.Nothing;
    }

    public Query Query { get; }

    /// <summary>The words of a text, each with whether the query asks for it.</summary>
    public List<(Word Word, bool IsMatch)> Mark(Literal text)
    {
        var words = Words.Of(text.Lexical);
        var keys = words.ConvertAll(word => _queries.KeysOf(word, WordForms.GrammarOf(text)));
        var isMatch = new bool[words.Count];
        foreach (var run in _sought)
        {
            for (var start = 0; start + run.Length <= words.Count; start++)
            {
                if (run.Index().All(test => test.Item(words[start + test.Index], keys[start + test.Index])))
                {
                    Array.Fill(isMatch, true, start, run.Length);
                }
            }
        }

        return [.. words.Zip(isMatch)];
    }

    /// <summary>The words that are asked for. A text that is just these comes first.</summary>
    private static string PlainText(QueryNode node) => node switch
    {
        GroupNode group => string.Join(
            ' ', group.Clauses.Where(clause => clause.Need != Need.Forbidden).Select(clause => PlainText(clause.Node))),
        PhraseNode phrase => phrase.Text,
        _ => "",
    };

    /// <summary>Null for a part with no word in it, which is passed over as if it were not there.</summary>
    private Query? Compile(QueryNode node)
    {
        _cancellation.ThrowIfCancellationRequested();
        var query = node switch
        {
            GroupNode group => Group(group),
            PhraseNode phrase => Phrase(phrase),
            WildcardNode wildcard => Wildcard(wildcard.Pattern),
            _ => Fuzzy((FuzzyNode)node),
        };
        return query?.Weighing(node.Boost);
    }

    private Query? Group(GroupNode group)
    {
        var (required, optional) = (Compile(Need.Required), Compile(Need.Optional));
        var wanted = _sought.Count;
        var forbidden = Compile(Need.Forbidden);
        _sought.RemoveRange(wanted, _sought.Count - wanted);
        if (required.Count + optional.Count + forbidden.Count == 0)
        {
            return null;
        }

        var query = required.Count == 0 ? Clauses.Any(optional) : Clauses.All(required).Favouring(Clauses.Any(optional));
        return forbidden.Count == 0 ? query : query.Without(Clauses.Any(forbidden));

        List<Query> Compile(Need need) =>
            [.. group.Clauses.Where(clause => clause.Need == need).Select(clause => this.Compile(clause.Node)).OfType<Query>()];
    }

    private Query? Phrase(PhraseNode phrase)
    {
        var words = Words.Of(phrase.Text);
        if (words.Count == 0)
        {
            return null;
        }

        var own = Seek(words, phrase.Slop, Grammars.Any).Favouring(Clauses.Any(words.Select(WordQueries.AsWritten)));
        var added = _expand(phrase.Text)
            .Select(term => Seek(Words.Of(term.Lexical), slop: 0, WordForms.GrammarOf(term)).Weighing(AddedTermWeight));
        return Clauses.Any(own, new TypedText(phrase.Text, _queries).SameCode(), Clauses.Best(added));
    }

    private Query Seek(List<Word> words, int slop, Grammars grammars)
    {
        var tests = words.Select(word => _queries.KeysOf(word, grammars))
            .Select(Func<Word, string[], bool> (sought) => (_, keys) => Array.Exists(keys, sought.Contains));
        _sought.AddRange(slop == 0 ? [[.. tests]] : tests.Chunk(1));
        return _queries.Phrase(words, slop, grammars);
    }

    private Query Wildcard(string written)
    {
        if (!written.AsSpan().ContainsAnyExcept('*'))
        {
            return new MatchAllDocsQuery();
        }

        var pattern = LookAlikes.Mend(Letters.Fold(written));
        _sought.Add([(word, _) => word.Spellings.Any(spelling => WildcardTerms.Fits(pattern, spelling))]);
        return Clauses.Best(
            new WildcardTerms(Fields.Word, pattern, _cancellation),
            new WildcardTerms(Fields.Code, Words.CodeKey(written), _cancellation));
    }

    private Query? Fuzzy(FuzzyNode fuzzy) =>
        Words.Of(fuzzy.Text) is [_, ..] words ? Clauses.All(words.Select(word => Near(word, fuzzy.Edits))) : null;

    /// <summary>The score goes by nearness alone. Rarity would put the misspellings above the word itself.</summary>
    private Query Near(Word word, int edits)
    {
        var near = _queries.WordsNear(word.Text, edits);
        _sought.Add([(found, _) => near.Exists(other => found.Spellings.Contains(other.Text))]);
        return Clauses.Best(
            near.Select(other => new ConstantScoreQuery(Clauses.Term(Fields.Word, other.Text)).Weighing(1f / (1 + other.Edits))));
    }
}
