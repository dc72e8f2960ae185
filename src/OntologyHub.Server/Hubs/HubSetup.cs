namespace OntologyHub.Server.Hubs;

/// <summary>What happens to a store once: it gets its base IRI, the bundled content and, if asked, the examples.</summary>
internal static class HubSetup
{
    private const string BaseIriSetting = "base-iri";
    private const string ExamplesSetting = "examples";
    private const string Author = "ontohub";

    /// <summary>Returns the store's base IRI.</summary>
    public static string EnsureCreated(QuadStore store, HubOptions options, CancellationToken cancellation)
    {
        if (store.GetSetting(BaseIriSetting) is { } existing)
        {
            return existing;
        }

        using var transaction = store.BeginWrite(cancellation);

        // Another process may have created it while we waited for our turn.
        if (store.GetSetting(BaseIriSetting) is { } theirs)
        {
            return theirs;
        }

        var baseIri = options.BaseIri ?? options.Address;
        transaction.SetSetting(BaseIriSetting, baseIri);
        using var changes = transaction.NewChangeset();
        if (!options.Empty)
        {
            BundledContent.Read(
                [.. BundledContent.Ontologies, .. BundledContent.Shapes], baseIri, changes.Additions, cancellation);
            new GuardBook(baseIri).DeclareBundled(
                BundledContent.Ontologies.Select(file => file.Graph(baseIri)),
                BundledContent.Shapes.Select(file => file.Graph(baseIri)),
                changes);
        }

        Commit(transaction, changes, baseIri, "Load the bundled content");
        var advice = options.BaseIri is null ? " To publish under another address, create a store with --base-iri." : "";
        options.OnNotice?.Invoke($"Created a store in {store.Folder} with the base IRI <{baseIri}>.{advice}");
        return baseIri;
    }

    /// <summary>Only the first call adds them, so that examples that a user has changed or dropped stay that way.</summary>
    public static void EnsureExamples(QuadStore store, string baseIri, CancellationToken cancellation)
    {
        if (store.GetSetting(ExamplesSetting) is not null)
        {
            return;
        }

        using var transaction = store.BeginWrite(cancellation);
        if (store.GetSetting(ExamplesSetting) is null)
        {
            var guards = new GuardBook(baseIri);
            using var before = transaction.Read();
            if (before.FindGraph(guards.BundledShapes) is null)
            {
                throw new HubException(
                    $"The examples need the bundled content, which the store in {store.Folder} lacks. "
                    + "Name a new folder with --data.");
            }

            transaction.SetSetting(ExamplesSetting, "added");
            using var changes = transaction.NewChangeset();
            guards.EnsureGuarded(before, [.. BundledContent.Examples.Select(file => file.Graph(baseIri))], changes);
            BundledContent.Read(BundledContent.Examples, baseIri, changes.Additions, cancellation);
            Commit(transaction, changes, baseIri, "Load the example catalogue");
        }
    }

    /// <summary>The guard is passed by: tests show that this content conforms, and the first start is the quicker.</summary>
    private static void Commit(WriteTransaction transaction, Changeset changes, string baseIri, string message)
    {
        transaction.Apply(changes);
        new Consequences(baseIri).AddTo(transaction);
        transaction.Commit(Author, message);
    }
}
