using OntologyHub.Store;
using static OntologyHub.Server.Tests.FormClient;
using static OntologyHub.Server.Tests.SmallScheme;

namespace OntologyHub.Server.Tests;

public sealed class ProposalTests
{
    [Fact]
    public async Task A_proposal_is_unseen_until_its_approval_which_names_both_people()
    {
        await using var hub = await StartAsync();
        var (editor, reviewer) = (AddAccount(hub, "anna", Role.Editor), AddAccount(hub, "boris", Role.Reviewer));
        var stranger = AddAccount(hub, "vera", Role.Reviewer, "scheme/other");

        Assert.Equal(1, (await hub.RenameAsync(editor, "1.1", "Свет")).Json.GetProperty("proposal").GetInt32());
        Assert.False(await hub.AskAsync("?s ?p 'Свет'@ru"));
        Assert.Equal(Unauthorized, (await hub.GetAsync("api/proposals/1")).Status);
        Assert.Equal("../login?return=proposals%2F1", (await hub.GetAsync("proposals/1", TestHub.Browser)).Headers["Location"]);
        Assert.Equal(0, (await hub.SendAsAsync(stranger, "GET", "api/proposals")).Json.GetProperty("proposals").GetArrayLength());
        Assert.Equal(NotFound, (await hub.SendAsAsync(stranger, "POST", "api/proposals/1/approve")).Status);
        Assert.Equal(Forbidden, (await hub.SendAsAsync(editor, "POST", "api/proposals/1/approve")).Status);
        var shown = (await hub.SendAsAsync(reviewer, "GET", "api/proposals/1")).Json;
        Assert.Contains("\"Оптика\"@ru", shown.GetProperty("removals")[0].GetString(), StringComparison.Ordinal);

        Assert.Equal(OK, (await hub.SendAsAsync(reviewer, "POST", "api/proposals/1/approve")).Status);
        Assert.True(await hub.AskAsync("<id/own/1.1> skos:prefLabel 'Свет'@ru"));
        var commit = hub.Store.History.Find(hub.Version)!;
        Assert.Equal(("anna", "Edit 1.1 Свет in own (proposal 1, approved by boris)"), (commit.Author, commit.Message));
        Assert.Equal(hub.Version, hub.Store.Proposals.Find(1)!.Version);
        (await hub.SendAsAsync(reviewer, "POST", "api/proposals/1/approve")).IsProblem(Conflict, "boris has closed");
    }

    [Fact]
    public async Task A_rejection_needs_a_reason_and_only_the_author_withdraws()
    {
        await using var hub = await StartAsync();
        var (editor, version) = (AddAccount(hub, "anna", Role.Editor), hub.Version);
        await hub.RenameAsync(editor, "1.1", "Свет");
        await hub.RenameAsync(editor, "1.2", "Звук");
        Assert.Equal(OK, (await hub.RenameAsync(editor, "2", "Химия")).Status);

        (await hub.SendAsAsync(hub.Token, "POST", "api/proposals/1/reject")).IsProblem(BadRequest, "reason");
        Assert.Equal(OK, (await hub.SendAsAsync(hub.Token, "POST", "api/proposals/1/reject", """{"reason": "Узко"}""")).Status);
        (await hub.SendAsAsync(hub.Token, "POST", "api/proposals/2/withdraw")).IsProblem(Forbidden, "author");
        Assert.Equal(OK, (await hub.SendAsAsync(editor, "POST", "api/proposals/2/withdraw")).Status);

        var rejected = (await hub.SendAsAsync(editor, "GET", "api/proposals?status=rejected")).Json.GetProperty("proposals");
        Assert.Equal("Узко", Assert.Single(rejected.EnumerateArray()).GetProperty("reason").GetString());
        Assert.Equal(0, (await hub.SendAsAsync(editor, "GET", "api/proposals")).Json.GetProperty("proposals").GetArrayLength());
        Assert.Equal(version, hub.Version);
    }

