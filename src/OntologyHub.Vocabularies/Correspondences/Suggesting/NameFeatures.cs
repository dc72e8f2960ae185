using System.Text;
using OntologyHub.Text.Analysis;

namespace OntologyHub.Vocabularies.Correspondences.Suggesting;

/// <summary>
/// Cuts names into what they are compared by: the stems of their words, and runs of letters in a spelling that Russian and
/// English share, so that «биохимия» meets biochemistry, and physical meets physics. One thread uses it.
/// </summary>
internal sealed class NameFeatures
{
    private const int RunLength = 4;
    private const string Cyrillic = "абвгдеёжзийклмнопрстуфхцчшщыэюяәғқңөұүһі";
    private const string CyrillicSounds = "abvgdeejsiiklmnoprstufkkkssieuaagknouuki";

    private static readonly HashSet<string> Fillers =
    [
        .. ("a an and as at by for from in including incl its not of on or the to with other others general miscellaneous "
            + "elsewhere classified related und der die das des für im von sowie et de la le les du "
            + "и в во на по с со для из к о об от при их его ее а или другие прочие общие вопросы целом және мен").Split(' '),
    ];

    /// <summary>What follows these says what a rubric is not.</summary>
    private static readonly HashSet<string> Exceptions = ["excl", "excluding", "except", "кроме", "ausgenommen"];

    private readonly WordForms _forms = new();
    private readonly Dictionary<(string Word, Grammars Grammar), WordFeatures> _words = [];
    private readonly Dictionary<string, int> _numbers = [];

    /// <summary>How many features have been met. They are numbered from 0.</summary>
    public int Count => _numbers.Count;

    public List<WordFeatures> Of(Literal name)
    {
        var grammar = WordForms.GrammarOf(name);
        var words = Words.Of(name.Lexical).TakeWhile((word, at) => at == 0 || !Exceptions.Contains(word.Text)).ToList();
        var telling = words.FindAll(word => !Fillers.Contains(word.Text));
        return (telling.Count > 0 ? telling : words).ConvertAll(word => _words.TryGetValue((word.Text, grammar), out var known)
            ? known
            : _words[(word.Text, grammar)] = Read(word, grammar));
    }

    /// <summary>The letters that the two alphabets use for one sound in learned words become one.</summary>
    private static string Sounds(string word)
    {
        var latin = word.Replace("ph", "f", StringComparison.Ordinal).Replace("th", "t", StringComparison.Ordinal)
            .Replace("ch", "k", StringComparison.Ordinal).Replace("x", "ks", StringComparison.Ordinal);
        var sounds = new StringBuilder("^");
        foreach (var letter in latin.Where(letter => letter is not ('ь' or 'ъ')))
        {
            var sound = Cyrillic.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at ? CyrillicSounds[at] : letter switch
            {
                'c' or 'q' => 'k',
                'y' => 'i',
                'z' => 's',
                'w' => 'v',
                _ => letter,
            };
            sounds.Append(sound, sound == sounds[^1] ? 0 : 1);
        }

        return sounds.ToString();
    }

    private int NumberOf(string feature) => _numbers.TryGetValue(feature, out var number) ? number : _numbers[feature] = Count;

    private WordFeatures Read(Word word, Grammars grammar)
    {
        var sounds = Sounds(word.Text);
        var runs = Enumerable.Range(0, Math.Max(1, sounds.Length - RunLength + 1))
            .Select(start => NumberOf(string.Concat(" ", sounds.AsSpan(start, Math.Min(RunLength, sounds.Length)))));
        return new WordFeatures(word.Text, [.. _forms.KeysOf(word, grammar).Select(NumberOf)], [.. runs]);
    }
}

/// <param name="Stems">Two words are forms of one when they share one.</param>
internal sealed record WordFeatures(string Text, int[] Stems, int[] Runs)
{
    public bool IsFormOf(WordFeatures other) => Stems.AsSpan().ContainsAny(other.Stems);
}
