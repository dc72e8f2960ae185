using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

public sealed class AddressTests
{
    [Theory]
    [InlineData("a/hub/", "a/hub/")]
    [InlineData("a/hub/", "")]
    [InlineData("хаб/", "%D1%85%D0%B0%D0%B1/")]
    [InlineData("data/", "")]
    [InlineData("ontology/", "")]
    public async Task Routes_answer_with_and_without_the_base_path(string basePath, string sent)
    {
        await using var hub = await StartAsync(baseIri: "https://hub.example/" + basePath);
        await hub.InsertAsync("<ontology/x> a skos:Concept");
        Assert.Single((await hub.DereferenceAsync(sent + "ontology/x")).Quads);
        Assert.Equal(OK, (await hub.GetAsync(sent + "sparql")).Status);
        Assert.Equal(OK, (await hub.GetAsync(sent, Browser)).Status);
    }

    [Fact]
    public async Task The_base_path_gains_its_slash()
    {
        await using var hub = await StartAsync(baseIri: "https://hub.example/a/hub/");
        Assert.Equal("a/hub/?lang=en", hub.Follow("a/hub", (await hub.GetAsync("a/hub?lang=en")).Headers["Location"]));
    }

    [Fact]
    public async Task A_document_answers_for_its_hash_terms()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("<ontology/my#Book> rdfs:label 'Книга'@ru . <ontology/mystery#A> rdfs:label 'A'");
        Assert.Single((await hub.DereferenceAsync("ontology/my")).Quads);
        Assert.Matches("id=\"Book\".*Книга", (await hub.DereferenceAsync("ontology/my", "application/xhtml+xml")).Text);
        await hub.UpdateAsync("CLEAR ALL");
        Assert.Equal(NotFound, (await hub.GetAsync("ontology/my")).Status);
    }

    [Theory]
    [InlineData("+urn:x:a+")]
    [InlineData("%20urn:x:a%20")]
    [InlineData("urn:x:a+")]
    public async Task Spaces_round_a_pasted_iri_are_dropped(string pasted)
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("<urn:x:a> a skos:Concept");
        Assert.Single((await hub.GetAsync("data?iri=" + pasted)).Quads);
    }

    [Fact]
    public async Task A_page_sorts_the_whole_list_and_names_common_properties()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("<id/x> skos:altLabel " + string.Join(", ", Enumerable.Range(100, 150).Select(n => $"'v{n}'")));
        await hub.InsertAsync("<id/x> skos:altLabel 'aardvark'");
        Assert.Matches("(?s)другое название.*aardvark", (await hub.GetAsync("page/id/x?ui=ru")).Text);
    }

    [Theory]
    [InlineData("PUT")]
    [InlineData("POST")]
    [InlineData("DELETE")]
    public async Task A_write_to_a_graph_honours_its_preconditions(string method)
    {
        await using var hub = await StartAsync();
        await hub.WriteAsync("PUT", "store/g", "<a> <b> 1 .");
        var tag = (await hub.GetAsync("store/g")).Headers["ETag"];
        Assert.Equal(NotModified, (await hub.SendAsync("GET", "store/g", null, ("If-None-Match", tag))).Status);
        Task<Answer> Write(string header, string value) =>
            hub.SendAsync(
                method, "store/g", "<a> <b> 2 ."u8.ToArray(), (header, value), ("Authorization", "Bearer " + hub.Token));
        (await Write("If-Match", "\"nope\"")).IsProblem(PreconditionFailed, "If-Match");
        (await Write("If-None-Match", "*")).IsProblem(PreconditionFailed, "If-None-Match");
        Assert.Equal(OK, (await Write("If-Match", tag)).Status);
        Assert.Equal(method == "DELETE" ? NotFound : PreconditionFailed, (await Write("If-Match", tag)).Status);
    }
}
