using OntologyHub.Sparql;

namespace OntologyHub.Shacl.Shapes;

/// <summary>Reads all the shapes of a graph, and tells of every fault and not only the first.</summary>
internal sealed class ShapeReader(ShapeTriples triples, SparqlParseOptions queries)
{
    private const int MostFaults = 20;

    /// <summary>Shapes that are not recursive are evaluated on the call stack.</summary>
    private const int MostDepth = 200;

    private static readonly (Iri Predicate, TargetKind Kind)[] Targets =
    [
        (Sh.Of("targetNode"), TargetKind.Node),
        (Sh.Of("targetClass"), TargetKind.Class),
        (Sh.Of("targetSubjectsOf"), TargetKind.SubjectsOf),
        (Sh.Of("targetObjectsOf"), TargetKind.ObjectsOf),
    ];

    private readonly Dictionary<Term, Shape> _byNode = [];
    private readonly List<Shape> _shapes = [];
    private readonly List<string> _faults = [];
    private readonly List<CustomComponent> _custom = [];
    private HashSet<Term> _classes = [];

    public ShapeTriples Triples => triples;

    public SparqlParseOptions Queries => queries;

    public IReadOnlyList<Shape> ReadAll()
    {
        _faults.AddRange(triples.With(Sh.Of("entailment")).Select(triple =>
            $"{triples.NameOf(triple.Subject)}: sh:entailment is not supported. Shapes see the stated triples only."));
        foreach (var node in triples.InstancesOf(Sh.Of("ConstraintComponent")).OfType<Iri>())
        {
            Attempt($"Constraint component {node}", () => _custom.AddRange(CustomComponent.Read(this, node)));
        }

        _classes = [.. triples.InstancesOf(Sh.Class), .. triples.InstancesOf(Sh.OwlClass)];
        var targeted = Targets.Select(target => target.Predicate).Append(Sh.Of("target")).SelectMany(triples.With);
        var typed = triples.InstancesOf(Sh.Of("NodeShape")).Concat(triples.InstancesOf(Sh.Of("PropertyShape"))).ToHashSet();
        foreach (var node in targeted.Select(triple => triple.Subject).Concat(typed))
        {
            ShapeOf(node);
        }

        for (var next = 0; next < _shapes.Count; next++)
        {
            Read(_shapes[next], isTyped: typed.Contains(_shapes[next].Node));
        }

        FindCycles();
        var faults = _faults.Distinct().ToList();
        var more = faults.Count > MostFaults ? $"\nAnd {faults.Count - MostFaults} more." : "";
        return faults.Count == 0 ? _shapes : throw new ShapesException(string.Join('\n', faults.Take(MostFaults)) + more);
    }

    /// <summary>A node's shape, which may not have been read yet.</summary>
    public Shape ShapeOf(Term node)
    {
        if (!_byNode.TryGetValue(node, out var shape))
        {
            _shapes.Add(_byNode[node] = shape = new Shape(node, $"Shape {triples.NameOf(node)}", _shapes.Count));
        }

        return shape;
    }

    /// <param name="node">The shape itself, or a node that belongs to it.</param>
    public IReadOnlyList<Parameter> All(Shape shape, Term node, Iri predicate) =>
        [.. triples.Objects(node, predicate).Select(value => new Parameter(this, shape, predicate, value))];

    /// <inheritdoc cref="All"/>
    public Parameter? Single(Shape shape, Term node, Iri predicate) => All(shape, node, predicate) switch
    {
        [] => null,
        [var only] => only,
        var many => throw new IllFormedException($"{Sh.Show(predicate)} has {many.Count} values, and may have only one."),
    };

    /// <inheritdoc cref="All"/>
    public IReadOnlyList<Literal> Messages(Shape shape, Term node) =>
        [.. All(shape, node, Sh.Message).Select(message => message.Literal)];

    private void Read(Shape shape, bool isTyped)
    {
        var isDeactivated = false;
        Attempt(shape, () => isDeactivated = Single(shape, shape.Node, Sh.Of("deactivated"))?.IsTrue ?? false);
        if (isDeactivated || !Attempt(shape, () => ReadHead(shape)))
        {
            return;
        }

        if (isTyped && shape.Node is Iri && _classes.Contains(shape.Node))
        {
            shape.Targets.Add(new Target(TargetKind.Class, shape.Node));
        }

        foreach (var component in Components.Core)
        {
            Attempt(shape, () => shape.Constraints.AddRange(component.Read(this, shape)));
        }

        _custom.ForEach(component => Attempt(shape, () => shape.Constraints.AddRange(component.ConstraintsOf(shape))));
        foreach (var property in All(shape, shape.Node, Sh.Of("property")))
        {
            Attempt(shape, () => shape.Properties.Add(triples.Objects(property.Value, Sh.Path).Count > 0
                || triples.Objects(property.Value, Sh.Of("deactivated")).Count > 0
                ? property.ValueShape
                : throw property.Expected("a property shape, with sh:path")));
        }
    }

    private void ReadHead(Shape shape)
    {
        // A misspelt constraint would otherwise check nothing, and all data would seem to conform.
        foreach (var predicate in triples.About(shape.Node).Select(triple => triple.Predicate).OfType<Iri>())
        {
            if (Misspellings.Meant(predicate) is { } meant)
            {
                throw new IllFormedException($"SHACL has no {Sh.Show(predicate)}. Write {Sh.Show(meant)}.");
            }
        }

        if (triples.Objects(shape.Node, Sh.Of("target")).Count > 0)
        {
            throw new IllFormedException(
                "sh:target is no part of SHACL Core or SHACL-SPARQL. Use sh:targetClass, sh:targetSubjectsOf or their kin.");
        }

        shape.Path = Single(shape, shape.Node, Sh.Path) is { } path ? new PathReader(triples).Read(path.Value) : null;
        if (shape.Path is null && triples.Objects(shape.Node, RdfNs.Type).Contains(Sh.Of("PropertyShape")))
        {
            throw new IllFormedException("It is a sh:PropertyShape, and has no sh:path.");
        }

        shape.Severity = Single(shape, shape.Node, Sh.Of("severity"))?.Iri ?? Sh.Violation;
        shape.Messages = Messages(shape, shape.Node);
        foreach (var (predicate, kind) in Targets)
        {
            shape.Targets.AddRange(All(shape, shape.Node, predicate)
                .Select(target => new Target(kind, kind == TargetKind.Node ? target.Value : target.Iri)));
        }
    }

    private void FindCycles()
    {
        var depths = new Dictionary<Shape, int>();
        foreach (var component in Reachable.Components(_shapes, shape => [.. shape.ValueShapes]))
        {
            var used = component.SelectMany(shape => shape.ValueShapes).ToList();
            var cycle = used.Contains(component[0]) ? component.ToHashSet() : null;
            var depth = 1 + used.Select(shape => depths.GetValueOrDefault(shape)).DefaultIfEmpty().Max();
            component.ForEach(shape => (shape.Cycle, depths[shape]) = (cycle, depth));
            if (depth == MostDepth + 1)
            {
                _faults.Add($"{component[0]}: Shapes are nested in it more than {MostDepth} deep.");
            }
        }
    }

    private bool Attempt(object subject, Action read)
    {
        try
        {
            read();
            return true;
        }
        catch (IllFormedException fault)
        {
            _faults.Add($"{subject}: {fault.Message}");
            return false;
        }
    }
}
