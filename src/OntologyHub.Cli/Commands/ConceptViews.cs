using OntologyHub.Vocabularies.Upkeep;

namespace OntologyHub.Cli.Commands;

/// <summary>The commands that show concepts.</summary>
internal static class ConceptViews
{
    private static readonly Argument<string> Parent = new("CONCEPT")
    {
        Description = "The parent's code, IRI or name. By default, the top of the tree.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<bool> Excluded = new("--excluded") { Description = "List the excluded concepts too." };

    public static Command CreateList() => new Command("list", "List the concepts under one, in the scheme's order.")
    {
        SchemeOptions.Scheme, Parent, Excluded, SchemeOptions.Edition, Report.Format, ReportOptions.Language,
    }.Runs((call, cancellation) => Read(call, (_, snapshot, scheme) =>
    {
        var page = new SchemeBrowser(snapshot, scheme, ReportOptions.Languages(call))
            .Children(call.GetValue(Parent), call.GetValue(Excluded), 0, int.MaxValue, cancellation);
        Report.Show(call, page, page.Concepts.Select(concept => $"{(concept.HasChildren ? '+' : ' ')} {concept}"));
    }, cancellation));

    public static Command CreateShow() => new Command("show", "Show a concept. An excluded one leads to its replacement.")
    {
        SchemeOptions.Scheme, SchemeOptions.Concept, SchemeOptions.Edition, Report.Format, ReportOptions.Language,
    }.Runs((call, cancellation) => Read(call, (_, snapshot, scheme) =>
    {
        var details = new SchemeBrowser(snapshot, scheme, ReportOptions.Languages(call))
            .Show(call.GetRequiredValue(SchemeOptions.Concept));
        Report.Show(
            call, details, Facts(details).Select(fact => $"{fact.Name,-15} {fact.Value}").Prepend(details.Concept.ToString()));
    }, cancellation));

    public static Command CreateHistory() => new Command("history", "Show who changed a concept, when and why.")
    {
        SchemeOptions.Scheme, SchemeOptions.Concept, Report.Format, ReportOptions.Language,
    }.Runs((call, cancellation) => Read(call, (store, snapshot, scheme) =>
    {
        var concept = new ConceptFinder(snapshot, scheme).Require(call.GetRequiredValue(SchemeOptions.Concept));
        HistoryCommands.Show(
            call, new SchemeHistory(store, snapshot, scheme, cancellation).OfConcept(concept, ReportOptions.Languages(call)));
    }, cancellation));

    private static void Read(ParseResult call, Action<QuadStore, Snapshot, Scheme> show, CancellationToken cancellation)
    {
        var id = call.GetRequiredValue(SchemeOptions.Scheme);
        using var access = StoreAccess.Open(call, cancellation);
        using var snapshot = SchemeOptions.Read(call, access.Hub, id, cancellation);
        show(access.Store, snapshot, Scheme.Require(snapshot, access.Hub.BaseIri, id));
    }

    private static IEnumerable<(string Name, string? Value)> Facts(ConceptDetails details)
    {
        var texts =
            from property in details.Texts
            from language in property.Value
            from text in language.Value
            select (property.Key + (language.Key == "" ? "" : "@" + language.Key), text);
        (string Name, string? Value)[] facts =
        [
            ("IRI", details.Concept.Iri),
            .. texts,
            .. details.Broader.Select(parent => ("broader", parent.ToString())),
            .. details.Related.Select(other => ("related", other.ToString())),
            ("children", details.Children > 0 ? $"{details.Children:N0}" : null),
            ("excluded in", details.ExcludedIn),
            ("reason", details.ExclusionReason),
            .. details.ReplacedBy.Select(successor => ("use", successor.ToString())),
        ];
        return facts.Where(fact => fact.Value is not null);
    }
}
