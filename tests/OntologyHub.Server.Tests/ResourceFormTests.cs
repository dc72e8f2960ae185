using OntologyHub.Store;
using static OntologyHub.Server.Tests.FormClient;

namespace OntologyHub.Server.Tests;

public sealed class ResourceFormTests
{
    private const string New = "edit/resource?class=urn:x:Thesis";
    private const string Old = "edit/resource?iri=urn:x:old";

    private static readonly (string, string)[] Sound = [("urn:x:title@ru", "О свете"), ("urn:x:pages", "12")];

    [Fact]
    public async Task A_new_resource_gets_the_values_that_its_inherited_shapes_ask_for()
    {
        await using var hub = await StartAsync();
        var anna = await LogInAsync(hub, "anna", Role.Reviewer);
        Assert.DoesNotContain("urn:x:unused", (await anna.GetAsync(New)).Text, StringComparison.Ordinal);

        var answer = await anna.SubmitAsync(
            New,
            [
                .. Sound, ("urn:x:year", "2024-05"), ("urn:x:state", "<urn:x:draft>"),
                ("urn:x:by", "альфа вымышленная"), ("urn:x:share", "0,5"),
            ]);

        Assert.True(answer.Status == SeeOther, answer.Text);
        Assert.True(await hub.AskAsync("""
            GRAPH <urn:x:data> { ?new a <urn:x:Thesis> ; <urn:x:title> 'О свете'@ru ; <urn:x:pages> 12 ;
                <urn:x:by> <urn:x:alpha> ;
                <urn:x:year> '2024-05'^^xsd:gYearMonth ; <urn:x:state> <urn:x:draft> ; <urn:x:share> 0.5 }
            """));
    }

    [Theory]
    [InlineData("urn:x:pages", "", "Fill this in")]
    [InlineData("urn:x:pages", "many", "Expected: a whole number")]
    [InlineData("urn:x:pages", "0", "At least one page")]
    [InlineData("urn:x:state", "<urn:x:lost>", "in the list")]
    [InlineData("urn:x:by", "Альфа", "Nothing suitable")]
    [InlineData("urn:x:by", "urn:x:old", "Must be a person")]
    [InlineData("iri", "urn:x:old", "has this IRI already")]
    public async Task A_fault_is_told_at_its_field(string field, string typed, string message)
    {
        await using var hub = await StartAsync();
        var (anna, version) = (await LogInAsync(hub, "anna", Role.Reviewer), hub.Version);
        var page = await anna.SubmitAsync(New, [.. Sound.Where(each => each.Item1 != field), (field, typed)]);
        Assert.Contains(message, NotesAt(page, field), StringComparison.Ordinal);
        var kept = ValuesOf(page, field + " chosen").Select(chosen => chosen.Split(' ')[0]).Concat(ValuesOf(page, field));
        Assert.Equal((typed, "О свете"), (kept.FirstOrDefault(""), ValuesOf(page, "urn:x:title@ru")[0]));
        Assert.Equal(version, hub.Version);
    }

    [Fact]
    public async Task An_edit_is_proposed_and_touches_only_what_was_changed()
    {
        await using var hub = await StartAsync();
        var anna = await LogInAsync(hub, "anna", Role.Editor);
        var twice = await anna.SubmitAsync(Old, ("urn:x:pages", "1"), ("urn:x:pages", "2"));
        Assert.Contains("the most is 1", NotesAt(twice, "urn:x:pages"), StringComparison.Ordinal);

        Assert.Equal("../proposals/1", (await anna.SubmitAsync(Old, ("urn:x:title@en", "New"))).Headers["Location"]);
        await hub.SendAsAsync(hub.Token, "POST", "api/proposals/1/approve");
        var commit = hub.Store.History.Find(hub.Version)!;
        Assert.Equal((1, 1), (commit.Added, commit.Removed));
        Assert.True(await hub.AskAsync("<urn:x:old> <urn:x:title> 'New'@en ; <urn:x:pages> 007 ; <urn:x:part> [ <urn:x:n> 1 ]"));
    }

    [Fact]
    public async Task A_change_meanwhile_is_a_conflict_and_a_limited_account_is_kept_out()
    {
        await using var hub = await StartAsync();
        var anna = await LogInAsync(hub, "anna", Role.Reviewer);
        var opened = await anna.GetAsync(Old);
        await hub.InsertAsync("GRAPH <urn:x:data> { <urn:x:old> <urn:x:title> 'Старое'@ru }");

        var page = await anna.SubmitAsync(opened, Old, ("urn:x:pages", "8"));
        Assert.Equal(
            (Conflict, "8", "Старое"), (page.Status, ValuesOf(page, "urn:x:pages")[0], ValuesOf(page, "urn:x:title@ru")[0]));
        Assert.Equal(Forbidden, (await (await LogInAsync(hub, "boris", Role.Reviewer, "scheme/own")).GetAsync(Old)).Status);
    }

