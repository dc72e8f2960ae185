using Microsoft.AspNetCore.WebUtilities;
using OntologyHub.Server.Pages;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace OntologyHub.Server.Http;

/// <summary>Ends a request with a status and a message for its sender.</summary>
internal sealed class ProblemException(int status, string detail) : Exception(detail)
{
    public int Status { get; } = status;

    public static ProblemException BadRequest(string detail) => new(Status400BadRequest, detail);

    public static ProblemException NotFound(string detail) => new(Status404NotFound, detail);
}

/// <summary>Problem details, as RFC 9457 has them.</summary>
internal sealed record Problem(int Status, string Detail)
{
    public const string MediaType = "application/problem+json";

    public string Type { get; } = "about:blank";

    public string Title => ReasonPhrases.GetReasonPhrase(Status);

    public long? Line { get; init; }

    public long? Column { get; init; }

    /// <summary>For a write that a guard refused, what is wrong with each graph.</summary>
    public IReadOnlyList<ReadableReport>? Reports { get; init; }

    /// <summary>The same as a SHACL report in Turtle.</summary>
    public string? ValidationReport { get; init; }

    /// <summary>What to tell the client of an error. Null when the fault is the server's own.</summary>
    public static Problem? Of(Exception error) => error switch
    {
        ProblemException problem => new(problem.Status, error.Message),
        BadHttpRequestException bad => new(bad.StatusCode, error.Message),
        RefusedWriteException refusal =>
            new(Status422UnprocessableEntity, error.Message)
            {
                Reports = refusal.Reports,
                ValidationReport = refusal.StandardReport,
            },
        VocabularyException { Kind: Refusal.NotFound } => new(Status404NotFound, error.Message),
        VocabularyException { Kind: Refusal.Conflict } => new(Status409Conflict, error.Message),
        VocabularyException => new(Status400BadRequest, error.Message),
        Shacl.ShapesException => new(Status422UnprocessableEntity, error.Message),
        SparqlLimitException => new(Status503ServiceUnavailable, error.Message),
        _ when (error as RemoteAccessException ?? error.InnerException as RemoteAccessException) is { } remote =>
            new(remote.Refused ? Status403Forbidden : Status502BadGateway, error.Message),
        SyntaxException { Line: > 0 } syntax =>
            new(Status400BadRequest, error.Message) { Line = syntax.Line, Column = syntax.Column },
        SyntaxException or SparqlException => new(Status400BadRequest, error.Message),
        RdfWriteException => new(Status406NotAcceptable, error.Message),
        _ => null,
    };

    public Task SendAsync(HttpContext context)
    {
        context.Response.StatusCode = Status;
        context.Response.Headers.Vary = "Accept";
        if (Status == Status401Unauthorized)
        {
            context.Response.Headers.WWWAuthenticate = "Bearer realm=\"OntologyHub\"";
        }

        return Negotiation.PrefersHtml(context.Request)
            ? Page.SendAsync<ProblemPage>(context, this)
            : context.SendJsonAsync(this, MediaType);
    }
}
