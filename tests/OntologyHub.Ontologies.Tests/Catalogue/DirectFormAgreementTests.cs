using CsCheck;

namespace OntologyHub.Ontologies.Tests.Catalogue;

/// <summary>Edits a few entities at random in both forms, and checks by SPARQL that the forms still agree.</summary>
public sealed class DirectFormAgreementTests(CatalogueStore store) : IClassFixture<CatalogueStore>
{
    /// <summary>The roles in use and their properties, written out so as not to lean on the code under test.</summary>
    private const string Roles = """
        VALUES (?role ?property) {
          (role:creator dcterms:creator) (role:author dcterms:creator) (role:contributor dcterms:contributor)
          (role:editor dcterms:contributor) (text-kind:title dcterms:title) (text-kind:keyword hub:keyword)
        }
        """;

    private const string Node = "?node hub:from|hub:textOf ?s ; hub:role|hub:textKind ?role ; hub:to|hub:wording ?o .";

    private const string NodesWithNoTriple = $$"""
        SELECT * {
          VALUES ?s { :a :b } {{Roles}}
          GRAPH ?g { {{Node}} FILTER NOT EXISTS { ?s ?property ?o } }
        }
        """;

    private const string TriplesWithNoNode = $$"""
        SELECT * {
          VALUES ?s { :a :b }
          ?s a hub:Publication .
          GRAPH ?g { ?s ?property ?o FILTER (?property != rdf:type) FILTER NOT EXISTS { {{Node}} {{Roles}} } }
        }
        """;

    private static readonly Gen<string> Entity = AnyOf(":a", ":b");
    private static readonly Gen<string> Agent = AnyOf(":x", ":y");
    private static readonly Gen<string> Words = AnyOf("'one'@en", "'один'@ru");
    private static readonly Gen<string> Role = AnyOf("role:creator", "role:author", "role:editor", "role:reviewer");

    private static readonly Gen<string> Statement = Gen.OneOf(
        Entity.Select(entity => $"{entity} a hub:Publication ."),
        Gen.Select(Entity, AnyOf("dcterms:creator", "dcterms:contributor"), Agent, (s, p, o) => $"{s} {p} {o} ."),
        Gen.Select(Entity, AnyOf("dcterms:title", "hub:keyword"), Words, (s, p, o) => $"{s} {p} {o} ."),
        Gen.Select(Gen.Int[1, 3], Entity, Role, Agent, (n, s, role, o) => $":l{n} hub:from {s} ; hub:role {role} ; hub:to {o} ."),
        Gen.Select(Entity, Words, (s, o) => $":t hub:textOf {s} ; hub:textKind text-kind:title ; hub:wording {o} ."));

    private static readonly Gen<string> Graph = AnyOf(":g", ":g", ":h");

    private static readonly Gen<string> Operation = Gen.Frequency(
        (8, Gen.Select(Graph, Statement, (g, triples) => $"INSERT DATA {{ GRAPH {g} {{ {triples} }} }}")),
        (4, Gen.Select(Graph, Statement, (g, triples) => $"DELETE DATA {{ GRAPH {g} {{ {triples} }} }}")),
        (1, Gen.Select(Graph, Entity, (g, s) => $"DELETE WHERE {{ GRAPH {g} {{ {s} ?p ?o }} }}")),
        (1, Gen.Select(Graph, Agent, (g, o) => $"DELETE WHERE {{ GRAPH {g} {{ ?link hub:to {o} ; ?p ?o }} }}")),
        (1, Gen.Select(Graph, Role, (g, role) => Set(g, "hub:role", role))),
        (1, Gen.Select(Graph, Agent, (g, agent) => Set(g, "hub:to", agent))),
        (1, Gen.Select(Graph, Words, (g, words) => Set(g, "hub:wording", words))),
        (1, Graph.Select(g => $"WITH {g} INSERT {{ ?link hub:position 1 }} WHERE {{ ?link hub:to :x }}")),
        (1, AnyOf("COPY SILENT :g TO :h", "ADD SILENT :h TO :g", "MOVE SILENT :h TO :g", "CLEAR SILENT GRAPH :g")));

    private static readonly Gen<(bool IsFile, string Text)> Edit = Gen.Frequency(
        (9, Operation.Array[1, 3].Select(operations => (false, string.Join(" ; ", operations)))),
        (1, Statement.Array[0, 6].Select(statements => (true, string.Join(' ', statements)))));

    [Fact]
    public void After_any_edits_the_forms_agree_and_a_replacement_that_says_nothing_new_commits_nothing()
    {
        var random = new PCG(1, 7);
        var minted = 0;
        for (var round = 0; round < 40; round++)
        {
            var here = store.NewScope();
            var history = new List<string>();
            foreach (var (isFile, text) in Edit.Array[12].Generate(random, null, out _))
            {
                history.Add(isFile ? $"PUT {text}" : text);
                var version = (isFile ? here.Replace(text) : here.Update(text)).Version;
                string[] faults = [.. here.Select(NodesWithNoTriple), .. here.Select(TriplesWithNoNode)];
                Assert.True(faults.Length == 0, string.Join('\n', [.. history, .. faults]));

                var again = isFile ? here.Replace(text) : here.Replace(here.Export());
                Assert.True((again.Added, again.Removed) == (0, 0), string.Join('\n', [.. history, $"after version {version}"]));
                minted += here.Find("?node a hub:Link").Length;
            }
        }

        // Only bare links are typed here, so this shows that the edits reached the minting.
        Assert.InRange(minted, 20, int.MaxValue);
    }

    private static Gen<string> AnyOf(params string[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static string Set(string graph, string property, string value) =>
        $"WITH {graph} DELETE {{ ?node {property} ?old }} INSERT {{ ?node {property} {value} }} "
        + $"WHERE {{ ?node {property} ?old }}";
}
