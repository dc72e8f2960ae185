using OntologyHub.Shacl;

namespace OntologyHub.Cli.Commands;

internal static class ValidateCommand
{
    private static readonly Argument<string[]> Files = new("FILE")
    {
        Description = "RDF to validate as one graph; - is standard input. With none, the store is validated.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private static readonly Option<string> Graph = GraphOption.Create("Validate only this graph of the store.");

    private static readonly Option<string> Format = new("--format")
    {
        Description = $"text or json for the readable report; {FormatNames.Syntaxes} for the standard one.",
        HelpName = "FORMAT",
    };

    public static Command Create() => new Command("validate", "Check files or the store against SHACL shapes.")
    {
        Files, Graph, ShapesOptions.Shapes, ShapesOptions.DependsOn, Format, ReportOptions.Language,
        EngineOptions.AllowRemote, EngineOptions.Timeout,
    }.Runs(Run);

    private static void Run(ParseResult call, CancellationToken cancellation)
    {
        var format = call.GetValue(Format) ?? "text";
        if (format is not ("text" or "json") && FormatNames.Syntax(format) is null)
        {
            throw new UsageException(
                $"--format is \"{format}\". Use text, json, or for the standard report {FormatNames.Syntaxes}.");
        }

        string[] files = [.. (call.GetValue(Files) ?? []).Distinct().Select(InputFiles.Require)];
        if (files.Length > 0 && call.GetValue(Graph) is not null)
        {
            throw new UsageException("--graph names a graph of the store. Give either it or files.");
        }

        var job = new ValidationJob(call, EngineOptions.Of(call), cancellation);
        var (reports, prefixes) = files.Length > 0
            ? job.OfFiles(files)
            : job.OfStore(call.GetValue(Graph) is { } named ? [GraphOption.ParseExisting(named)] : null);
        var whole = ValidationReport.Merge(reports.Select(report => report.Standard));
        Show(whole, reports, format, prefixes);
        if (whole.Violations > 0)
        {
            throw new CheckFailedException();
        }
    }

    private static void Show(
        ValidationReport whole, List<ReadableReport> reports, string format, IReadOnlyDictionary<string, string> prefixes)
    {
        var found = reports.FindAll(report => report.Count > 0);
        if (format is "text" or "json")
        {
            var total = reports[0].Wording.Total(whole);
            var value = new { whole.Conforms, whole.Violations, whole.Warnings, whole.Count, Reports = found };
            Report.Show(isJson: format == "json", value, found.SelectMany(report => report.Lines()).Append(total));
        }
        else
        {
            new RdfExport(Output.Results, FormatNames.Syntax(format)!, prefixes).Write(whole);
        }
    }
}
