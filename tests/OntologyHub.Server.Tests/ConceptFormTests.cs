using OntologyHub.Store;
using static OntologyHub.Server.Tests.FormClient;

namespace OntologyHub.Server.Tests;

public sealed class ConceptFormTests
{
    private const string Edit = "edit/own/edit?concept=1.1";

    [Fact]
    public async Task Each_act_is_done_with_typed_codes_and_no_script()
    {
        await using var hub = await SmallScheme.StartAsync();
        var anna = await LogInAsync(hub, "anna", Role.Reviewer);
        async Task DoAsync(string act, string pattern, params (string, string)[] typed)
        {
            var answer = await anna.SubmitAsync("edit/own/" + act, typed);
            Assert.True(answer.Status == SeeOther && await hub.AskAsync(pattern), $"{act}: {answer.Text}");
        }

        await DoAsync(
            "add?concept=1",
            "<id/own/1.3> skos:broader <id/own/1> ; skos:prefLabel 'Heat'@en, 'Теплота'@ru ; skos:related <id/own/2>",
            ("notation", "1.3"), ("prefLabel@ru", "Теплота"), ("prefLabel@en", "Heat"), ("related", "химия"));
        await DoAsync(
            "edit?concept=1.3",
            "<id/own/1.3> skos:definition 'Раз\\nДва'@ru FILTER NOT EXISTS { ?s skos:related ?o }",
            ("definition@ru", "Раз\r\nДва"), ("related", ""));
        await DoAsync("move?concept=1.3", "<id/own/1.3> skos:broader <id/own/2>", ("broader", "2"));
        await DoAsync("move?concept=1.2", "<id/own/3.1> skos:broader <id/own/3>", ("notation", "3.1"));
        await DoAsync("merge?concept=1.3", "<id/own/1.1> skos:altLabel 'Теплота'@ru", ("into", "1.1"));
        await DoAsync("exclude?concept=3", "<id/own/3.1> owl:deprecated true", ("replacedBy", "2"), ("branch", "1"));
        await DoAsync("restore?concept=3", "FILTER NOT EXISTS { <id/own/3> owl:deprecated true }");
    }

