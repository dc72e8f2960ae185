using OntologyHub.Sparql.Results;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Tests.Plain;

/// <summary>A solution mapping, which never changes.</summary>
internal sealed class Solution(IEnumerable<KeyValuePair<Variable, Term>> bindings, long? identity = null)
{
    private static long _created;

    private readonly Dictionary<Variable, Term> _bindings = new(bindings);

    public static Solution Empty => new([]);

    /// <summary>What BNODE knows the solution by. Extending a solution keeps it.</summary>
    public long Identity { get; } = identity ?? Interlocked.Increment(ref _created);

    public IEnumerable<Variable> Domain => _bindings.Keys;

    public Term? this[Variable variable] => _bindings.GetValueOrDefault(variable);

    public static Solution Of(IEnumerable<Variable> variables, IEnumerable<Term?> terms) => new(
        variables.Zip(terms).Where(cell => cell.Second is not null)
            .Select(cell => KeyValuePair.Create(cell.First, cell.Second!)));

    public static List<Solution> Of(ResultTable table) =>
        table.Rows.ConvertAll(row => Of(table.Variables.Select(name => new Variable(name)), row));

    public Term? Resolve(PatternTerm position) => position is Variable variable ? this[variable] : ((Constant)position).Term;

    public bool IsCompatibleWith(Solution other) => _bindings.All(pair => other[pair.Key] is not { } term || term == pair.Value);

    public Solution Merge(Solution other) => new(_bindings.UnionBy(other._bindings, pair => pair.Key));

    /// <summary>Binds a variable, unless there is no term. Gives null where it already has another value.</summary>
    public Solution? Extend(Variable variable, Term? term) => term is null || this[variable] == term ? this
        : this[variable] is null ? new Solution([.. _bindings, new(variable, term)], Identity)
        : null;

    public Solution Project(IEnumerable<Variable> variables) => new(_bindings.IntersectBy(variables, pair => pair.Key));

    /// <summary>Equal solutions have equal text.</summary>
    public override string ToString() =>
        string.Join(' ', _bindings.Select(pair => $"{pair.Key}={pair.Value}").Order(StringComparer.Ordinal));
}
