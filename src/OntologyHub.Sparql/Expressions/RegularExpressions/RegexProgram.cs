using System.Text.RegularExpressions;

namespace OntologyHub.Sparql.Expressions;

/// <summary>
/// One translated pattern. It is interpreted at first, compiled once it has proved to be in heavy use, and moved to the engine
/// that does not backtrack if a match ever takes too long.
/// </summary>
internal sealed class RegexProgram
{
    private const int CallsBeforeCompiling = 4000;
    private const int MaxCompiledLength = 4000;

    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(2);

    private readonly Regex _interpreted;

    // A Regex keeps the working state of only one match, and allocates more whenever threads meet in it.
    private readonly (Regex? Compiled, int Calls)[] _byProcessor = new (Regex?, int)[Environment.ProcessorCount];
    private Regex? _lastResort;

    private RegexProgram(Regex interpreted) => _interpreted = interpreted;

    /// <summary>Null when the pattern is not valid.</summary>
    public static RegexProgram? Create(string? translated, RegexOptions options)
    {
        try
        {
            return translated is null ? null : new RegexProgram(new Regex(translated, options, Patience));
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The regex to use for one call. When it times out, call <see cref="Recover"/> and try again.</summary>
    public Regex Next()
    {
        if (_lastResort is { } lastResort)
        {
            return lastResort;
        }

        ref var slot = ref _byProcessor[Thread.GetCurrentProcessorId() % _byProcessor.Length];
        if (slot.Compiled is null && ++slot.Calls >= CallsBeforeCompiling)
        {
            var compiling = _interpreted.ToString().Length <= MaxCompiledLength ? RegexOptions.Compiled : RegexOptions.None;
            slot.Compiled = new Regex(_interpreted.ToString(), _interpreted.Options | compiling, Patience);
        }

        return slot.Compiled ?? _interpreted;
    }

    public void Recover(Regex timedOut)
    {
        if (timedOut.MatchTimeout == Limit)
        {
            throw new SparqlLimitException(
                "A regular expression took too long on one string. Avoid back-references and nested repeats, as in (a+)+.");
        }

        try
        {
            _lastResort = new Regex(_interpreted.ToString(), _interpreted.Options | RegexOptions.NonBacktracking, Limit);
        }
        catch (NotSupportedException)
        {
            // That engine has no back-references, so the pattern gets only more time.
            _lastResort = new Regex(_interpreted.ToString(), _interpreted.Options, Limit);
        }
    }

    public bool IsMatch(ReadOnlySpan<char> text, CancellationToken cancellation)
    {
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            var regex = Next();
            try
            {
                return regex.IsMatch(text);
            }
            catch (RegexMatchTimeoutException)
            {
                Recover(regex);
            }
        }
    }
}
