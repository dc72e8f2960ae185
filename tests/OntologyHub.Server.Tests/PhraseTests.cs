using System.Text.RegularExpressions;
using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Quality;

namespace OntologyHub.Server.Tests;

public sealed partial class PhraseTests
{
    private static readonly Words Russian = Words.Of("ru")!;

    [Fact]
    public void Every_phrase_in_the_code_is_translated_and_every_translation_is_used()
    {
        var used = Directory.EnumerateFiles(
                Path.Combine(TestData.Checkout, "src/OntologyHub.Server"), "*", SearchOption.AllDirectories)
            .Where(file => Path.GetExtension(file) is ".cs" or ".razor")
            .SelectMany(file => Phrase().Matches(File.ReadAllText(file)))
            .Select(match => Regex.Unescape(match.Groups["text"].Value))
            .ToHashSet();
        var translated = Phrasebook.Rows("phrases/").Select(row => row[0]).ToList();

        AssertNone("Not translated", used.Except(translated));
        AssertNone("Not used", translated.Except(used));
    }

    [Theory]
    [InlineData("phrases/")]
    [InlineData("messages/")]
    public void A_phrase_has_one_translation_with_the_same_gaps(string kind)
    {
        static string Gaps(string text) =>
            string.Concat("0123456789".Where(digit => text.Contains($"{{{digit}}}", StringComparison.Ordinal)));

        var rows = Phrasebook.Rows(kind).ToList();
        Assert.NotEmpty(rows);
        AssertNone("Repeated", rows.CountBy(row => row[0]).Where(count => count.Value > 1).Select(count => count.Key));
        AssertNone(
            "Incomplete",
            rows.Where(row => row.Length != 3 || row.Any(text => text == "" || Gaps(text) != Gaps(row[0])))
                .Select(row => row[0]));
    }

    [Fact]
    public void Each_quality_check_has_its_title_and_advice_translated() => AssertNone(
        "Not translated",
        QualityChecks.All.SelectMany(check => new[] { QualityChecks.TitleOf(check.Id), check.Advice })
            .Where(text => Russian.Message(text) == text));

    [Theory]
    [InlineData(1, "1 триплет")]
    [InlineData(3, "3 триплета")]
    [InlineData(11, "11 триплетов")]
    [InlineData(112, "112 триплетов")]
    [InlineData(1021, "1\u00A0021 триплет")]
    public void A_Russian_noun_agrees_with_its_number(int number, string expected) =>
        Assert.Equal(expected, Russian.Count(number, "{0} triple|{0} triples"));

    [Fact]
    public void A_message_is_translated_around_the_text_that_it_quotes()
    {
        Assert.Equal("В хранилище нет <urn:{0}$1>.", Russian.Message("<urn:{0}$1> is not in the store."));
        Assert.Equal("No pattern fits this.", Russian.Message("No pattern fits this."));
    }

    [Theory]
    [InlineData("It has several codes: 1, 2 and 1,348 more.", "2 и ещё 1\u00A0348")]
    [InlineData("The parents of 7,355 concepts come from their codes.", "7\u00A0355")]
    [InlineData("There is no sheet \"7,355\". It has 1.", "«7,355»")]
    [InlineData("Drop the scheme own", "Удаление схемы own")]
    [InlineData("Name edition 2025 of own", "Редакция «2025»")]
    public void Numbers_cut_lists_and_the_hubs_commits_are_translated(string english, string part) =>
        Assert.Contains(part, Russian.Message(english), StringComparison.Ordinal);

    private static void AssertNone(string fault, IEnumerable<string> phrases)
    {
        var found = phrases.ToList();
        Assert.True(found.Count == 0, $"{fault}:\n{string.Join('\n', found)}");
    }

    [GeneratedRegex(
        """(?:\b(?:T|[wW]ords|Wording\(\))(?:\[|\.Count\([^"]*?,)|\bLater\()\s*"(?<text>(?:[^"\\]|\\.)*)["]""",
        RegexOptions.None,
        matchTimeoutMilliseconds: Timeout.Infinite)]
    private static partial Regex Phrase();
}
