using OntologyHub.Store;

namespace OntologyHub.Sparql.Tests.Engine;

/// <summary>A store with some TriG in its index, and short ways to ask it. The prefix <c>:</c> is predeclared.</summary>
internal sealed class EngineFixture : IDisposable
{
    private const string Prefix = "PREFIX : <urn:x:>\n";

    private readonly TemporaryFolder _folder = new();

    public EngineFixture(string data)
    {
        Store = QuadStore.Open(_folder.Path);
        using var changes = Store.NewChangeset();
        foreach (var quad in RdfReader.Parse(Prefix + data, RdfSyntax.TriG))
        {
            changes.Additions.Add(quad);
        }

        using (var transaction = Store.BeginWrite())
        {
            transaction.Apply(changes);
            transaction.Commit("test", "");
        }

        Store.Merge();
    }

    public QuadStore Store { get; }

    public SparqlExtensions Extensions { get; init; } = SparqlExtensions.None;

    private SparqlParseOptions Parsing => new() { Extensions = Extensions };

    public static SparqlQuery Parse(string query) => SparqlQuery.Parse(Prefix + query);

    public static string Repeat(int count, Func<int, string> text, string separator = " ") =>
        string.Join(separator, Enumerable.Range(0, count).Select(text));

    /// <summary>Each solution as its values' texts, without the prefix and with a space between them.</summary>
    public List<string> Select(string query, SparqlOptions? options = null, CancellationToken cancellation = default)
    {
        using var snapshot = Store.Read();
        using var result = (SelectResult)SparqlQuery.Parse(Prefix + query, Parsing).Execute(snapshot, options, cancellation);
        var (solutions, rows) = (result.Solutions, new List<string>());
        while (solutions.Read())
        {
            rows.Add(Repeat(solutions.Variables.Count, column => System.Text.Encoding.UTF8.GetString(solutions[column].Text))
                .Replace("urn:x:", "", StringComparison.Ordinal));
        }

        return rows;
    }

    public QueryPlan Explain(string query)
    {
        using var snapshot = Store.Read();
        return SparqlQuery.Parse(Prefix + query, Parsing).Explain(snapshot);
    }

    public CommitResult Update(string update, SparqlOptions? options = null)
    {
        using var transaction = SparqlUpdate.Parse(Prefix + update, Parsing with { Name = "update" }).Execute(Store, options);
        return transaction.Commit("test", "");
    }

    public void Dispose()
    {
        Store.Dispose();
        _folder.Dispose();
    }
}
