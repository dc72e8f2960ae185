using System.Text.Json;
using OntologyHub.Server.Http;

namespace OntologyHub.Cli.Commands;

internal static class QueryCommand
{
    private static readonly string Formats =
        $"{FormatNames.Results} for SELECT and ASK; {FormatNames.Syntaxes} for CONSTRUCT and DESCRIBE";

    private static readonly Option<string> Format = new("--format")
    {
        Description = $"{Formats}. By default tsv and ttl.",
        HelpName = "FORMAT",
    };

    private static readonly Option<bool> Infer = new("--infer")
    {
        Description = "Also match what follows from the store's ontologies and from SKOS.",
    };

    private static readonly Option<bool> Explain = new("--explain")
    {
        Description = "Run the query, and show its plan with estimated and actual rows. --format json works here too.",
    };

    public static Command Create() => new Command("query", "Run a SPARQL query.")
    {
        RequestText.Argument, RequestText.File, Format, Infer, Explain, SchemeOptions.Edition,
        EngineOptions.StrictDataset, EngineOptions.AllowRemote, EngineOptions.Timeout, EngineOptions.MemoryLimit,
    }.Runs(Run);

    private static void Run(ParseResult call, CancellationToken cancellation)
    {
        var options = EngineOptions.Of(call) with { Infer = call.GetValue(Infer) };
        var format = call.GetValue(Format);
        if (format is not null && FormatNames.Result(format) is null && FormatNames.Syntax(format) is null)
        {
            throw WrongFormat(format);
        }

        var request = RequestText.Of(call, "query");
        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = SchemeOptions.Read(call, access.Hub, scheme: null, cancellation);
        var query = access.Hub.ParseQuery(request.Text, snapshot, request.Name);
        if (call.GetValue(Explain))
        {
            var plan = query.Explain(snapshot, options, cancellation);
            Output.Line(format == "json"
                ? JsonSerializer.Serialize(new { plan.Steps }, Responses.JsonOptions)
                : plan.ToString().TrimEnd());
            return;
        }

        using var result = query.Execute(snapshot, options, cancellation);
        if (result is GraphResult graph)
        {
            var syntax = format is null ? RdfSyntax.Turtle : FormatNames.Syntax(format) ?? throw WrongFormat(format);
            new RdfExport(Output.Results, syntax, access.Hub.Prefixes(snapshot, query)).Write(graph);
        }
        else
        {
            var table = format is null ? ResultFormat.Tsv : FormatNames.Result(format) ?? throw WrongFormat(format);
            table.Write(Output.Results, result);
        }
    }

    private static UsageException WrongFormat(string format) => new($"--format is \"{format}\". Use {Formats}.");
}
