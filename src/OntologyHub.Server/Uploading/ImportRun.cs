namespace OntologyHub.Server.Uploading;

internal enum ImportStage
{
    Waiting,
    Reading,
    Comparing,
    Checking,
}

/// <summary>One trial or import of an upload. It runs in the background while pages watch it.</summary>
/// <param name="languages">Those of the captions in its report.</param>
internal sealed class ImportRun(Hub hub, Account author, UploadSettings settings, IReadOnlyList<string> languages)
{
    public Hub Hub => hub;

    public UploadSettings Settings => settings;

    public IReadOnlyList<string> Languages => languages;

    public CancellationToken Cancellation => Stopper.Token;

    /// <summary>The trial that the uploader has agreed to. Null when this is a trial itself.</summary>
    public ImportOutcome? Agreed { get; init; }

    /// <summary>An import was asked for with settings that had not been tried, so this is a trial of them.</summary>
    public bool WasMeantAsImport { get; init; }

    public string? Message { get; init; }

    public DateTime Started { get; } = DateTime.UtcNow;

    public ImportStage Stage { get; set; }

    /// <summary>How much of the files has been read, where that can be told.</summary>
    public int? PercentRead { get; set; }

    /// <summary>For pages to read only when <see cref="Work"/> has ended.</summary>
    public ImportOutcome Outcome { get; } = new();

    /// <summary>It never fails: what went wrong is in the outcome.</summary>
    public Task Work { get; private set; } = Task.CompletedTask;

    /// <summary>It has no timer and no links, so it needs no disposing, and can be cancelled at any time.</summary>
    private CancellationTokenSource Stopper { get; init; } = new();

    public void Start(IReadOnlyList<UploadedFile> files, SemaphoreSlim turns, ServerOptions server) =>
        Work = Task.Run(() => RunAsync(files, turns, server), CancellationToken.None);

    public void Stop() => Stopper.Cancel();

    /// <summary>Refuses early what the write path would refuse after all the reading.</summary>
    public void RequireRightTo(Iri graph)
    {
        if (!hub.Rights.Covers(author, graph.Value))
        {
            throw Rights.Beyond(author, graph.Value);
        }
    }

    /// <summary>Begins the write, and notes the state of the graphs that it is for.</summary>
    public WriteTransaction Begin(IEnumerable<Term?> graphs)
    {
        Stage = ImportStage.Comparing;
        var transaction = hub.Store.BeginWrite(Cancellation);
        using var before = transaction.Read();
        Outcome.Basis = string.Join(' ', graphs.Select(graph => before.FindGraph(graph)?.Revision).Order(StringComparer.Ordinal));
        Outcome.WasOvertaken = Agreed is not null && Agreed.Basis != Outcome.Basis;
        return transaction;
    }

    /// <summary>Ends the write as any other of this account's does, or only previews it.</summary>
    public void End(WriteTransaction transaction, string usualMessage)
    {
        Stage = ImportStage.Checking;
        var (submits, checks) = (Agreed is not null && !Outcome.WasOvertaken, new WriteChecks(languages, CoversUnguarded: true));
        Outcome.Result = submits
            ? hub.Writes.Submit(transaction, author, Message ?? usualMessage, checks)
            : hub.Writes.Preview(transaction, author, checks);
        Outcome.IsSubmitted = submits;
    }

    private async Task RunAsync(IReadOnlyList<UploadedFile> files, SemaphoreSlim turns, ServerOptions server)
    {
        try
        {
            await turns.WaitAsync(Cancellation);
            try
            {
                Stage = ImportStage.Reading;
                Action<ImportRun, IReadOnlyList<UploadedFile>, RemoteAccess> import =
                    settings.IsTable ? (run, uploaded, _) => TableUpload.Run(run, uploaded, author.Name)
                    : settings.IsScheme ? SchemeUpload.Run
                    : RdfUpload.Run;
                import(this, files, server.Sparql.Remote);
                foreach (var file in Outcome.IsSubmitted ? files : [])
                {
                    await file.Content.DisposeAsync();
                }
            }
            finally
            {
                turns.Release();
            }
        }
        catch (OperationCanceledException)
        {
            Outcome.Problem = new Problem(StatusCodes.Status409Conflict, "It was stopped. Nothing was changed.");
        }
        catch (Exception error)
        {
            if (Problem.Of(error) is null)
            {
                server.Hub.OnNotice?.Invoke($"The import of an upload failed. {error}");
            }

            Outcome.Problem = Problem.Of(error)
                ?? new Problem(StatusCodes.Status500InternalServerError, "The server failed. Its log has the cause.");
        }
    }
}
