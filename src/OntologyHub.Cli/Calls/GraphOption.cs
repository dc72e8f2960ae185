namespace OntologyHub.Cli.Calls;

internal static class GraphOption
{
    public static Option<string> Create(string description) => new("--graph")
    {
        Description = description + " \"default\" is the unnamed graph.",
        HelpName = "IRI",
    };

    /// <summary>The graph that a value names. Null is the unnamed one.</summary>
    public static Iri? Parse(string? text, string option = "--graph") => text switch
    {
        null or "default" => null,
        _ when IriReference.IsValid(text) => new Iri(text),
        _ => throw new UsageException(
            $"{option} is \"{text}\". It must be \"default\" or an absolute IRI with no brackets: https://example.org/a"),
    };

    /// <summary>A graph that must exist. One that a blank node names is given as "ontohub list" prints it.</summary>
    public static Term? ParseExisting(string? text) => text is ['_', ':', _, ..] ? new BlankNode(text[2..]) : Parse(text);

    public static void Require(Snapshot snapshot, Term? graph)
    {
        if (snapshot.FindGraph(graph) is null)
        {
            throw new HubException($"There is no graph {graph}. \"ontohub list\" shows the graphs.");
        }
    }
}
