namespace OntologyHub.Server.Pages;

/// <summary>Makes the links of one page.</summary>
/// <param name="language">What <c>?lang=</c> asked for, which each link carries along.</param>
internal sealed class Links(string root, string baseIri, IReadOnlyDictionary<string, string> prefixes, string? language = null)
{
    /// <summary>The past edition that the page shows, which each link carries along too.</summary>
    public string? Edition { get; init; }

    public string EditionQuery => Edition is null ? "" : QueryString.Create(EditionParameter.Name, Edition).ToString();

    public string Page(Iri resource, params (string Name, string? Value)[] parameters) =>
        To("page", resource, [.. parameters, ("lang", language), (EditionParameter.Name, Edition)]);

    public string Data(Iri resource, RdfSyntax syntax) =>
        To("data", resource, [("format", syntax.Extension), (EditionParameter.Name, Edition)]);

    /// <summary>A term without a look at the store: an IRI goes by its short name.</summary>
    public TermView Show(Term term) => term switch
    {
        Iri iri => Link(iri),
        Literal { Language: { } tag } literal => new TextView(literal.Lexical, tag),
        Literal literal when literal.Datatype == Xsd.String => new TextView(literal.Lexical),
        Literal literal => new TextView(literal.Lexical, Datatype: Shorten(literal.Datatype)),
        _ => new TextView(term.ToString()),
    };

    public LinkView Link(Iri iri, string? text = null, string? href = null) =>
        new(text ?? Shorten(iri), iri.Value, href ?? Page(iri));

    /// <summary>A page of the site that is no resource's own.</summary>
    public string Site(string path, params (string Name, string? Value)[] parameters) =>
        root + path + Frame.Query([.. parameters, ("lang", language), (EditionParameter.Name, Edition)]);

    /// <summary>The IRI, if it is another site's and a link to it cannot run a script or open a local program.</summary>
    public string? Outward(Iri iri) =>
        !iri.Value.StartsWith(baseIri, StringComparison.Ordinal)
        && (iri.Value.StartsWith("http://", StringComparison.OrdinalIgnoreCase)
            || iri.Value.StartsWith("https://", StringComparison.OrdinalIgnoreCase))
            ? iri.Value
            : null;

    private string Shorten(Iri iri) => ShortNames.Of(iri.Value, prefixes) ?? iri.Value;

    /// <summary>A path is used only where no browser or proxy would rewrite it. Any other IRI goes in a parameter.</summary>
    private string To(string route, Iri resource, (string Name, string? Value)[] parameters)
    {
        var path = resource.Value.StartsWith(baseIri, StringComparison.Ordinal) ? resource.Value[baseIri.Length..] : "";
        var hasPath = (path.EndsWith('/') ? path[..^1] : path).Split('/').All(ShortNames.IsPlain);
        var query = Frame.Query([("iri", hasPath ? null : resource.Value), .. parameters]);
        return $"{root}{route}{(hasPath ? "/" + path : "")}{query}";
    }
}
