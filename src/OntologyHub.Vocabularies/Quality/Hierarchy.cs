namespace OntologyHub.Vocabularies.Quality;

/// <summary>
/// Tells what lies above what, with no walk at all in a tree, however deep. Each cycle is drawn together into one knot. The
/// knots are numbered along a spanning tree, and each knows the least and greatest number below it, which prunes a search.
/// </summary>
internal sealed class Hierarchy
{
    private readonly List<Resource>?[] _parents;
    private readonly Knot[] _knots;
    private readonly CancellationToken _cancellation;

    public Hierarchy(IReadOnlyList<Resource> resources, IEnumerable<Link> links, CancellationToken cancellation)
    {
        (_parents, _knots, _cancellation) = (new List<Resource>[resources.Count], new Knot[resources.Count], cancellation);
        foreach (var link in links.DistinctBy(link => (link.From.Index, link.To.Index)))
        {
            (_parents[link.From.Index] ??= []).Add(link.To);
        }

        List<Knot> downwards = [];
        foreach (var members in Reachable.Components(resources, ParentsOf))
        {
            var knot = new Knot();
            members.ForEach(member => _knots[member.Index] = knot);
            knot.Parents = [.. members.SelectMany(ParentsOf).Select(KnotOf).Where(parent => parent != knot).Distinct()];
            knot.Stem = knot.Parents.MaxBy(parent => parent.Depth);
            knot.Depth = (knot.Stem?.Depth ?? 0) + 1;
            downwards.Add(knot);
            if (members.Count > 1)
            {
                Cycles.Add(members);
            }
        }

        Number(downwards);
    }

    /// <summary>The sets of resources that are all above each other.</summary>
    public List<List<Resource>> Cycles { get; } = [];

    public IReadOnlyList<Resource> ParentsOf(Resource resource) => (IReadOnlyList<Resource>?)_parents[resource.Index] ?? [];

    public bool AreInOneCycle(Resource first, Resource second) => KnotOf(first) == KnotOf(second);

    /// <summary>Whether a chain of links leads up from one resource to another.</summary>
    public bool Leads(Resource from, Resource to)
    {
        _cancellation.ThrowIfCancellationRequested();
        var (start, goal) = (KnotOf(from), KnotOf(to));
        return start == goal || (goal.MayBeAbove(start) && Search(start, goal));
    }

    private static bool Search(Knot start, Knot goal) =>
        Reachable.Nearest(start, knot => knot.Parents.Where(parent => parent == goal || goal.MayBeAbove(parent)))
            .Any(knot => knot.Number >= goal.Number && knot.Number < goal.Number + goal.Size);

    private static void Number(List<Knot> downwards)
    {
        var upwards = Enumerable.Reverse(downwards).ToList();
        upwards.ForEach(knot => knot.Stem?.Size += knot.Size);
        var ground = new Knot();
        foreach (var knot in downwards)
        {
            var stem = knot.Stem ?? ground;
            knot.Number = knot.Least = knot.Greatest = stem.Number + 1 + stem.Numbered;
            stem.Numbered += knot.Size;
        }

        foreach (var knot in upwards)
        {
            foreach (var parent in knot.Parents)
            {
                (parent.Least, parent.Greatest) = (Math.Min(parent.Least, knot.Least), Math.Max(parent.Greatest, knot.Greatest));
            }
        }
    }

    private Knot KnotOf(Resource resource) => _knots[resource.Index];

    private sealed class Knot
    {
        public Knot[] Parents { get; set; } = [];

        /// <summary>Its parent in the spanning tree.</summary>
        public Knot? Stem { get; set; }

        public int Depth { get; set; }

        /// <summary>Of its branch of the spanning tree, whose numbers run on from its own.</summary>
        public int Size { get; set; } = 1;

        public int Number { get; set; }

        /// <summary>How many of its branch have their numbers so far.</summary>
        public int Numbered { get; set; }

        public int Least { get; set; }

        public int Greatest { get; set; }

        public bool MayBeAbove(Knot other) => Depth < other.Depth && Least <= other.Least && other.Greatest <= Greatest;
    }
}
