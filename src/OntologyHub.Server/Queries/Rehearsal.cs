namespace OntologyHub.Server.Queries;

/// <summary>
/// A new server asks itself a few small queries, so that the runtime has compiled and optimised their code before a visitor
/// needs it. Nothing is kept of the answers.
/// </summary>
/// <param name="queriesSoFar">How many the server has had, the rehearsal's among them.</param>
internal sealed class Rehearsal(Hub hub, string address, Func<long> queriesSoFar)
{
    /// <summary>The runtime optimises a method after 30 calls, in two stages, each after a quiet moment.</summary>
    private const int Rounds = 20, RoundsBetweenPauses = 5;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Longest = TimeSpan.FromSeconds(30);

    private long _expected;

    /// <summary>Returns the number of queries that were answered.</summary>
    public async Task<int> RunAsync(CancellationToken cancellation)
    {
        var answered = 0;
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(Longest);
        try
        {
            await Task.Delay(Pause, limit.Token);
            await GiveWayAsync(limit.Token);
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false });
            for (var round = 1; round <= Rounds; round++)
            {
                foreach (var query in Queries())
                {
                    await GiveWayAsync(limit.Token);
                    using var form = new FormUrlEncodedContent([new("query", query), new("timeout", "1")]);
                    using var response = await client.PostAsync(address + "sparql", form, limit.Token);
                    (answered, _expected) = (answered + (response.IsSuccessStatusCode ? 1 : 0), _expected + 1);
                }

                await Task.Delay(round % RoundsBetweenPauses == 0 ? Pause : TimeSpan.Zero, limit.Token);
            }
        }
        catch (Exception error)
            when (error is HttpRequestException or OperationCanceledException or StoreException or IOException)
        {
            // It only saves time. A fault that matters will show in a real request.
        }

        return answered;
    }

    /// <summary>Waits while visitors are asking: they need the cores, and their queries do the same work.</summary>
    private async Task GiveWayAsync(CancellationToken cancellation)
    {
        while (queriesSoFar() is var count && count != _expected)
        {
            _expected = count;
            await Task.Delay(Pause, cancellation);
        }
    }

    private List<string> Queries()
    {
        using var snapshot = hub.Store.Read();
        var link = snapshot.Match(null, null, null).Take(100).FirstOrDefault(triple => triple is { Subject: Iri, Object: Iri });
        var prefixes = $"PREFIX s: {link.Subject ?? RdfNs.Type} PREFIX p: {link.Predicate ?? RdfNs.Type} ";
        var lines = BundledContent.ReadText("rehearsal.rq").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return [.. lines.Where(line => !line.StartsWith('#')).Select(line => prefixes + line)];
    }
}
