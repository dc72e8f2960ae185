using OntologyHub.Vocabularies.Quality;

namespace OntologyHub.Vocabularies.Tests.Quality;

internal static class CheckedHub
{
    public const string Prefixes = """
        @prefix : <http://example.org/> .
        @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
        @prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
        @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        @prefix owl: <http://www.w3.org/2002/07/owl#> .

        """;

    /// <summary>Puts triples in the scheme's graph as they are, with nothing that an import would add or mend.</summary>
    public static void Load(this SchemeHub hub, IEnumerable<Quad> triples, Iri? graph = null) => hub.Write(
        transaction =>
        {
            using var changes = transaction.NewChangeset();
            foreach (var triple in triples)
            {
                changes.Additions.Add(triple with { Graph = graph ?? hub.Scheme.Graph });
            }

            transaction.Apply(changes);
            return 0;
        },
        "Load");

    public static void Load(this SchemeHub hub, string turtle, Iri? graph = null) =>
        hub.Load(RdfReader.Parse(Prefixes + turtle, RdfSyntax.Turtle, hub.Hub.BaseIri), graph);

    public static QualityReport Check(this SchemeHub hub, params string[] only) => hub.Read(snapshot =>
        QualityReport.Of(snapshot, hub.Hub.BaseIri, hub.Scheme.Graph, QualityChecks.Named(only), ["en"], SchemeHub.Cancellation));

    public static IReadOnlyList<Finding> Findings(this SchemeHub hub, string check) =>
        Assert.Single(hub.Check(check).Checks).Findings;

    /// <summary>The ids of the checks that find something at least this grave.</summary>
    public static string[] Fired(this QualityReport report, Severity least = Severity.Note) =>
        [.. report.Checks.Where(check => check.Count > 0 && check.Severity <= least).Select(check => check.Id)];
}
