using OntologyHub.Text.Analysis;
using OntologyHub.Vocabularies.Browsing;

namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>A scheme's concepts in memory, kept for each revision of its graph. A scheme that is not loaded has none.</summary>
internal sealed class RubricTree
{
    private static readonly RevisionCache<(Iri Graph, string? Revision, Iri? Rule), RubricTree> Known =
        new(600_000, tree => 100 + tree.All.Count);

    private readonly Dictionary<Term, Rubric> _byIri;
    private readonly Dictionary<string, Rubric> _byCode = [];

    private RubricTree(Scheme scheme, NotationRule rule, SchemeContent content)
    {
        (Scheme, Rule) = (scheme, rule);
        IsLoaded = content.Described.Count > 0;
        IsPartial = content.View(scheme.Iri).Literals(scheme.Term("isPartial")).Any(flag => flag.Lexical is "true" or "1");
        _byIri = content.Concepts.Values.ToDictionary(concept => concept.Iri, Read);
        GiveCodes(content);
        All = [.. rule.Order.Sort(_byIri.Values.OrderBy(rubric => rubric.Id, StringComparer.Ordinal), rubric => rubric.Key)];
        foreach (var (place, rubric) in All.Index())
        {
            rubric.Place = place;
            rubric.Parents.AddRange(
                content.View(rubric.Iri).Broader.Select(Find).OfType<Rubric>().Where(up => !up.Equals(rubric)));
            if (!rubric.IsExcluded)
            {
                rubric.Parents.ForEach(parent => parent.Children.Add(rubric));
            }
        }

        Tops = [.. InUse.Where(rubric => rubric.Parents.TrueForAll(parent => parent.IsExcluded))];
    }

    public Scheme Scheme { get; }

    public NotationRule Rule { get; }

    public bool IsLoaded { get; }

    /// <summary>The scheme has more rubrics than these.</summary>
    public bool IsPartial { get; }

    /// <summary>In the order of their codes.</summary>
    public IReadOnlyList<Rubric> All { get; }

    public IEnumerable<Rubric> InUse => All.Where(rubric => !rubric.IsExcluded);

    public IReadOnlyList<Rubric> Tops { get; }

    /// <summary>The rubrics in use, each after a parent of it.</summary>
    public IReadOnlyList<Rubric> Downwards => field ??= [.. Reachable.From(Tops, rubric => rubric.Children).Union(InUse)];

    public CodeSet Codes => field ??= new CodeSet(_byCode.Keys);

    private ILookup<string, Rubric> ByName => field ??= All
        .SelectMany(rubric => rubric.Names.Select(name => NameKey(name.Lexical)).Distinct(), (rubric, key) => (rubric, key))
        .ToLookup(each => each.key, each => each.rubric);

    public static RubricTree Of(Snapshot snapshot, Scheme scheme, CancellationToken cancellation)
    {
        var rule = NotationRule.Of(snapshot, scheme);
        return Known.Get(
            (scheme.Graph, snapshot.FindGraph(scheme.Graph)?.Revision, rule.Iri),
            () => new RubricTree(
                scheme,
                rule,
                scheme.IsLoaded(snapshot) ? SchemeContent.Read(snapshot, scheme, cancellation) : new SchemeContent([])));
    }

    /// <summary>What names share that differ only in case, punctuation and look-alike letters.</summary>
    public static string NameKey(string name) => Words.NameKey(Words.Of(name));

    public static string EndOf(string iri) => iri[(iri.LastIndexOfAny(['/', '#', ':']) + 1)..];

    public Rubric? Find(Term iri) => _byIri.GetValueOrDefault(iri);

    public Rubric? WithCode(string code) => _byCode.GetValueOrDefault(code);

    public IEnumerable<Rubric> Called(string name) => NameKey(name) is { Length: > 0 } key ? ByName[key] : [];

    /// <summary>The rubrics in use to which an excluded one leads.</summary>
    public IEnumerable<Rubric> Successors(Rubric excluded) =>
        Reachable.From([excluded], rubric => rubric.IsExcluded ? rubric.Replacements.Select(Find).OfType<Rubric>() : [])
            .Where(rubric => !rubric.IsExcluded);

    /// <summary>The nearest rubric above a code that is not held, going by the notation.</summary>
    public Rubric? Above(string code)
    {
        // A deep UDC number is often typed without its later dots, which only group its digits.
        var isUngrouped = Rule.IsUdc && !Rule.IsValid(code) && code.All(sign => sign == '.' || char.IsAsciiDigit(sign));
        var above = isUngrouped
            ? Enumerable.Range(1, Math.Clamp(code.Length - 1, 0, 40)).Select(cut => code[..^cut]).FirstOrDefault(Codes.Contains)
            : Rule.IsValid(code) ? Rule.ParentOf(code, Codes) : null;
        return above is null ? null : WithCode(above);
    }

    private static Rubric Read(Concept concept) => new(concept.Iri, RubricKind.Held)
    {
        Names = [.. concept.Labels(Skos.PrefLabel)],
        Synonyms = [.. concept.Labels(Skos.AltLabel), .. concept.Labels(Skos.HiddenLabel)],
        IsExcluded = concept.IsExcluded,
        Replacements = [.. concept.Replacements],
    };

    /// <summary>Of two concepts with one code, that in use has it. If both are in use, they go by their IRIs.</summary>
    private void GiveCodes(SchemeContent content)
    {
        string CodeOf(Rubric rubric) => content.View(rubric.Iri).Notation ?? Scheme.CodeOf(rubric.Iri) ?? EndOf(rubric.Id);
        foreach (var same in _byIri.Values.GroupBy(CodeOf).Where(same => same.Key.Length > 0))
        {
            if ((same.Count() == 1 ? [.. same] : same.Where(rubric => !rubric.IsExcluded).ToList()) is [var only])
            {
                (only.Code, _byCode[same.Key]) = (same.Key, only);
            }
        }
    }
}
