using System.Globalization;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Server.Schemes;

/// <summary>What the routes of schemes and of commits have in common.</summary>
internal sealed class SchemeRequest(HttpContext context, Hub hub)
{
    private const int LongestPage = 10_000;

    public static Parameter SchemeId { get; } = new("scheme", "The scheme's id.");

    public static Parameter Language { get; } = new("lang", "The language of labels. Overrides Accept-Language.");

    public static Parameter PastEdition { get; } = new(EditionParameter.Name, "The name of a past edition.");

    public static Parameter Limit { get; } = new("limit", $"How many to give, up to {LongestPage}. By default 100.");

    public HttpContext Context => context;

    public Hub Hub => hub;

    public Parameters Parameters { get; } = Parameters.OfForm(context.Request);

    public string Id => Segment("scheme");

    public IReadOnlyList<string> Languages => Negotiation.Languages(context.Request);

    public CancellationToken Cancellation => context.RequestAborted;

    public int PageSize => (int)Number("limit", byDefault: 100, LongestPage);

    public static Operation Reading(string summary, params Parameter[] parameters) =>
        new(summary) { Parameters = parameters, Produces = [Responses.Json] };

    public static Operation Writing(string summary, params Parameter[] parameters) => new(summary)
    {
        Parameters =
        [
            .. parameters,
            new("message", "The reason, which the journal keeps with the commit."),
            new("dry-run", "true reports what would change, and changes nothing."),
        ],
        Produces = [Responses.Json],
        Statuses = [StatusCodes.Status200OK, StatusCodes.Status202Accepted],
        Token = TokenUse.Always,
    };

    public static Func<HttpContext, Hub, Task> To(Func<SchemeRequest, Task> handle) =>
        (context, hub) => handle(new SchemeRequest(context, hub));

    /// <summary>Routing leaves an escaped slash as it came.</summary>
    public string Segment(string name) =>
        Scheme.Unescape($"{context.Request.RouteValues[name]}".Replace("%2F", "/", StringComparison.OrdinalIgnoreCase));

    public long Number(string name, long byDefault, long most) => Parameters.First(name) switch
    {
        null => byDefault,
        var text when long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number <= most =>
            number,
        var text => throw ProblemException.BadRequest($"\"{name}\" is \"{text}\". It must be a whole number from 0 to {most}."),
    };

    /// <summary>The file that is the body, or those of a form.</summary>
    public async Task<List<SourceFile>> ReadFilesAsync()
    {
        var files = new List<SourceFile>();
        await using var body = await hub.SpoolAsync(context.Request.Body, Cancellation);
        if (!MultipartBody.IsOne(context.Request))
        {
            return SourceFile.Read(Parameters.First("filename") ?? "body", body);
        }

        await MultipartBody.ReadAsync(hub, body, context.Request.ContentType, Take, Cancellation);
        return files.Count > 0 ? files : throw ProblemException.BadRequest("The form has no file.");

        void Take(BodyPart part) => files.AddRange(SourceFile.Read(
            part.FileName ?? throw ProblemException.BadRequest("A part of the form is no file. Give options in the address."),
            part.Content));
    }

    /// <summary>Answers with what is found in the scheme, as it is or as it was in the edition asked for.</summary>
    public async Task AnswerAsync<T>(Func<Snapshot, Scheme, T> find)
    {
        using var snapshot = context.ReadEdition(hub, Parameters, Id);
        context.Response.Headers.Vary = "Accept-Language";
        await context.SendJsonAsync(find(snapshot, Scheme.Require(snapshot, hub.BaseIri, Id)));
    }

    /// <summary>Submits what a function writes, unless this is a dry run, and answers with its details.</summary>
    /// <param name="status">That of a write that is committed.</param>
    public async Task WriteAsync<T>(
        Account author, Func<WriteTransaction, (T Details, string Message)> write, int status = StatusCodes.Status200OK)
    {
        var (isDryRun, checks) = (Parameters.Flag("dry-run"), new WriteChecks(Languages, CoversUnguarded: true));
        T details;
        WriteResult result;
        using (var transaction = hub.Store.BeginWrite(Cancellation))
        {
            (details, var message) = write(transaction);
            result = isDryRun
                ? hub.Writes.Preview(transaction, author, checks)
                : hub.Writes.Submit(transaction, author, Parameters.First("message") ?? message, checks);
        }

        context.Response.StatusCode = isDryRun ? StatusCodes.Status200OK : result.Status(status);
        await context.SendJsonAsync(WriteAnswer.Of(result, isDryRun, details));
    }
}
