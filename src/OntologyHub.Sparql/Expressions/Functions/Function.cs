namespace OntologyHub.Sparql.Expressions;

internal delegate Value UnaryFunction(in Value argument, ValueArena arena);

internal delegate Value BinaryFunction(in Value first, in Value second, ValueArena arena);

internal delegate Value VariadicFunction(ReadOnlySpan<Value> arguments, EvaluationContext context);

/// <summary>An entry in the table of functions.</summary>
/// <param name="Create">Makes an evaluator from those of the arguments, and the base IRI.</param>
internal sealed record Function(int MinArguments, int MaxArguments, Func<Evaluator[], string?, Evaluator> Create)
{
    /// <summary>Whether two calls with the same arguments can give different results.</summary>
    public bool IsVolatile { get; init; }

    public bool Accepts(int arguments) => arguments >= MinArguments && arguments <= MaxArguments;
}

/// <summary>Calls a function, unless its argument is an error.</summary>
internal sealed class UnaryCall(UnaryFunction function, Evaluator argument) : Evaluator
{
    public override Value Evaluate(EvaluationContext context)
    {
        var value = argument.Evaluate(context);
        return value.IsError ? value : function(value, context.Arena);
    }
}

/// <summary>Calls a function, unless an argument is an error.</summary>
internal sealed class BinaryCall(BinaryFunction function, Evaluator first, Evaluator second) : Evaluator
{
    public override Value Evaluate(EvaluationContext context)
    {
        var left = first.Evaluate(context);
        var right = second.Evaluate(context);
        return left.IsError || right.IsError ? Value.Error : function(left, right, context.Arena);
    }
}

/// <summary>Calls a function, unless an argument is an error.</summary>
internal sealed class VariadicCall(VariadicFunction function, Evaluator[] arguments) : Evaluator
{
    private readonly Value[] _values = new Value[arguments.Length];

    public override Value Evaluate(EvaluationContext context)
    {
        for (var index = 0; index < arguments.Length; index++)
        {
            _values[index] = arguments[index].Evaluate(context);
            if (_values[index].IsError)
            {
                return Value.Error;
            }
        }

        return function(_values, context);
    }
}
