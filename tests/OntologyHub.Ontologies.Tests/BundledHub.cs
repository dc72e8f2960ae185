using OntologyHub.Sparql;

namespace OntologyHub.Ontologies.Tests;

/// <summary>A new hub with the bundled content and the examples. Tests that only read share one as a class fixture.</summary>
public sealed class BundledHub : IDisposable
{
    public const string BaseIri = "http://hub.example/";

    private readonly TemporaryFolder _folder = new();

    public BundledHub() => Hub = Hub.Open(new HubOptions(_folder.Path) { BaseIri = BaseIri, Examples = true });

    internal Hub Hub { get; }

    /// <summary>The rows of a SELECT query, each as its values with " | " between them. IRIs are relative to the base.</summary>
    public IReadOnlyList<string> Select(string query, SparqlOptions? options = null)
    {
        using var snapshot = Hub.Store.Read();
        using var result = Hub.ParseQuery(query, snapshot).Execute(snapshot, options, TestContext.Current.CancellationToken);
        var solutions = Assert.IsType<SelectResult>(result).Solutions;
        var rows = new List<string>();
        while (solutions.Read())
        {
            rows.Add(string.Join(" | ", solutions.Variables.Select((_, column) => Show(solutions[column].ToTermOrNull()))));
        }

        return rows;
    }

    public void Dispose()
    {
        Hub.Dispose();
        _folder.Dispose();
    }

    /// <summary>Runs an update by the path that every route takes.</summary>
    internal WriteResult Update(string update)
    {
        using var transaction = Hub.ParseUpdate(update).Execute(Hub.Store, null, TestContext.Current.CancellationToken);
        return Hub.Writes.CommitAsOperator(transaction, "tester", "Test");
    }

    private static string Show(Term? term) => term switch
    {
        Iri iri => iri.Value.StartsWith(BaseIri, StringComparison.Ordinal) ? iri.Value[BaseIri.Length..] : iri.Value,
        Literal literal => literal.Lexical,
        _ => term?.ToString() ?? "",
    };
}
