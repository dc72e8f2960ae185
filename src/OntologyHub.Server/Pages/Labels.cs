using OntologyHub.Vocabularies.Browsing;
using OntologyHub.Vocabularies.Editions;

namespace OntologyHub.Server.Pages;

/// <summary>The names and links by which one page shows resources.</summary>
internal sealed class Labels(HttpContext context, Hub hub, Snapshot snapshot)
{
    private static readonly ILookup<Term, Literal> DisplayNames = ReadDisplayNames();
    private static readonly Iri InScheme = new(Ns.Skos + "inScheme");

    private readonly LabelReader _reader = new(snapshot, Negotiation.Languages(context.Request));
    private readonly Dictionary<Iri, LinkView> _known = [];

    public Links Links { get; } =
        new(context.Root(), hub.BaseIri, hub.Prefixes(snapshot), Parameters.OfAddress(context.Request).First("lang"))
        {
            Edition = EditionBook.Qualified(
                context.Request.RouteValues["scheme"] as string, Parameters.OfForm(context.Request).First(EditionParameter.Name)),
        };

    public StringComparer Alphabet =>
        field ??= LanguageChoice.Alphabet(Negotiation.Languages(context.Request) is [var first, ..] ? first : "ru");

    public Words Words { get; } = context.Wording();

    /// <summary>A property's name is part of the interface, and in its language.</summary>
    public LinkView Property(Iri property) => Link(property, PropertyName(property), null) with { ShowsLanguage = false };

    /// <summary>What to call a property of which a report gives only the end of the IRI.</summary>
    public string NameOfProperty(string localName) => new[] { Ns.Skos, hub.BaseIri + "ontology/", Ns.DcTerms, RdfNs.Namespace }
        .Select(space => space + localName)
        .Where(IriReference.IsValid)
        .Select(iri => PropertyName(new Iri(iri))?.Lexical)
        .FirstOrDefault(name => name is not null) ?? localName;

    /// <inheritdoc cref="LabelReader.All"/>
    public IEnumerable<Literal> All(Term resource) => _reader.All(resource);

    public bool IsDescribed(Term resource) => _reader.IsDescribed(resource);

    /// <inheritdoc cref="LabelReader.Rank"/>
    public int Rank(string? language) => _reader.Rank(language);

    /// <summary>A link that shows the resource's notation and its best label, or failing that its short name.</summary>
    public LinkView Link(Iri resource)
    {
        if (!_known.TryGetValue(resource, out var link))
        {
            _known[resource] = link = _reader.IsDescribed(resource)
                ? Labelled(resource, All(resource))
                : Labelled(resource, []) with { Outward = Links.Outward(resource) };
        }

        return link;
    }

    public TermView Show(Term term) => term is Iri iri ? Link(iri) : Links.Show(term);

    /// <summary>A link whose label and notation have been read already.</summary>
    public LinkView Link(Iri resource, Literal? label, string? notation, string? href = null) =>
        Links.Link(resource, label?.Lexical ?? notation, href) with
        {
            Language = label?.Language,
            ShowsLanguage = IsForeign(label?.Language),
            Notation = label is null ? null : notation,
        };

    /// <summary>Sorts by code, as the first concept's scheme orders its codes. Items with none keep their order.</summary>
    public IEnumerable<T> InNotationOrder<T>(IReadOnlyList<T> items, Func<T, TermView?> viewOf)
    {
        var coded = items.Select(viewOf).OfType<LinkView>().FirstOrDefault(link => link.Notation is not null);
        if (items.Count < 2 || coded is null)
        {
            return items;
        }

        var order = snapshot.Objects(new Iri(coded.Iri), InScheme).FirstOrDefault() is { } scheme
            ? NotationOrder.Of(snapshot, hub.BaseIri, scheme)
            : NotationOrder.Named(null);
        return order.Sort(items, item => (viewOf(item) as LinkView)?.Notation ?? "");
    }

    /// <summary>Whether a text is in another language than the reader's first, and so must say which.</summary>
    public bool IsForeign(string? language) => language is not null && Rank(language) > 1;

    private static ILookup<Term, Literal> ReadDisplayNames()
    {
        using var text = new StreamReader(typeof(Labels).Assembly.GetManifestResourceStream("display-names.ttl")!);
        return RdfReader.Parse(text.ReadToEnd(), RdfSyntax.Turtle).ToLookup(name => name.Subject, name => (Literal)name.Object);
    }

    private Literal? PropertyName(Iri property) =>
        LanguageChoice.Best(DisplayNames[property].Concat(All(property)), [Words.Language]);

    private LinkView Labelled(Iri resource, IEnumerable<Literal> stored)
    {
        List<Literal> names = [.. stored, .. DisplayNames[resource]];
        var best = _reader.Best(names);
        if (names.Count > 1 && !_reader.IsWanted(best!) && SchemeOf(resource) is { } scheme)
        {
            best = LanguageChoice.Best(names, SchemeOutline.Of(snapshot, scheme, context.RequestAborted).Fallback([]));
        }

        return Link(resource, best, _reader.NotationOf(resource));
    }

    private Scheme? SchemeOf(Iri resource) => Scheme.Stating(snapshot, hub.BaseIri, resource, RdfNs.Type, null);
}
