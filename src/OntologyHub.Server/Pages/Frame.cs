using System.Text.Encodings.Web;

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
    public static QueryString Query(IReadOnlyList<(string Name, string? Value)> parameters)
    {
        // Loops, because a page with a wide tree has hundreds of links.
        var query = "";
        for (var at = 0; at < parameters.Count; at++)
        {
            var ((name, value), first) = (parameters[at], 0);
            while (parameters[first].Name != name)
            {
                first++;
            }

            if (value is not null && first == at)
            {
                query += $"{(query.Length == 0 ? '?' : '&')}{UrlEncoder.Default.Encode(name)}={UrlEncoder.Default.Encode(value)}";
            }
        }

        return new QueryString(query);
    }
}
