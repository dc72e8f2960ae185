using OntologyHub.Vocabularies.Editions;

namespace OntologyHub.Server.Http;

/// <summary>The parameter by which a reading route shows a past edition.</summary>
internal static class EditionParameter
{
    public const string Name = "edition";

    public static Parameter Description { get; } = new(Name, "SCHEME/NAME. That scheme is then as it was in that edition.");

    /// <param name="scheme">The scheme that the route is about, whose editions may go by their names alone.</param>
    public static Snapshot ReadEdition(this HttpContext context, Hub hub, Parameters parameters, string? scheme = null) =>
        EditionBook.Read(hub.Store, hub.BaseIri, EditionBook.Qualified(scheme, parameters.First(Name)), context.RequestAborted);
}
