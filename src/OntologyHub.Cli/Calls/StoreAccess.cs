namespace OntologyHub.Cli.Calls;

/// <summary>The hub that a call names, open for as long as the call runs.</summary>
internal sealed class StoreAccess : IDisposable
{
    private static readonly Option<string> Data = new("--data")
    {
        Description = "The store's folder. Its first use creates it.",
        HelpName = "DIR",
        DefaultValueFactory = _ => "./ontohub-data",
        Recursive = true,
    };

    private static readonly Option<string> BaseIri = new("--base-iri")
    {
        Description = "The public address of a new store, ending in a slash. By default, the address served.",
        HelpName = "IRI",
        Recursive = true,
    };

    private static readonly Option<bool> Empty = new("--empty")
    {
        Description = "Leave the bundled ontologies out of a new store.",
        Recursive = true,
    };

    private static readonly Option<bool> Examples = new("--examples")
    {
        Description = "Add the invented example catalogue, unless the store has had it before.",
        Recursive = true,
    };

    private readonly DirectoryInfo? _trial;

    private StoreAccess(Hub hub, DirectoryInfo? trial) => (Hub, _trial) = (hub, trial);

    public static IReadOnlyList<Option> Options { get; } = [Data, BaseIri, Empty, Examples];

    public Hub Hub { get; }

    public QuadStore Store => Hub.Store;

    public static void AddOptions(RootCommand root)
    {
        foreach (var option in Options)
        {
            root.Options.Add(option);
        }
    }

    public static HubOptions OptionsOf(ParseResult call)
    {
        var folder = call.GetValue(Data);
        var baseIri = call.GetValue(BaseIri);
        if (string.IsNullOrWhiteSpace(folder))
        {
            throw new UsageException("--data is empty. Name a folder.");
        }

        if (baseIri is not null && !Hub.IsValidBaseIri(baseIri))
        {
            throw new UsageException(
                $"--base-iri is \"{baseIri}\". It must be an http or https address that ends in a slash, with no query or " +
                "fragment: https://example.org/hub/");
        }

        var options = new HubOptions(folder)
        {
            BaseIri = baseIri,
            Empty = call.GetValue(Empty),
            Examples = call.GetValue(Examples),
            OnNotice = Output.Notice,
        };
        return options is { Empty: true, Examples: true }
            ? throw new UsageException("The examples need the ontologies that --empty leaves out. Give only one of the two.")
            : options;
    }

    /// <summary>Opens the store, or creates it. A dry run creates none: it works on a new one that is then thrown away.</summary>
    public static StoreAccess Open(ParseResult call, CancellationToken cancellation)
    {
        var options = OptionsOf(call);
        if (!WriteOptions.IsDryRun(call) || Exists(options))
        {
            options = options with { Examples = options.Examples && !WriteOptions.IsDryRun(call) };
            return new StoreAccess(Hub.Open(options, cancellation), null);
        }

        return OpenTrial(call, baseIri: null, isEmpty: false, cancellation);
    }

    /// <summary>A new store that is thrown away with this.</summary>
    public static StoreAccess OpenTrial(ParseResult call, string? baseIri, bool isEmpty, CancellationToken cancellation)
    {
        var options = OptionsOf(call) with { OnNotice = null };
        options = isEmpty ? options with { Empty = true, Examples = false } : options;
        var trial = Directory.CreateTempSubdirectory("ontohub-");
        try
        {
            options = options with { Folder = trial.FullName, BaseIri = baseIri ?? options.BaseIri };
            return new StoreAccess(Hub.Open(options, cancellation), trial);
        }
        catch
        {
            trial.Delete(recursive: true);
            throw;
        }
    }

    public static bool Exists(ParseResult call) => Exists(OptionsOf(call));

    /// <summary>For a command that names something in the store, where a new store can only mean a mistaken folder.</summary>
    public static StoreAccess OpenExisting(ParseResult call, CancellationToken cancellation) =>
        OptionsOf(call) is var options && Exists(options)
            ? Open(call, cancellation)
            : throw new HubException($"There is no store in {Path.GetFullPath(options.Folder)}. Name its folder with --data.");

    public void Dispose()
    {
        Hub.Dispose();
        _trial?.Delete(recursive: true);
    }

    private static bool Exists(HubOptions options) => File.Exists(Path.Combine(options.Folder, "journal.sqlite"));
}
