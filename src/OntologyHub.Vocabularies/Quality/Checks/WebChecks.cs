using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Quality.Checks;

/// <summary>Whether the scheme works as linked data. Nothing here asks the network.</summary>
internal static class WebChecks
{
    /// <summary>Not SKOS, though a browser shows SKOS there.</summary>
    private const string SecureSkos = "https://www.w3.org/2004/02/skos/core#";

    private static readonly Dictionary<string, string> Defined = new Iri[]
        {
            Skos.Concept, Skos.ConceptScheme, Skos.Collection, Skos.OrderedCollection, Skos.InScheme, Skos.Notation, Skos.Member,
        }
        .Concat(Skos.TextProperties).Select(Skos.NameOf)
        .Concat(LinkKind.All.SelectMany(kind => new[] { kind.Name, kind.InverseName }))
        .Union(["memberList", "semanticRelation"])
        .ToDictionary(name => name, StringComparer.OrdinalIgnoreCase);

    /// <summary>One finding a term, however often it is used.</summary>
    public static IEnumerable<Fault> UndefinedTerms(CheckedScheme scheme)
    {
        var uses = scheme.Triples
            .Where(triple => IsUndefined(triple.Predicate) || IsUndefined(triple.Object) || IsUndefined(triple.Subject))
            .SelectMany(triple => new[] { triple.Subject, triple.Predicate, triple.Object }.Where(IsUndefined),
                (triple, term) => (Term: (Iri)term, triple.Subject))
            .ToLookup(use => use.Term, use => use.Subject);
        var resources = uses.Count == 0 ? [] : scheme.Resources.ToDictionary(resource => resource.Term);
        return from same in uses
               let users = scheme.Sorted(same.Distinct().Select(subject => resources[subject]))
               let more = users.Count > 1 ? $", used here and on {Tidy.Count(users.Count - 1, "other resource")}," : ""
               let hint = Defined.TryGetValue(NameOf(same.Key), out var meant) ? $" Write <{Skos.Namespace}{meant}>." : ""
               select new Fault(users[0], $"{same.Key}{more} is not a term of SKOS.{hint}", users[1..]);
    }

    public static IEnumerable<Fault> NonHttp(CheckedScheme scheme) =>
        from resource in scheme.Resources
        where (resource.IsConcept || resource.IsScheme)
            && !resource.Id.StartsWith("http://", StringComparison.OrdinalIgnoreCase)
            && !resource.Id.StartsWith("https://", StringComparison.OrdinalIgnoreCase)
        select new Fault(resource, resource.Term is Iri ? $"Its IRI is {resource.Term}." : "It is a blank node.");

    public static IEnumerable<Fault> NoOutgoingLinks(CheckedScheme scheme) =>
        scheme.Lacking(concept => concept.HasOutgoingLink, "link to another vocabulary");

    private static string NameOf(Iri term) => term.Value[(term.Value.IndexOf('#', StringComparison.Ordinal) + 1)..];

    private static bool IsUndefined(Term term) => term is Iri iri
        && (iri.Value.StartsWith(Skos.Namespace, StringComparison.Ordinal)
            ? NameOf(iri) is { Length: > 0 } name && Defined.GetValueOrDefault(name) != name
            : iri.Value.Length > SecureSkos.Length && iri.Value.StartsWith(SecureSkos, StringComparison.Ordinal));
}
