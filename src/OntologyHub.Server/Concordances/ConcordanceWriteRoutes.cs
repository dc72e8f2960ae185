using OntologyHub.Server.Schemes;
using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Importing.Input;
using static OntologyHub.Server.Concordances.PairRequest;

namespace OntologyHub.Server.Concordances;

/// <summary>Changes a concordance.</summary>
internal static class ConcordanceWriteRoutes
{
    private const string Path = ConcordanceRoutes.Path;

    private static readonly Parameter[] Ends =
        [new("source", "A code, an IRI or a name."), new("target", "The same, a UDC number or a set.")];

    public static void Map(RouteTable routes)
    {
        static Operation OfFiles(string summary, params Parameter[] own) => SchemeRequest.Writing(summary, [
            From,
            To,
            new("filename", "The name of a file that is the whole body, for the messages."),
            .. own,
            .. TableSettings.All.Select(setting => new Parameter(setting.Name, setting.Description)),
        ]) with
        {
            Accepts = [MultipartBody.MediaType, "application/octet-stream"],
        };
        static Operation OfPair(string summary) => SchemeRequest.Writing(summary, From, To) with { Accepts = [Responses.Json] };

        routes.Map(HttpMethods.Post, Path + "/import", SchemeRequest.To(ImportAsync),
            OfFiles("Adds the rows of tables, SSSOM or JSKOS."));
        routes.Map(HttpMethods.Post, Path + "/merge", SchemeRequest.To(MergeAsync), OfFiles(
            "Merges a table into the stored one, or two with each other.",
            new Parameter("keep-beside-exact", "true keeps the rows that an equivalent target makes needless.")));
        routes.Map(HttpMethods.Post, Path + "/mine", SchemeRequest.To(MineAsync), OfFiles(
            "Mines the store's records, or those of a table in the body.",
            new("share", "The share of a rubric's records that its targets must cover."),
            new("nearest", "true counts a class that is not loaded for the nearest one above it.")));
        routes.Map(
            HttpMethods.Post, Path + "/correspondences", SchemeRequest.To(request => DecideAsync(request, PairAct.Add)), OfPair(
            "States a correspondence, or changes it: source, target, and optionally type, weight and note."));
        routes.Map(
            HttpMethods.Post, Path + "/rejections", SchemeRequest.To(request => DecideAsync(request, PairAct.Reject)), OfPair(
            "Keeps a pair from being suggested: source, target, and optionally note."));
        routes.Map(HttpMethods.Delete, Path + "/correspondences", SchemeRequest.To(RemoveAsync), SchemeRequest.Writing(
            "Removes a correspondence, or the rejection of one.", [From, To, .. Ends]));
    }

    private static Task ImportAsync(
        SchemeRequest request) => WithFilesAsync(request, "Import", (write, pair, files, options, by) =>
        new TableImport(pair, options, by).Import(write, files));

    private static Task MergeAsync(SchemeRequest request) => WithFilesAsync(request, "Merge", (write, pair, files, options, by) =>
        new TableImport(pair, options, by).Merge(write, files, request.Parameters.Flag("keep-beside-exact")));

    private static Task MineAsync(SchemeRequest request) => WithFilesAsync(request, "Mine", (write, pair, files, options, by) =>
        new CoOccurrence(pair, request.Parameters.Flag("nearest")).Store(
            write,
            files.FindAll(file => file.Bytes.Length > 0),
            request.Parameters.First("share") is { } share ? CoOccurrence.ShareOf(share) : null,
            options,
            by));

    private static async Task WithFilesAsync(
        SchemeRequest request, string verb,
        Func<WriteTransaction, SchemePair, List<SourceFile>, TableOptions, string, TableReport> act)
    {
        var (author, parameters) = (request.Context.RequireAccount(request.Hub), request.Parameters);
        var options = TableSettings.Parse(setting =>
            setting.Value is not null ? parameters.First(setting.Name) : parameters.Flag(setting.Name) ? "" : null);
        var files = await request.ReadFilesAsync();
        await request.WriteAsync(author, write =>
        {
            using var snapshot = write.Read();
            var report = act(write, request.Pair(snapshot, mustExist: false), files, options, author.Name);
            return (report, $"{verb} the table {report.Concordance}");
        });
    }

    private static async Task DecideAsync(SchemeRequest request, PairAct act)
    {
        var author = request.Context.RequireAccount(request.Hub);
        var body = await ConceptBody.ReadAsync(
            request.Context, act == PairAct.Add ? ["source", "target", "type", "weight", "note"] : ["source", "target", "note"]);
        await ApplyAsync(request, author, new PairEdit(act, body.RequiredText("source"), body.RequiredText("target"))
        {
            Type = body.Text("type") is { } type ? TypeWords.Require(type) : null,
            Weight = body.Count("weight"),
            Note = body.Text("note"),
        });
    }

    private static Task RemoveAsync(SchemeRequest request) =>
        request.Context.RequireAccount(request.Hub) is var author
        && Array.ConvertAll(Ends, end => request.Parameters.First(end.Name)) is [{ } source, { } target]
            ? ApplyAsync(request, author, new PairEdit(PairAct.Remove, source, target))
            : throw ProblemException.BadRequest("Name the pair with ?source=…&target=….");

    private static Task ApplyAsync(SchemeRequest request, Account author, PairEdit edit) => request.WriteAsync(author, write =>
    {
        using var snapshot = write.Read();
        return edit.Apply(write, request.Pair(snapshot), author.Name);
    });
}
