namespace OntologyHub.Rdf;

/// <summary>A key, what it expands to, and the context in which its value is read.</summary>
internal readonly record struct JsonLdEntry(string Key, string? Expanded, Json Value, ActiveContext Context);

/// <summary>A JSON object with its contexts applied, its keys expanded and its @nest entries lifted out.</summary>
internal sealed class JsonLdObject
{
    private readonly ContextProcessor _contexts;

    /// <summary>Reads the object as the value of a term. The value of a map keeps a type-scoped context.</summary>
    public JsonLdObject(
        Json source, ActiveContext context, TermDefinition? term, bool isInMap, ContextProcessor contexts, string? baseUrl)
    {
        Source = source;
        _contexts = contexts;
        if (context.Previous is { } previous && !isInMap && !IsValueOrReference(source, context))
        {
            context = previous;
        }

        context = contexts.Apply(context, term?.Context, ContextScope.Property);
        if (source["@context"] is { } embedded)
        {
            context = contexts.Apply(context, new LocalContext(embedded, baseUrl), ContextScope.Embedded);
        }

        TypeContext = Context = context;
        var types = source.Entries.Where(entry => entry.Key == "@type" || context.Find(entry.Key)?.Iri == "@type")
            .OrderBy(entry => entry.Key, StringComparer.Ordinal)
            .SelectMany(entry => entry.Value.AsArray.Select(type => type.Text).Order(StringComparer.Ordinal));
        foreach (var type in types)
        {
            Context = contexts.Apply(Context, context.Find(type)?.Context, ContextScope.Type);
        }

        AddEntries(source, Context);
    }

    public Json Source { get; }

    public ActiveContext Context { get; }

    /// <summary>The context before the object's types changed it, in which those types are read.</summary>
    public ActiveContext TypeContext { get; }

    public List<JsonLdEntry> Entries { get; } = [];

    /// <summary>Whether the object is a graph and says nothing else.</summary>
    public bool IsGraph =>
        this["@graph"] is not null && Entries.TrueForAll(entry => entry.Expanded is "@graph" or "@id" or "@index");

    /// <summary>The value of a keyword that may occur once.</summary>
    public Json? this[string keyword]
    {
        get
        {
            Json? found = null;
            foreach (var entry in Entries)
            {
                if (entry.Expanded == keyword)
                {
                    found = found is null ? entry.Value : throw entry.Value.Error($"The object has {keyword} twice.");
                }
            }

            return found;
        }
    }

    private static bool IsValueOrReference(Json source, ActiveContext context) =>
        Array.Exists(source.Entries, entry => context.ExpandKey(entry.Key) == "@value")
        || (source.Entries is [var only] && context.ExpandKey(only.Key) == "@id");

    private void AddEntries(Json source, ActiveContext context)
    {
        foreach (var (key, value) in source.Entries)
        {
            var expanded = context.ExpandKey(key);
            if (expanded == "@nest")
            {
                var inner = _contexts.Apply(context, context.Find(key)?.Context, ContextScope.Property);
                foreach (var nested in value.AsArray)
                {
                    AddEntries(nested.RequireObject("The value of @nest"), inner);
                }
            }
            else if (expanded != "@context")
            {
                Entries.Add(new JsonLdEntry(key, expanded, value, context));
            }
        }
    }
}
