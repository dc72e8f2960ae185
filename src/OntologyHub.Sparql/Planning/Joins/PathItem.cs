using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>A path that repeats.</summary>
internal sealed class PathItem : JoinItem
{
    /// <summary>How many steps deep a hierarchy is taken to be.</summary>
    private const double Depth = 4;

    private readonly Planner _planner;
    private readonly PathPattern _pattern;
    private readonly Scope _scope;
    private readonly double _pairs;
    private readonly double _subjects;
    private readonly double _objects;

    public PathItem(Planner planner, PathPattern pattern, Scope scope)
        : base(new[] { pattern.Subject, pattern.Object }.OfType<Variable>().Concat(scope.Graph.Variables))
    {
        (_planner, _pattern, _scope) = (planner, pattern, scope);
        foreach (var (predicate, isInverse) in Links(pattern.Path, isInverse: false))
        {
            var link = PatternStatistics.Of(planner.Query, [0, planner.Query.Terms.IdOf(predicate), 0]);
            _pairs += link.Count * Depth;
            _subjects += isInverse ? link.Objects : link.Subjects;
            _objects += isInverse ? link.Subjects : link.Objects;
        }
    }

    private double ItselfOnce => PathAutomaton.AllowsNoStep(_pattern.Path) ? 1 : 0;

    private double ReachForward => ItselfOnce + (_pairs / _subjects);

    // A node that somebody asks for the descendants of tends to be a high one.
    private double ReachBackward =>
        ItselfOnce + Math.Min(_pairs / Depth, (_pattern.Object is Constant ? 10 : 1) * _pairs / _objects);

    public override double DomainOf(int variable) => Math.Max(1, Variables[variable] == _pattern.Subject
        ? _pattern.Object is Constant ? ReachBackward : _subjects
        : _pattern.Subject is Constant ? ReachForward : _objects);

    public override Estimate Join(double rows, ReadOnlySpan<double> domains)
    {
        var (subject, @object) = (DomainAt(_pattern.Subject, domains), DomainAt(_pattern.Object, domains));
        if (subject == 0 && @object == 0)
        {
            var all = rows * (_pairs + (ItselfOnce * _planner.Query.State.TermEnd));
            return new Estimate(all, all * 2 * SeekCost);
        }

        var backward = GoesBackward(subject > 0, @object > 0);
        var reach = backward ? ReachBackward : ReachForward;
        var searches = (backward ? _pattern.Object : _pattern.Subject) is Constant ? 1 : rows;
        var far = backward ? subject : @object;
        var found = rows * (far > 0 ? Math.Min(1, reach / far) : reach);
        return new Estimate(found, (searches * (reach + 2) * SeekCost) + ((rows + found) * 3 * RowCost));
    }

    protected override void AddSteps(PlanBuilder builder, double[] domains, IReadOnlyCollection<Variable> wantedNext)
    {
        if (_scope.Graph.Variable is { } graph && !builder.Certain.Contains(graph))
        {
            ValuesItem.GraphNames(_planner.Dataset, graph).AddTo(builder);
        }

        var estimate = Join(builder.Rows, domains);
        var isAnchored = new[] { _pattern.Subject, _pattern.Object }.Any(
            end => end is not Variable variable || _scope.Given.Contains(variable));
        builder.AddForEachCase(Variables, Variables, estimate, target =>
        {
            var (subject, @object) = (End(_pattern.Subject, target), End(_pattern.Object, target));
            var backward = GoesBackward(subject.IsKnown, @object.IsKnown);
            var (from, to) = backward ? (@object, subject) : (subject, @object);
            target.Add(new PathStep(new PathQuery(_pattern, backward, from, to, _scope.Graph, isAnchored)), estimate);
        });
        builder.Bind(Variables, Variables);
    }

    /// <summary>The predicates of a path. Null stands for any.</summary>
    private static IEnumerable<(Iri? Predicate, bool IsInverse)> Links(PropertyPath path, bool isInverse) => path switch
    {
        LinkPath link => [(link.Predicate, isInverse)],
        InversePath inverse => Links(inverse.Path, !isInverse),
        RepeatedPath repeated => Links(repeated.Path, isInverse),
        SequencePath sequence => sequence.Steps.SelectMany(step => Links(step, isInverse)),
        AlternativePath alternative => alternative.Choices.SelectMany(choice => Links(choice, isInverse)),
        _ => [(null, isInverse)],
    };

    /// <summary>With both ends known, one search from a constant serves all solutions.</summary>
    private bool GoesBackward(bool subjectIsKnown, bool objectIsKnown) => (_pattern.Subject, _pattern.Object) switch
    {
        _ when !subjectIsKnown || !objectIsKnown => objectIsKnown,
        (Variable, Constant) => true,
        (Constant, Variable) => false,
        _ => ReachBackward < ReachForward,
    };

    private double DomainAt(PatternTerm end, ReadOnlySpan<double> domains) =>
        end is Variable variable ? domains[Array.IndexOf(Variables, variable)] : 1;

    private ScanColumn End(PatternTerm end, PlanBuilder builder) => end is Variable variable
        ? new ScanColumn(0, variable, builder.Certain.Contains(variable))
        : new ScanColumn(_planner.Query.Terms.Spellings(((Constant)end).Term)[0], Variable: null, IsBound: false);
}
