using Lucene.Net.Index;
using Lucene.Net.Search;
using OntologyHub.Text.Analysis;
using OntologyHub.Text.Index;

namespace OntologyHub.Text.Queries;

/// <summary>The ways in which a word can be asked for in one index. One thread uses it.</summary>
internal sealed class WordQueries(IndexReader reader)
{
    /// <summary>Of the words that are near a mistyped one, only this many of the nearest are tried.</summary>
    private const int MostCorrections = 50;

    private readonly WordForms _forms = new();

    public static Query AsWritten(Word word) =>
        Clauses.Best(word.Spellings.Select(spelling => Clauses.Term(Fields.Word, spelling)));

    /// <summary>The terms of a field that begin so. A start of a few letters is found only in names and codes.</summary>
    public static Query Starting(string field, string start) => start.Length <= Fields.LongestStart
        ? Clauses.Term(Fields.Tag, Fields.StartTag(field, start))
        : Clauses.Prefix(field, start);

    public string[] KeysOf(Word word, Grammars grammars = Grammars.Any) => _forms.KeysOf(word, grammars);

    public Query InAnyForm(Word word) => Clauses.Best(KeysOf(word).Select(key => Clauses.Term(Fields.Form, key)));

    /// <summary>The words in this order, each in any form.</summary>
    /// <param name="slop">By how many places they may be out.</param>
    public Query Phrase(IReadOnlyList<Word> words, int slop = 0, Grammars grammars = Grammars.Any)
    {
        var keys = words.Select(word => KeysOf(word, grammars)).ToList();
        if (keys.Count < 2)
        {
            return Clauses.Best(keys.SelectMany(some => some).Select(key => Clauses.Term(Fields.Form, key)));
        }

        var phrase = new MultiPhraseQuery { Slop = slop };
        keys.ForEach(some => phrase.Add([.. some.Select(key => new Lucene.Net.Index.Term(Fields.Form, key))]));

        // Lucene adds up the weights of all the keys, though a word matches by one.
        return phrase.Weighing((float)keys.Count / keys.Sum(some => some.Length));
    }

    /// <summary>The words of the index, or the starts of words, that are within some edits of a word.</summary>
    public List<(string Text, int Edits)> WordsNear(string word, int edits, bool isStart = false) =>
        Nearest(segment => Segment.Words(segment).Near(word, edits, isStart));

    /// <summary>The keys of the index that are within one edit of a key, and of the same grammar.</summary>
    public List<(string Text, int Edits)> KeysNear(string key) =>
        Nearest(segment => Segment.Forms(segment).Near(key, mostEdits: 1, fixedLetters: 1));

    private List<(string Text, int Edits)> Nearest(Func<AtomicReader, List<(string Text, int Edits)>> find) =>
    [
        .. reader.Leaves.SelectMany(segment => find(segment.AtomicReader))
            .Distinct()
            .OrderBy(near => near.Edits)
            .ThenBy(near => near.Text, StringComparer.Ordinal)
            .Take(MostCorrections),
    ];
}
