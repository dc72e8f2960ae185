using OntologyHub.Text.Analysis;
using OntologyHub.Text.Index;

namespace OntologyHub.Text.Tests;

public sealed class AnalysisTests
{
    [Theory]
    [InlineData("ru", "система", "систем системы системами")]
    [InlineData("ru", "рынок", "рынка рынков рынке")]
    [InlineData("ru", "палец", "пальца пальцев")]
    [InlineData("ru", "день", "дня днями")]
    [InlineData("ru", "статья", "статей статьи статьями")]
    [InlineData("ru", "музей", "музея музеев музеях")]
    [InlineData("ru", "время", "времени временами")]
    [InlineData("ru", "человек", "люди людьми")]
    [InlineData("ru", "твёрдый", "твердого твёрдыми тверда")]
    [InlineData("ru", "читать", "читает читали")]
    [InlineData("kk", "кітап", "кітаптар кітабы кітаптарымызда кітабынан кітаппен")]
    [InlineData("kk", "бала", "балалар баласына баламның баладан")]
    [InlineData("kk", "мектеп", "мектептер мектебіне мектептегі")]
    [InlineData("kk", "халық", "халқы халықтардың")]
    [InlineData("kk", "су", "суы судың суларда")]
    [InlineData("kk", "модель", "моделі модельдер")]
    [InlineData("kk", "объект", "объектілері объектінің")]
    [InlineData("en", "library", "libraries Library")]
    [InlineData("en", "thesaurus", "thesauri")]
    public void The_forms_of_a_word_are_one(string language, string lemma, string forms) =>
        Assert.All(forms.Split(' '), form => Assert.True(Finds(form, new Literal(lemma, language))));

    [Theory]
    [InlineData("ru", "правило", "правах")]
    [InlineData("ru", "соль", "слов")]
    [InlineData("ru", "физика", "физиология")]
    [InlineData("ru", "кітап", "кітаптар")]
    [InlineData("kk", "тамыз", "таң")]
    [InlineData("kk", "бала", "балалер")]
    [InlineData("kk", "кітап", "кітаплар")]
    public void Other_words_and_suffixes_that_do_not_agree_stay_apart(string language, string text, string typed) =>
        Assert.False(Finds(typed, new Literal(text, language)));

    [Theory]
    [InlineData("Ёлка", "елка")]
    [InlineData("за\u0301мок", "замок")]
    [InlineData("и\u0306од", "йод")]
    [InlineData("полу\u00ADпроводник", "полупроводник")]
    [InlineData("cиcтeмa", "система")]
    [InlineData("sсiеnсе", "science")]
    [InlineData("бiлiм", "білім")]
    [InlineData("Protégé", "protege")]
    [InlineData("работа c людьми", "работа с людьми")]
    public void Spellings_that_look_alike_are_folded(string written, string plain) =>
        Assert.Equal(plain, Words.NameKey(Words.Of(written)));

    [Fact]
    public void A_code_keeps_its_signs_and_loses_its_script_and_spaces()
    {
        Assert.Equal(Words.CodeKey("Е491"), Words.CodeKey("e 491"));
        Assert.NotEqual(Words.CodeKey("621.37/.39"), Words.CodeKey("621.37.39"));
    }

    [Fact]
    public void The_lexicon_finds_just_the_words_that_are_near()
    {
        foreach (var dice in Dice.Seeds(200).Select(seed => new Dice(seed)))
        {
            string Word() => dice.Several(1, 7, () => dice.Pick("а", "б", "в"), "");
            var terms = Enumerable.Range(0, 60).Select(_ => Word()).Distinct().Order(StringComparer.Ordinal).ToList();
            var (lexicon, typed, edits) = (new Lexicon(terms), Word(), dice.Between(0, 2));

            Assert.Equal(
                terms.Select(term => (term, Distance(term, typed))).Where(near => near.Item2 <= edits),
                lexicon.Near(typed, edits));
            Assert.Equal(
                terms.Select(term => Enumerable.Range(1, term.Length).Select(length => term[..length])
                    .FirstOrDefault(start => Distance(start, typed) <= edits)).OfType<string>().Distinct(),
                lexicon.Near(typed, edits, isStart: true).Select(near => near.Text));
        }
    }

    private static bool Finds(string typed, Literal text)
    {
        var forms = new WordForms();
        return forms.KeysOf(Words.Of(typed)[0], Grammars.Any)
            .Intersect(forms.KeysOf(Words.Of(text.Lexical)[0], WordForms.GrammarOf(text)))
            .Any();
    }

    private static int Distance(string one, string other)
    {
        var table = new int[one.Length + 1, other.Length + 1];
        for (var i = 0; i <= one.Length; i++)
        {
            for (var j = 0; j <= other.Length; j++)
            {
                table[i, j] = i == 0 || j == 0 ? i + j : Math.Min(
                    Math.Min(table[i - 1, j], table[i, j - 1]) + 1, table[i - 1, j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1])
                {
                    table[i, j] = Math.Min(table[i, j], table[i - 2, j - 2] + 1);
                }
            }
        }

        return table[one.Length, other.Length];
    }
}
