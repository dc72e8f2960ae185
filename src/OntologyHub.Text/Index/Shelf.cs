using OntologyHub.Store.Index;

namespace OntologyHub.Text.Index;

/// <summary>What a text is to its subject. Of two equally close matches, the earlier role comes first.</summary>
internal enum TextRole
{
    Code,
    Name,
    OtherName,
    Note,

    /// <summary>Any text that is not a vocabulary's: a title, an abstract, a person's name.</summary>
    Other,
}

/// <summary>
/// A part of the store's texts with an index of its own. The vocabularies' texts stand apart from the rest, so that a search for
/// concepts never waits while a large catalogue is indexed.
/// </summary>
/// <param name="roles">The vocabularies' properties.</param>
internal sealed class Shelf(IReadOnlyDictionary<Iri, TextRole> roles, bool holdsVocabularies)
{
    /// <summary>Raise it with any change to the fields or to the analysis of words.</summary>
    private const int CurrentLayout = 1;

    public string Name => holdsVocabularies ? "text-concepts" : "text-other";

    /// <summary>An index that was saved with another layout is rebuilt.</summary>
    public string Layout => string.Join(
        ' ', roles.Select(role => $"{role.Key}{role.Value}").Order(StringComparer.Ordinal).Prepend($"{CurrentLayout}"));

    /// <summary>Null when they cannot be listed.</summary>
    public IReadOnlyCollection<Term>? Properties => holdsVocabularies ? [.. roles.Keys] : null;

    public bool Holds(Term property) => (property is Iri iri && roles.ContainsKey(iri)) == holdsVocabularies;

    /// <summary>Null for a quad that does not belong here. A code may have any datatype; other texts are strings.</summary>
    public TextRole? RoleOf(Quad quad) =>
        quad is { Predicate: Iri property, Object: Literal text } && Holds(property)
        && roles.GetValueOrDefault(property, TextRole.Other) is var role
        && (role == TextRole.Code || text.Language is not null || text.Datatype == Xsd.String)
            ? role
            : null;

    /// <summary>The quads of a snapshot that belong here.</summary>
    /// <param name="wanted">Chooses among quads in the order PSO, before their terms are read.</param>
    public IEnumerable<Quad> Read(Snapshot snapshot, GraphFilter graphs, Func<IdQuad, bool>? wanted = null)
    {
        var state = snapshot.State;
        var (subjects, properties, values, names) =
            (state.NewTermReader(), state.NewTermReader(), state.NewTermReader(), state.NewTermReader());
        var own = roles.Keys.Select(property => properties.Find(Utf8Term.From(property))).Where(id => id != 0).ToHashSet();
        var candidates = holdsVocabularies
            ? own.Order().SelectMany(id => state.Scan(graphs, QuadOrder.Pso, id))
            : state.Scan(graphs, QuadOrder.Pso).Where(quad => !own.Contains(quad.A) && MayBeString(quad.C));
        return candidates.Where(wanted ?? (_ => true))
            .Select(quad => new Quad(
                subjects.Read(quad.B).ToTerm(),
                properties.Read(quad.A).ToTerm(),
                values.Read(quad.C).ToTerm(),
                names.Read(quad.G).ToTermOrNull()))
            .Where(quad => RoleOf(quad) is not null);

        bool MayBeString(int id) => id >= state.Index.Dictionary.End
            || state.Index.Dictionary.KindOf(id) is TermKind.SimpleLiteral or TermKind.LanguageLiteral;
    }
}