    [Theory]
    [InlineData("/2", "{'texts':{'prefLabel':{'en':'A'}}}", "/2", "{'texts':{'prefLabel':{'en':'B'}}}", true)]
    [InlineData("/2", "{'texts':{'prefLabel':{'en':'A'}}}", "/2", "{'texts':{'prefLabel':{'kk':'B'}}}", false)]
    [InlineData("/2", "{'texts':{'altLabel':{'ru':'А'}}}", "/2", "{'texts':{'altLabel':{'ru':'Б'}}}", false)]
    [InlineData("/2/move", "{'broader':'3'}", "/3/move", "{'broader':'2'}", true)]
    [InlineData("/2/move", "{'broader':'3'}", "/3/move", "{'broader':'1'}", false)]
    [InlineData("/2/move", "{'broader':'3'}", "/3/exclude", "{'reason':'x'}", true)]
    [InlineData("/3/exclude", "{'reason':'x'}", "/2/move", "{'broader':'3'}", true)]
    public async Task A_proposal_goes_stale_only_when_what_it_changes_or_rests_on_has_changed(
        string proposedAt, string proposed, string laterAt, string later, bool isStale)
    {
        await using var hub = await StartAsync();
        Task<Answer> EditAsync(string token, string path, string body) =>
            hub.SendAsAsync(token, path.Length > 2 ? "POST" : "PATCH", Concepts + path, body.Replace('\'', '"'));

        Assert.Equal(Accepted, (await EditAsync(AddAccount(hub, "anna", Role.Editor), proposedAt, proposed)).Status);
        Assert.Equal(OK, (await EditAsync(hub.Token, laterAt, later)).Status);

        Assert.Equal(
            isStale, (await hub.SendAsAsync(hub.Token, "GET", "api/proposals/1")).Json.TryGetProperty("staleSince", out _));
        Assert.Equal(isStale ? Conflict : OK, (await hub.SendAsAsync(hub.Token, "POST", "api/proposals/1/approve")).Status);
    }

    [Fact]
    public async Task A_proposed_import_becomes_an_edition_of_the_version_that_approves_it()
    {
        await using var hub = await StartAsync();
        var editor = AddAccount(hub, "anna", Role.Editor);
        foreach (var scheme in new[] { "own", "other" })
        {
            await hub.SendAsAsync(
                editor, "POST", $"api/schemes/{scheme}/import?edition=next", Table + "4;Геология\n", "text/csv");
        }

        await hub.InsertAsync("GRAPH <graph/other> { <a> <b> 1 }");
        (await hub.SendAsAsync(hub.Token, "POST", "api/proposals/2/approve")).IsProblem(Conflict, "stale");
        Assert.Equal(OK, (await hub.SendAsAsync(hub.Token, "POST", "api/proposals/1/approve")).Status);

        var edition = (await hub.GetAsync("api/schemes/own/editions")).Json.GetProperty("editions")[1];
        Assert.Equal(("next", hub.Version), (edition.GetProperty("name").GetString(), edition.GetProperty("version").GetInt64()));
        Assert.Equal(OK, (await hub.GetAsync(Concepts + "/4?edition=next")).Status);
    }

    [Fact]
    public async Task The_guard_checks_a_proposal_when_it_is_made_and_again_when_it_is_approved()
    {
        await using var hub = await StartAsync(bundled: true);
        var editor = AddAccount(hub, "anna", Role.Editor);
        await hub.InsertAsync("GRAPH <graph/guards> { <graph/own> sh:shapesGraph <graph/shapes> }");
        static string Synonym(string text) => $"INSERT DATA {{ GRAPH <graph/own> {{ <id/own/2> skos:altLabel '{text}'@ru }} }}";

        Assert.Equal(UnprocessableEntity, (await hub.UpdateAsAsync(editor, Synonym("Химия"))).Status);
        Assert.Equal(Accepted, (await hub.UpdateAsAsync(editor, Synonym("Алхимия"))).Status);
        await hub.RenameAsync(hub.Token, "2", "Алхимия");

        var page = await (await LogInAsync(hub, "boris", Role.Reviewer)).SubmitAsync("proposals/1", ("decision", "approve"));
        Assert.Equal(UnprocessableEntity, page.Status);
        Assert.Contains("SKOS S13", page.Text, StringComparison.Ordinal);
        Assert.Null(hub.Store.Proposals.Find(1)!.Closed);
    }

