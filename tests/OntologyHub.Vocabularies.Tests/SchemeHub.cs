using System.Text;
using OntologyHub.Vocabularies.Editions;
using OntologyHub.Vocabularies.Exporting;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Upkeep;

namespace OntologyHub.Vocabularies.Tests;

/// <summary>A real hub in a temporary folder, with one scheme that a test works on.</summary>
internal sealed class SchemeHub : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public SchemeHub(string id = "own", bool bundled = false)
    {
        Hub = Hub.Open(new HubOptions(_folder.Path) { Empty = !bundled });
        Scheme = Scheme.Named(Hub.BaseIri, id);
    }

    public static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public Hub Hub { get; }

    public Scheme Scheme { get; set; }

    /// <summary>That of the last write.</summary>
    public WriteResult? Result { get; private set; }

    public long Version => Read(snapshot => snapshot.Version);

    public HashSet<Quad> Triples => Read(snapshot => SchemeContent.Read(snapshot, Scheme, Cancellation).Triples.ToHashSet());

    public static SourceFile File(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    public static List<SourceFile> Outside(string path)
    {
        using var content = System.IO.File.OpenRead(TestData.Require(path));
        return SourceFile.Read(Path.GetFileName(path), content);
    }

    public static void Refuses(string mention, Action act) =>
        Assert.Contains(mention, Assert.Throws<VocabularyException>(act).Message, StringComparison.Ordinal);

    public static void Mentions(IEnumerable<string> lines, string mention) =>
        Assert.Contains(mention, string.Join('\n', lines), StringComparison.Ordinal);

    public ImportReport Import(string text, string name = "file.csv", ImportOptions? options = null) =>
        Import([File(name, text)], options);

    public ImportReport Import(IReadOnlyList<SourceFile> files, ImportOptions? options = null)
    {
        var import = SchemeImport.Read(Hub.Store, Scheme, files, options ?? new ImportOptions(), Cancellation);
        return Write(transaction => Hub.Import(import, transaction, putsUnderGuard: false, []), "Import");
    }

    public EditReport Edit(Func<SchemeEditor, (Concept, string)> act, string message = "Edit") =>
        Write(transaction => SchemeEditor.Run(transaction, Hub.BaseIri, Scheme.Id, act, []), message);

    public Reversal Revert(long version, bool force = false) =>
        Write(transaction => Reversal.Apply(Hub.Store, transaction, Hub.BaseIri, version, force), "Revert");

    public T Write<T>(Func<WriteTransaction, T> write, string message)
    {
        using var transaction = Hub.Store.BeginWrite(Cancellation);
        var outcome = write(transaction);
        Result = Hub.Writes.CommitAsOperator(transaction, "tester", message, new WriteChecks([], CoversUnguarded: true));
        return outcome;
    }

    public T Read<T>(Func<Snapshot, T> read, string? edition = null)
    {
        using var snapshot = EditionBook.Read(Hub.Store, Hub.BaseIri, EditionBook.Qualified(Scheme.Id, edition), Cancellation);
        return read(snapshot);
    }

    public ConceptDetails Show(string name, string? edition = null) =>
        Read(snapshot => new SchemeBrowser(snapshot, Scheme, []).Show(name), edition);

    public string[] Texts(string name, string property, string language) =>
        Show(name).Texts.GetValueOrDefault(property)?.GetValueOrDefault(language) ?? [];

    public string[] Diff(string? from = null, string? to = null) =>
        [.. SchemeDiff.Between(Hub.Store, Scheme, (from, to), [], Cancellation).Changes.Select(change => change.ToString())];

    /// <summary>Each concept as "code name &lt; parents", with a cross after one that is excluded.</summary>
    public string[] Outline(string? edition = null) => Read(
        snapshot => new SchemeExport(snapshot, Scheme, [], Cancellation).Concepts.Select(Line).ToArray(), edition);

    public byte[] Export(string format) => Read(snapshot =>
    {
        using var output = new MemoryStream();
        ExportFormat.Named(format)!.Write(new SchemeExport(snapshot, Scheme, ["ru"], Cancellation), output);
        return output.ToArray();
    });

    public void Dispose()
    {
        Hub.Dispose();
        _folder.Dispose();
    }

    private static string Line(Concept concept)
    {
        var parents = concept.Broader.Select(concept.View).Select(parent => parent.Notation ?? parent.Caption([]));
        var place = concept.Broader.Any() ? $" < {string.Join(", ", parents.Order(StringComparer.Ordinal))}" : "";
        return concept.Caption([]) + place + (concept.IsExcluded ? " †" : "");
    }
}
