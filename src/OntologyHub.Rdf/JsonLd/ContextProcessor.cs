namespace OntologyHub.Rdf;

/// <summary>Where a context is attached, which decides how far it reaches and what it may redefine.</summary>
internal enum ContextScope
{
    Embedded,
    Property,
    Type,
}

/// <summary>The context processing of JSON-LD 1.1. Remote contexts come through the gate, once each.</summary>
internal sealed class ContextProcessor(RdfDocument document)
{
    private const int MostRemoteContexts = 64;
    private const int MostCachedResults = 1024;

    private readonly Dictionary<string, LocalContext> _fetched = [];

    // A scoped context is applied again for every node, nearly always to the same active context.
    private readonly Dictionary<(ActiveContext, LocalContext, ContextScope), ActiveContext> _results = [];
    private readonly Dictionary<(ActiveContext, string), ActiveContext> _remoteResults = [];
    private int _references;

    public ActiveContext Apply(ActiveContext active, LocalContext? local, ContextScope scope)
    {
        if (local is null)
        {
            return active;
        }

        if (_results.Count + _remoteResults.Count > MostCachedResults)
        {
            _results.Clear();
            _remoteResults.Clear();
        }

        _references = 0;
        if (scope == ContextScope.Embedded && local.Value.IsString)
        {
            var key = (active, local.Value.Text);
            return _remoteResults.GetValueOrDefault(key)
                ?? (_remoteResults[key] = Process(active, local, scope, isRemote: false));
        }

        return _results.GetValueOrDefault((active, local, scope))
            ?? (_results[(active, local, scope)] = Process(active, local, scope, isRemote: false));
    }

    private static string? ReadBase(ActiveContext active, Json value)
    {
        var text = value.StringOrNull("@base");
        var iri = text is null || active.Base is null ? text : IriReference.Resolve(active.Base, text);
        return iri is null || IriReference.IsAbsolute(iri) ? iri : throw value.Error(IriReference.DescribeFault(iri));
    }

    private ActiveContext Process(ActiveContext active, LocalContext local, ContextScope scope, bool isRemote)
    {
        var propagates = local.Value["@propagate"]?.RequireBoolean("@propagate") ?? scope != ContextScope.Type;
        var result = propagates ? active : active with { Previous = active.Previous ?? active };
        foreach (var item in local.Value.AsArray)
        {
            document.Cancellation.ThrowIfCancellationRequested();
            if (item.IsNull)
            {
                result = scope == ContextScope.Property || !result.Terms.Values.Any(term => term.IsProtected)
                    ? new ActiveContext(document.Options.BaseIri) { Previous = propagates ? null : result.Previous }
                    : throw item.Error("A context that has protected terms cannot be set to null.");
            }
            else if (item.IsString)
            {
                result = Process(result, Fetch(item, local.BaseUrl), scope, isRemote: true);
            }
            else
            {
                result = ProcessObject(
                    result, item.RequireObject("A @context that is not an IRI"), local.BaseUrl, scope, isRemote);
            }
        }

        return result;
    }

    private ActiveContext ProcessObject(ActiveContext active, Json value, string? baseUrl, ContextScope scope, bool isRemote)
    {
        var imported = value["@import"] is { } import ? Fetch(import, baseUrl).Value.RequireObject("An imported context") : null;
        var entries = new Dictionary<string, Json>();
        foreach (var (key, entry) in (imported?.Entries ?? []).Concat(value.Entries))
        {
            entries[key] = entry;
            if (key == "@direction" || entry["@direction"] is not null)
            {
                document.Warn(JsonLdValues.DirectionWarning);
            }
        }

        if (!isRemote && entries.TryGetValue("@base", out var baseIri))
        {
            active = active with { Base = ReadBase(active, baseIri) };
        }

        if (entries.TryGetValue("@vocab", out var vocabulary))
        {
            var text = vocabulary.StringOrNull("@vocab");
            active = active with { Vocabulary = text is null ? null : active.Expand(text, useVocabulary: true, useBase: true) };
        }

        if (entries.TryGetValue("@language", out var language))
        {
            active = active with { Language = language.StringOrNull("@language") };
        }

        active = new TermDefiner(active, entries, baseUrl, mayOverride: scope == ContextScope.Property).DefineAll();
        foreach (var term in entries.Keys)
        {
            if (active.Find(term) is { IsPrefix: true, Iri: { } iri } && IriReference.IsValid(iri))
            {
                document.Options.OnPrefix?.Invoke(term, iri);
            }
        }

        return active;
    }

    private LocalContext Fetch(Json reference, string? baseUrl)
    {
        var text = reference.RequireString("The address of a context");
        var iri = baseUrl is null ? text : IriReference.Resolve(baseUrl, text);
        if (++_references > MostRemoteContexts || _fetched.Count > MostRemoteContexts)
        {
            throw reference.Error($"More than {MostRemoteContexts} remote contexts are used, or one includes itself.");
        }

        if (_fetched.TryGetValue(iri, out var known))
        {
            return known;
        }

        try
        {
            using var remote = document.Options.Remote.Get(iri, "application/ld+json, application/json", document.Cancellation);
            var source = new Utf8Source(remote.Content, remote.Iri, document.Cancellation);
            source.SkipByteOrderMarks();
            var context = JsonText.Parse(source)["@context"]
                ?? throw reference.Error($"<{Characters.Excerpt(iri)}> holds no @context.");
            return _fetched[iri] = new LocalContext(context, remote.Iri);
        }
        catch (RemoteAccessException fault)
        {
            throw reference.Error($"The context cannot be loaded: {fault.Message} Or put the context into the document.", fault);
        }
    }
}
