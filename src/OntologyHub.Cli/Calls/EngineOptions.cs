using System.Globalization;

namespace OntologyHub.Cli.Calls;

/// <summary>The options that say how queries and updates run.</summary>
internal static class EngineOptions
{
    private const double LongestSeconds = 7 * 24 * 3600;

    public static Option<bool> StrictDataset { get; } = new("--strict-dataset")
    {
        Description = "Make the default graph the unnamed graph alone, not the union of all graphs.",
    };

    public static Option<string[]> AllowRemote { get; } = new("--allow-remote")
    {
        Description = "Let SERVICE, LOAD and JSON-LD contexts reach addresses under this URL. May be repeated.",
        HelpName = "PREFIX",
    };

    public static Option<string> Timeout { get; } = new("--timeout")
    {
        Description = "The time limit of a query or update; 0 is none. By default 60 for the server, and otherwise none.",
        HelpName = "SECONDS",
    };

    public static Option<string> MemoryLimit { get; } = new("--memory-limit")
    {
        Description = "The working memory of one query or update, such as 512M or 4G. By default 1G.",
        HelpName = "SIZE",
    };

    public static SparqlOptions Of(ParseResult call, bool allowLocalFiles = false, TimeSpan? defaultTimeout = null)
    {
        var options = new SparqlOptions
        {
            StrictDataset = call.GetValue(StrictDataset),
            Remote = Remote(call, allowLocalFiles),
            Timeout = call.GetValue(Timeout) is { } seconds ? ParseSeconds(seconds) : defaultTimeout,
        };
        return call.GetValue(MemoryLimit) is { } size ? options with { MemoryLimit = ParseSize(size) } : options;
    }

    public static RemoteAccess Remote(ParseResult call, bool allowLocalFiles = false)
    {
        try
        {
            return new RemoteAccess(call.GetValue(AllowRemote) ?? []) { AllowLocalFiles = allowLocalFiles };
        }
        catch (ArgumentException error)
        {
            throw new UsageException($"--allow-remote: {error.Message.Split(" (Parameter")[0]}");
        }
    }

    private static double? ParseNumber(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;

    private static TimeSpan? ParseSeconds(string text) => ParseNumber(text) switch
    {
        0 => null,
        <= LongestSeconds and var seconds => TimeSpan.FromSeconds(seconds),
        _ => throw new UsageException($"--timeout is \"{text}\". It must be seconds, up to a week, or 0 for no limit."),
    };

    private static long ParseSize(string text)
    {
        var digits = string.Concat(text.TakeWhile(letter => !char.IsLetter(letter)));
        long? unit = text[digits.Length..].ToUpperInvariant() switch
        {
            "K" or "KB" or "KIB" => 1L << 10,
            "M" or "MB" or "MIB" => 1L << 20,
            "G" or "GB" or "GIB" => 1L << 30,
            _ => null,
        };
        return ParseNumber(digits.Trim()) * unit is >= 1 and < 1e18 and var bytes
            ? (long)bytes
            : throw new UsageException($"--memory-limit is \"{text}\". It must be a size with its unit, such as 512M or 4G.");
    }
}
