using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Deriving;
using OntologyHub.Vocabularies.Correspondences.Printing;
using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Correspondences.Suggesting;

namespace OntologyHub.Cli.Commands;

/// <summary>The commands under <c>map</c> that give correspondences, and change nothing.</summary>
internal static class MapReadingCommands
{
    private static readonly Argument<string[]> Codes = new("CODE")
    {
        Description = "Codes, IRIs or names of sources.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private static readonly Argument<string[]> Answers = new("FILE")
    {
        Description = "The table to score against. By default, the stored one.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private static readonly Option<bool> Reverse =
        new("--reverse") { Description = "Swap the sides, and broader with narrower." };
    private static readonly Option<bool> Derived = new("--derived") { Description = "Add what is derived, with its paths." };
    private static readonly Option<bool> Unmapped =
        new("--unmapped") { Description = "Only the sources that have no correspondence." };
    private static readonly Option<string> Via =
        new("--via") { Description = "Only the ways through this scheme.", HelpName = "ID" };

    private static readonly Option<int> Top = new("--top")
    {
        Description = "How many candidates to give for each source.",
        HelpName = "N",
        DefaultValueFactory = _ => 5,
    };

    public static IEnumerable<Command> Create() =>
    [
        Printing("table", "Print the table of a pair, with ranges collapsed.", Reverse, Derived).Runs(Table),
        Printing("suggest", "Rank candidates for each source, with their types and reasons.", Codes, Top, Unmapped).Runs(Suggest),
        Printing("derive", "List what follows by inheritance, in reverse and through a third scheme.", Codes, Via).Runs(Derive),
        new Command("translate", "Translate codes into another scheme, or into all, and show the paths.")
        {
            Codes, PairOptions.From, PairOptions.To, Via, Report.Format, ReportOptions.Language,
        }.Runs(Translate),
        MapCommand.Of("evaluate", "Score the suggestions against a table that they do not see.",
            [Answers, .. PairOptions.ForReading, Report.Format])
            .Runs(MapCommand.Reading(Evaluate)),
    ];

    private static Command Printing(string name, string description, params Symbol[] own) =>
        MapCommand.Of(name, description, [.. own, TableOutput.Format, TableOutput.File, TableOutput.Language]);

    private static void Print(
        ParseResult call, Func<SchemePair, IReadOnlyList<string>, PrintedTable> make, CancellationToken cancellation)
    {
        var write = TableOutput.Writer(call);
        MapCommand.Read(call, (_, pair) => write(make(pair, TableOutput.Languages(call))), cancellation);
    }

    private static void Table(ParseResult call, CancellationToken cancellation) => Print(call, (pair, languages) =>
        PairTables.ForReading(call.GetValue(Reverse) ? pair.Turned() : pair, languages, call.GetValue(Derived)), cancellation);

    private static void Suggest(ParseResult call, CancellationToken cancellation)
    {
        var top = call.GetValue(Top) is >= 1 and <= Suggester.MostForOne and var number
            ? number
            : throw new UsageException($"--top must be from 1 to {Suggester.MostForOne}.");
        Print(call, (pair, languages) =>
            PairTables.OfSuggestions(pair, languages, call.GetValue(Codes) ?? [], top, call.GetValue(Unmapped)), cancellation);
    }

    private static void Derive(ParseResult call, CancellationToken cancellation) => Print(call, (pair, languages) =>
        PairTables.OfDerived(pair, languages, call.GetValue(Codes) ?? [], call.GetValue(Via)), cancellation);

    private static void Translate(ParseResult call, CancellationToken cancellation)
    {
        if (call.GetValue(Codes) is not [_, ..] codes || call.GetValue(PairOptions.From) is not { } from)
        {
            throw new UsageException("Give a code and its scheme, as in: ontohub map translate 02.21 --from grnti --to rgnf");
        }

        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = access.Store.Read();
        var translator = new Translator(snapshot, access.Hub.BaseIri, cancellation);
        foreach (var code in codes)
        {
            var found = translator.View(
                translator.Translate(from, code, call.GetValue(PairOptions.To), call.GetValue(Via)),
                ReportOptions.Languages(call));
            var lines = found.Targets.SelectMany(way => new[]
            {
                $"  {way.Type,-8} {way.Scheme} {way.Target}",
                $"           {way.Method ?? "stated"}{(way.Candidate ? ", only a candidate" : "")}: {way.Path}",
            });
            Report.Show(call, found, lines.DefaultIfEmpty("  Nothing is stated or follows.").Prepend($"{found.Source}"));
        }
    }

    private static void Evaluate(ParseResult call, Hub hub, SchemePair pair)
    {
        var files = PairOptions.Files(call.GetValue(Answers), hub, pair.Cancellation);
        var reading = files.Count == 0 ? null : TableReading.Of(pair, files, PairOptions.Read(call));
        if (reading?.LeftOut > 0)
        {
            Output.Notice(
                $"{reading.LeftOut:N0} of {reading.Draft.Lines.Count:N0} rows are left out. \"ontohub map audit\" says why.");
        }

        var score = Evaluation.Of(pair, reading?.Rows ?? pair.Rows);
        Report.Show(call, score, [
            $"Sources: {score.Sources:N0}",
            $"The first suggestion is right: {score.Top1:0.0%}",
            $"One of the first five is right: {score.Top5:0.0%}",
            $"Mean reciprocal rank: {score.ReciprocalRank:0.000}",
            .. score.RightType is { } typed ? [$"The right first ones have the right type: {typed:0.0%}"] : Array.Empty<string>(),
        ]);
    }
}
