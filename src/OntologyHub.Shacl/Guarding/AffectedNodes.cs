using OntologyHub.Store.Index;

namespace OntologyHub.Shacl.Guarding;

/// <summary>The nodes whose results some changed triples can have changed, in the ids of the data after the change.</summary>
internal sealed class AffectedNodes(ValidationRun before, ValidationRun after)
{
    private readonly Footprint _footprint = after.Shapes.Footprint;
    private readonly Dictionary<Place, HashSet<int>> _nodes = [];
    private readonly HashSet<Place> _everyNode = [];
    private readonly Queue<(Place Place, int Node)> _pending = [];
    private readonly List<int> _sources = [];

    /// <summary>Null when it may be any of the shape's focus nodes.</summary>
    public IReadOnlyCollection<int>? For(Shape shape) => _footprint.TargetsOf(shape) is var place && _everyNode.Contains(place)
        ? null
        : _nodes.GetValueOrDefault(place) ?? [];

    public void Add(IEnumerable<IdQuad> triples, bool wereRemoved)
    {
        foreach (var changed in triples.GroupBy(triple => triple.B))
        {
            foreach (var reading in _footprint.Readings[after.Terms.TermOf(changed.Key)].Concat(_footprint.Readings[null]))
            {
                if (!_everyNode.Contains(reading.Place))
                {
                    Add(reading, changed, wereRemoved ? before : after);
                }
            }
        }

        // Only present triples are followed: on a way that had a removed one, that one is a change nearer to the focus node.
        while (_pending.TryDequeue(out var reached))
        {
            after.Limits.Check();
            foreach (var (from, predicate, isInverse) in reached.Place.Arrivals)
            {
                _sources.Clear();
                if (predicate is null)
                {
                    _sources.Add(reached.Node);
                }
                else if (!_everyNode.Contains(from))
                {
                    after.Links(predicate, !isInverse).Follow(reached.Node, _sources);
                }

                _sources.ForEach(source => Mark(from, source));
            }
        }
    }

    /// <param name="holder">The data that has the triples.</param>
    private void Add(Reading reading, IEnumerable<IdQuad> triples, ValidationRun holder)
    {
        PatternTerm[] terms = [reading.Pattern.Subject, reading.Pattern.Predicate, reading.Pattern.Object];

        // A literal is not compared, because its language tag may be written in another case.
        int subject = IdOf(terms[0]), @object = IdOf(terms[2]);
        var matches = triples.Where(triple => (subject == 0 || triple.A == subject) && (@object == 0 || triple.C == @object));
        if (reading.Anchor is not { } anchor)
        {
            _everyNode.UnionWith(
                Reachable.From<Place>(matches.Any() ? [reading.Place] : [], place => place.Arrivals.Select(way => way.From)));
            return;
        }

        var position = Array.IndexOf(terms, anchor);
        var nodes = position >= 0 ? matches.Select(triple => triple[position]) : Search(reading, terms, matches, holder);
        foreach (var node in nodes)
        {
            Mark(reading.Place, node);
        }

        int IdOf(PatternTerm term) => term is Constant { Term: Iri iri } ? after.Terms.IdOf(iri) : 0;
    }

    private IEnumerable<int> Search(Reading reading, PatternTerm[] terms, IEnumerable<IdQuad> triples, ValidationRun holder)
    {
        Variable[] given = [.. terms.OfType<Variable>().Intersect(reading.Context.SelectMany(Variables.InScope))];
        int[] positions = [.. given.Select(variable => Array.IndexOf(terms, variable))];
        var starts = triples.DistinctBy(triple => (Cell(triple, 0), Cell(triple, 1), Cell(triple, 2)))
            .Select(triple => positions.Select(position => Move(triple[position], after, holder)).ToArray());

        // Most of a shapes graph's queries concern other data, and one seek shows that for much less than a plan costs.
        foreach (var step in reading.Context.OfType<TriplePattern>())
        {
            var (subject, @object) =
                (Array.IndexOf<PatternTerm>(given, step.Subject), Array.IndexOf<PatternTerm>(given, step.Object));
            if (step.Predicate is Constant { Term: Iri predicate } && Math.Max(subject, @object) >= 0)
            {
                var links = holder.Links(predicate, isInverse: subject < 0);
                starts = starts.Where(start => links.Leaves(start[subject < 0 ? @object : subject]));
            }
        }

        var query = new SelectPattern(new GroupPattern(reading.Context, [])) { Projection = [reading.Anchor!], Distinct = true };
        return new PreBoundQuery(holder, given, [reading.Anchor!]).Solve(query, [.. starts])
            .Select(row => Move(row[^1], holder, after));

        int Cell(IdQuad triple, int position) => positions.Contains(position) ? triple[position] : 0;

        static int Move(int id, ValidationRun from, ValidationRun to) => from == to ? id : to.Adopt(from, id);
    }

    private void Mark(Place place, int node)
    {
        var nodes = _nodes.TryGetValue(place, out var known) ? known : _nodes[place] = [];
        if (nodes.Add(node) && place.Arrivals.Count > 0)
        {
            _pending.Enqueue((place, node));
        }
    }
}
