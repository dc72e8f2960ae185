using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Queries;

/// <summary>What the query form shows: the text, and under it a table, an answer, a plan or a problem.</summary>
internal sealed record QueryScreen(string Text)
{
    public const int MostRows = 1000;

    private static readonly string[] TripleColumns = ["subject", "predicate", "object"];

    /// <summary>None in a store without the bundled content, where not even their prefixes are known.</summary>
    public IReadOnlyList<ExampleQuery> Examples { get; init; } = [];

    public bool LacksCatalogue { get; init; }

    public IReadOnlyDictionary<string, string> Prefixes { get; init; } = new Dictionary<string, string>();

    /// <summary>The language in which the editor names the classes and properties that it offers.</summary>
    public string LabelLanguage { get; init; } = "";

    public bool Infers { get; init; }

    /// <summary>The past edition that is asked, which the form keeps for the next query.</summary>
    public string? Edition { get; init; }

    public Problem? Problem { get; init; }

    public QueryPlan? Plan { get; init; }

    public bool? Answer { get; init; }

    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>Whether the rows are the triples of CONSTRUCT or DESCRIBE.</summary>
    public bool IsGraph { get; init; }

    /// <summary>One more than <see cref="MostRows"/> means that the result goes on.</summary>
    public IReadOnlyList<TermView?[]> Rows { get; init; } = [];

    public static QueryScreen Of(string text, QueryResult result, Links links) => result switch
    {
        AskResult ask => new(text) { Answer = ask.Value },
        SelectResult select => new(text) { Columns = select.Solutions.Variables, Rows = ReadRows(select.Solutions, links) },
        _ => new(text) { Columns = TripleColumns, IsGraph = true, Rows = ReadRows((GraphResult)result, links) },
    };

    /// <summary>A screen with no text shows the first example.</summary>
    public async Task SendAsync(HttpContext context, Hub hub, Parameters parameters)
    {
        using var snapshot = hub.Store.Read();
        var examples = snapshot.FindGraph(hub.Guards.BundledShapes) is null ? [] : BundledContent.Queries;
        var first = examples.Count > 0 ? examples[0].Text : "SELECT * WHERE { ?s ?p ?o } LIMIT 10";
        var screen = this with
        {
            Text = Text.Length > 0 ? Text : first,
            Infers = parameters.First("infer") is not (null or "false" or "0"),
            Edition = parameters.First(EditionParameter.Name),
            Prefixes = hub.Prefixes(snapshot),
            LabelLanguage = Negotiation.Languages(context.Request) is [var asked, ..] ? asked : context.Wording().Language,
            Examples = examples,
            LacksCatalogue = examples.Count > 0 && snapshot.FindGraph(BundledContent.Examples[0].Graph(hub.BaseIri)) is null,
        };
        await Page.SendAsync<QueryPage>(context, screen);
    }

    private static List<TermView?[]> ReadRows(SolutionReader solutions, Links links)
    {
        var rows = new List<TermView?[]>();
        while (rows.Count <= MostRows && solutions.Read())
        {
            var terms = solutions.Variables.Select((_, column) => solutions[column].ToTermOrNull());
            rows.Add([.. terms.Select(term => term is null ? null : links.Show(term))]);
        }

        return rows;
    }

    private static List<TermView?[]> ReadRows(GraphResult graph, Links links)
    {
        var table = new TripleTable(links);
        try
        {
            graph.WriteTo(table);
        }
        catch (OperationCanceledException) when (table.Rows.Count > MostRows)
        {
            // The table stopped the query itself, having all that it shows.
        }

        return table.Rows;
    }

    private sealed class TripleTable(Links links) : IQuadSink
    {
        public List<TermView?[]> Rows { get; } = [];

        public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph)
        {
            Rows.Add([links.Show(subject.ToTerm()), links.Show(predicate.ToTerm()), links.Show(@object.ToTerm())]);
            if (Rows.Count > MostRows)
            {
                throw new OperationCanceledException();
            }
        }
    }
}