    [Fact]
    public async Task What_was_typed_is_shown_even_if_the_resource_is_gone()
    {
        await using var hub = await StartAsync();
        var anna = await LogInAsync(hub, "anna", Role.Reviewer);
        var opened = await anna.GetAsync(Old);
        await hub.UpdateAsync("DELETE WHERE { <urn:x:old> ?p ?o }");
        var page = await anna.SubmitAsync(opened, Old, ("urn:x:title@ru", "Долгий труд"));
        Assert.Equal(Conflict, page.Status);
        Assert.Contains("a field for this: Долгий труд", page.Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("q=%D0%B0%D0%BB%D1%8C", 2)]
    [InlineData("class=urn:x:Person&q=%D0%B0%D0%BB%D1%8C", 1)]
    [InlineData("q=%22(*+AND", 0)]
    public async Task Suggestions_keep_to_the_class_and_take_any_text(string query, int count)
    {
        await using var hub = await StartAsync();
        Assert.Equal(count, (await hub.GetAsync("api/resources?" + query)).Json.GetProperty("concepts").GetArrayLength());
    }

    [Fact]
    public async Task A_shape_that_guards_nothing_warns_at_the_field_and_on_the_proposal()
    {
        await using var hub = await TestHub.StartAsync();
        await hub.InsertAsync("""
            [] sh:targetClass <urn:x:Thesis> ;
                sh:property [ sh:path <urn:x:pages> ; sh:minInclusive 1 ; sh:message 'At least one page' ]
            """);
        var anna = await LogInAsync(hub, "anna", Role.Editor);

        var page = await anna.SubmitAsync(New, ("urn:x:pages", "0"), ("graph", "default"));

        Assert.Contains("At least one page", NotesAt(page, "urn:x:pages"), StringComparison.Ordinal);
        Assert.Equal(SeeOther, (await anna.SubmitAsync(page, New)).Status);
        Assert.Contains("At least one page", (await anna.GetAsync("proposals/1")).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_rubric_has_one_untagged_code_and_no_graph_until_one_is_chosen()
    {
        await using var hub = await TestHub.StartAsync(bundled: true);
        var anna = await LogInAsync(hub, "anna", Role.Reviewer);

        var page = await anna.SubmitAsync($"edit/resource?class={hub.Server.Hub.BaseIri}ontology/Rubric");

        var codes = FieldsOf(page).Select(field => field.Name)
            .Where(name => name.Contains("#notation", StringComparison.Ordinal));
        Assert.EndsWith("#notation", Assert.Single(codes), StringComparison.Ordinal);
        Assert.Contains("Choose the graph", NotesAt(page, "graph"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Person", "ontology/degree", "доктор наук", "Expected: Academic degrees")]
    [InlineData("Person", "ontology/degree", "Физика", "Nothing suitable")]
    [InlineData("Person", "ontology/degree", "grnti:29", "This is not a concept of the scheme")]
    [InlineData("Publication", "http://purl.org/dc/terms/creator", "доктор наук", "Nothing suitable")]
    [InlineData("Publication", "http://purl.org/dc/terms/creator", "Альфа", "Expected: agent")]
    public async Task A_picker_keeps_to_what_the_model_says_of_its_property(string type, string field, string typed, string note)
    {
        await using var hub = await TestHub.StartAsync(bundled: true);
        var (anna, root) = (await LogInAsync(hub, "anna", Role.Reviewer), hub.Server.Hub.BaseIri);
        var name = field.Contains(':', StringComparison.Ordinal) ? field : root + field;
        await hub.InsertAsync("<urn:x:a> a hub:Person ; foaf:name 'Альфа'@ru ; hub:degree <id/degree/doctor-of-sciences>");

        var page = await anna.SubmitAsync($"edit/resource?class={root}ontology/{type}", (name, typed), ("widen", "1"));

        Assert.Contains(note, NotesAt(page, name).Split("</p>")[0], StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_resource_that_is_only_linked_to_offers_no_form()
    {
        await using var hub = await StartAsync();
        var anna = await LogInAsync(hub, "anna", Role.Reviewer);

        Assert.Contains("edit/resource", (await anna.GetAsync("page?iri=urn:x:old")).Text, StringComparison.Ordinal);
        Assert.DoesNotContain("edit/resource", (await anna.GetAsync("page?iri=urn:x:draft")).Text, StringComparison.Ordinal);
    }

    /// <summary>The people and works are invented.</summary>
    private static async Task<TestHub> StartAsync()
    {
        var hub = await TestHub.StartAsync();
        var answer = await hub.UpdateAsync("""
            PREFIX : <urn:x:>
            INSERT DATA {
              GRAPH <graph/guards> { :data sh:shapesGraph :rules }
              GRAPH :rules {
                [] sh:targetClass :Work ; sh:property [ sh:path :title ; sh:uniqueLang true ; sh:minCount 1 ],
                    [ sh:path :pages ; sh:datatype xsd:integer ; sh:minCount 1 ; sh:maxCount 1 ; sh:minInclusive 1 ;
                      sh:message 'At least one page' ],
                    [ sh:path :unused ; sh:deactivated true ] .
                [] sh:targetClass :Thesis ; sh:property [ sh:path :state ; sh:in ( :draft :final ) ; sh:maxCount 1 ],
                    [ sh:path :by ; sh:class :Person ; sh:message 'Must be a person' ],
                    [ sh:path :year ; sh:or ( [ sh:datatype xsd:gYear ] [ sh:datatype xsd:gYearMonth ] ) ] }
              GRAPH :data {
                :Thesis rdfs:subClassOf :Work . :Student rdfs:subClassOf :Person .
                :share rdfs:domain :Work ; rdfs:range xsd:decimal .
                :alpha a :Student ; foaf:name 'Альфа Вымышленная'@ru .
                :old a :Thesis ; :title 'Old'@en ; :pages 007 ; :part [ :n 1 ] ; rdfs:label 'Альбом'@ru } }
            """);
        Assert.True(answer.Status == OK, answer.Text);
        return hub;
    }
}
