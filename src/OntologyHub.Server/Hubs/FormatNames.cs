namespace OntologyHub.Server.Hubs;

/// <summary>What users and clients call the formats: an extension, a name or a media type.</summary>
internal static class FormatNames
{
    public static string Syntaxes { get; } = string.Join(", ", RdfSyntax.All.Select(syntax => syntax.Extension));

    public static string Results { get; } = string.Join(", ", ResultFormat.All);

    public static RdfSyntax? Syntax(string name) => RdfSyntax.FromMediaType(name)
        ?? RdfSyntax.FromExtension(name)
        ?? RdfSyntax.All.FirstOrDefault(syntax => Letters(syntax.Name).Equals(Letters(name), StringComparison.OrdinalIgnoreCase));

    public static ResultFormat? Result(string name) => ResultFormat.FromName(name) ?? ResultFormat.FromMediaType(name);

    private static string Letters(string name) => string.Concat(name.Where(char.IsAsciiLetter));
}
