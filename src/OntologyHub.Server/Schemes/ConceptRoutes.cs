using OntologyHub.Vocabularies.Upkeep;
using static OntologyHub.Server.Schemes.SchemeRequest;

namespace OntologyHub.Server.Schemes;

/// <summary>A scheme's tree and concepts, and their upkeep.</summary>
internal static class ConceptRoutes
{
    private const string All = SchemeRoutes.Path + "/concepts";
    private const string One = All + "/{concept}";

    private static readonly Parameter Name = new("concept", "Its code, name or IRI. A slash in it is written ~2F.");

    private delegate (Concept, string) Act(SchemeEditor editor, string concept, ConceptBody body);

    public static void Map(RouteTable routes)
    {
        routes.Get(All, To(ListAsync), Reading(
            "Lists the concepts under one, or at the top, in the scheme's order.",
            SchemeId,
            new("parent", "A concept's code, name or IRI."),
            new("excluded", "true lists the excluded concepts too."),
            new("offset", "How many to pass over."),
            Limit,
            PastEdition,
            Language));
        routes.Get(One, To(ShowAsync), Reading(
            "Gives a concept. An excluded one names its successors.", SchemeId, Name, PastEdition, Language));
        routes.Get(One + "/history", To(ListCommitsAsync), Reading(
            "Lists a concept's changes, the newest first.", SchemeId, Name, Language));

        MapEdit(HttpMethods.Post, All, "Adds a concept.", ["notation", "broader", "texts", "related"],
            (editor, _, body) => editor.Add(body.Text("notation"), body.Concepts("broader"), body.Edit()));
        MapEdit(HttpMethods.Patch, One, "Replaces the texts that are given, language by language, and the associations.",
            ["texts", "related"],
            (editor, concept, body) => editor.Edit(concept, body.Edit()));
        MapEdit(HttpMethods.Post, One + "/move", "Puts a concept under other parents, or at a new code.", ["broader", "notation"],
            (editor, concept, body) => editor.Move(concept, body.Concepts("broader"), body.Text("notation")));
        MapEdit(
            HttpMethods.Post, One + "/merge", "Excludes a concept, and gives its texts and links to another.", ["into", "reason"],
            (editor, concept, body) => editor.Merge(concept, body.RequiredText("into"), body.Text("reason")));
        MapEdit(HttpMethods.Post, One + "/exclude", "Takes a concept out of use.", ["replacedBy", "reason", "branch"],
            (editor, concept, body) =>
                editor.Exclude(concept, body.Concepts("replacedBy") ?? [], body.Text("reason"), body.Flag("branch")));
        MapEdit(HttpMethods.Post, One + "/restore", "Takes an excluded concept back into use.", [],
            (editor, concept, _) => editor.Restore(concept));

        void MapEdit(string method, string pattern, string summary, string[] members, Act act)
        {
            var status = pattern == All ? StatusCodes.Status201Created : StatusCodes.Status200OK;
            var operation = Writing(summary, pattern == All ? [SchemeId] : [SchemeId, Name]) with
            {
                Summary = members.Length == 0 ? summary : $"{summary} The body's members: {string.Join(", ", members)}.",
                Accepts = members.Length == 0 ? [] : [Responses.Json],
                Statuses = [.. new[] { StatusCodes.Status200OK, status, StatusCodes.Status202Accepted }.Distinct()],
            };
            routes.Map(method, pattern, To(request => EditAsync(request, members, act, status)), operation);
        }
    }

    private static Task ListAsync(SchemeRequest request) => request.AnswerAsync((snapshot, scheme) =>
    {
        var (parent, withExcluded) = (request.Parameters.First("parent"), request.Parameters.Flag("excluded"));
        var offset = (int)request.Number("offset", 0, int.MaxValue);
        return new SchemeBrowser(snapshot, scheme, request.Languages)
            .Children(parent, withExcluded, offset, request.PageSize, request.Cancellation);
    });

    private static Task ShowAsync(SchemeRequest request) =>
        request.AnswerAsync(
            (snapshot, scheme) => new SchemeBrowser(snapshot, scheme, request.Languages).Show(request.Segment("concept")));

    private static Task ListCommitsAsync(SchemeRequest request) => request.AnswerAsync((snapshot, scheme) =>
    {
        var concept = new ConceptFinder(snapshot, scheme).Require(request.Segment("concept"));
        var history = new SchemeHistory(request.Hub.Store, snapshot, scheme, request.Cancellation);
        return new { Commits = history.OfConcept(concept, request.Languages) };
    });

    private static async Task EditAsync(SchemeRequest request, string[] members, Act act, int status)
    {
        var author = request.Context.RequireAccount(request.Hub);
        var (concept, body) = (request.Segment("concept"), await ConceptBody.ReadAsync(request.Context, members));
        await request.WriteAsync(
            author,
            write =>
            {
                var report = SchemeEditor.Run(
                    write, request.Hub.BaseIri, request.Id, editor => act(editor, concept, body), request.Languages);
                return (report, report.Message(body.Text("reason")));
            },
            status);
    }
}
