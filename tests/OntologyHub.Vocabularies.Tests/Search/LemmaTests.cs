using System.IO.Compression;
using OntologyHub.Vocabularies.Search;

namespace OntologyHub.Vocabularies.Tests.Search;

/// <summary>
/// Makes a concept of each noun and adjective of a treebank, and searches for their inflected forms. Work on the stemmers may
/// look only at the first half of the sentences. The second half, less the pairs that the first has, is the measure.
/// </summary>
public sealed class LemmaTests
{
    [Theory]
    [InlineData("ru", "ru_gsd-ud-test.conllu.gz", 0.95, 0.15)]
    [InlineData("kk", "kk_ktb-ud-test.conllu", 0.85, 0.15)]
    public void An_inflected_word_finds_its_dictionary_form(string language, string file, double leastFound, double mostFalse)
    {
        var sentences = Read(TestData.Require("data/lemmas/" + file));
        var lemmas = sentences.SelectMany(words => words).Select(word => word.Lemma).Distinct().ToList();
        using var hub = new SchemeHub();
        var concepts = lemmas.Select((lemma, number) => $"<urn:x:{number}> a :Concept ; :prefLabel \"{lemma}\"@{language} .");
        hub.Import($"@prefix : <{Skos.Namespace}> .\n{string.Join('\n', concepts)}", "lemmas.ttl");
        var first = Inflected(sentences[..(sentences.Count / 2)]);
        var second = Inflected(sentences[(sentences.Count / 2)..]).Except(first).ToList();

        Measure(hub, $"{language}, {lemmas.Count} lemmas, first half", first, listsFaults: true);
        var (found, wrong) = Measure(hub, $"{language}, second half", second, listsFaults: false);

        Assert.InRange(found, leastFound, 1);
        Assert.InRange(wrong, 0, mostFalse);
    }

    private static List<(string Form, string Lemma)> Inflected(List<List<(string Form, string Lemma)>> sentences) =>
        [.. sentences.SelectMany(words => words).Where(word => word.Form != word.Lemma).Distinct()];

    /// <summary>Only a whole name counts. A start of a word or a corrected typing error is no credit to a stemmer.</summary>
    private static (double Found, double Wrong) Measure(
        SchemeHub hub, string title, List<(string Form, string Lemma)> words, bool listsFaults)
    {
        var output = TestContext.Current.TestOutputHelper!;
        var (found, first, wrong) = (0.0, 0.0, 0.0);
        foreach (var (form, lemma) in words)
        {
            var hits = hub.Search(new SearchRequest(form)).Concepts
                .Where(hit => hit.Match.Kind is MatchKind.Exact or MatchKind.Form)
                .Select(hit => hit.Match.Text)
                .ToList();
            found += hits.Contains(lemma) ? 1 : 0;
            first += hits.FirstOrDefault() == lemma ? 1 : 0;
            wrong += hits.Exists(hit => hit != lemma) ? 1 : 0;
            if (listsFaults && !hits.SequenceEqual([lemma]))
            {
                output.WriteLine($"  {form} ({lemma}): {string.Join(", ", hits)}");
            }
        }

        var count = words.Count;
        output.WriteLine($"{title}: {count} forms; found {found / count:P1}, first {first / count:P1}, false {wrong / count:P1}");
        return (found / count, wrong / count);
    }

    /// <summary>The nouns and adjectives of each sentence that are written in letters, in lower case and with е for ё.</summary>
    private static List<List<(string Form, string Lemma)>> Read(string path)
    {
        using Stream file = path.EndsWith(".gz", StringComparison.Ordinal)
            ? new GZipStream(File.OpenRead(path), CompressionMode.Decompress)
            : File.OpenRead(path);
        using var reader = new StreamReader(file);
        return [.. reader.ReadToEnd().ToLowerInvariant().Replace('ё', 'е').Trim().Split("\n\n").Select(WordsOf)];

        static List<(string, string)> WordsOf(string sentence) =>
        [
            .. sentence.Split('\n').Select(line => line.Split('\t'))
                .Where(cells => cells is [_, var form, var lemma, "noun" or "adj", ..] && IsWord(form) && IsWord(lemma))
                .Select(cells => (cells[1], cells[2])),
        ];

        static bool IsWord(string text) => char.IsLetter(text[0]) && text.All(sign => char.IsLetter(sign) || sign == '-');
    }
}
