namespace OntologyHub.Shacl.Guarding;

/// <summary>A point in the evaluation of shapes at which a node can stand, with the ways that lead there.</summary>
internal sealed class Place
{
    public List<Arrival> Arrivals { get; } = [];
}

/// <summary>A step along a predicate or, with none, the same node passed on.</summary>
internal readonly record struct Arrival(Place From, Iri? Predicate = null, bool IsInverse = false);

/// <summary>Where a shape's focus nodes and value nodes stand.</summary>
internal readonly record struct ShapePlaces(Place Focus, Place Value);

/// <summary>A kind of triple that is read for nodes at one place.</summary>
/// <param name="Pattern">The changed triples that matter match it.</param>
/// <param name="Anchor">The variable that stands for the node at the place. Null when it may be any node.</param>
/// <param name="Context">The patterns that lead from <paramref name="Pattern"/> to the anchor, if it is not in it.</param>
internal sealed record Reading(Place Place, TriplePattern Pattern, Variable? Anchor, IReadOnlyList<Pattern> Context);

/// <summary>
/// All that shapes can read, as an automaton over the data. Run backwards from a changed triple, it finds the focus nodes whose
/// results may have changed.
/// </summary>
internal sealed class Footprint
{
    private static readonly Variable Near = new("near");
    private static readonly Variable Far = new("far");
    private static readonly Variable AnyPredicate = new("predicate");

    private readonly Dictionary<Shape, ShapePlaces> _places = [];
    private readonly Dictionary<Shape, Place> _targets = [];
    private readonly List<Reading> _readings = [];

    public Footprint(IReadOnlyList<Shape> targeted)
    {
        var shapes = Reachable.From(targeted, shape => shape.ValueShapes);
        shapes.ForEach(shape => _places[shape] = new ShapePlaces(new Place(), new Place()));
        shapes.ForEach(Trace);
        foreach (var shape in targeted)
        {
            var place = _targets[shape] = new Place();
            _places[shape].Focus.Arrivals.Add(new Arrival(place));
            shape.Targets.DistinctBy(target => target.Kind == TargetKind.Class ? null : target).ToList()
                .ForEach(target => Trace(target, place));
        }

        Readings = _readings.ToLookup(reading => (reading.Pattern.Predicate as Constant)?.Term);
    }

    /// <summary>By predicate. Under null are those of any predicate.</summary>
    public ILookup<Term?, Reading> Readings { get; }

    /// <summary>Where the nodes stand that are tried as a shape's targets.</summary>
    public Place TargetsOf(Shape shape) => _targets[shape];

    public void Add(Reading reading) => _readings.Add(reading);

    /// <param name="predicate">Null for any.</param>
    public void Read(Place place, Iri? predicate, bool isInverse = false)
    {
        PatternTerm link = predicate is null ? AnyPredicate : new Constant(predicate);
        Add(new Reading(place, isInverse ? new TriplePattern(Far, link, Near) : new TriplePattern(Near, link, Far), Near, []));
    }

    public void ReadTypes(Place place)
    {
        var classes = new Place();
        Step(place, RdfNs.Type, isInverse: false, classes);
        Step(classes, Sh.SubClassOf, isInverse: false, classes);
    }

    private void Trace(Shape shape)
    {
        var places = _places[shape];
        if (shape.Path is null)
        {
            places.Value.Arrivals.Add(new Arrival(places.Focus));
        }
        else
        {
            Connect(places.Focus, shape.Path, isInverse: false, places.Value);
        }

        shape.Constraints.ForEach(constraint => constraint.Trace(this, places));
        foreach (var next in shape.ValueShapes)
        {
            _places[next].Focus.Arrivals.Add(new Arrival(places.Value));
        }
    }

    private void Trace(Target target, Place place)
    {
        if (target.Kind == TargetKind.Class)
        {
            ReadTypes(place);
        }
        else if (target.Kind != TargetKind.Node)
        {
            Read(place, (Iri)target.Term, isInverse: target.Kind == TargetKind.ObjectsOf);
        }
    }

    private void Step(Place from, Iri predicate, bool isInverse, Place to)
    {
        Read(from, predicate, isInverse);
        to.Arrivals.Add(new Arrival(from, predicate, isInverse));
    }

    private void Connect(Place from, PropertyPath path, bool isInverse, Place to)
    {
        switch (path)
        {
            case LinkPath link:
                Step(from, link.Predicate, isInverse, to);
                break;
            case InversePath inverse:
                Connect(from, inverse.Path, !isInverse, to);
                break;
            case AlternativePath alternative:
                alternative.Choices.ToList().ForEach(choice => Connect(from, choice, isInverse, to));
                break;
            case SequencePath { Steps: var steps }:
                Place[] between = [from, .. steps.Skip(1).Select(_ => new Place()), to];
                for (var i = 0; i < steps.Count; i++)
                {
                    Connect(between[i], steps[isInverse ? ^(i + 1) : i], isInverse, between[i + 1]);
                }

                break;
            case RepeatedPath repeated:
                Place first = new(), last = new();
                Connect(first, repeated.Path, isInverse, last);
                first.Arrivals.AddRange(repeated.AllowsMany ? [new Arrival(from), new Arrival(last)] : [new Arrival(from)]);
                to.Arrivals.AddRange(repeated.AllowsZero ? [new Arrival(last), new Arrival(from)] : [new Arrival(last)]);
                break;
        }
    }
}
