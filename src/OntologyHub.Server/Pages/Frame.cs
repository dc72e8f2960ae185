namespace OntologyHub.Server.Pages;

/// <summary>What every page knows of its request.</summary>
internal sealed class Frame(HttpContext context)
{
    public const string LanguageParameter = "lang";

    public HttpContext Context => context;

    /// <summary>The hub's root, relative to the page.</summary>
    public string Root { get; } = context.Root();

    /// <summary>The content's language if the address names one. Each link carries it along.</summary>
    public string? ChosenLanguage =>
        context.Request.Query[LanguageParameter].FirstOrDefault() is { Length: > 0 } tag ? tag : null;

    /// <summary>Light or dark, if the reader has chosen one over the system's.</summary>
    public string? Theme => context.Request.Cookies["theme"] is ("light" or "dark") and var theme ? theme : null;

    /// <summary>A link to a page of the site. Parameters without a value are left out.</summary>
    public string To(string path, params (string Name, string? Value)[] parameters) =>
        Root + path + Query([.. parameters, (LanguageParameter, ChosenLanguage)]);

    /// <summary>This page's address with some parameters replaced, or removed where the value is null.</summary>
    public string Here(params (string Name, string? Value)[] changes)
    {
        var kept = context.Request.Query
            .Where(parameter => !changes.Any(change => change.Name == parameter.Key))
            .SelectMany(parameter => parameter.Value.Select(value => KeyValuePair.Create(parameter.Key, value)));
        return Root + context.RawPath() + QueryString.Create(kept).Add(Query(changes));
    }

    public string Asset(string name) => $"{Root}assets/{name}?v={Assets.VersionOf(name)}";

    /// <summary>Of two parameters with one name the first counts, even if it has no value.</summary>
    public static QueryString Query(IEnumerable<(string Name, string? Value)> parameters) => QueryString.Create(parameters
        .DistinctBy(parameter => parameter.Name)
        .Where(parameter => parameter.Value is not null)
        .Select(parameter => KeyValuePair.Create(parameter.Name, parameter.Value)));
}
