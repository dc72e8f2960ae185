using System.Text;
using System.Text.RegularExpressions;

namespace OntologyHub.Vocabularies.Schemes;

/// <summary>A request about a vocabulary that cannot be met, with a message for whoever made it.</summary>
internal sealed class VocabularyException(string message, Refusal kind = Refusal.BadInput) : Exception(message)
{
    public Refusal Kind => kind;

    /// <summary>The part of an edit that is at fault, such as <c>notation</c> or <c>altLabel@ru</c>.</summary>
    public string? Field { get; init; }
}

internal enum Refusal
{
    BadInput,
    NotFound,

    /// <summary>The request is sound, but clashes with what the store holds.</summary>
    Conflict,
}

/// <summary>A scheme of a hub. Its concepts are those that its graph describes, whoever minted their IRIs.</summary>
internal sealed partial record Scheme
{
    /// <summary>They name the hub's other kinds of things under <c>id/</c>, or its own graphs.</summary>
    private static readonly HashSet<string> Reserved =
    [
        "publication", "person", "organisation", "project", "event", "link", "text", "correspondence", "concordance",
        "collection", "edition", "editions", "registry", "notation-rule", "shape", "shapes", "guards", "bundled", "examples",
        "working-table", "default", "entity", "resource", "concept-set", "ontology",
    ];

    private Scheme(string baseIri, string id) =>
        (BaseIri, Id, Iri, Graph) = (baseIri, id, new Iri($"{baseIri}id/{id}"), new Iri($"{baseIri}graph/{id}"));

    public string BaseIri { get; }

    public string Id { get; }

    public Iri Iri { get; }

    public Iri Graph { get; }

    public static bool IsId(string id) => id.Length is > 0 and <= 100 && char.IsLetterOrDigit(id[0])
        && id.All(sign => char.IsLetterOrDigit(sign) || sign is '-' or '_' or '.') && !Reserved.Contains(id);

    /// <summary>A scheme that need not exist yet.</summary>
    public static Scheme Named(string baseIri, string id) => IsId(id)
        ? new Scheme(baseIri, id)
        : throw new VocabularyException(Reserved.Contains(id)
            ? $"\"{id}\" cannot be a scheme's id, because the hub names other things with it. Choose another."
            : $"\"{id}\" cannot be a scheme's id. Use letters, digits, hyphens and dots, as in grnti or oecd-fos.");

    /// <summary>A scheme that has a table in the store.</summary>
    public static Scheme Require(Snapshot snapshot, string baseIri, string id) =>
        Named(baseIri, id) is var scheme && scheme.IsLoaded(snapshot)
            ? scheme
            : throw new VocabularyException(
                $"There is no scheme \"{id}\". \"ontohub list\" shows the schemes.", Refusal.NotFound);

    /// <summary>The schemes that have tables, by id.</summary>
    public static IEnumerable<Scheme> All(Snapshot snapshot, string baseIri) => snapshot.Graphs
        .Select(graph => OfGraph(baseIri, graph.Name))
        .OfType<Scheme>()
        .Where(scheme => scheme.IsLoaded(snapshot))
        .OrderBy(scheme => scheme.Id, StringComparer.Ordinal);

    /// <summary>The scheme that a graph would hold, going by its name alone.</summary>
    public static Scheme? OfGraph(string baseIri, Term? graph) =>
        graph is Iri { Value: var name } && name.StartsWith(baseIri + "graph/", StringComparison.Ordinal)
            && name[(baseIri.Length + "graph/".Length)..] is var id && IsId(id)
            ? new Scheme(baseIri, id)
            : null;

    /// <summary>The first loaded scheme whose graph has a triple that fits a pattern.</summary>
    public static Scheme? Stating(Snapshot snapshot, string baseIri, Term? subject, Iri property, Term? value) =>
        snapshot.MatchQuads(subject, property, value)
            .Select(quad => OfGraph(baseIri, quad.Graph))
            .FirstOrDefault(scheme => scheme?.IsLoaded(snapshot) == true);

    /// <summary>
    /// Writes an ASCII sign other than a letter, a digit, a dot, a hyphen or an underscore as ~ and two hex digits.
    /// </summary>
    public static string Escape(string code)
    {
        static bool IsPlain(char sign) => !char.IsAscii(sign) || char.IsAsciiLetterOrDigit(sign) || sign is '.' or '-' or '_';

        // A path segment of dots alone would be resolved away.
        var isDots = !code.AsSpan().ContainsAnyExcept('.');
        return !isDots && code.All(IsPlain)
            ? code
            : code.Aggregate(new StringBuilder(), (text, sign) =>
                text.Append(IsPlain(sign) && !isDots ? $"{sign}" : $"~{(int)sign:X2}")).ToString();
    }

    /// <summary>The code that <see cref="Escape"/> wrote so.</summary>
    public static string Unescape(string segment) =>
        Escaped().Replace(segment, sign => $"{(char)Convert.FromHexString(sign.ValueSpan[1..])[0]}");

    /// <summary>Whether its graph describes a concept scheme, under this IRI or any other.</summary>
    public bool IsLoaded(Snapshot snapshot) => snapshot.FindGraph(Graph) is { Count: > 0 }
        && (snapshot.Holds(new Quad(Iri, RdfNs.Type, Skos.ConceptScheme, Graph))
            || snapshot.MatchQuads(null, RdfNs.Type, Skos.ConceptScheme).Any(quad => quad.Graph == Graph));

    /// <summary>The IRI that the hub mints for a code.</summary>
    public Iri ConceptIri(string code) => new($"{Iri.Value}/{Escape(code)}");

    /// <summary>A class or property of the hub's model.</summary>
    public Iri Term(string name) => new($"{BaseIri}ontology/{name}");

    /// <summary>The code from which the hub minted an IRI. Null for anyone else's IRI.</summary>
    public string? CodeOf(Term concept) =>
        concept is Iri { Value: var name } && name.StartsWith(Iri.Value + "/", StringComparison.Ordinal)
            ? Unescape(name[(Iri.Value.Length + 1)..])
            : null;

    [GeneratedRegex("~[0-7][0-9A-F]", RegexOptions.None, matchTimeoutMilliseconds: 1000)]
    private static partial Regex Escaped();
}
