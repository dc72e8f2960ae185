using System.Security.Cryptography;
using System.Text;
using OntologyHub.Server.Accounts;
using OntologyHub.Server.Pages;
using OntologyHub.Server.Review;
using OntologyHub.Shacl;
using OntologyHub.Store.History;
using OntologyHub.Vocabularies.Editions;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace OntologyHub.Server.Editing;

/// <summary>What the forms share: the check for a conflict, the write, and putting each message at its field.</summary>
internal abstract class EditForm(HttpContext context, Hub hub, Account account, FormState state)
{
    /// <summary>The button that adds a column for a language, and saves nothing.</summary>
    public const string WidenField = "widen";

    public const string NewLanguageField = "new-language";

    public FormState State => state;

    public Account Account => account;

    protected HttpContext Context => context;

    protected Hub Hub => hub;

    protected Words T { get; } = context.Wording();

    /// <summary>The resource that the form is about. A new one is known once <see cref="Apply"/> has made it.</summary>
    protected abstract Term? Subject { get; }

    /// <summary>Whether its fields come from shapes, whose constraints it then warns of.</summary>
    protected virtual bool IsGenerated => false;

    /// <summary>Saves or proposes the change, and redirects. False if the form must be shown again with its messages.</summary>
    public bool TrySave()
    {
        try
        {
            using var transaction = hub.Store.BeginWrite(context.RequestAborted);
            using var before = transaction.Read();
            if (FindConflict(before))
            {
                return Refuse(Status409Conflict);
            }

            var message = Apply(transaction, before);
            if (message is not null && transaction.Preview().Version == before.Version)
            {
                state.Messages.Add(new(Field: null, T["Nothing is changed, so there is nothing to save."]));
            }

            if (message is null || state.Messages.Count > 0)
            {
                return Refuse(Status422UnprocessableEntity);
            }

            var checks = new WriteChecks(context.MessageLanguages(), CoversUnguarded: true)
            {
                CoversClassShapes = _ => IsGenerated,
                OnReports = StopAtNewWarnings,
            };
            var (result, frame) = (hub.Writes.Submit(transaction, account, message, checks), new Frame(context));
            context.SeeOtherAt(result.Proposal is { } id
                ? frame.To($"proposals/{id}")
                : PageAfter(new Links(frame.Root, hub.BaseIri, hub.Prefixes(before), frame.ChosenLanguage)));
            return true;
        }
        catch (RefusedWriteException refusal)
        {
            Place(refusal.Reports, isRefusal: true);
            return Refuse(Status422UnprocessableEntity);
        }
        catch (Exception error) when (Problem.Of(error) is { } problem)
        {
            state.Messages.AddRange(state.Warnings is null ? [Explain(error)] : []);
            return Refuse(error is VocabularyException ? Status422UnprocessableEntity : problem.Status);
        }
    }

    /// <summary>Applies the change, and returns a line for the journal. Null if a field is at fault.</summary>
    protected abstract string? Apply(WriteTransaction transaction, Snapshot before);

    /// <summary>The graph and the resources whose change by someone else is a conflict.</summary>
    protected abstract (Term? Graph, IReadOnlyCollection<Term> Resources) Watched(Snapshot now);

    protected abstract Dictionary<string, List<string>> Stored(Snapshot now);

    protected abstract bool Repeats(string field);

    /// <summary>The fields that may hold what a result is about, the likeliest first.</summary>
    protected abstract IEnumerable<(string Field, Iri Property)> FieldsByProperty();

    protected abstract string PageAfter(Links links);

    protected virtual FormMessage Explain(Exception error) =>
        new((error as VocabularyException)?.Field, T.Message(error.Message));

    private bool Refuse(int status)
    {
        context.Response.StatusCode = status;
        return false;
    }

    private bool FindConflict(Snapshot now)
    {
        var (graph, resources) = Watched(now);
        var (theirs, versions) = (new NetChange(), new SortedSet<long>());
        if (resources.Count > 0 && state.Version < now.Version)
        {
            hub.Store.History.Read(state.Version, now.Version, new ChangeFilter { Graph = graph, Nodes = resources }, change =>
            {
                if (change.Quad.Graph == graph && resources.Contains(Slot.OwnerOf(change.Quad)))
                {
                    theirs.Record(change.Quad, change.IsAdded);
                    versions.Add(change.Version);
                }
            }, context.RequestAborted);
        }

        if (theirs.IsEmpty)
        {
            return false;
        }

        var authors = versions.Select(version => hub.Store.History.Find(version)!.Author).Distinct();
        state.Conflict = new Conflict([.. authors], new ChangeReader(context, hub, now, theirs).Read());
        state.Messages.AddRange(state.CatchUp(Stored(now), now.Version, Repeats).Select(
            field => new FormMessage(
                field, T["Someone else has changed this too. Compare it with their change above."], Blocks: false)));
        return true;
    }

    private void StopAtNewWarnings(IReadOnlyList<ReadableReport> reports)
    {
        // Not the nodes, as a new resource may get another IRI each time.
        var said = reports.SelectMany(report => report.Results).Select(result => $"{result.Path} {result.Component}").ToList();
        var digest =
            Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', said.Order(StringComparer.Ordinal)))));
        if (said.Count > 0 && state.First(FormState.AcceptedField) != digest)
        {
            state.Warnings = digest;
            Place(reports, isRefusal: false);
            throw new ProblemException(Status422UnprocessableEntity, "The warnings have not been seen.");
        }
    }

    private void Place(IReadOnlyList<ReadableReport> reports, bool isRefusal)
    {
        foreach (var (readable, result) in reports.SelectMany(report => report.Results.Zip(report.Standard.Results)))
        {
            var isOwn = result.FocusNode == Subject;
            var text = isOwn ? readable.Message : $"{readable.Label ?? readable.FocusNode}: {readable.Message}";
            state.Messages.Add(new(isOwn ? FieldOf(result) : null, text, isRefusal && result.Severity == Sh.Violation));
        }
    }

    /// <summary>The field that holds the value at fault or, failing that, the first on the result's path.</summary>
    private string? FieldOf(ValidationResult result)
    {
        var fields = FieldsByProperty()
            .Where(field => result.Path?.Contains($"{field.Property}", StringComparison.Ordinal) != false)
            .OrderBy(field => result.Path?.IndexOf($"{field.Property}", StringComparison.Ordinal))
            .Select(field => field.Field)
            .ToList();
        var (text, language) =
            result.Value is Literal value ? (value.Lexical, value.Language) : ((result.Value as Iri)?.Value, null);
        var holders = fields.FindAll(field => text is not null && state[field].Contains(text));
        return holders.OrderBy(field => !field.EndsWith($"@{language}", StringComparison.OrdinalIgnoreCase))
                .ThenBy(field => !state.IsChanged(field))
                .FirstOrDefault()
            ?? (result.Path is null ? null : fields.Find(state.IsChanged) ?? fields.FirstOrDefault());
    }
}
