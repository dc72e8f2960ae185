namespace OntologyHub.Ontologies.Tests.Catalogue;

public sealed class DirectFormTests(CatalogueStore store) : IClassFixture<CatalogueStore>
{
    private const string Book = ":book a hub:Publication . ";
    private const string Authorship = ":link a hub:Link ; hub:from :book ; hub:role role:author ; hub:to :ann . ";
    private const string Creators = ":book dcterms:creator ?who";
    private const string Links = "[] hub:from :book ; hub:role ?role ; hub:to ?to";

    private readonly CatalogueStore.Scope _here = store.NewScope();

    [Theory]
    [InlineData("role:author", "http://purl.org/dc/terms/creator")]
    [InlineData("role:translator", "http://purl.org/dc/terms/contributor")]
    [InlineData("relation:ridicules", "http://purl.org/dc/terms/references")]
    [InlineData("relation:plagiarises", "http://purl.org/dc/terms/relation")]
    [InlineData("relation:preface-to", "http://purl.org/dc/terms/isPartOf")]
    [InlineData("facet:discipline", "http://purl.org/dc/terms/subject")]
    public void A_link_is_stated_by_the_property_of_its_nearest_role_that_has_one(string role, string property)
    {
        _here.Insert($":link hub:from :book ; hub:role {role} ; hub:to :other");
        Assert.Equal([property], _here.Find(":book ?property :other"));
    }

    [Fact]
    public void A_role_with_no_direct_property_adds_nothing() =>
        Assert.Equal(3, _here.Insert(":link hub:from :ann ; hub:role role:employer ; hub:to :firm").Added);

    [Fact]
    public void The_triple_follows_a_change_of_the_links_end_or_role()
    {
        _here.Insert(Book + Authorship);
        _here.Update("WITH :g DELETE { :link hub:to :ann } INSERT { :link hub:to :bob } WHERE {}");
        Assert.Equal(["bob"], _here.Find(Creators));

        _here.Update("WITH :g DELETE { :link hub:role role:author } INSERT { :link hub:role role:editor } WHERE {}");
        Assert.Empty(_here.Find(Creators));
        Assert.Equal(["bob"], _here.Find(":book dcterms:contributor ?who"));
    }

    [Fact]
    public void The_triple_goes_with_the_last_link_behind_it()
    {
        _here.Insert(Book + Authorship + ":second hub:from :book ; hub:role role:creator ; hub:to :ann");
        _here.Delete(":link ?p ?o");
        Assert.Equal(["ann"], _here.Find(Creators));

        _here.Delete(":second ?p ?o");
        Assert.Single(_here.Export());
    }

    [Theory]
    [InlineData("dcterms:creator :ann", "ontology/Link | id/role/creator")]
    [InlineData("dcterms:subject :physics", "ontology/Classification | id/facet/subject")]
    [InlineData("dcterms:title 'Ёж'@ru", "ontology/Text | id/text-kind/title")]
    public void A_triple_on_an_entity_gets_a_bare_node_that_goes_when_it_goes(string statement, string node)
    {
        _here.Insert($"{Book} :book {statement}");
        Assert.Equal([node], _here.Find("[] hub:from|hub:textOf :book ; a ?class ; hub:role|hub:textKind ?role"));

        Assert.Empty(_here.Delete(":book " + statement).Notes);
        Assert.Single(_here.Export());
    }

    [Fact]
    public void A_triple_that_a_users_link_stands_behind_is_put_back_with_the_reason()
    {
        _here.Insert(Book + Authorship);
        var result = _here.Delete(Creators);
        Assert.Equal((0, 0), (result.Added, result.Removed));
        Assert.Matches("creator> <.*/ann> was put back, because the link <.*/link> still says so", Assert.Single(result.Notes));
    }

