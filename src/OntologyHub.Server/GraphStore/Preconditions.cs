using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace OntologyHub.Server.GraphStore;

/// <summary>If-Match and If-None-Match for a graph. Each syntax has its own ETag, and a write may name any of them.</summary>
internal static class Preconditions
{
    /// <summary>Sets the ETag, and tells whether the client has this very answer already.</summary>
    public static bool IsUnchanged(HttpContext context, GraphSummary graph, RdfSyntax syntax)
    {
        var tag = TagOf(graph, syntax);
        context.Response.Headers.ETag = tag.ToString();
        context.Response.Headers.CacheControl = "no-cache";
        RequireMatch(context.Request, [tag]);
        return Names(context.Request.Headers.IfNoneMatch, [tag], isStrong: false);
    }

    /// <param name="graph">As the write transaction sees it. Null if it does not exist.</param>
    public static void RequireForWrite(HttpRequest request, GraphSummary? graph)
    {
        EntityTagHeaderValue[] tags = graph is null ? [] : [.. RdfSyntax.All.Select(syntax => TagOf(graph, syntax))];
        RequireMatch(request, tags);
        if (Names(request.Headers.IfNoneMatch, tags, isStrong: false))
        {
            throw Failed("The graph exists, and If-None-Match rules it out. Nothing was changed.");
        }
    }

    private static void RequireMatch(HttpRequest request, EntityTagHeaderValue[] tags)
    {
        if (request.Headers.IfMatch.Count > 0 && !Names(request.Headers.IfMatch, tags, isStrong: true))
        {
            throw Failed("The graph is not as If-Match expects. Nothing was changed. Read it again for its present ETag.");
        }
    }

    private static bool Names(StringValues header, EntityTagHeaderValue[] tags, bool isStrong)
    {
        if (StringValues.IsNullOrEmpty(header))
        {
            return false;
        }

        return EntityTagHeaderValue.TryParseStrictList(header, out var named)
            ? tags.Any(tag => named.Any(name => name.Equals(EntityTagHeaderValue.Any) || name.Compare(tag, isStrong)))
            : throw ProblemException.BadRequest("If-Match and If-None-Match take * or ETags, with their double quotes.");
    }

    private static EntityTagHeaderValue TagOf(GraphSummary graph, RdfSyntax syntax) =>
        new($"\"{graph.Revision}-{syntax.Extension}\"");

    private static ProblemException Failed(string detail) => new(StatusCodes.Status412PreconditionFailed, detail);
}
