using OntologyHub.Vocabularies.Editions;

namespace OntologyHub.Cli.Calls;

/// <summary>The options and arguments that name a scheme, a concept or an edition.</summary>
internal static class SchemeOptions
{
    public static Argument<string> Scheme { get; } = new("SCHEME") { Description = "The scheme's id, such as grnti." };

    public static Argument<string> Concept { get; } = new("CONCEPT") { Description = "Its code, IRI or name." };

    public static Option<string> Edition { get; } = new("--edition")
    {
        Description = "Read a scheme as it was in an edition: SCHEME/NAME, or just NAME where the scheme is named.",
        HelpName = "EDITION",
    };

    public static Option<string> Create(string description) => new("--scheme") { Description = description, HelpName = "ID" };

    /// <summary>The present, or the edition that the call asks for.</summary>
    public static Snapshot Read(ParseResult call, Hub hub, string? scheme, CancellationToken cancellation) =>
        EditionBook.Read(hub.Store, hub.BaseIri, EditionBook.Qualified(scheme, call.GetValue(Edition)), cancellation);
}
