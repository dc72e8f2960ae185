using System.Globalization;
using OntologyHub.Store.History;
using OntologyHub.Vocabularies.Editions;

namespace OntologyHub.Cli.Commands;

internal static class DiffCommand
{
    private static readonly Argument<string> From = new("FROM")
    {
        Description = "A version, or with --scheme an edition. By default, the last that differs from TO.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Argument<string> To = new("TO")
    {
        Description = "The same. By default, the present.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<string> OfScheme = SchemeOptions.Create("List this scheme's changed concepts, not quads.");

    public static Command Create() => new Command("diff", "Show what changed between two editions or versions.")
    {
        From, To, OfScheme, Report.Format, ReportOptions.Language,
    }.Runs(Run);

    private static void Run(ParseResult call, CancellationToken cancellation)
    {
        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = access.Store.Read();
        if (call.GetValue(OfScheme) is { } id)
        {
            var scheme = Scheme.Require(snapshot, access.Hub.BaseIri, id);
            var names = (call.GetValue(From), call.GetValue(To));
            var diff = SchemeDiff.Between(access.Store, scheme, names, ReportOptions.Languages(call), cancellation);
            Report.Show(call, diff, diff.Changes.Select(change => change.ToString()).Append(diff.ToString()));
            return;
        }

        var to = VersionOf(call.GetValue(To), snapshot) ?? snapshot.Version;
        var from = VersionOf(call.GetValue(From), snapshot) ?? Math.Max(0, to - 1);
        var net = access.Store.History.Net(Math.Min(from, to), Math.Max(from, to), new ChangeFilter(), cancellation);
        var (added, removed) = (Written(from < to ? net.Added : net.Removed), Written(from < to ? net.Removed : net.Added));
        var lines = removed.Select(quad => "- " + quad).Concat(added.Select(quad => "+ " + quad));
        Report.Show(call, new { from, to, added, removed }, lines);
    }

    private static List<string> Written(IEnumerable<Quad> quads) =>
        [.. quads.Select(quad => quad.ToString()).Order(StringComparer.Ordinal)];

    private static long? VersionOf(string? text, Snapshot snapshot)
    {
        if (text is null)
        {
            return null;
        }

        if (!long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var version))
        {
            throw new UsageException($"\"{text}\" is no version's number. To compare editions, name their scheme with --scheme.");
        }

        return version <= snapshot.Version
            ? version
            : throw new HubException($"There is no version {version}. The store is at {snapshot.Version}.");
    }
}
