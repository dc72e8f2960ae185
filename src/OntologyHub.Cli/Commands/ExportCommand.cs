namespace OntologyHub.Cli.Commands;

internal static class ExportCommand
{
    private static readonly Option<string> Graph = GraphOption.Create("Only this graph.");

    private static readonly Option<string> Format = new("--format")
    {
        Description = $"{FormatNames.Syntaxes}. By default that of --output, or else nq for the store and ttl for a graph.",
        HelpName = "FORMAT",
    };

    private static readonly Option<string> File = new("--output", "-o")
    {
        Description = "A file to write in place of standard output. A name that ends in .gz or .zip is compressed.",
        HelpName = "FILE",
    };

    public static Command Create() =>
        new Command("export", "Write the store or one graph as RDF.") { Graph, Format, File }.Runs(Run);

    private static void Run(ParseResult call, CancellationToken cancellation)
    {
        var isWhole = call.GetValue(Graph) is null;
        var graph = GraphOption.ParseExisting(call.GetValue(Graph));
        var path = call.GetValue(File) is not "-" and var file ? file : null;
        var syntax = SyntaxOf(call.GetValue(Format), path) ?? (isWhole ? RdfSyntax.NQuads : RdfSyntax.Turtle);
        if (path is not null)
        {
            OutputFile.Check(path);
        }

        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = access.Store.Read();
        GraphOption.Require(snapshot, graph);
        void Write(Stream output)
        {
            var export = new RdfExport(output, syntax, access.Hub.Prefixes(snapshot));
            if (isWhole)
            {
                export.WriteAll(snapshot, cancellation);
            }
            else
            {
                export.WriteGraph(snapshot, graph, cancellation);
            }
        }

        if (path is null)
        {
            Write(Output.Results);
        }
        else
        {
            OutputFile.Write(path, syntax, Write);
        }
    }

    private static RdfSyntax? SyntaxOf(string? format, string? path) => format is null
        ? RdfSyntax.FromExtension(Path.GetExtension(OutputFile.InnerName(path ?? "")))
        : FormatNames.Syntax(format) ?? throw new UsageException($"--format is \"{format}\". Use one of {FormatNames.Syntaxes}.");
}
