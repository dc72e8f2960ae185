namespace OntologyHub.Rdf;

/// <summary>Creates the term definitions of one context object, each after those that it depends on.</summary>
internal sealed class TermDefiner(ActiveContext context, Dictionary<string, Json> entries, string? baseUrl, bool mayOverride)
{
    private static readonly Dictionary<string, Containers> ContainerNames = Enum.GetValues<Containers>()
        .Where(container => container != Containers.None).ToDictionary(container => $"@{container}".ToLowerInvariant());

    private readonly HashSet<string> _done = [];
    private readonly HashSet<string> _underWay = [];
    private readonly bool _protectsAll = entries.GetValueOrDefault("@protected")?.RequireBoolean("@protected") ?? false;
    private ActiveContext _context = context;

    public ActiveContext DefineAll()
    {
        foreach (var term in entries.Keys)
        {
            Define(term);
        }

        return _context;
    }

    private static Containers ReadContainers(Json? value) => value is null || value.IsNull
        ? Containers.None
        : value.AsArray.Aggregate(Containers.None, (all, name) => ContainerNames.TryGetValue(name.Text, out var container)
            ? all | container
            : throw name.Error($"A @container must be one of {string.Join(", ", ContainerNames.Keys)}."));

    private static bool SaySame(TermDefinition first, TermDefinition second)
    {
        static Literal? Scoped(TermDefinition term) => term.Context is null ? null : JsonLiterals.OfJson(term.Context.Value);

        return first with { Context = null, IsProtected = true } == second with { Context = null, IsProtected = true }
            && Scoped(first) == Scoped(second);
    }

    private void Define(string? term)
    {
        if (term is null || _done.Contains(term) || !entries.TryGetValue(term, out var value))
        {
            return;
        }

        if (ActiveContext.LooksLikeKeyword(term))
        {
            CheckKeyword(term, value);
            return;
        }

        if (!_underWay.Add(term) || _underWay.Count > RdfReader.MaxDepth)
        {
            throw value.Error($"The term \"{Characters.Excerpt(term)}\" is defined by itself, or through too many others.");
        }

        var previous = _context.Find(term);
        _context = _context with { Terms = _context.Terms.Remove(term) };
        var definition = value.IsObject ? ReadExpanded(term, value) : ReadSimple(term, value);
        if (previous is { IsProtected: true } && !mayOverride)
        {
            definition = SaySame(previous, definition)
                ? previous
                : throw value.Error($"The term \"{Characters.Excerpt(term)}\" is protected, and cannot be defined anew.");
        }

        _context = _context with { Terms = _context.Terms.SetItem(term, definition) };
        _underWay.Remove(term);
        _done.Add(term);
    }

    private static void CheckKeyword(string term, Json value)
    {
        var isSetting = term is "@base" or "@direction" or "@import" or "@language" or "@propagate" or "@protected" or "@version"
            or "@vocab";
        if (ActiveContext.IsKeyword(term) && !isSetting && !(term == "@type" && value.IsObject && value["@id"] is null))
        {
            throw value.Error($"A context cannot define the keyword {term}.");
        }
    }

    private TermDefinition ReadSimple(string term, Json value)
    {
        var iri = ReadIri(term, value, value);
        var endsInDelimiter = iri is [.., ':' or '/' or '?' or '#' or '[' or ']' or '@'] or ['_', ':', ..];
        var isPrefix = endsInDelimiter && !term.AsSpan().ContainsAny(":/");
        return new TermDefinition(iri) { IsPrefix = isPrefix, IsProtected = _protectsAll };
    }

    private TermDefinition ReadExpanded(string term, Json value)
    {
        foreach (var (key, entry) in value.Entries)
        {
            if (key is not ("@id" or "@reverse" or "@container" or "@context" or "@direction" or "@index" or "@language"
            or "@nest" or "@prefix" or "@protected" or "@type"))
            {
                throw entry.Error($"A term definition cannot have the key \"{Characters.Excerpt(key)}\".");
            }
        }

        if (value["@reverse"] is not null && value["@id"] is not null)
        {
            throw value.Error("A term definition cannot have both @id and @reverse.");
        }

        var containers = ReadContainers(value["@container"]);
        return new TermDefinition(ReadIri(term, value["@reverse"] ?? value["@id"], value))
        {
            IsReverse = value["@reverse"] is not null,
            IsPrefix = value["@prefix"]?.RequireBoolean("@prefix") ?? false,
            IsProtected = value["@protected"]?.RequireBoolean("@protected") ?? _protectsAll,
            Type = ReadType(value["@type"]) ?? (containers.HasFlag(Containers.Type) ? "@id" : null),
            Language = value["@language"] is { } language && value["@type"] is null
                ? language.StringOrNull("@language") ?? ""
                : null,
            Containers = containers,
            IndexProperty = value["@index"]?.RequireString("@index"),
            Context = value["@context"] is { } scoped ? new LocalContext(scoped, baseUrl) : null,
        };
    }

    private string? ReadType(Json? value)
    {
        if (value is null)
        {
            return null;
        }

        var type = Expand(value.RequireString("@type")) ?? "";
        return type is "@id" or "@vocab" or "@json" or "@none" || IriReference.IsAbsolute(type)
            ? type
            : throw value.Error("A term's @type must be @id, @vocab, @json, @none or an absolute IRI.");
    }

    private string? ReadIri(string term, Json? id, Json definition)
    {
        string? iri;
        if (id is not null && !(id.IsString && id.Text == term))
        {
            iri = id.StringOrNull("What a term stands for") is { } text ? Expand(text) : null;
        }
        else
        {
            var name = ActiveContext.PrefixOf(term);
            Define(name);
            iri = _context.Find(name)?.Iri is { } prefix ? prefix + term[(name!.Length + 1)..] : _context.ExpandKey(term);
        }

        var isUsable = iri is null
            || IriReference.IsAbsolute(iri) || ActiveContext.IsBlankNode(iri) || ActiveContext.IsKeyword(iri);
        return isUsable && iri != "@context" ? iri : throw definition.Error(
            $"The term \"{Characters.Excerpt(term)}\" does not stand for an absolute IRI. Give it one, or set @vocab.");
    }

    private string? Expand(string text)
    {
        Define(text);
        Define(ActiveContext.PrefixOf(text));
        return _context.ExpandKey(text);
    }
}
