namespace OntologyHub.Sparql.Syntax;

/// <summary>A position of a triple pattern: a variable or a term.</summary>
internal abstract record PatternTerm;

/// <summary>
/// A variable. The parser also makes variables for blank nodes in patterns, aggregates and unnamed group keys; their names start
/// with a character that no written name can, and <c>SELECT *</c> leaves them out.
/// </summary>
internal sealed record Variable(string Name) : PatternTerm
{
    public const char HiddenMark = '#';

    public bool IsHidden => Name[0] == HiddenMark;

    public override string ToString() => IsHidden ? $"_:{Name[1..]}" : $"?{Name}";
}

/// <summary>A term. It is a blank node only in a template or in data, where it stands for a new node.</summary>
internal sealed record Constant(Term Term) : PatternTerm
{
    public override string ToString() => Term.ToString();
}

/// <summary>
/// An element of a group. Sequences are lists and not nested pairs, so that the tree is only as deep as the text is nested.
/// </summary>
internal abstract record Pattern;

internal sealed record TriplePattern(PatternTerm Subject, PatternTerm Predicate, PatternTerm Object) : Pattern;

/// <summary>A pattern whose path is more than one IRI, as it was written.</summary>
internal sealed record PathPattern(PatternTerm Subject, PropertyPath Path, PatternTerm Object) : Pattern;

/// <summary>A triple whose predicate the host computes, with its two sides as lists. No variable is twice a result.</summary>
internal sealed record PropertyFunctionPattern(
    IReadOnlyList<PatternTerm> Results, Iri Name, PropertyFunction Function, IReadOnlyList<PatternTerm> Arguments) : Pattern
{
    /// <summary>The variables that must be bound before the call.</summary>
    public Variable[] Inputs { get; } = [.. Arguments.OfType<Variable>().Distinct()];

    /// <summary>The variables that every solution binds.</summary>
    public IEnumerable<Variable> Certain => Inputs.Concat(Results.Take(1).OfType<Variable>());
}

/// <summary>
/// <c>{ … }</c>: the elements are folded from the left, by join unless an element says otherwise, and then filtered.
/// </summary>
internal sealed record GroupPattern(IReadOnlyList<Pattern> Elements, IReadOnlyList<Expression> Filters) : Pattern;

/// <summary>Left-joins what precedes it in its group. The filters of <paramref name="Group"/> are the join's condition.</summary>
internal sealed record OptionalPattern(GroupPattern Group) : Pattern;

/// <summary>Subtracts from what precedes it in its group.</summary>
internal sealed record MinusPattern(GroupPattern Group) : Pattern;

/// <summary>Extends what precedes it in its group.</summary>
internal sealed record BindPattern(Expression Expression, Variable Variable) : Pattern;

internal sealed record UnionPattern(IReadOnlyList<GroupPattern> Branches) : Pattern;

internal sealed record GraphPattern(PatternTerm Graph, GroupPattern Group) : Pattern;

/// <summary>Inline data. A null cell is UNDEF.</summary>
internal sealed record ValuesPattern(IReadOnlyList<Variable> Variables, IReadOnlyList<Term?[]> Rows) : Pattern;

/// <param name="Prologue">BASE and PREFIX lines under which <paramref name="Text"/> means what it meant here.</param>
/// <param name="Text">The group as it was written, with its braces.</param>
internal sealed record ServicePattern(PatternTerm Endpoint, GroupPattern Group, bool Silent, string Prologue, string Text)
    : Pattern;

/// <summary>
/// A query's or subquery's pattern with its modifiers, which apply in the order in which they are listed here. Aggregates have
/// been taken out of the expressions and replaced by hidden variables.
/// </summary>
internal sealed record SelectPattern(GroupPattern Where) : Pattern
{
    /// <summary>Null when the query neither groups nor aggregates.</summary>
    public Grouping? Grouping { get; init; }

    public IReadOnlyList<Expression> Having { get; init; } = [];

    /// <summary>The trailing VALUES clause.</summary>
    public ValuesPattern? Values { get; init; }

    /// <summary>The <c>(expression AS ?variable)</c> items of the SELECT clause.</summary>
    public IReadOnlyList<BindPattern> Bindings { get; init; } = [];

    public IReadOnlyList<OrderKey> OrderBy { get; init; } = [];

    /// <summary>For <c>*</c>, and in forms other than SELECT, every visible variable in scope.</summary>
    public IReadOnlyList<Variable> Projection { get; init; } = [];

    /// <summary>REDUCED is read as no modifier, which the specification allows.</summary>
    public bool Distinct { get; init; }

    public long Offset { get; init; }

    public long? Limit { get; init; }
}

internal sealed record OrderKey(Expression Expression, bool Descending);

/// <param name="Bindings">Keys that are expressions, bound to their variables before grouping.</param>
/// <param name="Keys">Empty when all solutions form one group.</param>
internal sealed record Grouping(
    IReadOnlyList<BindPattern> Bindings, IReadOnlyList<Variable> Keys, IReadOnlyList<Aggregate> Aggregates);

/// <param name="Argument">Null for <c>COUNT(*)</c>.</param>
internal sealed record Aggregate(
    Variable Result, AggregateFunction Function, Expression? Argument, bool Distinct, string Separator = " ");

internal enum AggregateFunction
{
    Count,
    Sum,
    Min,
    Max,
    Avg,
    Sample,
    GroupConcat,
}
