using OntologyHub.Vocabularies.Editions;
using OntologyHub.Vocabularies.Upkeep;

namespace OntologyHub.Cli.Commands;

internal static class EditionCommands
{
    private static readonly Argument<string> Name = new("NAME")
    {
        Description = "Such as 2027. By default, today's date.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public static Command Create() => new("edition", "List a scheme's editions, or name a new one.")
    {
        new Command("list", "List a scheme's editions, the oldest first.") { SchemeOptions.Scheme, Report.Format }.Runs(List),
        new Command("create", "Name the scheme as it is now. An import does so by itself.")
        {
            SchemeOptions.Scheme, Name, WriteOptions.DryRun, WriteOptions.Message, Report.Format,
        }.Runs(Add),
    };

    private static void List(ParseResult call, CancellationToken cancellation)
    {
        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = access.Store.Read();
        var scheme = Scheme.Require(snapshot, access.Hub.BaseIri, call.GetRequiredValue(SchemeOptions.Scheme));
        var editions = new EditionBook(access.Store, snapshot, scheme).All;
        var rows = editions.Select(edition => new[] { edition.Name, edition.Issued ?? "", $"{edition.Version}" });
        Report.Show(call, new { editions }, Report.Table(["edition", "issued", "version"], rows));
    }

    private static void Add(ParseResult call, CancellationToken cancellation)
    {
        var id = call.GetRequiredValue(SchemeOptions.Scheme);
        using var access = StoreAccess.OpenExisting(call, cancellation);
        using var transaction = access.Store.BeginWrite(cancellation);
        var edition = SchemeUpkeep.NameEdition(access.Store, transaction, access.Hub.BaseIri, id, call.GetValue(Name));
        var result = WriteOptions.Commit(call, access.Hub, transaction, $"Name edition {edition.Name} of {id}");
        WriteOptions.Show(call, result, new { edition }, [$"Edition {edition.Name} of {id}."]);
    }
}
