using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Deriving;
using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Correspondences.Suggesting;

namespace OntologyHub.Server.Concordances;

/// <summary>A rubric in one of the two trees.</summary>
/// <param name="Coverage">That of its branch.</param>
/// <param name="Open">The rubrics under it, if it is on the way to the chosen one.</param>
internal sealed record BenchNode(TermView Name, bool IsCurrent, bool IsMapped, CoverageCount Coverage, BenchLevel? Open);

/// <param name="Before">How many siblings are left out, and the address that shows the nearest of them.</param>
internal sealed record BenchLevel(
    IReadOnlyList<BenchNode> Nodes, (int Count, string Href)? Before, (int Count, string Href)? After);

/// <summary>What the workbench shows for one source.</summary>
internal sealed class Workbench
{
    private const int Candidates = 7;
    private const int LevelSize = 100;
    private const int MostRows = 200;

    private readonly PairView _view;

    /// <param name="source">A code, an IRI or a name. By default, the first rubric that is unmapped.</param>
    /// <param name="target">One that the reader has picked.</param>
    public Workbench(PairView view, string? source, string? target)
    {
        (_view, var pair) = (view, view.Pair);
        var (left, right) = pair.Coverage;
        Source = Find(pair.From, source) ?? left.NextUnmapped(null) ?? pair.From.InUse.FirstOrDefault();
        (Whole, Next) = (left.Whole, left.NextUnmapped(Source));
        var picked = Find(pair.To, target);
        if (Source is not null)
        {
            Stated = [.. pair.Sorted(pair.BySource[Source]).Take(MostRows)];
            Derived = new Translator(pair.Snapshot, pair.BaseIri, pair.Cancellation).Translate(Source.Iri, pair.To.Scheme)
                .Where(way => way.Path.Count > 1).Take(Candidates).ToList();
            Suggested = new Suggester(pair, view.Languages).For(Source, Candidates);
            Rejected = [.. pair.Own.Rejected.Where(row => row.Source.Equals(Source)).Take(MostRows)];
            Picked = picked is null || Stated.Concat(Suggested).Any(row => row.Target.Equals(picked)) ? null : picked;
        }

        Target = picked ?? Suggested.Concat(Stated).Select(row => row.Target).FirstOrDefault();
        Sources = Level(pair.From.Tops, WayTo(Source), left, rubric => view.Bench(rubric.Key));
        Targets = Level(pair.To.Tops, WayTo(Target), right, rubric => view.Bench(Source?.Key, rubric.Key));
    }

    public Rubric? Source { get; }

    /// <summary>That at which the right tree is open.</summary>
    public Rubric? Target { get; }

    /// <summary>The reader's own choice, unless it is stated or suggested already.</summary>
    public Rubric? Picked { get; }

    public Rubric? Next { get; }

    public CoverageCount Whole { get; }

    public IReadOnlyList<Correspondence> Stated { get; } = [];

    public IReadOnlyList<Derivation> Derived { get; } = [];

    public IReadOnlyList<Correspondence> Suggested { get; } = [];

    public IReadOnlyList<Correspondence> Rejected { get; } = [];

    public BenchLevel Sources { get; }

    public BenchLevel Targets { get; }

    public string? Problem { get; set; }

    /// <summary>What was typed for a target that could not be stated.</summary>
    public string? Typed { get; set; }

    public string? Proposal { get; init; }

    /// <summary>From the top down, by first parents.</summary>
    public static List<Rubric> WayTo(Rubric? rubric) => rubric is null
        ? []
        : [.. Reachable.From([rubric], each => each.Parents.Where(parent => !parent.IsExcluded).Take(1)).AsEnumerable()
            .Reverse()];

    private Rubric? Find(RubricTree tree, string? name)
    {
        try
        {
            return name is null ? null : new CodeFinder(_view.Pair.Snapshot, tree).Require(name);
        }
        catch (VocabularyException error)
        {
            Problem = error.Message;
            return null;
        }
    }

    private BenchLevel Level(IReadOnlyList<Rubric> all, List<Rubric> way, Coverage coverage, Func<Rubric, string> href)
    {
        const int Deepest = 64;
        var next = way.FirstOrDefault();
        var start = all.Index().FirstOrDefault(each => each.Item.Equals(next)).Index / LevelSize * LevelSize;
        var nodes = all.Skip(start).Take(LevelSize).Select(rubric => new BenchNode(
            _view.Link(rubric, href(rubric)),
            rubric.Equals(next) && way.Count == 1,
            coverage.IsStated(rubric),
            coverage.Of(rubric),
            rubric.Equals(next) && rubric.Children.Count > 0 && way.Count < Deepest
                ? Level(rubric.Children, way[1..], coverage, href)
                : null));
        var rest = all.Count - start - LevelSize;
        return new BenchLevel(
            [.. nodes], start > 0 ? (start, href(all[start - 1])) : null, rest > 0 ? (rest, href(all[start + LevelSize])) : null);
    }
}
