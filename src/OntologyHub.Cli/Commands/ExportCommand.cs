using System.Text;
using OntologyHub.Vocabularies.Thesaurus.Indexes;

namespace OntologyHub.Cli.Commands;

internal static class ExportCommand
{
    private const string Gost = "gost";

    private static readonly Option<string> Graph = GraphOption.Create("Only this graph.");

    private static readonly Option<string> Scheme = new("--scheme")
    {
        Description = "Only this scheme, such as resource-type. For gost it may also be a scheme's IRI.",
        HelpName = "ID",
    };

    private static readonly Option<string> Format = new("--format")
    {
        Description = $"{FormatNames.Syntaxes}, or {Gost} for a scheme's printed index. " +
            "By default that of --output, or else nq for the store and ttl for a part of it.",
        HelpName = "FORMAT",
    };

    private static readonly Option<string> Index = new("--index")
    {
        Description = $"For gost: {Choices<IndexKind>()}. By default the first.",
        HelpName = "KIND",
    };

    private static readonly Option<string> Level = new("--detail")
    {
        Description = $"For gost: {Choices<Detail>()}. By default the last.",
        HelpName = "LEVEL",
    };

    private static readonly Option<string> Language = new("--language")
    {
        Description = "For gost: the language of the names. By default ru.",
        HelpName = "TAG",
    };

    private static readonly Option<string> File = new("--output", "-o")
    {
        Description = "A file to write in place of standard output. A name that ends in .gz or .zip is compressed.",
        HelpName = "FILE",
    };

    public static Command Create() => new Command("export", "Write the store, a graph or a scheme as RDF, or print a thesaurus.")
    {
        Graph, Scheme, Format, Index, Level, Language, File,
    }.Runs(Run);

    private static void Run(ParseResult call, CancellationToken cancellation)
    {
        if (call.GetValue(Graph) is not null && call.GetValue(Scheme) is not null)
        {
            throw new UsageException("Give --graph or --scheme, not both.");
        }

        var path = call.GetValue(File) is not "-" and var file ? file : null;
        if (path is not null)
        {
            OutputFile.Check(path);
        }

        if (string.Equals(call.GetValue(Format), Gost, StringComparison.OrdinalIgnoreCase))
        {
            PrintIndex(call, path, cancellation);
        }
        else if (Array.Find([Index, Level, Language], option => call.GetValue(option) is not null) is { } stray)
        {
            throw new UsageException($"{stray.Name} is for a printed index. Add --format {Gost}.");
        }
        else
        {
            WriteRdf(call, path, cancellation);
        }
    }

    private static void WriteRdf(ParseResult call, string? path, CancellationToken cancellation)
    {
        var scheme = call.GetValue(Scheme);
        var isWhole = call.GetValue(Graph) is null && scheme is null;
        var graph = GraphOption.ParseExisting(call.GetValue(Graph));
        var syntax = SyntaxOf(call.GetValue(Format), path) ?? (isWhole ? RdfSyntax.NQuads : RdfSyntax.Turtle);

        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = access.Store.Read();
        graph = scheme is null ? graph : new Iri($"{access.Hub.BaseIri}graph/{scheme}");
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

    private static void PrintIndex(ParseResult call, string? path, CancellationToken cancellation)
    {
        var id = call.GetValue(Scheme)
            ?? throw new UsageException($"--format {Gost} prints one scheme. Name it, as in --scheme resource-type.");
        var options = new IndexOptions(
            Choice(call, Index, IndexKind.Alphabetical), Choice(call, Level, Detail.Categories), call.GetValue(Language) ?? "ru");

        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = access.Store.Read();
        var scheme = new Iri(IriReference.IsValid(id) ? id : $"{access.Hub.BaseIri}id/{id}");
        var index = new ThesaurusIndex(snapshot, access.Hub.BaseIri, scheme, options, cancellation);
        if (index.IsEmpty)
        {
            throw new HubException($"No concept is in the scheme {scheme}. Check the id, or give the scheme's full IRI.");
        }

        Write(path, syntax: null, output =>
        {
            using var writer = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
            foreach (var line in index.Lines())
            {
                cancellation.ThrowIfCancellationRequested();
                writer.WriteLine(line);
            }
        });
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

    private static string Choices<T>()
        where T : struct, Enum => string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant();

    private static T Choice<T>(ParseResult call, Option<string> option, T byDefault)
        where T : struct, Enum => call.GetValue(option) switch
        {
            null => byDefault,
            var text when Enum.GetNames<T>().Contains(text, StringComparer.OrdinalIgnoreCase) => Enum.Parse<T>(text, true),
            var text => throw new UsageException($"{option.Name} is \"{text}\". Use one of {Choices<T>()}."),
        };

    private static RdfSyntax? SyntaxOf(string? format, string? path) => format is null
        ? RdfSyntax.FromExtension(Path.GetExtension(OutputFile.InnerName(path ?? "")))
        : FormatNames.Syntax(format)
            ?? throw new UsageException($"--format is \"{format}\". Use one of {FormatNames.Syntaxes}, or {Gost}.");
}
