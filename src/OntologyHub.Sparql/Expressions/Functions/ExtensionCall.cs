using OntologyHub.Store;

namespace OntologyHub.Sparql.Expressions;

/// <summary>Calls one of the host's functions, which works on terms, unless an argument is an error.</summary>
internal sealed class ExtensionCall(Func<Snapshot, IReadOnlyList<Term>, Term?> function, Evaluator[] arguments) : Evaluator
{
    private readonly TermBuffer _buffer = new();

    public override Value Evaluate(EvaluationContext context)
    {
        var terms = new Term[arguments.Length];
        for (var index = 0; index < arguments.Length; index++)
        {
            var value = arguments[index].Evaluate(context);
            if (value.IsError)
            {
                return Value.Error;
            }

            terms[index] = value.ToTerm(_buffer).ToTerm();
        }

        return context.Environment.Snapshot is { } snapshot && function(snapshot, terms) is { } result
            ? Value.FromTerm(_buffer.Set(result), context.Arena)
            : Value.Error;
    }
}
