using System.Collections.Concurrent;
using OntologyHub.Text.Index;
using OntologyHub.Text.Syntax;

namespace OntologyHub.Text.Tests;

/// <summary>A store and its text index, opened as one process would open them.</summary>
internal sealed class TextStore : IDisposable
{
    public TextStore(TemporaryFolder folder)
    {
        Store = QuadStore.Open(folder.Path);
        var roles = new Dictionary<Iri, TextRole> { [Label] = TextRole.Name, [Code] = TextRole.Code };
        Index = new TextIndex(Store, roles, Notices.Enqueue);
    }

    public static Iri Label { get; } = new("urn:x:label");

    public static Iri Code { get; } = new("urn:x:code");

    /// <summary>A property that is no vocabulary's.</summary>
    public static Iri Title { get; } = new("urn:x:title");

    public QuadStore Store { get; }

    public TextIndex Index { get; }

    public ConcurrentQueue<string> Notices { get; } = new();

    public static Quad Labelled(string text) => new(new Iri("urn:x:subject"), Label, new Literal(text));

    public static void Apply(WriteTransaction transaction, IEnumerable<Quad> added, IEnumerable<Quad> removed)
    {
        using var changes = transaction.NewChangeset();
        added.ToList().ForEach(quad => changes.Additions.Add(quad));
        removed.ToList().ForEach(quad => changes.Removals.Add(quad));
        transaction.Apply(changes);
    }

    public void Write(IEnumerable<Quad> added, params IEnumerable<Quad> removed)
    {
        using var transaction = Store.BeginWrite();
        Apply(transaction, added, removed);
        transaction.Commit("test", "");
    }

    /// <summary>The matches of a query in Lucene's syntax, the best first.</summary>
    public List<Quad> Search(Snapshot snapshot, string query)
    {
        using var view = Index.Open(snapshot, [], CancellationToken.None);
        var compiled = new CompiledQuery(QueryParser.Parse(query), view.Queries, _ => [], CancellationToken.None);
        return [.. view.Scored(compiled.Query, new TextScope()).Select(hit => hit.Quad)];
    }

    public string[] Texts(string query)
    {
        using var snapshot = Store.Read();
        return [.. Search(snapshot, query).Select(quad => ((Literal)quad.Object).Lexical)];
    }

    public void Dispose()
    {
        Index.Dispose();
        Store.Dispose();
    }
}
