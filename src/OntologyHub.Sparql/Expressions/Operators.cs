using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Expressions;

internal sealed class ConstantEvaluator(Value value) : Evaluator
{
    public override Value Evaluate(EvaluationContext context) => value;
}

/// <summary><c>||</c> or <c>&amp;&amp;</c>: one operand with the decisive value outweighs any errors.</summary>
internal sealed class Connective(Evaluator[] operands, bool decisive) : Evaluator
{
    public override Value Evaluate(EvaluationContext context)
    {
        var failed = false;
        foreach (var operand in operands)
        {
            var truth = operand.Evaluate(context).EffectiveBoolean;
            if (truth == decisive)
            {
                return Value.FromBoolean(decisive);
            }

            failed |= truth is null;
        }

        return failed ? Value.Error : Value.FromBoolean(!decisive);
    }
}

internal sealed class Negation(Evaluator operand) : Evaluator
{
    public override Value Evaluate(EvaluationContext context) => Value.FromBoolean(!operand.Evaluate(context).EffectiveBoolean);
}

internal sealed class Equality(Evaluator left, Evaluator right, bool wanted) : Evaluator
{
    public override Value Evaluate(EvaluationContext context) =>
        ValueComparison.AreEqual(left.Evaluate(context), right.Evaluate(context)) is { } equal
            ? Value.FromBoolean(equal == wanted)
            : Value.Error;
}

internal sealed class Inequality(Evaluator left, Evaluator right, ComparisonOperator comparison) : Evaluator
{
    public override Value Evaluate(EvaluationContext context) =>
        ValueComparison.Compare(left.Evaluate(context), right.Evaluate(context)) switch
        {
            Ordering.Less => Value.FromBoolean(comparison is ComparisonOperator.Less or ComparisonOperator.LessOrEqual),
            Ordering.Equal =>
                Value.FromBoolean(comparison is ComparisonOperator.LessOrEqual or ComparisonOperator.GreaterOrEqual),
            Ordering.Greater => Value.FromBoolean(comparison is ComparisonOperator.Greater or ComparisonOperator.GreaterOrEqual),
            Ordering.Unequal => Value.FromBoolean(false),
            _ => Value.Error,
        };
}

internal sealed class Membership(Evaluator operand, Evaluator[] candidates) : Evaluator
{
    public override Value Evaluate(EvaluationContext context)
    {
        var value = operand.Evaluate(context);
        var failed = false;
        foreach (var candidate in candidates)
        {
            var equal = ValueComparison.AreEqual(value, candidate.Evaluate(context));
            if (equal == true)
            {
                return Value.FromBoolean(true);
            }

            failed |= equal is null;
        }

        return failed ? Value.Error : Value.FromBoolean(false);
    }
}

internal sealed class ArithmeticChain(Evaluator first, (ArithmeticOperator Operator, Evaluator Operand)[] steps) : Evaluator
{
    public override Value Evaluate(EvaluationContext context)
    {
        var result = first.Evaluate(context);
        foreach (var (operation, operand) in steps)
        {
            result = Arithmetic.Apply(operation, result, operand.Evaluate(context));
        }

        return result;
    }
}

internal sealed class BoundTest(Evaluator variable) : Evaluator
{
    public override Value Evaluate(EvaluationContext context) => Value.FromBoolean(!variable.Evaluate(context).IsError);
}

internal sealed class Conditional(Evaluator condition, Evaluator whenTrue, Evaluator whenFalse) : Evaluator
{
    public override Value Evaluate(EvaluationContext context) => condition.Evaluate(context).EffectiveBoolean switch
    {
        true => whenTrue.Evaluate(context),
        false => whenFalse.Evaluate(context),
        null => Value.Error,
    };
}

internal sealed class Coalesce(Evaluator[] choices) : Evaluator
{
    public override Value Evaluate(EvaluationContext context)
    {
        foreach (var choice in choices)
        {
            if (choice.Evaluate(context) is { IsError: false } value)
            {
                return value;
            }
        }

        return Value.Error;
    }
}
