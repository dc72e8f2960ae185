using OntologyHub.Text.Syntax;

namespace OntologyHub.Text.Tests;

public sealed class QuerySyntaxTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly TextStore _store;

    public QuerySyntaxTests()
    {
        _store = new TextStore(_folder);
        string[] labels = ["red fox", "brown fox", "brown bear", "fox is brown", "foxes", "лисицы"];
        _store.Write([.. labels.Select(TextStore.Labelled), TextStore.Labelled("29.19.22") with { Predicate = TextStore.Code }]);
    }

    public void Dispose()
    {
        _store.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData("red bear", "brown bear,red fox")]
    [InlineData("red OR bear", "brown bear,red fox")]
    [InlineData("brown AND fox", "brown fox,fox is brown")]
    [InlineData("+brown fox", "brown bear,brown fox,fox is brown")]
    [InlineData("fox -brown", "foxes,red fox")]
    [InlineData("fox && NOT (brown || red)", "foxes")]
    [InlineData("fox !brown !red", "foxes")]
    [InlineData("-brown", "")]
    [InlineData("red - bear", "brown bear,red fox")]
    [InlineData("\"brown foxes\"", "brown fox")]
    [InlineData("\"fox brown\"~1", "fox is brown")]
    [InlineData("be*", "brown bear")]
    [InlineData("*ИЦ?", "лисицы")]
    [InlineData("*o?????????????????????????????????", "")]
    [InlineData("baer~1", "brown bear")]
    [InlineData("baar~0", "")]
    [InlineData("лесица~", "лисицы")]
    [InlineData("29.19.22", "29.19.22")]
    [InlineData("29.19*", "29.19.22")]
    [InlineData("19", "")]
    [InlineData("*:* -fox -brown", "29.19.22,лисицы")]
    [InlineData(@"red\:fox", "red fox")]
    [InlineData("", "")]
    public void A_query_means_what_it_does_in_Lucene(string query, string expected) =>
        Assert.Equal(expected, string.Join(',', _store.Texts(query).Order(StringComparer.Ordinal)));

    [Theory]
    [InlineData("foxes", "foxes")]
    [InlineData("fox brown is", "fox is brown")]
    [InlineData("red^9 bear", "red fox")]
    [InlineData("red bear^9", "brown bear")]
    public void The_closest_text_comes_first(string query, string first) => Assert.Equal(first, _store.Texts(query)[0]);

    [Theory]
    [InlineData("a (b", "character 3, this bracket is not closed")]
    [InlineData("a) b", "character 2, this bracket closes nothing")]
    [InlineData("a \"b", "character 3, this quotation mark")]
    [InlineData("AND a", "needs a word before it")]
    [InlineData("a AND", "a word is missing")]
    [InlineData("label:a", "there are no fields")]
    [InlineData("[a TO b]", "ranges are not supported")]
    [InlineData("/a.*/", "regular expressions")]
    [InlineData("a^", "needs a number")]
    [InlineData("a\\", "escapes nothing")]
    public void A_wrong_query_says_where_and_why(string query, string mention) => Assert.Contains(
        mention, Assert.Throws<FormatException>(() => QueryParser.Parse(query)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("(", 33, "nested at most")]
    [InlineData("a ", 1025, "at most 1024 terms")]
    [InlineData("a.", 501, "at most 1000 characters")]
    public void A_query_past_a_limit_is_refused(string piece, int times, string mention) =>
        A_wrong_query_says_where_and_why(string.Concat(Enumerable.Repeat(piece, times)), mention);

    [Fact]
    public void Any_string_is_answered_or_refused_as_a_wrong_query()
    {
        string[] pieces = ["fox", "ли", " AND ", "𝒜", .. " ()\"\\*?~^1.-+!\u0301\uFFFF".Select(char.ToString)];
        var queries = Dice.Seeds(2000).Select(seed => new Dice(seed))
            .Select(dice => dice.Several(1, 6, () => dice.Pick(pieces), ""));

        Assert.All(queries, query => Assert.True(Record.Exception(() => _store.Texts(query)) is null or FormatException));
    }

    [Theory]
    [InlineData("brown foxes", "", "The quick ↦brown fox↤ met a ↦brown↤ bear.")]
    [InlineData("brown fox", "jh:n", "The quick ↦brown↤ ↦fox↤ met a ↦brown↤ bear.")]
    [InlineData("\"brown fox\" -bear", "s:<em class='x'> | e:</em>", "The quick <em class='x'>brown fox</em> met a brown bear.")]
    [InlineData("qu* baer~1", "z:10", "The ↦quick↤∣brown ↦bear↤.")]
    [InlineData("quick brown fox", "z:10 | m:1", "↦brown fox↤")]
    [InlineData("quick fox", "z:10 | jf:n | f:…", "The ↦quick↤…brown ↦fox↤")]
    public void Highlighting_marks_what_the_query_asked_for(string query, string options, string expected)
    {
        var text = new Literal("The quick brown fox met a brown bear.");
        using var snapshot = _store.Store.Read();
        using var view = _store.Index.Open(snapshot, [], CancellationToken.None);
        var compiled = new CompiledQuery(QueryParser.Parse(query), view.Queries, _ => [], CancellationToken.None);

        Assert.Equal(expected, Highlighter.Parse(options).Apply(text.Lexical, compiled.Mark(text)));
    }
}
