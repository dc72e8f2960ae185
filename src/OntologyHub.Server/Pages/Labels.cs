namespace OntologyHub.Server.Pages;

/// <summary>The names and links by which one page shows resources.</summary>
internal sealed class Labels(HttpContext context, Hub hub, Snapshot snapshot)
{
    private static readonly ILookup<Term, Literal> DisplayNames = ReadDisplayNames();

    private readonly LabelReader _reader = new(snapshot, Negotiation.Languages(context.Request));
    private readonly Dictionary<Iri, LinkView> _known = [];

    public Links Links { get; } =
        new(context.Root(), hub.BaseIri, hub.Prefixes(snapshot), Parameters.OfAddress(context.Request).First("lang"))
        {
            Edition = Parameters.OfAddress(context.Request).First(EditionParameter.Name),
        };

    /// <inheritdoc cref="LabelReader.All"/>
    public IEnumerable<Literal> All(Term resource) => _reader.All(resource);

    /// <inheritdoc cref="LabelReader.Rank"/>
    public int Rank(string? language) => _reader.Rank(language);

    /// <summary>A link that shows the resource's notation and its best label, or failing that its short name.</summary>
    public LinkView Link(Iri resource)
    {
        if (!_known.TryGetValue(resource, out var link))
        {
            var isDescribed = snapshot.Match(resource, null, null).Any();
            _known[resource] = link = isDescribed
                ? Labelled(resource, All(resource))
                : Labelled(resource, []) with { Outward = Links.Outward(resource) };
        }

        return link;
    }

    private static ILookup<Term, Literal> ReadDisplayNames()
    {
        using var text = new StreamReader(typeof(Labels).Assembly.GetManifestResourceStream("display-names.ttl")!);
        return RdfReader.Parse(text.ReadToEnd(), RdfSyntax.Turtle).ToLookup(name => name.Subject, name => (Literal)name.Object);
    }

    private LinkView Labelled(Iri resource, IEnumerable<Literal> stored)
    {
        var label = _reader.Best(stored.Concat(DisplayNames[resource]));
        var link = Links.Link(resource);
        return link with
        {
            Text = label?.Lexical ?? link.Text,
            Language = label?.Language,
            ShowsLanguage = Rank(label?.Language) > 1,
            Notation = _reader.NotationOf(resource),
        };
    }
}
