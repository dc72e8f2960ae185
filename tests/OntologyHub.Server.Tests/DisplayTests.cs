using static OntologyHub.Server.Tests.TestHub;

namespace OntologyHub.Server.Tests;

/// <summary>What users of other vocabulary browsers have reported, each as it must be here.</summary>
public sealed class DisplayTests
{
    private const string Prefixes = """
        @prefix : <http://www.w3.org/2004/02/skos/core#> . @prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
        @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix x: <urn:x:> .

        """;

    [Fact]
    public async Task The_tree_has_one_shape_in_every_language_and_marks_what_falls_back()
    {
        await using var hub = await WithAsync(Prefixes + """
            x:a a :Concept ; :prefLabel "Ғылым"@kk, "Наука"@ru .
            x:b a :Concept ; :broader x:a ; :prefLabel "Физика"@ru .
            x:c a :Concept ; :broader x:b ; :prefLabel "Optika" , "Оптика"@ru .
            """);

        var page = await PageAsync(hub, "page?iri=urn:x:c&lang=kk");

        Assert.Equal(["Ғылым", "Физика ru", "Optika"], Tree(page));
        Assert.Equal(["Наука", "Физика", "Оптика"], Tree(await PageAsync(hub, "page?iri=urn:x:c&lang=ru")));
        Assert.Contains("Type", page.Texts("dt"), StringComparer.OrdinalIgnoreCase);
        Assert.Equal(["Ғылым", "Физика ru"], page.Between("class=\"paths\"", "</nav>").Texts("a"));
    }

