using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Vocabularies.Correspondences.Deriving;

/// <summary>The stated correspondences and hierarchies of a snapshot, read as they are asked for. It serves one thread.</summary>
/// <param name="mostOfOneType">Of a concept's correspondences, no more are read.</param>
internal sealed class MatchGraph(Snapshot snapshot, string baseIri, int mostOfOneType = int.MaxValue)
{
    private readonly RowTerms _terms = new(baseIri);
    private readonly Dictionary<Term, List<Derivation>> _own = [];
    private readonly Dictionary<Term, List<Term>> _parents = [];
    private readonly Dictionary<Term, List<Term>> _sets = [];
    private readonly Dictionary<Term, Scheme?> _schemes = [];
    private readonly Dictionary<Term, Scheme?> _schemesOfGraphs = [];

    /// <summary>What is stated of a concept, from either end.</summary>
    public List<Derivation> Own(Term concept) => Remembered(_own, concept, () =>
    {
        var stated = Fits.All.SelectMany(type => snapshot.Objects(concept, type.Property()).Take(mostOfOneType)
            .Select(target => new Step(concept, type, target, StepKind.Stated))).ToList();
        var reversed = Fits.All.SelectMany(type => snapshot.Subjects(type.Property(), concept).Take(mostOfOneType)
            .Select(source => new Step(concept, type.Reversed(), source, StepKind.Reversed)));
        var targets = stated.Select(step => step.To).ToHashSet();
        return
        [
            .. from step in stated.Concat(reversed.Where(step => !targets.Contains(step.To)))
               let scheme = step.To is Literal ? null : SchemeOf(step.To)
               where scheme is not null && scheme != SchemeOf(concept)
               select new Derivation(step.Type, scheme, [step]),
        ];
    });

    /// <summary>
    /// What holds all of a concept: its parents, the classes of a compound number, the only member of a set, or the one rubric
    /// that took it over.
    /// </summary>
    public List<Term> Parents(Term concept) => Remembered(_parents, concept, () =>
    {
        var replacements = snapshot.Objects(concept, DcTerms.IsReplacedBy).ToList();
        var classes = snapshot.Objects(concept, _terms.Component).ToList();
        var narrows = classes.Count > 0 && CodeOf(concept) is { } code && Composites.Narrows(UdcNumber.Parse(code).Root);
        var above = replacements.Count == 1 ? replacements
            : snapshot.Objects(concept, _terms.Member).ToList() is [_] branch ? branch
            : classes.Count > 0 ? narrows ? classes : []
            : snapshot.Objects(concept, Skos.Broader).Union(snapshot.Subjects(Skos.Narrower, concept));
        return [.. above.Where(parent => parent is not Literal && SchemeOf(parent) == SchemeOf(concept))];
    });

    /// <summary>The sets that hold all of a concept.</summary>
    /// <param name="line">The concept and its ancestors.</param>
    public IEnumerable<Term> Sets(Term concept, List<Term> line) => line
        .SelectMany(rubric => Remembered(_sets, rubric, () => [.. snapshot.Subjects(_terms.Member, rubric)]))
        .Distinct()
        .Where(set => !snapshot.Objects(set, _terms.Exception)
            .Any(exception => line.Contains(exception) || Reachable.From([exception], Parents).Contains(concept)));

    /// <summary>Takes a code that its scheme does not hold for a concept under some others.</summary>
    public void Assume(Term concept, Scheme scheme, List<Term> parents) =>
        (_schemes[concept], _parents[concept]) = (scheme, parents);

    public Scheme? SchemeOf(Term concept) => Remembered(_schemes, concept, () => Holder(concept)
        ?? snapshot.Objects(concept, _terms.Member).Select(Holder).FirstOrDefault());

    public string? CodeOf(Term concept) =>
        snapshot.Objects(concept, Skos.Notation).OfType<Literal>().FirstOrDefault()?.Lexical
            ?? SchemeOf(concept)?.CodeOf(concept);

    public EndView View(Term concept, IReadOnlyList<string> languages)
    {
        IEnumerable<Term> Of(Term subject, Iri property) => snapshot.Objects(subject, property);
        var names = Of(concept, Skos.PrefLabel)
            .Concat(Of(concept, SkosXl.PrefLabel).SelectMany(label => Of(label, SkosXl.LiteralForm)));
        return new EndView(KeyOf(concept), Rubric.IdOf(concept), LanguageChoice.Best(names.OfType<Literal>(), languages)?.Lexical)
        {
            Excluded = Of(concept, Owl.Deprecated).Contains(RowTerms.True) ? true : null,
        };
    }

    /// <summary>A path in one line: grnti 02.15.21 ⊂ 02.15 —broad→ rgnf 03-110.</summary>
    public string Spell(Derivation way)
    {
        string Name(Term concept, bool withScheme) => (withScheme ? $"{SchemeOf(concept)?.Id} " : "") + KeyOf(concept);
        return Name(way.Path[0].From, withScheme: true) + string.Concat(way.Path.Select(step => step.Kind == StepKind.Within
            ? $" {(step.Type == Fit.Broad ? "⊂" : "∋")} {Name(step.To, withScheme: false)}"
            : $" —{step.Type.Name()}{(step.Kind == StepKind.Reversed ? ", reversed" : "")}→ {Name(step.To, withScheme: true)}"));
    }

    private static T Remembered<T>(Dictionary<Term, T> known, Term key, Func<T> read) =>
        known.TryGetValue(key, out var value) ? value : known[key] = read();

    private string KeyOf(Term concept) => CodeOf(concept) ?? RubricTree.EndOf(Rubric.IdOf(concept));

    /// <summary>The scheme whose graph describes it, or else the one whose IRIs it is among.</summary>
    private Scheme? Holder(Term concept) =>
        snapshot.MatchQuads(concept, RdfNs.Type, null).Select(quad => quad.Graph).OfType<Term>()
            .Select(graph => Remembered(
                _schemesOfGraphs, graph, () => Scheme.OfGraph(baseIri, graph) is { } one && one.IsLoaded(snapshot) ? one : null))
            .OfType<Scheme>()
            .MinBy(scheme => scheme.CodeOf(concept) is null)
        ?? (concept is Iri { Value: var iri } && iri.StartsWith(baseIri + "id/", StringComparison.Ordinal)
            && iri[(baseIri.Length + "id/".Length)..].Split('/') is [var id, _] && Scheme.IsId(id)
            ? Scheme.Named(baseIri, id)
            : null);
}