    [Theory]
    [InlineData("edit?concept=1.1", "altLabel@ru", "Оптика", "не может быть и синонимом")]
    [InlineData("edit?concept=1.1", "prefLabel@ru", "", "осталось бы без названия")]
    [InlineData("edit?concept=1.1", "related", "9.9", "нет понятия «9.9»")]
    [InlineData("edit?concept=1.1", "related", "1", "на одной линии")]
    [InlineData("move?concept=1", "broader", "1.1", "собственная ветвь")]
    [InlineData("move?concept=1.1", "notation", "1.2", "уже есть «1.2 Акустика»")]
    [InlineData("merge?concept=2", "into", "", "Выберите понятие")]
    [InlineData("merge?concept=2", "into", "2", "с ним самим")]
    [InlineData("exclude?concept=2", "reason", "", "замена или причина")]
    public async Task A_refusal_stands_at_its_field_in_the_language_of_the_interface(
        string act, string field, string typed, string message)
    {
        await using var hub = await SmallScheme.StartAsync();
        var anna = await LogInAsync(hub, "anna", Role.Reviewer);
        anna.Language = "ru";
        var page = await anna.SubmitAsync("edit/own/" + act, (field, typed));
        Assert.Equal(UnprocessableEntity, page.Status);
        Assert.Contains(message, NotesAt(page, field), StringComparison.Ordinal);
        Assert.StartsWith(typed, ValuesOf(page, field).FirstOrDefault(""), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Violation", UnprocessableEntity)]
    [InlineData("Warning", SeeOther)]
    public async Task A_shapes_message_stands_at_the_field_and_only_a_warning_can_be_overruled(
        string severity, HttpStatusCode again)
    {
        await using var hub = await SmallScheme.StartAsync();
        await hub.InsertAsync($$"""
            GRAPH <graph/guards> { <graph/own> sh:shapesGraph <urn:x:rules> }
            GRAPH <urn:x:rules> { [] sh:targetClass skos:Concept ; sh:property [
                sh:path skos:altLabel ; sh:minLength 3 ; sh:severity sh:{{severity}} ; sh:message 'Коротко'@ru, 'Short'@en ] }
            """);
        var anna = await LogInAsync(hub, "anna", Role.Reviewer);
        anna.Language = "kk";
        var page = await anna.SubmitAsync(Edit, ("altLabel@ru", "Наука о свете"), ("altLabel@en", "O"));
        Assert.Contains("Коротко", NotesAt(page, "altLabel@en"), StringComparison.Ordinal);
        Assert.Equal(("", "Наука о свете"), (NotesAt(page, "altLabel@ru"), ValuesOf(page, "altLabel@ru")[0]));
        Assert.Equal(again, (await anna.SubmitAsync(page, Edit)).Status);
    }

    [Fact]
    public async Task The_second_of_two_editors_gets_a_conflict_and_both_keep_their_work()
    {
        await using var hub = await SmallScheme.StartAsync();
        var (anna, boris) = (await LogInAsync(hub, "anna", Role.Reviewer), await LogInAsync(hub, "boris", Role.Reviewer));
        var (opened, unrelated) = (await anna.GetAsync(Edit), await anna.GetAsync("edit/own/edit?concept=1"));
        await boris.SubmitAsync(Edit, ("prefLabel@ru", "Свет"), ("altLabel@ru", "Лучи"), ("prefLabel@en", "Light"));

        var page = await anna.SubmitAsync(opened, Edit, ("altLabel@ru", "Фотоника"), ("prefLabel@en", "Optics"));
        Assert.Equal(Conflict, page.Status);
        Assert.Contains("by boris", page.Text, StringComparison.Ordinal);
        Assert.Contains("Someone else", NotesAt(page, "prefLabel@en"), StringComparison.Ordinal);
        Assert.False(await hub.AskAsync("?s ?p 'Фотоника'@ru"));

        Assert.Equal(SeeOther, (await anna.SubmitAsync(page, Edit)).Status);
        Assert.True(
            await hub.AskAsync("<id/own/1.1> skos:prefLabel 'Свет'@ru, 'Optics'@en ; skos:altLabel 'Лучи'@ru, 'Фотоника'@ru"));
        Assert.Equal(
            SeeOther, (await anna.SubmitAsync(unrelated, "edit/own/edit?concept=1", ("prefLabel@en", "Physics"))).Status);
    }

    [Fact]
    public async Task What_was_typed_outlives_the_login()
    {
        await using var hub = await SmallScheme.StartAsync();
        var anna = await LogInAsync(hub, "anna", Role.Reviewer);
        var (opened, version) = (await anna.GetAsync(Edit), hub.Version);
        anna.Cookies.Clear();

        var login = await anna.SubmitAsync(opened, Edit, ("definition@ru", "Свет & \"тень\"\r\nи 100%"));
        var path = "login?return=" + TestHub.Escape(Edit);
        var retry = await anna.SubmitAsync(login, path, ("name", "anna"), ("password", "mistyped"));
        var resend = await anna.SubmitAsync(retry, path, ("password", Password));
        Assert.Equal(version, hub.Version);

        Assert.Equal(SeeOther, (await anna.SubmitAsync(resend, Edit)).Status);
        Assert.True(await hub.AskAsync("<id/own/1.1> skos:definition 'Свет & \"тень\"\\nи 100%'@ru"));
    }

    [Fact]
    public async Task A_form_without_its_token_or_from_another_site_changes_nothing()
    {
        await using var hub = await SmallScheme.StartAsync();
        var (anna, version) = (await LogInAsync(hub, "anna", Role.Reviewer), hub.Version);
        Assert.Equal(Forbidden, (await anna.SubmitAsync(Edit, ("prefLabel@en", "Optics"), ("antiforgery", ""))).Status);
        var foreign = await anna.SendAsync("POST", Edit, "", ("Content-Type", TestHub.Form), ("Sec-Fetch-Site", "same-site"));
        Assert.Contains("from another site", foreign.Text, StringComparison.Ordinal);
        Assert.Equal(version, hub.Version);
    }

    [Fact]
    public async Task Another_language_is_a_new_column_and_an_untouched_text_is_not_rewritten()
    {
        await using var hub = await SmallScheme.StartAsync();
        await hub.InsertAsync("GRAPH <graph/own> { <id/own/1.1> skos:note ' два  пробела '@ru ; skos:altLabel 'a\\nb' }");
        var anna = await LogInAsync(hub, "anna", Role.Reviewer);
        Assert.Contains("Nothing is changed", (await anna.SubmitAsync(Edit)).Text, StringComparison.Ordinal);

        var page = await anna.SubmitAsync(Edit, ("prefLabel@en", "Optics"), ("new-language", "de"), ("widen", "1"));
        Assert.Contains(("prefLabel@de", ""), FieldsOf(page));
        await anna.SubmitAsync(page, Edit, ("prefLabel@de", "Optik"));
        var commit = hub.Store.History.Find(hub.Version)!;
        Assert.Equal((2, 0), (commit.Added, commit.Removed));
    }
}
