using OntologyHub.Shacl;

namespace OntologyHub.Cli.Calls;

/// <summary>The options that say which shapes a graph is checked against, and what it is read together with.</summary>
internal static class ShapesOptions
{
    public static Option<string[]> Shapes { get; } = new("--shapes")
    {
        Description = "A file of shapes, or the IRI of a graph that holds them. May be repeated. By default, the bundled shapes.",
        HelpName = "FILE",
    };

    public static Option<string[]> DependsOn { get; } = new("--depends-on")
    {
        Description = "A graph that the data refers to. It is read too, but its nodes are not checked. May be repeated.",
        HelpName = "IRI",
    };

    /// <summary>The values of --shapes. One that names no file and has a scheme is taken for a graph.</summary>
    public static (string[] Files, Iri[] Graphs) ShapesOf(ParseResult call)
    {
        var isGraph = (call.GetValue(Shapes) ?? []).Distinct()
            .ToLookup(value => !Path.Exists(value) && !Path.IsPathRooted(value) && IriReference.IsValid(value));
        return ([.. isGraph[false].Select(InputFiles.Require)], [.. isGraph[true].Select(value => new Iri(value))]);
    }

    public static Term?[] DependenciesOf(ParseResult call) =>
        [.. (call.GetValue(DependsOn) ?? []).Select(value => GraphOption.Parse(value, DependsOn.Name))];

    /// <summary>The shapes of some files, which an error names.</summary>
    public static ShapesGraph Require(string[] files, Func<ShapesGraph> read)
    {
        var names = string.Join(", ", files.Select(RdfFiles.NameOf));
        try
        {
            return read() is { Targeted.Count: > 0 } shapes
                ? shapes
                : throw new HubException(
                    $"{names}: No shape has a target, so nothing would be checked. Is this a file of shapes?");
        }
        catch (ShapesException error)
        {
            throw new ShapesException($"{names}: {error.Message}", error);
        }
    }
}
