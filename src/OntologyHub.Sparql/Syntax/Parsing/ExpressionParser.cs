using System.Globalization;
using OntologyHub.Sparql.Expressions;

namespace OntologyHub.Sparql.Syntax;

/// <param name="aggregates">Takes the aggregates that are met; null where none is allowed.</param>
internal sealed class ExpressionParser(TokenReader tokens, TermParser terms, PatternParser patterns, AggregateSet? aggregates)
{
    private static readonly Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> Functions =
        new Dictionary<string, string>(BuiltIns.Keywords.ToDictionary(name => name), StringComparer.OrdinalIgnoreCase)
        {
            ["URI"] = "IRI",
            ["ISURI"] = "ISIRI",
        }.GetAlternateLookup<ReadOnlySpan<char>>();

    // In the order of AggregateFunction.
    private static readonly string[] AggregateNames = ["COUNT", "SUM", "MIN", "MAX", "AVG", "SAMPLE", "GROUP_CONCAT"];

    /// <summary>Whether a bracketed expression or a call begins here.</summary>
    public bool AtConstraint => tokens.At('(') || terms.AtIri || (tokens.Kind == TokenKind.Word
        && (Functions.ContainsKey(tokens.Text) || tokens.AtAny(AggregateNames) || tokens.AtAny("BOUND", "EXISTS", "NOT")));

    public Expression Constraint() => terms.AtIri ? Call(terms.Iri())
        : AtConstraint ? Primary()
        : throw tokens.Unexpected("an expression in parentheses, or a function call");

    /// <summary>Reads <c>(expression AS ?variable)</c>, and gives the variable's token too.</summary>
    public (BindPattern Binding, Token Place) Binding()
    {
        tokens.Open('(');
        var expression = Expression();
        tokens.Expect("AS");
        var place = tokens.Current;
        var binding = new BindPattern(expression, terms.Variable());
        tokens.Close(')');
        return (binding, place);
    }

    public Expression Expression()
    {
        var first = Conjunction();
        List<Expression>? operands = null;
        while (tokens.Accept("||"))
        {
            (operands ??= [first]).Add(Conjunction());
        }

        return operands is null ? first : new OrExpression(operands);
    }

    public Expression Bracketed()
    {
        tokens.Open('(');
        var expression = Expression();
        tokens.Close(')');
        return expression;
    }

    private Expression Conjunction()
    {
        var first = Relation();
        List<Expression>? operands = null;
        while (tokens.Accept("&&"))
        {
            (operands ??= [first]).Add(Relation());
        }

        return operands is null ? first : new AndExpression(operands);
    }

    private Expression Relation()
    {
        var left = Sum();
        ComparisonOperator? comparison = tokens.Text switch
        {
            "=" => ComparisonOperator.Equal,
            "!=" => ComparisonOperator.NotEqual,
            "<" => ComparisonOperator.Less,
            "<=" => ComparisonOperator.LessOrEqual,
            ">" => ComparisonOperator.Greater,
            ">=" => ComparisonOperator.GreaterOrEqual,
            _ => null,
        };
        if (comparison is not null)
        {
            tokens.Advance();
            return new ComparisonExpression(comparison.Value, left, Sum());
        }

        if (tokens.Accept("NOT"))
        {
            tokens.Expect("IN");
            return new NotExpression(new InExpression(left, Arguments()));
        }

        return tokens.Accept("IN") ? new InExpression(left, Arguments()) : left;
    }

    private Expression Sum()
    {
        var first = Product();
        List<ArithmeticStep>? steps = null;
        while (tokens.At('+') || tokens.At('-'))
        {
            (steps ??= []).Add(new(tokens.Take() == "+" ? ArithmeticOperator.Add : ArithmeticOperator.Subtract, Product()));
        }

        return steps is null ? first : new ArithmeticExpression(first, steps);
    }

    private Expression Product()
    {
        var first = Unary();
        List<ArithmeticStep>? steps = null;
        while (tokens.At('*') || tokens.At('/'))
        {
            (steps ??= []).Add(new(tokens.Take() == "*" ? ArithmeticOperator.Multiply : ArithmeticOperator.Divide, Unary()));
        }

        return steps is null ? first : new ArithmeticExpression(first, steps);
    }

