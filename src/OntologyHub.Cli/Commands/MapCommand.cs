using OntologyHub.Vocabularies.Correspondences;

namespace OntologyHub.Cli.Commands;

/// <summary>The <c>map</c> command, and what those under it share.</summary>
internal static class MapCommand
{
    public static Command Create()
    {
        var map = new Command("map", "Suggest, mine, derive, merge, print and audit correspondences between two schemes.");
        foreach (var command in MapReadingCommands.Create().Append(MapAuditCommand.Create()).Concat(MapWritingCommands.Create()))
        {
            map.Add(command);
        }

        return map;
    }

    /// <summary>A command that takes --from and --to.</summary>
    public static Command Of(string name, string description, IEnumerable<Symbol> own)
    {
        var command = new Command(name, description) { PairOptions.From, PairOptions.To };
        own.OfType<Argument>().ToList().ForEach(command.Add);
        own.OfType<Option>().ToList().ForEach(command.Add);
        return command;
    }

    public static Action<ParseResult, CancellationToken> Reading(Action<ParseResult, Hub, SchemePair> read) =>
        (call, cancellation) => Read(call, (hub, pair) => read(call, hub, pair), cancellation);

    public static void Read(ParseResult call, Action<Hub, SchemePair> read, CancellationToken cancellation)
    {
        PairOptions.Ids(call);
        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = access.Store.Read();
        read(access.Hub, PairOptions.Open(call, access.Hub, snapshot, cancellation));
    }
}
