using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Server.Uploading;

/// <summary>A concept of the sample tree.</summary>
internal sealed record SampleConcept(string? Code, Literal? Name, int Depth);

/// <summary>A graph that plain RDF fills.</summary>
internal sealed record FilledGraph(Term? Name, long Before, long After);

/// <summary>
/// What a trial or an import found. It is filled in as the work goes, so a failure still shows how far that got.
/// </summary>
internal sealed class ImportOutcome
{
    public IReadOnlyList<TableSample> Tables { get; set; } = [];

    public ImportReport? Report { get; set; }

    /// <summary>Set for correspondences.</summary>
    public TableReport? Table { get; set; }

    public IReadOnlyList<SampleConcept> Tree { get; set; } = [];

    public IReadOnlyList<FilledGraph> Graphs { get; set; } = [];

    public IReadOnlyList<Quad> Added { get; set; } = [];

    public IReadOnlyList<Quad> Removed { get; set; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The state of the graphs that it writes to, by which an import knows that its trial still holds.</summary>
    public string? Basis { get; set; }

    /// <summary>The import was not made, because those graphs had changed. This is a new trial.</summary>
    public bool WasOvertaken { get; set; }

    /// <summary>Null after a failure.</summary>
    public WriteResult? Result { get; set; }

    public bool IsSubmitted { get; set; }

    public Problem? Problem { get; set; }
}
