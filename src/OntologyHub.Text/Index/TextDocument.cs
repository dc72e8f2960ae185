using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Util;
using OntologyHub.Text.Analysis;

namespace OntologyHub.Text.Index;

/// <summary>Makes the document of a quad. One set of fields serves every quad in turn.</summary>
internal sealed class TextDocument : IDisposable
{
    private const int MostWordsRemembered = 200_000;
    private const int MostWordsOfName = 30;

    private static readonly FieldType Plain =
        new FieldType { IsIndexed = true, IsTokenized = true, OmitNorms = true, IndexOptions = IndexOptions.DOCS_ONLY }.Freeze();

    private readonly TokenList _words = new(), _forms = new(), _name = new(), _code = new(), _tags = new(), _id = new();
    private readonly NumericDocValuesField _key = new(Fields.Key, 0), _rank = new(Fields.Rank, 0);
    private readonly NumericDocValuesField _subjectKey = new(Fields.SubjectKey, 0);
    private readonly BinaryDocValuesField _subject = new(Fields.Subject, new BytesRef());
    private readonly SortedDocValuesField _property = new(Fields.Property, new BytesRef());
    private readonly Dictionary<(string, string?, Grammars), string[]> _knownKeys = [];
    private readonly WordForms _analysis = new();
    private readonly Document _document;

    public TextDocument() => _document =
    [
        new Field(Fields.Word, _words, Plain),
        new TextField(Fields.Form, _forms),
        new Field(Fields.Name, _name, Plain),
        new Field(Fields.Code, _code, Plain),
        new Field(Fields.Tag, _tags, Plain),
        new Field(Fields.Key, _id, Plain),
        _key, _rank, _subjectKey, _subject, _property,
    ];

    private TokenList[] Lists => field ??= [_words, _forms, _name, _code, _tags, _id];

    /// <summary>The document, which is valid until the next call.</summary>
    public Document Of(Quad quad, TextRole role)
    {
        var (text, key) = ((Literal)quad.Object, Fields.KeyOf(quad));
        Array.ForEach(Lists, list => list.Clear());
        _id.Add(Fields.Spell(key));
        _tags.Add(Fields.GraphTag(quad.Graph), Fields.PropertyTag(quad.Predicate), Fields.LanguageTag(text.Language));
        if (text.Language?.Split('-') is [var primary, _, ..])
        {
            _tags.Add(Fields.LanguageTag(primary));
        }

        if (role == TextRole.Code)
        {
            // Not as words too: the 19 of 29.19 has nothing to do with the rubric 19.
            var code = Words.CodeKey(text.Lexical);
            _code.Add(code);
            AddStarts(Fields.Code, code);
        }
        else
        {
            AddText(text, role);
        }

        _key.SetInt64Value(key);
        _rank.SetInt64Value(Fields.RankOf(text, role));
        _subjectKey.SetInt64Value(Fields.KeyOf(quad.Subject));
        _subject.SetBytesValue(Utf8Term.From(quad.Subject).Bytes.ToArray());
        _property.SetBytesValue(Utf8Term.From(quad.Predicate).Bytes.ToArray());
        return _document;
    }

    public void Dispose() => Array.ForEach(Lists, list => list.Dispose());

    private void AddText(Literal text, TextRole role)
    {
        var (words, grammar) = (Words.Of(text.Lexical), WordForms.GrammarOf(text));
        var isName = role is TextRole.Name or TextRole.OtherName;
        foreach (var word in words)
        {
            _forms.Add(KeysOf(word, grammar));
            foreach (var spelling in word.Spellings)
            {
                _words.Add(spelling);
                AddStarts(Fields.Word, isName ? spelling : "");
            }
        }

        if (isName || (role == TextRole.Other && words.Count <= MostWordsOfName))
        {
            var name = Words.NameKey(words);
            _name.Add(name);
            _tags.Add(Fields.NameTag(words.Count));
            AddStarts(Fields.Name, isName ? name : "");
        }
    }

    private void AddStarts(string field, string text)
    {
        for (var length = 1; length <= Math.Min(text.Length, Fields.LongestStart); length++)
        {
            _tags.Add(Fields.StartTag(field, Words.Cut(text, length)));
        }
    }

    private string[] KeysOf(Word word, Grammars grammar)
    {
        if (!_knownKeys.TryGetValue((word.Text, word.Written, grammar), out var keys))
        {
            if (_knownKeys.Count == MostWordsRemembered)
            {
                _knownKeys.Clear();
            }

            _knownKeys[(word.Text, word.Written, grammar)] = keys = _analysis.KeysOf(word, grammar);
        }

        return keys;
    }
}