    [Fact]
    public async Task A_name_falls_back_to_the_language_of_its_scheme_in_the_tree_and_in_links()
    {
        await using var hub = await WithAsync(Prefixes + """
            x:a a :Concept ; :prefLabel "Science"@fr, "Наука"@ru .
            x:b a :Concept ; :broader x:a ; :prefLabel "Physique"@fr .
            """);
        await hub.UpdateAsync("INSERT DATA { <urn:x:book> dcterms:subject <urn:x:a> }");

        Assert.Equal(["Science fr", "Physique fr"], Tree(await PageAsync(hub, "page?iri=urn:x:b&lang=de")));
        Assert.Contains("Science fr", (await PageAsync(hub, "page?iri=urn:x:book&lang=de")).Texts("li"));
        Assert.Contains("Наука", (await PageAsync(hub, "page?iri=urn:x:book&lang=ru")).Texts("a"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Every_link_of_the_menu_leads_to_a_page_with_or_without_the_bundled_content(bool bundled)
    {
        await using var hub = await StartAsync(bundled: bundled);

        var links = Html.Matches("href=\"(?<value>[^\"]*)", (await PageAsync(hub, "")).Between("<nav", "</nav>"));

        Assert.Equal(bundled ? 5 : 4, links.Count);
        await Assert.AllAsync(links, link => PageAsync(hub, link["./".Length..]));
    }

    [Theory]
    [InlineData("ru", "Яма Ёж Ель Езда Йод Ива «Арфа»", "А Е И Й Я", "Е", "Ёж Езда Ель")]
    [InlineData("kk", "Қала Әке Ата Кітап Бала Ёлка Ел", "А Ә Б Е Ё К Қ", "Қ", "Қала")]
    [InlineData("fr", "Zèbre Eau Été Femme École 3D", "0–9 E F Z", "E", "Eau École Été")]
    public async Task The_index_follows_the_alphabet_of_its_language(
        string language, string names, string letters, string letter, string lines)
    {
        var concepts = names.Split(' ').Select((name, at) => $"x:{at} a :Concept ; :prefLabel '{name}'@{language} .");
        await using var hub = await WithAsync(Prefixes + string.Concat(concepts));

        var page = await PageAsync(hub, $"schemes/own/index?lang={language}&letter={Escape(letter)}");

        Assert.Equal(letters.Split(' '), page.Between("class=\"letters\"", "</nav>").Texts("a"));
        Assert.Equal(lines.Split(' '), page.Between("class=\"index\"", "</ul>").Texts("a"));
    }

    [Theory]
    [InlineData("udc", "5", "502/504 51 52")]
    [InlineData("own", "33", "33.03 33.3 33.4 33.10")]
    public async Task Codes_keep_their_schemes_order_in_every_view(string scheme, string parent, string codes)
    {
        var rows = codes.Split(' ').Index().Reverse().Select(code => $"{code.Item};{(char)('я' - code.Index)};{parent}\n");
        var table = $"Код;Название;Родитель\n{parent};Науки;\n{string.Concat(rows)}";
        await using var hub = await WithAsync(table, scheme, bundled: true);
        IEnumerable<string> Order(string html) => html.Texts("span").Where(codes.Split(' ').Contains);

        var page = await PageAsync(hub, $"page/id/{scheme}/{parent}");
        var links = await PageAsync(hub, $"page/id/{scheme}/{parent}?inverse=true&property={Escape(Hubs.Ns.Skos + "broader")}");

        Assert.All(
            [page.Between("class=\"tree\"", "</nav>"), page.Between("<dt>Narrower", "</dd>"), links],
            view => Assert.Equal(codes.Split(' '), Order(view)));
    }

    [Fact]
    public async Task A_cycle_loads_and_is_flagged()
    {
        await using var hub = await WithAsync(Prefixes + """
            x:a a :Concept ; :prefLabel "A" ; :broader x:b . x:b a :Concept ; :prefLabel "B" ; :broader x:a .
            x:g :member x:h, x:a . x:h :member x:g .
            """);

        foreach (var concept in new[] { "a", "b" })
        {
            var page = await PageAsync(hub, "page?iri=urn:x:" + concept);
            Assert.Contains("in a cycle", page, StringComparison.Ordinal);
            Assert.Equal(["A", "B"], Tree(page).Distinct());
        }

        Assert.Contains("urn:x:h", await PageAsync(hub, "schemes/own/groups"), StringComparison.Ordinal);
        Assert.Contains("Cycle errors: 1", (await PageAsync(hub, "schemes/own/quality")).Texts("h2"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_concept_in_two_schemes_has_each_ones_children_in_its_tree(bool inOwnGraphs)
    {
        await using var hub = await StartAsync();
        foreach (var id in new[] { "one", "two" })
        {
            var file = Prefixes + $"""
                x:{id} a :ConceptScheme . x:shared a :Concept ; :prefLabel "Shared" ; :topConceptOf x:{id} .
                x:{id}-child a :Concept ; :prefLabel "{id}" ; :broader x:shared ; :inScheme x:{id} .
                """;
            var answer = await hub.WriteAsync("POST", inOwnGraphs ? $"api/schemes/{id}/import" : "store?default", file);
            Assert.InRange((int)answer.Status, 200, 204);
        }

        foreach (var id in new[] { "one", "two" })
        {
            var top = Link("Shared", await PageAsync(hub, $"page?iri=urn:x:{id}"));
            var page = await PageAsync(hub, hub.Follow("page", top));
            Assert.Equal(["Shared", id], Tree(page));
            Assert.Single(page.Between("<dt>Also in", "</dd>").Texts("a"));
        }
    }

    [Fact]
    public async Task An_excluded_concept_leaves_the_tree_and_still_resolves()
    {
        await using var hub = await WithAsync("Код;Название;Замена\n1;Науки;\n1.1;Старое;1.2\n1.2;Новое;");

        var page = (await hub.DereferenceAsync("id/own/1.1", Browser)).Text;

        Assert.Contains("Use instead: 1.2 Новое ru", page.Texts("p"));
        Assert.Equal(["1 Науки", "1.2 Новое"], Tree(await PageAsync(hub, "page/id/own/1?lang=ru")));
        Assert.Contains("1.1 Старое", Tree(await PageAsync(hub, "page/id/own/1?lang=ru&excluded=true")));
        Assert.Equal(["1.1 Старое"], (await PageAsync(hub, "schemes/own/changes?show=excluded&lang=ru")).Texts("dt"));
        var index = await PageAsync(hub, "schemes/own/index?letter=" + Escape("С"));
        Assert.DoesNotContain("Старое", index, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("http://x.example/ä")]
    [InlineData("http://x.example/понятие/a+b")]
    [InlineData("http://x.example/a%2Cb?c=d&e#f")]
    [InlineData("javascript:void(0)")]
    public async Task Any_IRI_is_reached_from_the_tree_unchanged(string iri)
    {
        await using var hub = await WithAsync(Prefixes + $"""
            <{iri}> a :Concept ; :prefLabel 'Odd' ; :related x:b . x:b a :Concept ; :prefLabel '<b>' ; :broader <{iri}> .
            """);
        var scheme = await PageAsync(hub, "schemes/own");

        var page = await PageAsync(hub, hub.Follow("schemes/own", Link("Odd", scheme)));
        var level = await PageAsync(hub, hub.Follow("schemes/own", Html.Matches("data-source=\"(?<value>[^\"]*)", scheme)[0]));

        Assert.Contains(iri, page.Texts("code"));
        Assert.Equal(["<b>"], level.Texts("a"));
        Assert.DoesNotMatch("<b>|href=\"javascript:", page + level);
    }

    [Fact]
    public async Task Thousands_of_children_and_links_are_paged_and_none_is_lost()
    {
        await using var hub = await WithAsync(Prefixes + "x:top a :Concept ; :prefLabel 'Top' ." + string.Concat(
            Enumerable.Range(0, 2050).Select(n => $"x:{n} a :Concept ; :notation '{n}' ; :broader x:top ; x:cites x:top .")));
        var seen = new List<string>();
        for (var path = "page?iri=urn:x:top"; path is not null;)
        {
            var page = await PageAsync(hub, path);
            Assert.InRange(page.Length, 0, 100_000);
            Assert.Contains("Show all 2,050", page.Texts("a"));
            seen.AddRange(page.Between("<dt>Narrower", "</dd>").Texts("li"));
            path = Html.Matches("href=\"(?<value>[^\"]*)\" rel=\"next\"", page) is [var next] ? hub.Follow(path, next) : null;
        }

        Assert.Equal(Enumerable.Range(0, 2050).Select(n => $"{n}"), seen);
        Assert.Equal(["Top", "1,200 more", .. seen[1200..1300], "750 more"], Tree(await PageAsync(hub, "page?iri=urn:x:1234")));
    }

    [Fact]
    public async Task Concepts_typed_by_a_subclass_or_named_in_SKOS_XL_are_shown_like_any()
    {
        await using var hub = await WithAsync(Prefixes + """
            x:Topic rdfs:subClassOf :Concept .
            x:a a x:Topic ; xl:prefLabel [ xl:literalForm "Optics"@en ] ; xl:altLabel [ xl:literalForm "Light"@en ] .
            """);

        Assert.Equal(["Optics"], Tree(await PageAsync(hub, "page?iri=urn:x:a&lang=en")));
        var index = await PageAsync(hub, "schemes/own/index?lang=en");
        Assert.Equal(["Light → Optics"], index.Between("class=\"index\"", "</ul>").Texts("li"));
        Assert.Contains("Optics", (await PageAsync(hub, "search?q=light")).Texts("a"));
    }

    [Fact]
    public async Task Every_path_every_correspondence_and_every_edit_is_shown()
    {
        await using var hub = await WithAsync(Prefixes + """
            x:a a :Concept ; :prefLabel "A" . x:b a :Concept ; :prefLabel "B" ; :narrower x:c .
            x:c a :Concept ; :prefLabel "C" ; :broader x:a ; :exactMatch <http://y.example/1> .
            """);
        await PageAsync(hub, "page?iri=urn:x:c");
        await hub.InsertAsync("""
            <urn:y:2> skos:broadMatch <urn:x:c> ; skos:prefLabel 'Two' . <urn:x:c> skos:closeMatch <id/none/1> .
            GRAPH <graph/own> { <urn:x:a> skos:broader <urn:x:b> }
            """);

        var page = await PageAsync(hub, "page?iri=urn:x:c&lang=en");

        Assert.Equal(["B A", "B"], page.Between("class=\"paths\"", "</nav>").Texts("ol"));
        Assert.Equal(
            ["http://y.example/1 ↗ exact match", $"{hub.BaseIri}id/none/1 close match no such concept is loaded"],
            page.Between("<h2>Correspondences", "</dl>").Texts("li"));
        Assert.Equal(["Two narrower match in reverse"], page.Between("<h2>Derived", "</dl>").Texts("li"));
    }

    private static async Task<TestHub> WithAsync(string file, string scheme = "own", bool bundled = false)
    {
        var hub = await StartAsync(bundled: bundled);
        var answer = await hub.WriteAsync("POST", $"api/schemes/{scheme}/import", file, "text/plain");
        Assert.True(answer.Status == OK, answer.Text);
        return hub;
    }

    private static async Task<string> PageAsync(TestHub hub, string path)
    {
        var answer = await hub.GetAsync(path, Browser);
        Assert.True(answer.Status == OK, $"{path}: {answer.Text}");
        return answer.Text;
    }

    private static List<string> Tree(string page) => page.Between("class=\"tree\"", "</nav>").Texts("a");

    private static string Link(string text, string page) =>
        Html.Matches($"href=\"(?<value>[^\"]*)\"><span>{text}<", page.Between("class=\"tree\"", "</nav>"))[0];
}
