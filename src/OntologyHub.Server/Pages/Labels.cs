namespace OntologyHub.Server.Pages;

/// <summary>
/// Finds what to call a resource for one reader: in a language asked for, untagged, in Russian, in English, in any.
/// </summary>
internal sealed class Labels
{
    private const int MostOfOneProperty = 500;

    private static readonly Iri Notation = new(Ns.Skos + "notation");
    private static readonly Iri XlLabel = new(Ns.SkosXl + "prefLabel");
    private static readonly Iri XlForm = new(Ns.SkosXl + "literalForm");

    private static readonly Iri[] Properties =
    [
        new(Ns.Skos + "prefLabel"), XlLabel, new(Ns.Rdfs + "label"), new(Ns.DcTerms + "title"), new(Ns.Dc + "title"),
        new(Ns.Foaf + "name"), new(Ns.Schema + "name"), XlForm,
    ];

    private static readonly ILookup<Term, Literal> DisplayNames = ReadDisplayNames();

    private readonly Snapshot _snapshot;
    private readonly List<string> _languages;
    private readonly Dictionary<Iri, LinkView> _known = [];

    public Labels(HttpContext context, Hub hub, Snapshot snapshot)
    {
        var asked = Parameters.OfAddress(context.Request).First("lang");
        var accepted = Negotiation.Ranges(context.Request.Headers.AcceptLanguage.ToString())
            .Where(range => range is { Quality: > 0, Value: not ("*" or "") })
            .OrderByDescending(range => range.Quality)
            .Select(range => range.Value);
        _snapshot = snapshot;
        _languages = [.. accepted.Prepend(asked?.ToLowerInvariant()).OfType<string>(), "", "ru", "en"];
        Links = new Links(context.Root(), hub.BaseIri, hub.Prefixes(snapshot), asked);
    }

    public Links Links { get; }

    /// <summary>Every label of a resource, those of the better properties first.</summary>
    public IEnumerable<Literal> All(Term resource) => Properties
        .SelectMany(property => property == XlLabel
            ? Values(resource, XlLabel).SelectMany(label => Values(label, XlForm))
            : Values(resource, property))
        .OfType<Literal>()
        .Where(label => !string.IsNullOrWhiteSpace(label.Lexical));

    /// <summary>A link that shows the resource's notation and its best label, or failing that its short name.</summary>
    public LinkView Link(Iri resource)
    {
        if (!_known.TryGetValue(resource, out var link))
        {
            var isDescribed = _snapshot.Match(resource, null, null).Any();
            _known[resource] = link = isDescribed
                ? Labelled(resource, All(resource))
                : Labelled(resource, []) with { Outward = Links.Outward(resource) };
        }

        return link;
    }

    /// <summary>Lower is better. An exact tag beats one that only shares its language, as en-GB does with en.</summary>
    public int Rank(string? language)
    {
        var tag = language?.ToLowerInvariant() ?? "";
        var place = _languages.FindIndex(wanted => Primary(wanted) == Primary(tag));
        return place < 0 ? int.MaxValue : (2 * place) + (_languages[place] == tag ? 0 : 1);
    }

    private static string Primary(string tag) => tag.Split('-')[0];

    private static ILookup<Term, Literal> ReadDisplayNames()
    {
        using var text = new StreamReader(typeof(Labels).Assembly.GetManifestResourceStream("display-names.ttl")!);
        return RdfReader.Parse(text.ReadToEnd(), RdfSyntax.Turtle).ToLookup(name => name.Subject, name => (Literal)name.Object);
    }

    private LinkView Labelled(Iri resource, IEnumerable<Literal> stored)
    {
        var label = stored.Concat(DisplayNames[resource]).MinBy(label => Rank(label.Language));
        var link = Links.Link(resource);
        return link with
        {
            Text = label?.Lexical ?? link.Text,
            Language = label?.Language,
            ShowsLanguage = Rank(label?.Language) > 1,
            Notation = Values(resource, Notation).OfType<Literal>().FirstOrDefault()?.Lexical,
        };
    }

    private IEnumerable<Term> Values(Term subject, Iri property) =>
        _snapshot.Match(subject, property, null).Take(MostOfOneProperty).Select(triple => triple.Object);
}