    private Expression Unary() => tokens.Accept('!') ? new NotExpression(Primary())
        : (tokens.At('+') || tokens.At('-')) && !tokens.AtSignedNumber ? new SignExpression(tokens.Take() == "-", Primary())
        : Primary();

    private Expression Primary()
    {
        if (tokens.Kind == TokenKind.Variable)
        {
            return new VariableExpression(terms.Variable());
        }

        if (terms.AtConstant)
        {
            var term = terms.Constant();
            return term is Iri function && tokens.At('(')
                ? Call(function)
                : new ConstantExpression(term);
        }

        return tokens.At('(')
            ? Bracketed()
            : tokens.Kind == TokenKind.Word ? Keyword() : throw tokens.Unexpected("an expression");
    }

    private Expression Keyword()
    {
        if (Functions.TryGetValue(tokens.Text, out var name))
        {
            return BuiltIn(name);
        }

        if (tokens.Accept("BOUND"))
        {
            tokens.Expect('(');
            var bound = new BoundExpression(terms.Variable());
            tokens.Expect(')');
            return bound;
        }

        if (tokens.AtAny("NOT", "EXISTS"))
        {
            var negated = tokens.Accept("NOT");
            tokens.Expect("EXISTS");
            var exists = new ExistsExpression(patterns.Group());
            return negated ? new NotExpression(exists) : exists;
        }

        return Array.FindIndex(AggregateNames, tokens.At) is var function and >= 0
            ? new VariableExpression(Aggregate((AggregateFunction)function))
            : throw tokens.Unexpected("an expression or the name of a SPARQL function");
    }

    private FunctionCall Call(Iri function) =>
        new(function, Arguments()) { Extension = terms.Extensions.Functions.GetValueOrDefault(function.Value) };

    private BuiltInCall BuiltIn(string name)
    {
        var place = tokens.Current;
        tokens.Advance();
        var arguments = Arguments();
        var function = BuiltIns.Get(name);
        if (!function.Accepts(arguments.Count))
        {
            var (least, most, _) = function;
            var wanted = least == most
                ? string.Create(CultureInfo.InvariantCulture, $"{least} argument{(least == 1 ? "" : "s")}")
                : string.Create(CultureInfo.InvariantCulture, $"{least} or {most} arguments");
            throw tokens.Error(
                place, string.Create(CultureInfo.InvariantCulture, $"{name} takes {wanted}, not {arguments.Count}."));
        }

        return new BuiltInCall(name, arguments, name == "IRI" ? terms.UseBase() : null);
    }

    private Variable Aggregate(AggregateFunction function)
    {
        if (aggregates is null)
        {
            throw tokens.Error($"{tokens.Text} can stand only in SELECT, HAVING or ORDER BY, and not within another aggregate.");
        }

        tokens.Advance();
        tokens.Open('(');
        var distinct = tokens.Accept("DISTINCT");
        var argument = function == AggregateFunction.Count && tokens.Accept('*') ? null : patterns.Expressions.Expression();
        var separator = " ";
        if (function == AggregateFunction.GroupConcat && tokens.Accept(';'))
        {
            tokens.Expect("SEPARATOR");
            tokens.Expect('=');
            separator = tokens.Kind == TokenKind.String ? tokens.TakeContent() : throw tokens.Unexpected("a string");
        }

        tokens.Close(')');
        return aggregates.Add(function, argument, distinct, separator);
    }

    private List<Expression> Arguments()
    {
        List<Expression> arguments = [];
        tokens.Open('(');
        if (tokens.At("DISTINCT"))
        {
            throw tokens.Error("DISTINCT can stand only in COUNT, SUM, MIN, MAX, AVG, SAMPLE and GROUP_CONCAT.");
        }

        if (!tokens.At(')'))
        {
            do
            {
                arguments.Add(Expression());
            }
            while (tokens.Accept(','));
        }

        tokens.Close(')');
        return arguments;
    }
}
