using System.Runtime.InteropServices;
using OntologyHub.Shacl.Guarding;
using OntologyHub.Sparql;

namespace OntologyHub.Shacl.Constraints;

/// <summary>A constraint that is a query: sh:sparql, or the validator of a component that the shapes graph declares.</summary>
internal sealed class SparqlConstraint : Constraint
{
    private static readonly Variable PathVariable = new("path");
    private static readonly Variable MessageVariable = new("message");
    private static readonly Variable FailureVariable = new("failure");
    private static readonly Literal True = new("true", Xsd.Boolean);

    private readonly Shape _shape;
    private readonly SelectPattern _query;
    private readonly bool _isAsk;
    private readonly IReadOnlyList<Literal> _messages;
    private readonly Dictionary<Variable, Term> _parameters;
    private readonly bool _readsShapesGraph;

    /// <summary>The columns of a solution: the pre-bound variables, then those that a result or its message takes.</summary>
    private readonly Variable[] _given;
    private readonly Variable[] _columns;

    public SparqlConstraint(
        Shape shape, SelectPattern query, bool isAsk, IReadOnlyList<Literal> messages, Dictionary<Variable, Term> parameters)
    {
        var mentioned = PatternTree.Mentioned(query).ToHashSet();
        (_shape, _isAsk, _messages) = (shape, isAsk, messages);
        _query = isAsk ? query with { Projection = [], Distinct = query.Offset == 0 } : query;
        _parameters = new(parameters) { [ShapeQuery.CurrentShape] = shape.Node };
        _readsShapesGraph = mentioned.Contains(ShapeQuery.ShapesGraph);
        Variable[] nodes = isAsk ? [ShapeQuery.This, ShapeQuery.Value] : [ShapeQuery.This];
        _given = [.. nodes, .. _parameters.Keys.Append(ShapeQuery.ShapesGraph).Where(mentioned.Contains)];
        _columns = [.. _given.Union(_query.Projection)];
    }

    public Term? Holder { get; private init; }

    public override Term? Source => Holder;

    public static Constraint? Read(Parameter holder)
    {
        var (reader, shape) = (holder.Reader, holder.Shape);
        if (reader.Single(shape, holder.Value, Sh.Of("deactivated")) is { IsTrue: true })
        {
            return null;
        }

        var text = reader.Single(shape, holder.Value, Sh.Of("select")) ?? throw holder.Expected("a node with sh:select");
        var query = ShapeQuery.Read(text, holder.Value, QueryForm.Select, []);
        return new SparqlConstraint(
            shape, query, isAsk: false, reader.Messages(shape, holder.Value), [])
        { Holder = holder.Value };
    }

    public override void Check(Evaluation nodes)
    {
        var run = nodes.Run;
        int[] constants = [.. _given.Skip(_isAsk ? 2 : 1).Select(variable => run.Terms.IdOf(ValueOf(variable, run)))];
        var starts = new List<int[]>(nodes.Count);
        for (var row = 0; row < nodes.Count; row++)
        {
            var focus = nodes.Focus(row);
            foreach (var value in _isAsk ? nodes.ValuesOf(row) : [0])
            {
                starts.Add(_isAsk ? [focus, value, .. constants] : [focus, .. constants]);
            }
        }

        var solutions = new PreBoundQuery(run, _given, _columns[_given.Length..]).Solve(_query, starts);
        if (_isAsk)
        {
            var passed = solutions.Select(solution => (solution[0], solution[1])).ToHashSet();
            solutions = starts.FindAll(start => !passed.Contains((start[0], start[1])));
        }

        foreach (ref var solution in CollectionsMarshal.AsSpan(solutions))
        {
            nodes.Add(FailureOf(nodes, solution));
        }
    }

    public override Wording Describe(Term? detail) => Holder is null
        ? new($"The value does not meet {Component}.", $"Значение не отвечает условию {Component}.")
        : new(
            $"The node fails a SPARQL constraint of {ShapeNames.English(_shape)}.",
            $"Узел не отвечает условию SPARQL в {ShapeNames.Russian(_shape)}.");

    /// <summary>The messages for one solution, with its values put in. Empty when neither query nor shape gives any.</summary>
    public IReadOnlyList<Literal> MessagesFor(int[] solution, ValidationRun run)
    {
        if (Lookup(MessageVariable) is Literal computed)
        {
            return [computed];
        }

        var templates = _messages.Count > 0 && (Holder is not null || _shape.Messages.Count == 0) ? _messages : _shape.Messages;
        return [.. templates.Select(template => MessageTemplate.Fill(template, name => Lookup(new Variable(name))))];

        Term? Lookup(Variable variable) => run.Terms.TermOf(Cell(solution, variable)) ?? _parameters.GetValueOrDefault(variable);
    }

    public override void Trace(Footprint footprint, ShapePlaces places) =>
        new QueryTracer(footprint, places, _isAsk).Trace(_query);

    private Failure FailureOf(Evaluation nodes, int[] solution)
    {
        var terms = nodes.Run.Terms;
        if (Cell(solution, FailureVariable) is not 0 and var failure && terms.TermOf(failure) == True)
        {
            throw new ShapesException($"{_shape}: Its query reported a failure for {terms.TermOf(solution[0])}.");
        }

        var (value, path) = (Cell(solution, ShapeQuery.Value), Cell(solution, PathVariable));
        return new Failure(
            _shape, this, nodes.RowOf(solution[0]), solution[0], value == 0 && _shape.Path is null ? solution[0] : value)
        {
            Path = path != 0 && terms.KindOf(path) == TermKind.Iri ? path : 0,
            Solution = solution,
        };
    }

    private int Cell(int[] solution, Variable variable) =>
        Array.IndexOf(_columns, variable) is >= 0 and var column ? solution[column] : 0;

    private Term ValueOf(Variable variable, ValidationRun run) => !_readsShapesGraph || variable != ShapeQuery.ShapesGraph
        ? _parameters[variable]
        : run.Shapes.Name ?? throw new ShapesException(
            $"{_shape}: Its query uses $shapesGraph, so the shapes must be a graph of the same store as the data.");
}