    [Fact]
    public void Many_triples_that_are_put_back_make_few_notes()
    {
        var links = Enumerable.Range(0, 20).Select(n => $"[] hub:from :book ; hub:role role:author ; hub:to :p{n} . ");
        _here.Insert(string.Concat(links));
        var notes = _here.Delete(Creators).Notes;
        Assert.Equal(6, notes.Count);
        Assert.EndsWith("15 more.", notes[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_users_link_takes_the_place_of_the_bare_one()
    {
        _here.Insert(Book + ":book dcterms:creator :ann");
        _here.Insert(Authorship);
        Assert.Equal(["id/role/author | ann"], _here.Find(Links));
    }

    [Theory]
    [InlineData("GRAPH :g { ?link hub:statedAs 'Ann' }")]
    [InlineData("?link hub:statedAs 'Ann'")]
    public void A_bare_link_that_a_user_adds_to_is_theirs(string addition)
    {
        _here.Insert(Book + ":book dcterms:creator :ann");
        _here.Update($"INSERT {{ {addition} }} WHERE {{ ?link hub:from :book }}");
        Assert.Single(_here.Delete(Creators).Notes);
        Assert.Equal(["ann"], _here.Find(Creators));
    }

    [Fact]
    public void A_bare_link_that_was_edited_into_another_keeps_its_address()
    {
        _here.Insert(Book + ":book dcterms:creator :ann");
        _here.Update("WITH :g DELETE { ?link hub:to :ann } INSERT { ?link hub:to :bob } WHERE { ?link hub:from :book }");
        _here.Insert(":book dcterms:creator :ann");
        Assert.Equal(2, _here.Find("?link hub:from :book").Length);

        _here.Delete(":book dcterms:creator :ann");
        Assert.Equal(["id/role/creator | bob"], _here.Find(Links));
    }

    [Fact]
    public void A_text_is_stated_directly_in_its_language()
    {
        _here.Insert(":text hub:textOf :book ; hub:textKind text-kind:abstract ; hub:wording 'Ёж'@ru");
        Assert.Equal(["ru"], _here.Select("SELECT (LANG(?text) AS ?language) { :book dcterms:abstract ?text }"));
    }

    [Theory]
    [InlineData(":book a <http://xmlns.com/foaf/0.1/Document> ; dcterms:creator :ann ; dcterms:title 'T'", 3)]
    [InlineData(":book a hub:Publication ; dcterms:creator 'Ann' ; dcterms:title :t", 3)]
    [InlineData(":link hub:from 'book' ; hub:role role:author ; hub:to :ann", 3)]
    [InlineData(":link hub:from :book ; hub:role role:author ; hub:to 'Ann'", 3)]
    [InlineData(":link hub:from :book ; hub:role text-kind:title ; hub:to :ann", 3)]
    [InlineData(":link hub:from :book ; hub:role role:author", 2)]
    public void Outside_data_and_what_has_no_other_form_are_left_as_written(string triples, int count)
    {
        Assert.Equal(count, _here.Insert(triples).Added);
        Assert.Equal(count, _here.Delete("?s ?p ?o").Removed);
    }

    [Theory]
    [InlineData(":book a :Leaflet . :Leaflet rdfs:subClassOf hub:Publication", ":book a :Other")]
    [InlineData(":Leaflet rdfs:subClassOf :Print . :Print rdfs:subClassOf :Leaflet, hub:Publication", ":book a :Leaflet")]
    [InlineData(":book a type:database", ":book a :Other")]
    public void Triples_get_their_links_when_their_subject_becomes_an_entity(string later, string earlier)
    {
        _here.Insert(":book dcterms:creator :ann . " + earlier);
        Assert.Empty(_here.Find(Links));

        _here.Update($"INSERT DATA {{ GRAPH :elsewhere {{ {later} }} }}");
        Assert.Equal(["id/role/creator | ann"], _here.Find(Links));
    }

    [Fact]
    public void Graphs_that_say_the_same_share_a_link_but_not_its_fate()
    {
        _here.Insert(Book + ":book dcterms:creator :ann");
        _here.Update("INSERT DATA { GRAPH :other { :book dcterms:creator :ann } }");
        Assert.Single(_here.Select("SELECT * { ?link hub:from :book }"));

        _here.Delete(Creators);
        Assert.Equal(["other"], _here.Select("SELECT ?graph { GRAPH ?graph { ?link hub:from :book } }"));
    }

    [Fact]
    public void Links_and_triples_follow_an_edit_to_the_roles()
    {
        _here.Insert(Book + ":link hub:from :book ; hub:role :engraver ; hub:to :ann . :book :printer :bob");
        _here.Insert(":engraver a hub:Role ; skos:broader role:contributor . :printing a hub:Role ; hub:directProperty :printer");
        Assert.Equal(["ann"], _here.Find(":book dcterms:contributor ?who"));
        Assert.Equal(["engraver | ann", "printing | bob"], _here.Find(Links));

        _here.Delete(":engraver skos:broader ?role . :printing hub:directProperty ?property");
        Assert.Empty(_here.Find(":book dcterms:contributor ?who"));
        Assert.Equal(["bob"], _here.Find(":book :printer ?who"));
    }

    [Fact]
    public void A_cycle_among_roles_ends()
    {
        _here.Insert(":a skos:broader :b . :b skos:broader :a, role:creator . :link hub:from :book ; hub:role :a ; hub:to :ann");
        Assert.Equal(["ann"], _here.Find(Creators));
    }

    [Fact]
    public void Replacing_a_graph_with_the_same_file_or_its_export_commits_nothing()
    {
        const string File = Book + Authorship + ":book dcterms:title 'T'@en ; dcterms:subject :physics .";
        var version = _here.Replace(File).Version;
        foreach (var again in new[] { _here.Replace(File), _here.Replace(_here.Export()) })
        {
            Assert.Equal((version, 0, 0), (again.Version, again.Added, again.Removed));
            Assert.Empty(again.Notes);
        }
    }

    [Fact]
    public void A_title_that_is_changed_in_an_export_does_not_come_back()
    {
        _here.Replace(Book + ":book dcterms:title 'Old'@en .");
        var edited = _here.Export().Except(_here.Parse(":book dcterms:title 'Old'@en .").Select(InExport))
            .Concat(_here.Parse(":book dcterms:title 'New'@en ."))
            .ToList();
        _here.Replace(edited);
        Assert.Equal(["New | New"], _here.Find(":book dcterms:title ?title . [] hub:textOf :book ; hub:wording ?wording"));
        Assert.Equal(0, _here.Replace(edited).Added);

        Quad InExport(Quad triple) => triple with { Graph = _here.Export()[0].Graph };
    }

    [Fact]
    public void A_file_of_bare_links_alone_gets_its_triples()
    {
        _here.Replace(Book + ":book dcterms:creator :ann .");
        _here.Replace(_here.Export().Where(quad => quad.Predicate != new Iri(Ns.DcTerms + "creator")));
        Assert.Equal(["ann"], _here.Find(Creators));
    }
}
