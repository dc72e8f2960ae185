using System.Collections.Immutable;
using OntologyHub.Sparql.Operators;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Planning;

/// <summary>What can be told of a pattern's variables without looking at data.</summary>
internal sealed class PatternFacts
{
    private readonly Dictionary<GroupPattern, GroupFacts> _groups = new(ReferenceEqualityComparer.Instance);

    /// <summary>The variables that every solution binds.</summary>
    public IEnumerable<Variable> Certain(Pattern pattern) => pattern switch
    {
        TriplePattern or PathPattern => Variables.InScope(pattern),
        PropertyFunctionPattern call => call.Certain,
        GroupPattern group => Of(group).Certain,
        UnionPattern union => union.Branches.Select(branch => Of(branch).Certain).Aggregate((all, next) => all.Intersect(next)),
        GraphPattern graph => graph.Graph is Variable variable ? Of(graph.Group).Certain.Add(variable) : Of(graph.Group).Certain,
        ValuesPattern values => values.Variables.Where((_, column) => values.Rows.All(row => row[column] is not null)),
        BindPattern { Expression: ConstantExpression } bind => [bind.Variable],
        SelectPattern select => select.Projection.Where(Of(select.Where).Certain.Contains)
            .Where(variable => select.Grouping?.Keys.Contains(variable) ?? true),
        _ => [],
    };

    /// <summary>
    /// Whether running the pattern on solutions that bind some variables gives the join of those solutions with the pattern's
    /// own. It does not when a part of the pattern would then see a variable bound that on its own might be unbound.
    /// </summary>
    public bool TakesInput(Pattern pattern, Func<Variable, bool> isInInput) => pattern switch
    {
        GroupPattern group => Of(group) is { IsVolatile: false } facts && !facts.Sensitive.Any(isInInput),
        UnionPattern union => union.Branches.All(branch => TakesInput(branch, isInInput)),
        GraphPattern graph => TakesInput(graph.Group, isInInput),
        _ => false,
    };

    /// <summary>The variables that an OPTIONAL, MINUS or BIND must not see bound by anything but what precedes it.</summary>
    public static IEnumerable<Variable> SensitiveIn(Pattern element) => element switch
    {
        OptionalPattern or BindPattern => Variables.Mentioned(element),
        MinusPattern minus => Variables.InScope(minus.Group),
        _ => [],
    };

    public static bool IsVolatile(Pattern element) =>
        element is BindPattern bind && PlannedExpression.IsVolatile(bind.Expression);

    private GroupFacts Of(GroupPattern group)
    {
        if (!_groups.TryGetValue(group, out var facts))
        {
            var certain = ImmutableHashSet.CreateBuilder<Variable>();
            var sensitive = new HashSet<Variable>();
            foreach (var element in group.Elements)
            {
                sensitive.UnionWith(SensitiveIn(element).Where(variable => !certain.Contains(variable)));
                certain.UnionWith(Certain(element));
            }

            sensitive.UnionWith(group.Filters.SelectMany(Variables.Mentioned).Where(variable => !certain.Contains(variable)));
            var isVolatile = group.Elements.Any(IsVolatile) || group.Filters.Any(PlannedExpression.IsVolatile);
            _groups[group] = facts = new GroupFacts(certain.ToImmutable(), sensitive, isVolatile);
        }

        return facts;
    }

    private sealed record GroupFacts(ImmutableHashSet<Variable> Certain, HashSet<Variable> Sensitive, bool IsVolatile);
}
