namespace OntologyHub.EndToEnd.Tests;

public sealed class PortabilityTests
{
    private static readonly string[] Queries =
    [
        "SELECT * { ?s ?p ?o } ORDER BY ?s ?p ?o",
        "SELECT * { ?a <urn:link> ?b . ?b <urn:link> ?c . ?a <urn:link> ?c } ORDER BY ?a ?b ?c",
        "SELECT ?s { ?s <urn:name> ?name FILTER CONTAINS(UCASE(?name), 'ЁЖ 1') } ORDER BY ?s",
    ];

    [Fact]
    public async Task A_processor_without_vector_instructions_reads_stores_and_answers_the_same()
    {
        var dice = new Dice(7);
        var turtle = string.Concat(Enumerable.Range(0, 4000).Select(number =>
            $"<urn:n{number % 300}> <urn:link> <urn:n{dice.Between(0, 299)}> ; "
            + $"<urn:name> \"{new string('x', dice.Between(0, 70))}\\\"ёж {number}\\n\"@ru . # a comment\n"));

        var (vector, scalar) = (await AnswersAsync(turtle, "1"), await AnswersAsync(turtle, "0"));

        Assert.All(vector, answer => Assert.InRange(answer.Count('\n'), 100, int.MaxValue));
        Assert.Equal(vector, scalar);
    }

    private static async Task<List<string>> AnswersAsync(string turtle, string usesVectors)
    {
        using var here = new Workspace { Variables = { ["DOTNET_EnableHWIntrinsic"] = usesVectors } };
        (await here.RunAsync("import", here.Write("data.ttl", turtle), "--empty")).Succeeded();

        // An index is written only for a large change or on a rebuild, and it is the index that has packed columns.
        var bulk = $"<urn:bulk> <urn:n> {string.Join(',', Enumerable.Range(0, 30_000))} .";
        (await here.PipeAsync(bulk, "import", "-")).Succeeded();
        var answers = new List<string>();
        foreach (var query in Queries)
        {
            answers.Add((await here.RunAsync("query", query, "--format", "tsv")).Succeeded().Output);
        }

        return answers;
    }
}
