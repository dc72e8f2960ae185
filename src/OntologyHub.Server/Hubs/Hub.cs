using OntologyHub.Server.Search;
using OntologyHub.Text;
using OntologyHub.Vocabularies.Search;

namespace OntologyHub.Server.Hubs;

/// <summary>How to open a hub, and how to make it if this is its first use.</summary>
internal sealed record HubOptions(string Folder)
{
    public const string DefaultAddress = "http://localhost:8080/";

    /// <summary>The base IRI that the user asked for. A store that has another is an error.</summary>
    public string? BaseIri { get; init; }

    /// <summary>The base IRI of a new store when the user asked for none.</summary>
    public string Address { get; init; } = DefaultAddress;

    public bool Empty { get; init; }

    /// <summary>Adds the example catalogue, unless the store has had it before.</summary>
    public bool Examples { get; init; }

    public Action<string>? OnNotice { get; init; }
}

/// <summary>A request that the hub cannot meet, with a message for whoever made it.</summary>
internal sealed class HubException(string message, Exception? inner = null) : Exception(message, inner);

/// <summary>A store with its base IRI and the prefixes that its queries may use undeclared.</summary>
internal sealed class Hub : IDisposable
{
    private readonly PrefixCache _prefixes;
    private readonly SparqlExtensions _extensions;
    private readonly Lazy<TextIndex> _texts;

    private Hub(QuadStore store, string baseIri, Action<string>? notify)
    {
        Store = store;
        BaseIri = baseIri;
        _prefixes = new PrefixCache(baseIri);
        _texts = new Lazy<TextIndex>(() => VocabularyTexts.IndexOf(store, notify));
        _extensions = new SparqlExtensions
        {
            Functions = HubFunctions.Of(baseIri),
            PropertyFunctions = new Dictionary<string, PropertyFunction>
            {
                [TextQueryFunction.Name] = call => TextQueryFunction.Evaluate(Texts, call),
            },
        };
        Guards = new GuardBook(baseIri);
        Rights = new Rights(baseIri, Guards);
        Writes = new WritePath(baseIri, Guards, _prefixes, Rights, store.Proposals);
    }

    public QuadStore Store { get; }

    public string BaseIri { get; }

    public GuardBook Guards { get; }

    public Rights Rights { get; }

    public WritePath Writes { get; }

    /// <summary>It is opened at its first use, so a process that never searches pays nothing for it.</summary>
    public TextIndex Texts => _texts.Value;

    public static bool IsValidBaseIri(string text) => IriReference.IsValid(text)
        && (text.StartsWith("http://", StringComparison.Ordinal) || text.StartsWith("https://", StringComparison.Ordinal))
        && text.EndsWith('/')
        && !text.AsSpan().ContainsAny('?', '#')
        && IriReference.Resolve(text, "./") == text
        && Uri.TryCreate(text, UriKind.Absolute, out var address)
        && address.UserInfo.Length == 0;

    public static Hub Open(HubOptions options, CancellationToken cancellation = default)
    {
        var store = QuadStore.Open(options.Folder, new StoreOptions { OnNotice = options.OnNotice });
        try
        {
            var baseIri = HubSetup.EnsureCreated(store, options, cancellation);
            if (options.BaseIri is not null && options.BaseIri != baseIri)
            {
                throw new HubException(
                    $"The store in {store.Folder} has the base IRI {baseIri}, not {options.BaseIri}. It is set once, when " +
                    "the store is created. Leave --base-iri out, or name a new folder with --data.");
            }

            if (options.Examples)
            {
                HubSetup.EnsureExamples(store, baseIri, cancellation);
            }

            return new Hub(store, baseIri, options.OnNotice);
        }
        catch
        {
            store.Dispose();
            throw;
        }
    }

    public IReadOnlyDictionary<string, string> Prefixes(Snapshot snapshot) => _prefixes.Of(snapshot);

    /// <summary>The prefixes for writing a query's graph: the hub's, and over them the query's own.</summary>
    public IReadOnlyDictionary<string, string> Prefixes(Snapshot snapshot, SparqlQuery query) =>
        query.Prefixes.Concat(Prefixes(snapshot)).DistinctBy(prefix => prefix.Key).ToDictionary();

    public SparqlQuery ParseQuery(string text, Snapshot snapshot, string name = "query") =>
        SparqlQuery.Parse(text, ParseOptions(snapshot, name));

    public SparqlUpdate ParseUpdate(string text, string name = "update")
    {
        using var snapshot = Store.Read();
        return SparqlUpdate.Parse(text, ParseOptions(snapshot, name));
    }

    /// <summary>A temporary file for input that is read twice. It is beside the store, as /tmp is often held in memory.</summary>
    public FileStream CreateSpool()
    {
        var path = Path.Combine(Store.Folder, $"{Guid.NewGuid():N}.spool");
        var file = new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 1 << 16);

        // With no name, not even a killed process leaves it behind.
        File.Delete(path);
        return file;
    }

    public void Dispose()
    {
        if (_texts.IsValueCreated)
        {
            Texts.Dispose();
        }

        Store.Dispose();
    }

    private SparqlParseOptions ParseOptions(Snapshot snapshot, string name) =>
        new() { Name = name, BaseIri = BaseIri, Prefixes = Prefixes(snapshot), Extensions = _extensions };
}
