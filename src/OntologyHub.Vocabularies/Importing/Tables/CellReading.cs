namespace OntologyHub.Vocabularies.Importing.Tables;

/// <summary>Puts what a cell holds into an entry.</summary>
internal static class CellReading
{
    private static readonly string[] InUse =
        "0 false no n - active valid current нет ложь действует действующая активна актуальна".Split(' ');

    private static readonly string[] OutOfUse =
        "1 true yes y + да истина исключ удал устар exclu deprec obsol delet inactive".Split(' ');

    public static void Fill(this Entry entry, Column column, string cell, Draft draft)
    {
        switch (cell.Length == 0 ? ColumnRole.Skipped : column.Role)
        {
            case ColumnRole.Code:
                entry.Code = Tidy.Text(cell);
                break;
            case ColumnRole.Id:
                entry.Key = Tidy.Text(cell);
                break;
            case ColumnRole.Iri when IriReference.IsValid(cell):
                entry.Iri = new Iri(cell);
                break;
            case ColumnRole.Iri:
                draft.Problems.Add($"{entry.Place}: {Tidy.Quote(cell)} is not an IRI, so the concept gets one of the hub's.");
                break;
            case ColumnRole.Name:
                entry.Say(Skos.PrefLabel, cell, column.Language);
                break;
            case ColumnRole.Parent or ColumnRole.Related:
                Array.ForEach(Parts(cell, column), part =>
                    entry.Refer(column.Role == ColumnRole.Parent ? Skos.Broader : Skos.Related, part));
                break;
            case ColumnRole.Excluded or ColumnRole.Replacement or ColumnRole.Reason:
                Exclude(entry, column, cell, draft);
                break;
            case not ColumnRole.Skipped when column.Property is { } property:
                Array.ForEach(Parts(cell, column), part => entry.Say(property, part, column.Language));
                break;
        }
    }

    /// <summary>A header in SKOS's own words comes from a program, which puts each value on a line.</summary>
    private static string[] Parts(string cell, Column column) => column.Role switch
    {
        _ when column.Header.Split('@')[0] is "altLabel" or "hiddenLabel" or "broader" or "related" or "replacedBy"
            || column.Property?.Value == Skos.Namespace + column.Header.Split('@')[0] => cell.Split('\n'),
        ColumnRole.Definition or ColumnRole.Note or ColumnRole.Example => [cell],
        ColumnRole.Replacement or ColumnRole.Related when cell.Split(", ").All(Codes.LooksLikeOne) => cell.Split(", "),
        _ => cell.Split('\n', '|', ';'),
    };

    private static void Exclude(Entry entry, Column column, string cell, Draft draft)
    {
        var (so, word) = (entry.Exclusion ?? new Exclusion(null, null, []), cell.ToLowerInvariant());
        if (column.Role != ColumnRole.Excluded)
        {
            entry.Exclusion = column.Role == ColumnRole.Reason
                ? so with { Wording = Tidy.Text(cell) }
                : so with { Replacements = [.. so.Replacements, .. Parts(cell, column).Select(Tidy.Text)] };
        }
        else if (Exclusion.Read(cell) is var read && (read.Year is not null
            || OutOfUse.Any(sign => sign.Length < 4 ? word == sign : word.StartsWith(sign, StringComparison.Ordinal))))
        {
            entry.Exclusion = so with { Year = read.Year, Replacements = [.. so.Replacements, .. read.Replacements] };
        }
        else if (!InUse.Contains(word))
        {
            draft.Problems.Add(
                $"{entry.Place}: The status {Tidy.Quote(cell)} is unknown, so the rubric stays in use. Write yes or no.");
        }
    }
}
