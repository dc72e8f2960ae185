namespace OntologyHub.Cli.Calls;

/// <summary>Turns ONTOHUB_… variables into arguments, so that they are parsed and checked just as options are.</summary>
internal static class EnvironmentOptions
{
    /// <summary>The variables that are set for options of the command which the call leaves out.</summary>
    public static IReadOnlyList<(string Name, string[] Arguments)> For(ParseResult call)
    {
        var found = new List<(string, string[])>();
        var options = call.CommandResult.Command.Subcommands.Count > 0
            ? []
            : call.CommandResult.Command.Options.Concat(StoreAccess.Options);
        foreach (var option in options.Where(option => call.GetResult(option) is null or { Implicit: true }))
        {
            var name = "ONTOHUB_" + option.Name.TrimStart('-').Replace('-', '_').ToUpperInvariant();
            if (Environment.GetEnvironmentVariable(name) is { Length: > 0 } value)
            {
                found.Add((name, Arguments(option, name, value)));
            }
        }

        return found;
    }

    private static string[] Arguments(Option option, string name, string value)
    {
        if (option is Option<bool>)
        {
            return value.Trim().ToLowerInvariant() switch
            {
                "1" or "true" or "yes" or "on" => [option.Name, "true"],
                "0" or "false" or "no" or "off" => [option.Name, "false"],
                _ => throw new UsageException($"{name} is \"{value}\". It must be true or false."),
            };
        }

        var values = option.Arity.MaximumNumberOfValues > 1
            ? value.Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries)
            : [value];
        return [.. values.SelectMany(each => new[] { option.Name, each })];
    }
}
