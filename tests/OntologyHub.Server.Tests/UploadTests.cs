using OntologyHub.Server.Http;
using OntologyHub.Server.Hubs;
using OntologyHub.Server.Uploading;
using OntologyHub.Store;
using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

public sealed class UploadTests
{
    private const string Table =
        "Код;Название;Атау2;Икс\n1;Физика;Физика ілімі;natural philosophy\n1.1;<b>Оптика</b>;Жарық;optics\n";
    private const string Small = "code,name\n1,Physics\n2,Chemistry\n";

    [Fact]
    public async Task Columns_are_corrected_without_a_second_upload_and_only_then_imported()
    {
        await using var hub = await StartAsync();
        var client = await FormClient.LogInAsync(hub, "anna", Role.Reviewer);
        var path = await UploadAsync(client, [("My Table.csv", Table)]);
        var preview = await SettledAsync(client, path);
        preview.Says(
            "→ my-table", "Read as a table in UTF-8", "The separator is \";\"", "the header is in line 1", "2 concepts added");
        Assert.DoesNotContain("<b>", preview.Text, StringComparison.Ordinal);

        (string, string)[] roles = [("role-2", "name"), ("language-2", "kk"), ("role-3", "synonyms"), ("language-3", "en")];
        (await ActAsync(client, path, "import", roles)).Says("The settings changed after your preview. Nothing was imported.");
        Assert.Equal(0, hub.Version);

        (await ActAsync(client, path, "import", ("message", "First table"))).Says("Imported as the edition");
        Assert.True(await hub.AskAsync(
            "<id/my-table/1.1> skos:prefLabel 'Жарық'@kk ; skos:altLabel 'optics'@en ; skos:broader <id/my-table/1>"));
        Assert.Contains("First table", (await hub.GetAsync("api/commits")).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_table_that_cannot_be_read_still_offers_its_columns()
    {
        await using var hub = await StartAsync();
        var client = await FormClient.LogInAsync(hub, "anna", Role.Reviewer);
        var path = await UploadAsync(client, [("t.csv", "code;synonyms\n1;Physics\n2;Chemistry\n")]);
        client.Language = "ru";
        (await SettledAsync(client, path)).Says("t.csv: Нет столбца с названиями.");
        (await ActAsync(client, path, "preview", ("role-1", "name"))).Says("2 понятия добавлено", "1 Physics");
        (await ActAsync(client, path, "guess")).Says("Нет столбца с названиями.");
    }

    [Fact]
    public async Task Chosen_roles_leave_each_file_its_own_language()
    {
        await using var hub = await StartAsync();
        var client = await FormClient.LogInAsync(hub, "anna", Role.Reviewer);
        var path = await UploadAsync(
            client, [("ru.csv", "code;name;note\n1;Физика;наука\n"), ("en.csv", "code;name;note\n1;Physics;science\n")],
            ("target", "own"));
        await ActAsync(client, path, "preview", ("role-2", "definition"));
        await ActAsync(client, path, "import");
        Assert.True(await hub.AskAsync("<id/own/1> skos:prefLabel 'Физика'@ru, 'Physics'@en ; skos:definition 'science'@en"));
    }

    [Fact]
    public async Task An_import_that_would_exclude_much_needs_consent_and_one_that_was_overtaken_is_shown_again()
    {
        await using var hub = await StartAsync();
        await hub.WriteAsync("POST", "api/schemes/own/import", Small, "text/csv");
        var client = await FormClient.LogInAsync(hub, "anna", Role.Reviewer);
        var path = await UploadAsync(client, [("own.csv", "code,name\n1,Physical science\n")]);
        (await SettledAsync(client, path)).Says("The import would exclude 1 of the 2 concepts");
        (await ActAsync(client, path, "preview", ("force", "true"))).Says("1 concept excluded", "Physics Physical science");

        await hub.InsertAsync("GRAPH <graph/own> { <id/own/1> skos:altLabel 'Meanwhile'@en }");
        (await ActAsync(client, path, "import")).Says("The data in the hub changed after your preview.");
        Assert.False(await hub.AskAsync("<id/own/2> owl:deprecated true"));
        await ActAsync(client, path, "import");
        Assert.True(await hub.AskAsync("<id/own/2> owl:deprecated true"));
    }

    [Fact]
    public async Task An_editor_proposes_once_and_only_within_their_limits()
    {
        await using var hub = await StartAsync();
        var client = await FormClient.LogInAsync(hub, "emil", Role.Editor, "scheme/own");
        var path = await UploadAsync(client, [("other.csv", Small)]);
        (await SettledAsync(client, path)).Says("may not change");
        var preview = await ActAsync(client, path, "preview", ("target", "own"));

        foreach (var _ in new[] { "a click", "another" })
        {
            await client.SubmitAsync(preview, path, ("act", "import"));
            Assert.Contains("proposals/1\"", (await SettledAsync(client, path)).Text, StringComparison.Ordinal);
        }

        Assert.Equal(0, hub.Version);
    }

    [Fact]
    public async Task Plain_RDF_is_added_to_a_graph_or_replaces_it()
    {
        await using var hub = await StartAsync();
        await hub.InsertAsync("GRAPH <graph/data> { <urn:a> <urn:b> 'old' }");
        var client = await FormClient.LogInAsync(hub, "anna", Role.Reviewer);
        var path = await UploadAsync(client, [("data.ttl", "<urn:a> <urn:b> 'new' .")], ("kind", "graph"));
        (await SettledAsync(client, path)).Says("+1 −0 triples", "graph/data 1 → 2 triples");
        (await ActAsync(client, path, "preview", ("replace", "true"))).Says("+1 −1", "to be removed urn:a urn:b old");
        await ActAsync(client, path, "import");
        Assert.True(await hub.AskAsync("GRAPH <graph/data> { ?s ?p 'new' FILTER NOT EXISTS { ?s ?p 'old' } }"));

        (await SettledAsync(client, await UploadAsync(client, [("bad.ttl", "<urn:a> <urn:b>\n 'x' ;;; <")], ("kind", "graph"))))
            .Says("cannot be imported", "line 2");
    }

    [Fact]
    public async Task Work_that_waits_shows_its_progress_and_can_be_stopped()
    {
        await using var hub = await StartAsync();
        var client = await FormClient.LogInAsync(hub, "anna", Role.Reviewer);
        var path = await UploadAsync(client, [("own.csv", Small)]);
        var preview = await SettledAsync(client, path);
        using (hub.Store.BeginWrite(TestContext.Current.CancellationToken))
        {
            await client.SubmitAsync(preview, path, ("act", "import"));
            var progress = await client.GetAsync(path);
            Assert.Contains("http-equiv=\"refresh\"", progress.Text, StringComparison.Ordinal);
            await client.SubmitAsync(progress, path, ("act", "stop"));
            (await SettledAsync(client, path)).Says("It was stopped. Nothing was changed.");
        }

        Assert.Equal(0, hub.Version);
    }

    [Fact]
    public async Task An_upload_needs_a_token_is_bounded_and_belongs_to_its_uploader()
    {
        await using var hub = await StartAsync();
        var (anna, boris) =
            (await FormClient.LogInAsync(hub, "anna", Role.Reviewer), await FormClient.LogInAsync(hub, "boris", Role.Admin));
        Assert.Equal(Forbidden, (await PostFilesAsync(anna, [("a.csv", Small)], ("antiforgery", "stale"))).Status);
        Assert.Equal(BadRequest, (await PostFilesAsync(anna, [])).Status);
        Assert.Equal(RequestEntityTooLarge, (await PostFilesAsync(anna, [.. Enumerable.Repeat(("a.csv", Small), 31)])).Status);
        Assert.Equal(BadRequest,
            (await anna.SendAsync("POST", "upload", "--b\r\n", ("Content-Type", "multipart/form-data; boundary=b"))).Status);

        var paths = new List<string>();
        for (var count = 0; count <= UploadShelf.MostOfOneAccount; count++)
        {
            paths.Add(await UploadAsync(anna, [("a.csv", Small)]));
            await SettledAsync(anna, paths[^1]);
        }

        Assert.Equal((NotFound, OK), ((await anna.GetAsync(paths[0])).Status, (await anna.GetAsync(paths[1])).Status));
        Assert.Equal(NotFound, (await boris.GetAsync(paths[1])).Status);
        Assert.Equal(NotFound, (await boris.SubmitAsync(await boris.GetAsync("upload"), paths[1], ("act", "discard"))).Status);
        await anna.SubmitAsync(paths[1], ("act", "discard"));
        Assert.Equal(NotFound, (await anna.GetAsync(paths[1])).Status);
    }

    [Fact]
    public async Task An_upload_that_is_left_is_cleared_away_with_its_files()
    {
        await using var hub = await StartAsync();
        var (clock, account) = (new Clock(), hub.Store.Accounts.Find("tester")!);
        await using var shelf = new UploadShelf(new ServerOptions(new HubOptions("unused")), clock);
        var file = new UploadedFile("empty.csv", hub.Server.Hub.CreateSpool());
        var upload = shelf.Add(account, [file], new ImportRun(hub.Server.Hub, account, UploadSettings.Of(new Parameters()), []));
        await upload.Run.Work;

        clock.Now += UploadShelf.Lifetime * 0.9;
        shelf.Require(account, upload.Id);
        clock.Now += UploadShelf.Lifetime * 0.9;
        Assert.Single(shelf.Of(account));
        clock.Now += UploadShelf.Lifetime * 0.2;
        Assert.Empty(shelf.Of(account));
        Assert.False(file.Content.CanRead);
    }

    [Theory]
    [InlineData("a.pdf", "%PDF-1.7\n", "Это PDF")]
    [InlineData("a.xlsx", "PK\u0003\u0004 cut short", "Подробности")]
    [InlineData("a.csv", "Код;Название\n1;\"Физика\n2;Химия\n3;Биология\n", "незакрытой кавычки")]
    [InlineData("a.ttl", "@prefix : <urn:x:> .\n:a :b :c", "а здесь конец документа. Возможно, файл оборван.")]
    [InlineData("a.ttl", "@prefix : <urn:x:> .\n:a x:b :c .", "строка 2, позиция 4")]
    [InlineData("person.csv", "Код;Название\n1;Физика\n", "это имя занято")]
    public async Task A_common_fault_of_a_file_is_told_in_Russian(string name, string text, string mention)
    {
        await using var hub = await StartAsync();
        var anna = await FormClient.LogInAsync(hub, "anna", Role.Reviewer);
        anna.Language = "ru";

        var page = await SettledAsync(anna, await UploadAsync(anna, [(name, text)], ("target", name.Split('.')[0])));

        Assert.Contains(mention, FormClient.TextOf(page), StringComparison.Ordinal);
    }

    private static async Task<Answer> PostFilesAsync(
        FormClient client, (string Name, string Text)[] files, params (string Name, string Value)[] typed)
    {
        var fields = typed.Concat(FormClient.FieldsOf(await client.GetAsync("upload"))).DistinctBy(field => field.Name);
        var parts = fields.Select(field => $"name=\"{field.Name}\"\r\n\r\n{field.Value}")
            .Concat(files.Select(file => $"name=\"files\"; filename=\"{file.Name}\"\r\n\r\n{file.Text}"));
        var body = string.Concat(parts.Select(part => $"--edge\r\nContent-Disposition: form-data; {part}\r\n")) + "--edge--\r\n";
        return await client.SendAsync("POST", "upload", body, ("Content-Type", "multipart/form-data; boundary=edge"));
    }

    private static async Task<string> UploadAsync(FormClient client, (string, string)[] files, params (string, string)[] typed)
    {
        var answer = await PostFilesAsync(client, files, typed);
        Assert.True(answer.Status == SeeOther, answer.Text);
        return answer.Headers["Location"]["./".Length..];
    }

    /// <summary>Asks until the work has ended. The server holds each answer back while it runs.</summary>
    private static async Task<Answer> SettledAsync(FormClient client, string path)
    {
        var page = await client.GetAsync(path);
        return page.Text.Contains("id=\"working\"", StringComparison.Ordinal) ? await SettledAsync(client, path) : page;
    }

    private static async Task<Answer> ActAsync(FormClient client, string path, string act, params (string, string)[] typed)
    {
        Assert.Equal(
            SeeOther, (await client.SubmitAsync(await SettledAsync(client, path), path, [("act", act), .. typed])).Status);
        return await SettledAsync(client, path);
    }

    private sealed class Clock : TimeProvider
    {
        public DateTimeOffset Now { get; set; } = DateTimeOffset.UnixEpoch;

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
