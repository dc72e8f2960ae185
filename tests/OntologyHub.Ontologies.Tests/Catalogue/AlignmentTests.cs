using System.Xml.Linq;

namespace OntologyHub.Ontologies.Tests.Catalogue;

public sealed class AlignmentTests(BundledHub hub) : IClassFixture<BundledHub>
{
    private const string Fabio = "http://purl.org/spar/fabio/";

    [Theory]
    [InlineData("http://purl.org/ontology/bibo/", "nquads/bibo.nq")]
    [InlineData("https://w3id.org/cerif2/", "cerif2-core.ttl")]
    [InlineData("http://purl.org/spar/cito/", "cito.ttl")]
    [InlineData(Ns.DcTerms, "nquads/dcterms.nq")]
    [InlineData(Fabio, "fabio.ttl")]
    [InlineData(Ns.Foaf, "nquads/foaf.nq")]
    [InlineData("http://purl.org/vocab/frbr/core#", "frbr.ttl")]
    [InlineData("http://www.w3.org/ns/org#", "nquads/org.nq")]
    [InlineData("http://purl.org/spar/pro/", "pro.ttl")]
    [InlineData(Ns.Skos, "nquads/skos.nq")]
    public void Every_foreign_term_is_in_its_published_ontology(string space, string file)
    {
        var declared = Read(file).Where(quad => quad.Predicate == RdfNs.Type).Select(quad => quad.Subject).OfType<Iri>();
        var named = hub.Select($$"""
            SELECT DISTINCT ?term {
              { ?term ?p ?o } UNION { ?s ?term ?o } UNION { ?s ?p ?term }
              FILTER (isIRI(?term) && STRSTARTS(STR(?term), "{{space}}"))
            }
            """);
        Assert.NotEmpty(named);
        Assert.Empty(named.Except(declared.Select(term => term.Value), StringComparer.Ordinal));
    }

    /// <summary>FRBR makes works and expressions disjoint, so one such superclass would make a publication impossible.</summary>
    [Fact]
    public void Every_FaBiO_superclass_is_a_kind_of_expression()
    {
        var subClassOf = new Iri(Ns.Rdfs + "subClassOf");
        var superclasses = Read("fabio.ttl").Where(quad => quad.Predicate == subClassOf)
            .ToLookup(quad => quad.Subject, quad => quad.Object);
        var named = hub.Select($"SELECT DISTINCT ?c {{ [] rdfs:subClassOf ?c FILTER STRSTARTS(STR(?c), '{Fabio}') }}");
        Assert.NotEmpty(named);
        Assert.DoesNotContain(named, name => !IsExpression(new Iri(name)));

        bool IsExpression(Term type) => type is Iri { Value: Fabio + "Expression" or Fabio + "ExpressionCollection" }
            || superclasses[type].Any(IsExpression);
    }

    [Fact]
    public void Every_CERIF_identifier_is_that_of_the_class_named_beside_it()
    {
        XNamespace cerif = "urn:xmlns:org:eurocris:cerif-1.5-1";
        var published = Directory.GetFiles(TestData.Require("data/cerif/vocabularies"), "*.xml")
            .SelectMany(file => XDocument.Load(file).Descendants(cerif + "cfClass"))
            .Select(entry => $"\"{entry.Element(cerif + "cfClassId")?.Value}\" . # {entry.Element(cerif + "cfTerm")?.Value}");
        var stated = File.ReadLines(Path.Combine(TestData.Checkout, "ontologies/model/cerif.ttl"))
            .Select(line => line.Split(" hub:cerifClassId "))
            .Where(halves => halves.Length == 2)
            .Select(halves => halves[1])
            .ToList();
        Assert.Equal(hub.Select("SELECT * { ?term hub:cerifClassId ?id }").Count, stated.Count);
        Assert.Empty(stated.Except(published, StringComparer.Ordinal));
    }

    [Fact]
    public void No_axiom_is_stated_about_a_foreign_term() => Assert.Empty(hub.Select("""
        SELECT ?term {
          VALUES ?graph { <graph/ontology/alignments> <graph/ontology/cerif> <graph/ontology/links>
                <graph/ontology/lom> <graph/ontology/publication> }
          GRAPH ?graph { ?term ?p ?o }
          FILTER (isIRI(?term) && !STRSTARTS(STR(?term), STR(<.>)))
        }
        """));

    private static QuadList Read(string file)
    {
        var quads = new QuadList();
        using var input = File.OpenRead(TestData.Require("data/ontologies/" + file));
        var options = new RdfReadOptions { Name = file, BaseIri = "http://file.example/" };
        RdfReader.Read(input, quads, options, TestContext.Current.CancellationToken);
        return quads;
    }
}
