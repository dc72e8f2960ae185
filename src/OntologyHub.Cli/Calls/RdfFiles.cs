namespace OntologyHub.Cli.Calls;

internal static class RdfFiles
{
    /// <summary>Reads a file with its blank nodes named after its content, so that reading it again changes nothing.</summary>
    /// <param name="sinkFor">Gives the sink, from the file's name and its open content.</param>
    public static void Read(
        string path, Hub hub, RdfReadOptions options, Func<string, Stream, IQuadSink> sinkFor, CancellationToken cancellation)
    {
        using var content = InputFiles.OpenSeekable(path, hub, cancellation);
        var scope = content is FileStream file
            ? BlankNodeScope.OfOpenFile(file, options.Graph)
            : BlankNodeScope.OfContent(content, options.Graph);
        options = options with { Name = NameOf(path), Syntax = RdfSyntax.FromExtension(path), BlankNodes = scope };
        RdfReader.Read(content, sinkFor(options.Name, content), options, cancellation);
    }

    /// <summary>Reads files into one graph, whatever graphs they name.</summary>
    public static void ReadInto(
        Iri graph, IEnumerable<string> paths, Hub hub, RemoteAccess remote, IQuadSink sink, CancellationToken cancellation)
    {
        var options = new RdfReadOptions { BaseIri = hub.BaseIri, Graph = graph, Remote = remote, OnWarning = Output.Notice };
        foreach (var path in paths)
        {
            Read(path, hub, options, (_, _) => new IntoGraph(graph, sink), cancellation);
        }
    }

    public static string NameOf(string path) => path == InputFiles.StandardInput ? "standard input" : path;
}
