using OntologyHub.Server.Hubs;

namespace OntologyHub.Server.Tests;

public sealed class RehearsalTests
{
    [Theory]
    [InlineData(null, "")]
    [InlineData("https://example.org/hub/", "<urn:а> <urn:p> <urn:b>, 'text'@en, 5 . <urn:b> <urn:p> <urn:а>")]
    public async Task Every_query_of_the_rehearsal_is_answered_and_the_store_is_left_as_it_was(string? baseIri, string triples)
    {
        await using var hub = await TestHub.StartAsync(baseIri: baseIri);
        await hub.InsertAsync(triples);
        var version = hub.Version;
        var queries = BundledContent.ReadText("rehearsal.rq").Split('\n').Count(line => line is [not '#', ..]);

        var answered = await hub.Server.RehearseAsync(TestContext.Current.CancellationToken);

        Assert.Equal((20 * queries, version), (answered, hub.Version));
    }
}
