using System.Diagnostics;
using System.Globalization;
using OntologyHub.Rdf;
using OntologyHub.Shacl;
using OntologyHub.Store;

// The counterpart of peers/JenaShacl.java: it reads the same jobs, and prints the same.
var runs = int.Parse(args[0], CultureInfo.InvariantCulture);
while (Console.ReadLine()?.Split('\t') is [var reportFile, var shapesFile, .. var dataFiles])
{
    var triples = new QuadList();
    Read(shapesFile, triples);
    var shapes = ShapesGraph.Parse(triples);
    using var store = QuadStore.Open(reportFile + ".store");
    using (var transaction = store.BeginWrite())
    {
        using var changes = transaction.NewChangeset();
        Array.ForEach(dataFiles, file => Read(file, changes.Additions));
        transaction.Apply(changes);
        transaction.Commit("benchmark", "Load the data");
    }

    using var snapshot = store.Read();
    ValidationReport? report = null;
    for (var run = 0; run < runs; run++)
    {
        var start = Stopwatch.GetTimestamp();
        report = shapes.Validate(snapshot);
        Console.Write(string.Create(CultureInfo.InvariantCulture, $"{Stopwatch.GetElapsedTime(start).TotalMilliseconds} "));
    }

    Console.WriteLine();
    using var output = File.Create(reportFile);
    var writer = RdfWriter.Create(output, RdfSyntax.NTriples);
    report?.WriteTo(writer);
    writer.Complete();
}

static void Read(string path, IQuadSink sink)
{
    using var input = File.OpenRead(path);
    RdfReader.Read(input, sink, new RdfReadOptions { Name = path, BaseIri = "http://example.org/" });
}
