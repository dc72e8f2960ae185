namespace OntologyHub.Server.Http;

/// <summary>The outer middleware: CORS for every answer, and problem details for every failure.</summary>
internal sealed class Envelope(RequestDelegate next, Action<string>? notify)
{
    public async Task HandleAsync(HttpContext context)
    {
        var response = context.Response;
        AddCommonHeaders(response);
        if (HttpMethods.IsOptions(context.Request.Method))
        {
            AnswerPreflight(response);
            return;
        }

        try
        {
            await next(context);
            if (response is { StatusCode: StatusCodes.Status405MethodNotAllowed, HasStarted: false })
            {
                var detail = $"This address does not take {context.Request.Method}. It takes {response.Headers.Allow}.";
                await new Problem(response.StatusCode, detail).SendAsync(context);
            }
        }
        catch (Exception error)
        {
            await FailAsync(context, error);
        }
    }

    private static void AddCommonHeaders(HttpResponse response)
    {
        // Any origin may also write: a browser never sends a token of its own accord, and a cookie alone authorises nothing.
        response.Headers.AccessControlAllowOrigin = "*";
        response.Headers.AccessControlExposeHeaders = "*";
        response.Headers.XContentTypeOptions = "nosniff";
    }

    private static void AnswerPreflight(HttpResponse response)
    {
        response.StatusCode = StatusCodes.Status204NoContent;
        response.Headers.AccessControlAllowMethods = "GET, HEAD, POST, PUT, PATCH, DELETE";
        response.Headers.AccessControlAllowHeaders = "Authorization, *";
        response.Headers.AccessControlMaxAge = "86400";
    }

    private async Task FailAsync(HttpContext context, Exception error)
    {
        var hasLeft = context.RequestAborted.IsCancellationRequested
            || error is Microsoft.AspNetCore.Connections.ConnectionResetException or OperationCanceledException;
        var problem = Problem.Of(error);
        if (problem is null && !hasLeft)
        {
            var cause = error is StoreException or IOException ? error.Message : error.ToString();
            notify?.Invoke($"{context.Request.Method} {context.Request.Path.ToUriComponent()} failed. {cause}");
        }

        if (hasLeft || context.Response.HasStarted)
        {
            // Ending in good order would make a cut-off answer look complete.
            context.Abort();
            return;
        }

        context.Response.Clear();
        AddCommonHeaders(context.Response);
        problem ??= new Problem(StatusCodes.Status500InternalServerError, "The server failed. Its log has the cause.");
        await problem.SendAsync(context);
    }
}
