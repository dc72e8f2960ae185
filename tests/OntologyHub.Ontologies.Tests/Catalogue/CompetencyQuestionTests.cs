using OntologyHub.Sparql;

namespace OntologyHub.Ontologies.Tests.Catalogue;

/// <summary>Each example query against its answer: the lines of the file of the same name in Answers.</summary>
public sealed class CompetencyQuestionTests(BundledHub hub) : IClassFixture<BundledHub>
{
    private static readonly string Answers =
        Path.Combine(TestData.Checkout, "tests/OntologyHub.Ontologies.Tests/Catalogue/Answers");

    public static TheoryData<string> Questions => [.. Names(Path.Combine(TestData.Checkout, "ontologies/queries"))];

    [Theory]
    [MemberData(nameof(Questions))]
    public void The_question_has_exactly_its_answer(string name)
    {
        var question = Find(name);
        var rows = hub.Select(question.Text, new SparqlOptions { Infer = question.NeedsInference });
        Assert.Equal(File.ReadAllLines(Path.Combine(Answers, name + ".txt")), rows.Select(row => row.TrimEnd()));
    }

    [Fact]
    public void A_question_that_says_it_needs_inference_finds_nothing_without_it()
    {
        var questions = BundledContent.Queries.Where(question => question.NeedsInference).ToList();
        Assert.NotEmpty(questions);
        Assert.All(questions, question => Assert.Empty(hub.Select(question.Text)));
    }

    private static IEnumerable<string> Names(string folder) =>
        Directory.GetFiles(folder).Select(file => Path.GetFileNameWithoutExtension(file));

    private static ExampleQuery Find(string name) =>
        BundledContent.Queries.Single(question => question.Text == BundledContent.ReadText($"queries/{name}.rq"));
}
