using OntologyHub.Store;
using static OntologyHub.Server.Tests.FormClient;

namespace OntologyHub.Server.Tests;

public sealed class RoleTests
{
    [Theory]
    [InlineData(Role.Editor, "scheme/own", Accepted)]
    [InlineData(Role.Reviewer, "scheme/own", OK)]
    [InlineData(Role.Editor, "scheme/other", Forbidden)]
    [InlineData(Role.Reviewer, "collection/own", Forbidden)]
    [InlineData(Role.Admin, "scheme/other", Forbidden)]
    public async Task Every_way_of_writing_gives_an_account_the_same_answer(Role role, string scope, HttpStatusCode expected)
    {
        await using var hub = await SmallScheme.StartAsync();
        var (token, version) = (AddAccount(hub, "anna", role, scope), hub.Version);
        var graph = "store?graph=" + TestHub.Escape(hub.BaseIri + "graph/own");
        var anna = await LogInAsync(hub, "anna", role, scope);
        var form = await (await LogInAsync(hub, "root", Role.Admin)).GetAsync("edit/own/edit?concept=2");
        var own = FieldsOf(await anna.GetAsync("login"))[0];

        var page = await anna.SubmitAsync(form, "edit/own/edit?concept=2", own, ("altLabel@ru", "Алхимия"));
        Answer[] answers =
        [
            await hub.RenameAsync(token, "1.1", "Свет"),
            await hub.UpdateAsAsync(token, "DELETE WHERE { <id/own/3> ?p ?o }"),
            await hub.SendAsAsync(token, "POST", graph, "<a> <b> 1 .", "text/turtle"),
            await hub.SendAsAsync(token, "POST", "api/schemes/own/import?merge", "Код;Название\n4;Геология\n", "text/csv"),
            await hub.SendAsAsync(token, "DELETE", "api/schemes/own"),
        ];

        Assert.Equal(expected == Forbidden ? Forbidden : SeeOther, page.Status);
        Assert.All(answers, answer => Assert.True(answer.Status == expected, answer.Text));
        Assert.Equal(expected == OK ? version + 6 : version, hub.Version);
        Assert.Equal(expected == Accepted ? 6 : 0, hub.Store.Proposals.List(Store.Proposals.ProposalStatus.Open).Count());
    }

    [Fact]
    public async Task One_triple_beyond_the_limits_refuses_the_whole_write_and_its_dry_run()
    {
        await using var hub = await SmallScheme.StartAsync();
        var (token, version) = (AddAccount(hub, "anna", Role.Reviewer, "scheme/own", "collection/theses"), hub.Version);

        (await hub.UpdateAsAsync(token, "DELETE WHERE { ?s skos:notation '2' }")).IsProblem(Forbidden, "graph/other");
        (await hub.UpdateAsAsync(token, "CREATE GRAPH <urn:x:g>")).IsProblem(Forbidden, "urn:x:g");
        (await hub.UpdateAsAsync(token, "INSERT DATA { <a> <b> 1 }")).IsProblem(Forbidden, "default");
        (await hub.SendAsAsync(token, "POST", "api/schemes/other/editions?dry-run")).IsProblem(Forbidden, "graph/other");
        (await hub.SendAsAsync(token, "POST", $"api/commits/{version}/revert")).IsProblem(Forbidden, "graph/other");
        Assert.Equal(version, hub.Version);
        Assert.Equal(
            OK, (await hub.UpdateAsAsync(token, "INSERT DATA { GRAPH <graph/collection/theses> { <a> <b> 1 } }")).Status);
    }

    [Fact]
    public async Task Only_an_admin_changes_guards_and_shapes_and_a_limited_one_only_its_own_guards()
    {
        await using var hub = await SmallScheme.StartAsync(bundled: true);
        var (reviewer, admin) = (AddAccount(hub, "anna", Role.Reviewer), AddAccount(hub, "boris", Role.Admin, "scheme/own"));
        static string Guard(string id) =>
            $"INSERT DATA {{ GRAPH <graph/guards> {{ <graph/{id}> sh:shapesGraph <graph/shapes> }} }}";

        (await hub.UpdateAsAsync(reviewer, Guard("own"))).IsProblem(Forbidden, "Only an admin");
        (await hub.UpdateAsAsync(reviewer, "CLEAR GRAPH <graph/shapes/skos>")).IsProblem(Forbidden, "Only an admin");
        (await hub.UpdateAsAsync(admin, Guard("other"))).IsProblem(Forbidden, "limited");
        Assert.Equal(OK, (await hub.UpdateAsAsync(admin, Guard("own"))).Status);
    }
}
