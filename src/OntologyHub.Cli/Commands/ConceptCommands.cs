using OntologyHub.Vocabularies.Upkeep;

namespace OntologyHub.Cli.Commands;

/// <summary>The commands that change one concept.</summary>
internal static class ConceptCommands
{
    private static readonly Option<string> Code = new("--code") { Description = "Its code, or its new one.", HelpName = "CODE" };

    private static readonly Option<string[]> Parents = new("--parent")
    {
        Description = "A concept to stand under. By default, the one that the code implies.",
        HelpName = "CONCEPT",
    };

    private static readonly Option<bool> Top = new("--top") { Description = "Stand under none." };

    private static readonly Option<string> Into = new("--into")
    {
        Description = "The concept that stays.",
        HelpName = "CONCEPT",
        Required = true,
    };

    private static readonly Option<string[]> Replacements = new("--replaced-by")
    {
        Description = "A concept to use in its place.",
        HelpName = "CONCEPT",
    };

    private static readonly Option<string> Reason = new("--reason")
    {
        Description = "Why it is excluded, for its readers. By default, --message.",
        HelpName = "TEXT",
    };

    private static readonly Option<bool> Branch = new("--branch") { Description = "Also exclude all that is below it." };

    private delegate (Concept, string) Act(SchemeEditor editor, ParseResult call);

    public static Command Create() => new("concept", "Show a scheme's concepts, and keep them up.")
    {
        ConceptViews.CreateList(),
        ConceptViews.CreateShow(),
        ConceptViews.CreateHistory(),
        Writing("add", "Add a concept.", [Code, Parents, Top, .. ConceptEditOptions.ForNew],
            (editor, call) => editor.Add(call.GetValue(Code), ParentsOf(call), ConceptEditOptions.Of(call))),
        Writing("edit", "Change a concept's names, notes and associations.", ConceptEditOptions.All,
            (editor, call) => editor.Edit(NameOf(call), ConceptEditOptions.Of(call))),
        Writing("move", "Put a concept and its branch under another parent, or at a new code.", [Parents, Top, Code],
            (editor, call) => editor.Move(NameOf(call), ParentsOf(call), call.GetValue(Code))),
        Writing("merge", "Exclude a concept, and give its names, notes and links to another.", [Into, Reason],
            (editor, call) => editor.Merge(NameOf(call), call.GetRequiredValue(Into), ReasonOf(call))),
        Writing("exclude", "Take a concept out of use. It stays, marked, and leads to its replacement.",
            [Replacements, Reason, Branch],
            (editor, call) =>
                editor.Exclude(NameOf(call), call.GetValue(Replacements) ?? [], ReasonOf(call), call.GetValue(Branch))),
        Writing("restore", "Take an excluded concept back into use.", [], (editor, call) => editor.Restore(NameOf(call))),
    };

    private static Command Writing(string name, string description, IEnumerable<Option> options, Act act)
    {
        var command = new Command(name, description) { SchemeOptions.Scheme };
        if (name != "add")
        {
            command.Add(SchemeOptions.Concept);
        }

        foreach (var option in options.Concat(WriteOptions.All))
        {
            command.Add(option);
        }

        return command.Runs((call, cancellation) => Run(call, act, cancellation));
    }

    private static void Run(ParseResult call, Act act, CancellationToken cancellation)
    {
        using var access = StoreAccess.OpenExisting(call, cancellation);
        using var transaction = access.Store.BeginWrite(cancellation);
        var id = call.GetRequiredValue(SchemeOptions.Scheme);
        var report =
            SchemeEditor.Run(transaction, access.Hub.BaseIri, id, editor => act(editor, call), ReportOptions.Languages(call));
        var result = WriteOptions.Commit(call, access.Hub, transaction, report.Message(call.GetValue(Reason)));
        WriteOptions.Show(call, result, report, report.Changes.Select(change => change.ToString()));
    }

    private static string NameOf(ParseResult call) => call.GetRequiredValue(SchemeOptions.Concept);

    private static string? ReasonOf(ParseResult call) => call.GetValue(Reason) ?? call.GetValue(WriteOptions.Message);

    private static string[]? ParentsOf(ParseResult call) => (call.GetValue(Parents), call.GetValue(Top)) switch
    {
        ([_, ..], true) => throw new UsageException("Give --parent or --top, not both."),
        ([_, ..] parents, _) => parents,
        (_, true) => [],
        _ => null,
    };
}
