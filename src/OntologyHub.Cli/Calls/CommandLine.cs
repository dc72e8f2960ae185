using System.CommandLine.Help;
using System.CommandLine.Parsing;

namespace OntologyHub.Cli.Calls;

/// <summary>A call that makes no sense, whatever the store and the files hold.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    /// <summary>An option's value that cannot be read makes a wrong call, not bad input.</summary>
    public static T Reading<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (VocabularyException error)
        {
            throw new UsageException(error.Message);
        }
    }
}

/// <summary>Ends a command that has shown its report, and whose check failed.</summary>
internal sealed class CheckFailedException : Exception;

/// <summary>Parses a call, runs it, and turns its end into an exit code.</summary>
internal static class CommandLine
{
    private const int Success = 0;
    private const int BadInput = 1;
    private const int WrongCall = 2;
    private const int Interrupted = 130;

    /// <summary>An argument that begins with @ is a file name or text, not a list of more arguments.</summary>
    private static readonly ParserConfiguration Parser = new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false };

    public static async Task<int> RunAsync(RootCommand root, string[] arguments)
    {
        if (arguments.Length == 0)
        {
            await root.Parse("--help").InvokeAsync(new InvocationConfiguration { Output = Console.Error });
            return WrongCall;
        }

        var call = root.Parse(arguments, Parser);
        try
        {
            if (call.Action is not HelpAction)
            {
                call = WithEnvironment(root, call, arguments);
            }
        }
        catch (UsageException error)
        {
            return Refuse(call, error.Message);
        }

        return await call.InvokeAsync(new InvocationConfiguration { ProcessTerminationTimeout = TimeSpan.FromSeconds(3) });
    }

    /// <summary>Sets what a command does. It runs on another thread, so that Ctrl+C ends even one that waits for input.</summary>
    public static Command Runs(this Command command, Action<ParseResult, CancellationToken> action) =>
        command.RunsAsync((call, cancellation) => Task.Run(() => action(call, cancellation), cancellation));

    public static Command RunsAsync(this Command command, Func<ParseResult, CancellationToken, Task> action)
    {
        command.SetAction(async (call, cancellation) =>
        {
            try
            {
                await Task.Run(() => action(call, cancellation), cancellation);
                return Success;
            }
            catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
            {
                return Interrupted;
            }
            catch (IOException error) when (Output.IsClosedPipe(error))
            {
                return Success;
            }
            catch (UsageException error)
            {
                return Refuse(call, error.Message);
            }
            catch (CheckFailedException)
            {
                return BadInput;
            }
            catch (RefusedWriteException refusal)
            {
                Report.Refusal(call, refusal);
                return BadInput;
            }
            catch (Exception error) when (IsExpected(error))
            {
                Output.Notice(error.Message);
                return BadInput;
            }
        });
        return command;
    }

    private static ParseResult WithEnvironment(RootCommand root, ParseResult given, string[] arguments)
    {
        // An option that was left without its value must not get a variable's argument for one.
        var lacksValue = given.Errors.Any(error => error.SymbolResult is OptionResult { Implicit: false });
        var variables = lacksValue ? [] : EnvironmentOptions.For(given);
        var end = Array.IndexOf(arguments, "--") is >= 0 and var at ? at : arguments.Length;
        var call = root.Parse([.. arguments[..end], .. variables.SelectMany(set => set.Arguments), .. arguments[end..]], Parser);
        var errors = UnknownOptions(call).Concat(call.Errors.Select(error => error.Message)).ToList();
        if (errors.Count > 0 && variables.Count > 0)
        {
            errors.Add($"The environment sets {string.Join(", ", variables.Select(set => set.Name))}.");
        }

        return errors.Count == 0 ? call : throw new UsageException(string.Join('\n', errors));
    }

    private static bool IsExpected(Exception error) => error is HubException or SyntaxException or SparqlException
        or Shacl.ShapesException or RemoteAccessException or RdfWriteException or StoreException
        or VocabularyException or IOException or UnauthorizedAccessException;

    private static int Refuse(ParseResult call, string message)
    {
        var path = "";
        for (var command = call.CommandResult; command.Parent is CommandResult parent; command = parent)
        {
            path = $" {command.Command.Name}{path}";
        }

        Output.Notice($"{message}\nSee \"ontohub{path} --help\".");
        return WrongCall;
    }

    /// <summary>The parser would take a mistyped option for a file name. After "--" it is one, and -022 is a code.</summary>
    private static IEnumerable<string> UnknownOptions(ParseResult call) => call.CommandResult.Children.OfType<ArgumentResult>()
        .SelectMany(argument => argument.Tokens)
        .Where(token => token.Value is ['-', < '0' or > '9', ..] && !call.Tokens.Any(other => other.Type == TokenType.DoubleDash))
        .Select(token => $"There is no option {token.Value}.");
}
