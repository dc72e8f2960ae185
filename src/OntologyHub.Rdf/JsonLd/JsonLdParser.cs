namespace OntologyHub.Rdf;

/// <summary>
/// Reads JSON-LD 1.1, expanding and converting to RDF in one walk. It is ours because dotNetRDF's expansion passes relative
/// IRIs and @base through <see cref="Uri"/>, which rewrites them, and puts language tags into lower case.
/// </summary>
internal sealed class JsonLdParser(RdfDocument document)
{
    private readonly ContextProcessor _contexts = new(document);
    private readonly JsonLdValues _values = new(document);

    public static void Read(RdfDocument document) => new JsonLdParser(document).ReadRoot(JsonText.Parse(document.Source));

    private void ReadRoot(Json root)
    {
        var place = new Place(new ActiveContext(document.Options.BaseIri), Term: null, Graph: null);
        if (root.IsArray)
        {
            ReadFreeNodes(root, place);
            return;
        }

        var item = Open(root.RequireObject("A JSON-LD document that is not an array"), place);
        if (item["@graph"] is { } graph && !item.Entries.Exists(entry => entry.Expanded != "@graph" && IsMeaningful(entry)))
        {
            _values.Permit(item, "@graph");
            ReadFreeNodes(graph, place with { Context = item.Context });
        }
        else
        {
            WarnOfLiterals(ReadObject(item, place));
        }
    }

    private static bool IsMeaningful(JsonLdEntry entry) =>
        entry.Expanded is { } key && (key.StartsWith('@') || IriReference.IsAbsolute(key));

    private JsonLdObject Open(Json source, Place place)
    {
        document.Cancellation.ThrowIfCancellationRequested();
        return new JsonLdObject(source, place.Context, place.Term, place.IsInMap, _contexts, document.Options.BaseIri);
    }

    private void ReadFreeNodes(Json value, Place place) => WarnOfLiterals(ReadValues(value, place));

    private void WarnOfLiterals(List<Term> free)
    {
        if (free.Exists(term => term is Literal))
        {
            document.Warn("A value that belongs to no property was skipped.");
        }
    }

    /// <summary>Emits all that a value holds, and returns the terms that it stands for.</summary>
    private List<Term> ReadValues(Json value, Place place)
    {
        if (value.IsObject)
        {
            return ReadObject(Open(value, place), place);
        }

        if (!value.IsArray)
        {
            var context = _contexts.Apply(place.Context, place.Term?.Context, ContextScope.Property);
            return value.IsNull ? [] : [_values.Scalar(value, context.Find(place.Key) ?? place.Term, context)];
        }

        var terms = new List<Term>(value.Items.Length);
        foreach (var item in value.Items)
        {
            var isInnerList = place.IsInList && (item.IsArray || (item.IsObject && Open(item, place)["@set"] is not null));
            terms.AddRange(isInnerList ? [ReadList(item, place)] : ReadValues(item, place));
        }

        return terms;
    }

    private Term ReadList(Json members, Place place) =>
        document.AddCollection(ReadValues(members, place with { IsInList = true, Id = null }), place.Graph);

    private List<Term> ReadObject(JsonLdObject item, Place place)
    {
        if (item["@value"] is { } value)
        {
            return _values.ValueObject(item, value) is { } literal ? [literal] : [];
        }

        if (item["@list"] is { } list)
        {
            _values.Permit(item, "@list", "@index");
            if (place.Key is null)
            {
                document.Warn("A @list that belongs to no property was skipped.");
                return [];
            }

            return [ReadList(list, place with { Context = item.Context, IsInMap = false })];
        }

        if (item["@set"] is { } set)
        {
            _values.Permit(item, "@set", "@index");
            return ReadValues(set, place with { Context = item.Context, IsInMap = false });
        }

        return item.Entries is [{ Expanded: "@language" }] ? [] : [ReadNode(item, place)];
    }

    private Term ReadNode(JsonLdObject item, Place place)
    {
        var node = item["@id"] is { } id
            ? _values.Node(id, item.Context, useVocabulary: false)
            : place.Id ?? document.BlankNodes.Next();
        foreach (var entry in item.Entries)
        {
            switch (entry.Expanded)
            {
                case "@id" or "@index":
                    break;
                case "@type":
                    foreach (var type in entry.Value.AsArray)
                    {
                        document.Add(node, RdfNs.Type, _values.Node(type, item.TypeContext, useVocabulary: true), place.Graph);
                    }

                    break;
                case "@graph" or "@included":
                    ReadFreeNodes(entry.Value, new Place(entry.Context, null, entry.Expanded == "@graph" ? node : place.Graph));
                    break;
                case "@reverse":
                    var inner = new Place(entry.Context, null, place.Graph);
                    foreach (var reversed in Open(entry.Value.RequireObject("The value of @reverse"), inner).Entries)
                    {
                        ReadProperty(node, reversed, place.Graph, isReversed: true);
                    }

                    break;
                default:
                    ReadProperty(node, entry, place.Graph, isReversed: false);
                    break;
            }
        }

        return node;
    }

