using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Cli.Commands;

internal static class UdcCommand
{
    private static readonly Argument<string[]> Numbers = new("NUMBER")
    {
        Description = "UDC numbers, as they were typed. - reads one a line from standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Argument<string> Query = new("QUERY") { Description = "A number or a part to search by." };

    private static readonly Argument<string[]> Parts = new("PART")
    {
        Description = "Classes, auxiliaries and the signs +, : and ::. Classes with no sign between them get a colon.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Option<bool> KeepOrder = new("--keep-order")
    {
        Description = "Leave the auxiliaries as they are given, and not in the customary order.",
    };

    public static Command Create() => new("udc", "Decode, build and search UDC numbers, and keep working tables.")
    {
        new Command("parse", "Split numbers into their parts, with the captions of the scheme udc.")
        {
            Numbers, Report.Format, ReportOptions.Language,
        }.Runs(Parse),
        new Command("build", "Put a number together from its parts.")
        {
            Parts, KeepOrder, Report.Format, ReportOptions.Language,
        }.Runs(Build),
        new Command("match", "Print the numbers that a search by parts finds.") { Query, Numbers, Report.Format }.Runs(Match),
        UdcTableCommands.Create(),
    };

    private static void Parse(ParseResult call, CancellationToken cancellation)
    {
        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = access.Store.Read();
        var decoder = new UdcDecoder(snapshot, access.Hub.BaseIri, ReportOptions.Languages(call));
        var areValid = true;
        foreach (var text in UdcInput.Texts(call.GetRequiredValue(Numbers), cancellation))
        {
            var decoding = decoder.Decode(UdcNumber.Parse(text));
            Report.Show(call, decoding, Lines(decoding));
            areValid &= decoding.Valid;
        }

        if (!areValid)
        {
            throw new CheckFailedException();
        }
    }

    private static void Build(ParseResult call, CancellationToken cancellation)
    {
        var number = UdcBuilder.Build(call.GetRequiredValue(Parts), call.GetValue(KeepOrder));
        if (!Report.IsJson(call))
        {
            Output.Line($"{number}");
            return;
        }

        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = access.Store.Read();
        Report.Show(call, new UdcDecoder(snapshot, access.Hub.BaseIri, ReportOptions.Languages(call)).Decode(number), []);
    }

    private static void Match(ParseResult call, CancellationToken cancellation)
    {
        var query = UdcQuery.Parse(call.GetRequiredValue(Query));
        foreach (var input in UdcInput.Texts(call.GetRequiredValue(Numbers), cancellation))
        {
            var found = query.Finds(UdcNumber.Parse(input));
            Report.Show(call, new { input, found }, found ? [input] : []);
        }
    }

    private static IEnumerable<string> Lines(UdcDecoding decoding)
    {
        var isTooLong = decoding.Input.Length > UdcParser.MostCharacters;
        var shown = isTooLong ? UdcNumber.Quote(decoding.Input) : decoding.Valid ? decoding.Number : decoding.Input;
        yield return $"{shown.ReplaceLineEndings(" ").Replace('\t', ' ')}  {decoding.Label}".TrimEnd();
        if (decoding.Position is { } position)
        {
            yield return $"{new string(' ', isTooLong ? 0 : position - 1)}^ {decoding.Error}";
        }

        var width = decoding.Parts.Select(part => part.Notation.Length).DefaultIfEmpty().Max();
        foreach (var part in decoding.Parts)
        {
            yield return $"  {part.Notation.PadRight(width)}  {part.Kind,-8}  {part.Caption}".TrimEnd();
        }
    }
}
