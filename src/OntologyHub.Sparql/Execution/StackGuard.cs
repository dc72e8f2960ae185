using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace OntologyHub.Sparql.Execution;

/// <summary>A group of thousands of patterns is a pipeline as long, and each operator calls the one before.</summary>
internal static class StackGuard
{
    private const int StackBytes = 16 << 20;

    public static bool HasRoom => RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>Goes on with a fresh stack, while this thread waits.</summary>
    public static T Continue<T>(Func<T> work)
    {
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(
            () =>
            {
                try
                {
                    result = work();
                }
                catch (Exception error)
                {
                    failure = ExceptionDispatchInfo.Capture(error);
                }
            },
            StackBytes);
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
    }
}
