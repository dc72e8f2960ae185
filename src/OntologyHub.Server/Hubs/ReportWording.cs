using OntologyHub.Shacl;

namespace OntologyHub.Server.Hubs;

/// <summary>On what occasion a report is made.</summary>
internal enum Occasion
{
    Validation,
    Refusal,
    GuardedWrite,
    DependencyChanged,
    UnguardedWrite,
    NewGuard,
}

/// <summary>
/// The words of a report round the shapes' own messages: Russian for those who ask for it first, and else English.
/// </summary>
internal sealed class ReportWording(IReadOnlyList<string> languages)
{
    private readonly bool _isRussian =
        languages.Select(tag => tag.Split('-')[0]).FirstOrDefault(tag => tag is "ru" or "en") == "ru";

    public string Refusal => Say("The write is refused, and nothing was changed.", "Запись отклонена, ничего не изменено.");

    public string Value => Say("value", "значение");

    public string ListsAll =>
        Say("\"ontohub validate --graph IRI\" lists them all.", "Полный список даёт «ontohub validate --graph IRI».");

    public string More(int count) => Say($"And {count:N0} more.", $"И ещё {count}.");

    public string Held(string holder, string property) => Say($"[{property} of {holder}]", $"[{property} у {holder}]");

    public string Severity(string name) => name switch
    {
        "Violation" => Say(name, "Нарушение"),
        "Warning" => Say(name, "Предупреждение"),
        "Info" => Say(name, "Замечание"),
        _ => name,
    };

    public string Subject(IReadOnlyList<Term?> graphs) => graphs switch
    {
        [null] => Say(Graphs.Describe(graph: null), "безымянный граф"),
        [var only] => Graphs.Describe(only),
        _ => Say($"{graphs.Count:N0} graphs", $"графы ({graphs.Count})"),
    };

    public string Total(ValidationReport report) => report.Conforms
        ? Say("The data conforms.", "Замечаний нет.")
        : Say($"In all: {Tally(report)}.", $"Всего {Tally(report)}.");

    public string Summary(Occasion occasion, string subject, ValidationReport report) => (occasion, Tally(report)) switch
    {
        (Occasion.Refusal, var tally) => Say($"It would add {tally} to {subject}.", $"{subject} — добавилось бы {tally}."),
        (Occasion.GuardedWrite, var tally) => Say($"New in {subject}: {tally}.", $"{subject} — добавилось {tally}."),
        (Occasion.DependencyChanged, var tally) => Say(
            $"New in {subject}, which depends on what was changed: {tally}.",
            $"{subject} зависит от того, что изменено, — добавилось {tally}."),
        (Occasion.UnguardedWrite, var tally) => Say(
            $"New in {subject}, where no guard applies and data is taken as it is: {tally}.",
            $"{subject} — защиты нет, данные приняты как есть; добавилось {tally}."),
        (Occasion.NewGuard, var tally) => Say(
            $"Already in {subject}, and blocking no other edit: {tally}.",
            $"{subject} — уже есть {tally}. Другим правкам это не мешает."),
        (_, var tally) => Say($"In {subject}: {tally}.", $"{subject} — {tally}."),
    };

    private string Tally(ValidationReport report)
    {
        (int Count, string English, string Russian)[] kinds =
        [
            (report.Violations, "violation", "нарушений"),
            (report.Warnings, "warning", "предупреждений"),
            (report.Count - report.Violations - report.Warnings, "remark", "замечаний"),
        ];
        var parts = kinds.Where(kind => kind.Count > 0)
            .Select(
            kind => Say($"{kind.Count:N0} {kind.English}{(kind.Count == 1 ? "" : "s")}", $"{kind.Russian}: {kind.Count}"));
        return string.Join(", ", parts);
    }

    private string Say(string english, string russian) => _isRussian ? russian : english;
}