    [Fact]
    public async Task Blank_nodes_and_empty_graphs_survive_the_wait()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("<a> <b> [ <c> 1 ]");
        await hub.UpdateAsAsync(
            AddAccount(hub, "anna", Role.Editor),
            "DELETE { ?n <c> 1 } INSERT { ?n <c> 2 } WHERE { <a> <b> ?n } ; CREATE GRAPH <urn:x:g>");
        await hub.SendAsAsync(hub.Token, "POST", "api/proposals/1/approve");
        Assert.True(await hub.AskAsync("<a> <b> [ <c> 2 ] . GRAPH <urn:x:g> {} FILTER NOT EXISTS { ?n <c> 1 }"));
    }

    [Fact]
    public async Task A_commit_is_shown_as_text_and_undone_unless_a_later_one_builds_on_it()
    {
        await using var hub = await StartAsync();
        await hub.RenameAsync(hub.Token, "2", "Химия <b>тел</b>");
        var (first, boris) = ($"history/{hub.Version}", await LogInAsync(hub, "boris", Role.Reviewer));
        await hub.RenameAsync(hub.Token, "2", "Алхимия");
        var second = $"history/{hub.Version}";
        Assert.Contains("Химия<b> &lt;b&gt;тел", (await hub.GetAsync(first, TestHub.Browser)).Text, StringComparison.Ordinal);

        var refusal = await boris.SubmitAsync(first, ("reason", "Ошибка"));
        Assert.Equal((Conflict, "Ошибка"), (refusal.Status, ValuesOf(refusal, "reason")[0]));
        Assert.Contains(second, refusal.Text, StringComparison.Ordinal);
        Assert.Equal(
            "../proposals/1", (await (await LogInAsync(hub, "anna", Role.Editor)).SubmitAsync(second)).Headers["Location"]);
        Assert.Equal((SeeOther, SeeOther), ((await boris.SubmitAsync(second)).Status, (await boris.SubmitAsync(first)).Status));
        Assert.True(await hub.AskAsync("<id/own/2> skos:prefLabel 'Химия'@ru"));
        Assert.Contains($"already undone in version {hub.Version}", (await boris.GetAsync(first)).Text, StringComparison.Ordinal);
        Assert.DoesNotContain("id=\"undo\"", (await boris.GetAsync(first)).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Undo_is_offered_within_an_accounts_limits_and_a_partial_one_says_so()
    {
        await using var hub = await StartAsync();
        var (import, boris) = ($"history/{hub.Version}", await LogInAsync(hub, "boris", Role.Reviewer, "scheme/other"));
        await hub.SendAsAsync(hub.Token, "PATCH", Concepts + "/2", """{"texts": {"prefLabel": {"ru": "А", "en": "A"}}}""");
        var (first, anna) = ($"history/{hub.Version}", await LogInAsync(hub, "anna", Role.Reviewer));
        await hub.RenameAsync(hub.Token, "2", "Б");
        Assert.Contains("id=\"undo\"", (await boris.GetAsync(import)).Text, StringComparison.Ordinal);
        Assert.DoesNotContain("id=\"undo\"", (await boris.GetAsync(first)).Text, StringComparison.Ordinal);

        await anna.SubmitAsync(first, ("force", "on"));

        Assert.Contains(" in part: ", (await anna.GetAsync($"history/{hub.Version}")).Text, StringComparison.Ordinal);
        Assert.Contains("is left to undo", (await anna.SubmitAsync(first, ("force", "on"))).Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("DELETE", "skos:prefLabel 'Химия'@ru", "DELETE", "skos:prefLabel 'Chemistry'@en", "with no name")]
    [InlineData("INSERT", "skos:hiddenLabel 'Ж'@kk", "INSERT", "skos:prefLabel 'Ж'@kk", "both the name")]
    public async Task Approval_refuses_what_upkeep_would_and_the_page_says_so_beforehand(
        string verb, string proposed, string laterVerb, string later, string mention)
    {
        await using var hub = await StartAsync();
        static string Update(string verb, string said) => $"{verb} DATA {{ GRAPH <graph/own> {{ <id/own/2> {said} }} }}";
        await hub.UpdateAsync(Update("INSERT", "skos:prefLabel 'Chemistry'@en"));
        await hub.UpdateAsAsync(AddAccount(hub, "anna", Role.Editor), Update(verb, proposed));
        await hub.UpdateAsync(Update(laterVerb, later));

        var page = await (await LogInAsync(hub, "boris", Role.Reviewer)).GetAsync("proposals/1");

        Assert.Contains(mention, page.Text, StringComparison.Ordinal);
        (await hub.SendAsAsync(hub.Token, "POST", "api/proposals/1/approve")).IsProblem(Conflict, mention);
    }

    [Fact]
    public async Task A_reviewer_sees_the_warnings_before_approving()
    {
        await using var hub = await StartAsync(bundled: true);
        await hub.UpdateAsAsync(
            AddAccount(hub, "anna", Role.Editor), "INSERT DATA { GRAPH <graph/own> { <id/own/1> skos:related <id/own/1.1> } }");
        var (boris, version) = (await LogInAsync(hub, "boris", Role.Reviewer), hub.Version);

        Assert.Contains("S27", (await boris.GetAsync("proposals/1")).Text, StringComparison.Ordinal);
        Assert.Contains("S27", (await hub.SendAsAsync(hub.Token, "GET", "api/proposals/1")).Text, StringComparison.Ordinal);
        Assert.Equal(version, hub.Version);
    }
}