    private void ReadProperty(Term node, JsonLdEntry entry, Term? graph, bool isReversed)
    {
        if (_values.Predicate(entry) is not { } predicate)
        {
            return;
        }

        var term = entry.Context.Find(entry.Key);
        foreach (var value in ReadContainer(entry.Value, new Place(entry.Context, term, graph) { Key = entry.Key }))
        {
            if (isReversed == (term?.IsReverse ?? false))
            {
                document.Add(node, predicate, value, graph);
            }
            else
            {
                document.Add(RequireNode(value, entry.Value, "a reverse property"), predicate, node, graph);
            }
        }
    }

    private static Term RequireNode(Term term, Json place, string where) =>
        term is Literal ? throw place.Error($"The value of {where} must be a node, not a literal.") : term;

    private List<Term> ReadContainer(Json value, Place place)
    {
        var containers = place.Term?.Containers ?? Containers.None;
        if (place.Term?.Type == "@json")
        {
            var literal = JsonLiterals.OfJson(value);
            return [containers.HasFlag(Containers.List) ? document.AddCollection([literal], place.Graph) : literal];
        }

        if (value.IsObject && containers.HasFlag(Containers.Language))
        {
            return [.. value.Entries.SelectMany(entry => ReadTranslations(entry.Key, entry.Value, place.Context))];
        }

        if (value.IsObject && (containers & (Containers.Index | Containers.Id | Containers.Type)) != Containers.None)
        {
            return [.. value.Entries.SelectMany(entry => ReadMapEntry(entry.Value.Beside(entry.Key), entry.Value, place))];
        }

        if (containers.HasFlag(Containers.List) && !value.IsNull && !(value.IsObject && Open(value, place)["@list"] is not null))
        {
            return [ReadList(value, place)];
        }

        return containers.HasFlag(Containers.Graph) && (containers & (Containers.Index | Containers.Id)) == Containers.None
            ? ReadGraphs(value, place)
            : ReadValues(value, place);
    }

    private static IEnumerable<Term> ReadTranslations(string language, Json texts, ActiveContext context) =>
        texts.AsArray.Where(text => text.StringOrNull("A value in a language map") is not null)
            .Select(text => JsonLdValues.Text(text, context.ExpandKey(language) == "@none" ? null : language));

    /// <summary>Puts each value into a graph of its own. In a map, one that is already a graph stays as it is.</summary>
    private List<Term> ReadGraphs(Json values, Place place)
    {
        var names = new List<Term>();
        foreach (var value in values.AsArray.Where(value => !value.IsNull))
        {
            if (place.IsInMap && value.IsObject && Open(value, place) is { IsGraph: true } graph)
            {
                names.Add(ReadNode(graph, place));
            }
            else
            {
                names.Add(place.Id ?? document.BlankNodes.Next());
                ReadFreeNodes(value, place with { Graph = names[^1], Id = null });
            }
        }

        return names;
    }

    private List<Term> ReadMapEntry(Json key, Json value, Place outer)
    {
        var (context, term) = (outer.Context, outer.Term!);
        var hasKey = context.ExpandKey(key.Text) != "@none";
        var isTypeMap = term.Containers.HasFlag(Containers.Type);
        var isIdMap = term.Containers.HasFlag(Containers.Id);
        var inner = isTypeMap || isIdMap ? context.Previous ?? context : context;
        var place = outer with
        {
            Context = isTypeMap ? _contexts.Apply(inner, inner.Find(key.Text)?.Context, ContextScope.Type) : inner,
            IsInMap = true,
            Id = isIdMap && hasKey ? _values.Node(key, context, useVocabulary: false) : null,
        };
        var terms = term.Containers.HasFlag(Containers.Graph) ? ReadGraphs(value, place) : ReadValues(value, place);
        foreach (var item in hasKey ? terms : [])
        {
            if (isTypeMap)
            {
                var type = _values.Node(key, context, useVocabulary: true);
                document.Add(RequireNode(item, value, "a type map"), RdfNs.Type, type, place.Graph);
            }
            else if (term.IndexProperty is { } property)
            {
                var index = new JsonLdEntry(property, context.ExpandKey(property), key, context);
                ReadProperty(RequireNode(item, value, "a map indexed by a property"), index, place.Graph, isReversed: false);
            }
        }

        return terms;
    }

    /// <summary>Where a value stands: under which term, in which context and in which graph.</summary>
    private readonly record struct Place(ActiveContext Context, TermDefinition? Term, Term? Graph)
    {
        /// <summary>The property as written; null for a node that is not the value of any.</summary>
        public string? Key { get; init; }

        public bool IsInMap { get; init; }

        public bool IsInList { get; init; }

        /// <summary>The key of an id map, for a node that has no @id of its own.</summary>
        public Term? Id { get; init; }
    }
}
