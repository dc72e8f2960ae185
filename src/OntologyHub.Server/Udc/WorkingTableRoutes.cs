using OntologyHub.Server.Schemes;
using OntologyHub.Vocabularies.Udc;
using static OntologyHub.Server.Schemes.SchemeRequest;

namespace OntologyHub.Server.Udc;

internal static class WorkingTableRoutes
{
    private const string All = UdcRoutes.Path + "/tables";
    private const string One = All + "/{table}";

    private static readonly string[] Members = ["number", "label", "note", "language"];

    public static void Map(RouteTable routes)
    {
        Parameter table = new("table", "The working table's id.");
        routes.Get(All, To(ListTablesAsync), Reading("Lists the working tables."));
        routes.Get(One, To(ListNumbersAsync), Reading(
            "Lists a working table's numbers in filing order.",
            table,
            new("query", "Only those that a search by this number finds."),
            new("offset", "How many to pass over."),
            Limit,
            Language));
        var adding = Writing(
            "Adds a number, or changes its caption. The first creates the table. "
            + $"The body's members: {string.Join(", ", Members)}.",
            table);
        routes.Map(HttpMethods.Post, One, To(AddAsync), adding with { Accepts = [Responses.Json] });
        routes.Map(HttpMethods.Delete, One + "/{number}", To(RemoveAsync), Writing(
            "Takes a number out. The last removes the table.", table, new("number", "A slash in it is written ~2F.")));
    }

    private static async Task ListTablesAsync(SchemeRequest request)
    {
        using var snapshot = request.Hub.Store.Read();
        await request.Context.SendJsonAsync(new { Tables = WorkingTable.Summaries(snapshot, request.Hub.BaseIri) });
    }

    private static async Task ListNumbersAsync(SchemeRequest request)
    {
        var query = request.Parameters.First("query") is { } text ? UdcQuery.Parse(text) : null;
        var (offset, limit) = ((int)request.Number("offset", 0, int.MaxValue), request.PageSize);
        using var snapshot = request.Hub.Store.Read();
        var entries = WorkingTable.Require(snapshot, request.Hub.BaseIri, request.Segment("table"))
            .Entries(snapshot, query, request.Languages);
        request.Context.Response.Headers.Vary = "Accept-Language";
        await request.Context.SendJsonAsync(new { Total = entries.Count, Entries = entries.Skip(offset).Take(limit) });
    }

    private static async Task AddAsync(SchemeRequest request)
    {
        var author = request.Context.RequireAccount(request.Hub);
        var table = WorkingTable.Named(request.Hub.BaseIri, request.Segment("table"));
        var body = await ConceptBody.ReadAsync(request.Context, Members);
        var entry = new NewWorkingEntry(
            body.RequiredText("number"), body.Text("label"), body.Text("note"), body.Text("language"));
        await request.WriteAsync(author, write =>
        {
            new WorkingTableEditor(table, write).Add([entry]);
            var number = UdcNumber.Parse(entry.Number);
            return (new { Number = $"{number}", Iri = table.EntryIri(number).Value }, $"Add to the working table {table.Id}");
        });
    }

    private static Task RemoveAsync(SchemeRequest request)
    {
        var author = request.Context.RequireAccount(request.Hub);
        var (table, number) = (WorkingTable.Named(request.Hub.BaseIri, request.Segment("table")), request.Segment("number"));
        return request.WriteAsync(author, write =>
        {
            new WorkingTableEditor(table, write).Remove([number]);
            return (new { Number = $"{UdcNumber.Parse(number)}" }, $"Remove from the working table {table.Id}");
        });
    }
}
