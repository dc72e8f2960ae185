using OntologyHub.Vocabularies.Correspondences.Printing;
using OntologyHub.Vocabularies.Exporting;
using OntologyHub.Vocabularies.Thesaurus.Indexes;

namespace OntologyHub.Cli.Commands;

internal static class ExportCommand
{
    private static readonly Option<string> Graph = GraphOption.Create("Only this graph.");

    private static readonly Option<string> OfScheme =
        SchemeOptions.Create("Only this scheme, such as resource-type. For gost it may also be a scheme's IRI.");

    private static readonly Option<string> Format = new("--format")
    {
        Description = $"{FormatNames.Syntaxes}; for a scheme also skos, {ExportFormat.Names}; " +
            $"for correspondences {TableFormat.Names}. " +
            "By default that of --output, or else nq for the store and ttl for a part of it.",
        HelpName = "FORMAT",
    };

    private static readonly Option<string> Index = new("--index")
    {
        Description = $"For gost: {Choice.Names<IndexKind>()}. By default the first.",
        HelpName = "KIND",
    };

    private static readonly Option<string> Level = new("--detail")
    {
        Description = $"For gost: {Choice.Names<Detail>()}. By default the last.",
        HelpName = "LEVEL",
    };

    private static readonly Option<string> Language = new("--language")
    {
        Description = "For a scheme: the language of headings, and of the order of names. By default ru.",
        HelpName = "TAG",
    };

    private static readonly Option<string> File = new("--output", "-o")
    {
        Description = "A file to write in place of standard output. A name that ends in .gz or .zip is compressed.",
        HelpName = "FILE",
    };

    public static Command Create() =>
        new Command("export", "Write the store or a graph as RDF, or a scheme or table in any format.")
    {
        Graph, OfScheme, PairOptions.From, PairOptions.To, SchemeOptions.Edition, Format, Index, Level, Language, File,
    }.Runs(Run);

    private static void Run(ParseResult call, CancellationToken cancellation)
    {
        if (call.GetValue(Graph) is not null && call.GetValue(OfScheme) is not null)
        {
            throw new UsageException("Give --graph or --scheme, not both.");
        }

        var path = call.GetValue(File) is not "-" and var file ? file : null;
        if (path is not null)
        {
            OutputFile.Check(path);
        }

        if (PairOptions.AreGiven(call))
        {
            WriteTable(call, path, cancellation);
            return;
        }

        var format = FormatOf(call, path);
        Option<string>[] misplaced = format is null ? [Index, Level, Language] : format.IsIndex ? [] : [Index, Level];
        if (Array.Find(misplaced, option => call.GetValue(option) is not null) is { } stray)
        {
            throw new UsageException($"{stray.Name} is for a printed index. Add --format gost.");
        }

        if (format is null)
        {
            WriteRdf(call, path, cancellation);
        }
        else
        {
            WriteScheme(call, format, path, cancellation);
        }
    }

    /// <summary>Null for RDF.</summary>
    private static ExportFormat? FormatOf(ParseResult call, string? path) => call.GetValue(Format) is { } name
        ? ExportFormat.Named(name)
        : call.GetValue(OfScheme) is null ? null : ExportFormat.OfExtension(ExtensionOf(path));

    private static string ExtensionOf(string? path) => Path.GetExtension(OutputFile.InnerName(path ?? ""));

    private static void WriteRdf(ParseResult call, string? path, CancellationToken cancellation)
    {
        var scheme = call.GetValue(OfScheme);
        var isWhole = call.GetValue(Graph) is null && scheme is null;
        var graph = GraphOption.ParseExisting(call.GetValue(Graph));
        var syntax = SyntaxOf(call.GetValue(Format), path) ?? (isWhole ? RdfSyntax.NQuads : RdfSyntax.Turtle);

        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = SchemeOptions.Read(call, access.Hub, scheme, cancellation);
        graph = scheme is null ? graph : Scheme.Require(snapshot, access.Hub.BaseIri, scheme).Graph;
        GraphOption.Require(snapshot, graph);
        Write(path, syntax, output =>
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
        });
    }

    private static void WriteTable(ParseResult call, string? path, CancellationToken cancellation)
    {
        Option<string>[] others = [Graph, OfScheme, SchemeOptions.Edition, Index, Level];
        if (Array.Find(others, option => call.GetValue(option) is not null) is { } stray)
        {
            throw new UsageException($"{stray.Name} cannot be given with --from and --to.");
        }

        var name = call.GetValue(Format);
        var write = TableFormat.Named(name ?? ExtensionOf(path)) is { } format ? TableOutput.Writer(format.Name, path) : null;
        var syntax = write is null ? SyntaxOf(name, path) ?? RdfSyntax.Turtle : null;
        MapCommand.Read(call, (hub, pair) =>
        {
            write ??= table => Write(path, syntax, output => hub.WriteTable(table, syntax!, output));
            write(PairTables.ForExchange(pair, [call.GetValue(Language) ?? "ru"]));
        }, cancellation);
    }

    private static void WriteScheme(ParseResult call, ExportFormat format, string? path, CancellationToken cancellation)
    {
        var id = call.GetValue(OfScheme)
            ?? throw new UsageException($"--format {format.Name} writes one scheme. Name it, as in --scheme resource-type.");
        var options = new IndexOptions(
            Chosen(call, Index, IndexKind.Alphabetical), Chosen(call, Level, Detail.Categories), call.GetValue(Language) ?? "ru");
        if (format.Extension == "xlsx" && path is null && !Console.IsOutputRedirected)
        {
            throw new UsageException("A workbook cannot be shown in a terminal. Name a file with --output.");
        }

        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = SchemeOptions.Read(call, access.Hub, id, cancellation);
        if (format.Name == "gost" && IriReference.IsValid(id))
        {
            var index = new ThesaurusIndex(snapshot, access.Hub.BaseIri, new Iri(id), options, cancellation);
            var lines = index.IsEmpty ? throw new HubException($"No concept is in the scheme <{id}>.") : index.Lines();
            Write(path, syntax: null, output => IndexWriter.Write(lines, output, cancellation));
            return;
        }

        var scheme = Scheme.Require(snapshot, access.Hub.BaseIri, id);
        var export = new SchemeExport(snapshot, scheme, [options.Language], cancellation)
        {
            Index = options.Kind,
            Detail = options.Detail,
        };
        Write(path, syntax: null, output => format.Write(export, output));
    }

    private static void Write(string? path, RdfSyntax? syntax, Action<Stream> write)
    {
        if (path is null)
        {
            write(Output.Results);
        }
        else
        {
            OutputFile.Write(path, syntax, write);
        }
    }

    private static T Chosen<T>(ParseResult call, Option<string> option, T byDefault)
        where T : struct, Enum => call.GetValue(option) switch
        {
            null => byDefault,
            var text =>
                Choice.Find<T>(text) ?? throw new UsageException($"{option.Name} is \"{text}\". Use one of {Choice.Names<T>()}."),
        };

    private static RdfSyntax? SyntaxOf(string? format, string? path) => format is null or "skos"
        ? RdfSyntax.FromExtension(ExtensionOf(path))
        : FormatNames.Syntax(format) ?? throw new UsageException(
            $"--format is \"{format}\". Use one of {FormatNames.Syntaxes}, for a scheme {ExportFormat.Names}, "
            + $"or for correspondences {TableFormat.Names}.");
}
