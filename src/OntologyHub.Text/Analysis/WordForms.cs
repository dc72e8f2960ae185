using Lucene.Net.Tartarus.Snowball;
using Lucene.Net.Tartarus.Snowball.Ext;

namespace OntologyHub.Text.Analysis;

/// <summary>The grammars by which a text's Cyrillic words are read. Latin words are always read as English.</summary>
[Flags]
internal enum Grammars
{
    Russian = 1,
    Kazakh = 2,

    /// <summary>For a query, whose language is not known. Each stem matches only texts of its own language.</summary>
    Any = Russian | Kazakh,
}

/// <summary>Gives a word its keys. Two words are taken for forms of one when they share a key. One thread uses it.</summary>
internal sealed class WordForms
{
    private const char RussianMark = 'r';
    private const char VerbMark = 'v';
    private const char KazakhMark = 'k';
    private const char EnglishMark = 'e';
    private const char UnchangedMark = '=';

    /// <summary>The plurals that no rule of a stemmer reaches and that are common in the names of subjects.</summary>
    private static readonly Dictionary<string, string> EnglishPlurals = new()
    {
        ["children"] = "child",
        ["men"] = "man",
        ["women"] = "woman",
        ["feet"] = "foot",
        ["teeth"] = "tooth",
        ["mice"] = "mouse",
        ["criteria"] = "criterion",
        ["phenomena"] = "phenomenon",
        ["bacteria"] = "bacterium",
        ["curricula"] = "curriculum",
        ["spectra"] = "spectrum",
        ["nuclei"] = "nucleus",
        ["fungi"] = "fungus",
        ["thesauri"] = "thesaurus",
        ["indices"] = "index",
        ["matrices"] = "matrix",
        ["analyses"] = "analysis",
        ["hypotheses"] = "hypothesis",
        ["theses"] = "thesis",
        ["crises"] = "crisis",
    };

    private SnowballProgram Russian => field ??= new RussianStemmer();

    private SnowballProgram English => field ??= new EnglishStemmer();

    /// <summary>A text with no tag is taken for Russian unless it has a letter that only Kazakh has.</summary>
    public static Grammars GrammarOf(Literal text) => text.Language?.Split('-')[0].ToLowerInvariant() switch
    {
        "kk" or "kaz" or "kz" => Grammars.Kazakh,
        null when KazakhStems.HasOwnLetters(text.Lexical) => Grammars.Kazakh,
        _ => Grammars.Russian,
    };

    public string[] KeysOf(Word word, Grammars grammars) =>
        [.. word.Spellings.SelectMany(spelling => KeysOf(spelling, grammars)).Distinct()];

    private static string Stem(SnowballProgram stemmer, string word)
    {
        stemmer.SetCurrent(word);
        stemmer.Stem();
        return stemmer.Current;
    }

    private List<string> KeysOf(string word, Grammars grammars)
    {
        if (word.All(Letters.IsLatin))
        {
            return [EnglishMark + Stem(English, EnglishPlurals.GetValueOrDefault(word, word))];
        }

        if (word.Length < 2 || !word.All(Letters.IsCyrillic))
        {
            return [UnchangedMark + word];
        }

        List<string> keys = [];
        if (grammars.HasFlag(Grammars.Russian))
        {
            keys.AddRange(RussianStems.Of(word).DefaultIfEmpty(word).Select(stem => RussianMark + stem));

            // Snowball is kept to what may be a verb. On nouns it cuts too much: «правило» and «право» would be one word.
            if (RussianStems.MayBeVerb(word) && Stem(Russian, word) is { Length: > 1 } verb)
            {
                keys.Add(VerbMark + verb);
            }
        }

        if (grammars.HasFlag(Grammars.Kazakh))
        {
            keys.AddRange(KazakhStems.Of(word).Select(stem => KazakhMark + stem));
        }

        return keys;
    }
}
