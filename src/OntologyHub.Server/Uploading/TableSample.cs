using OntologyHub.Vocabularies.Importing.Tables;
using OntologyHub.Vocabularies.Namespaces;

namespace OntologyHub.Server.Uploading;

/// <param name="Role">As <c>--columns</c> writes it.</param>
/// <param name="Language">Empty if the tables differ in it, so that each goes on guessing its own.</param>
internal sealed record SampleColumn(string Role, string Language, Column Read);

/// <summary>The top of a table, and what each column was taken to hold.</summary>
internal sealed record TableSample(
    string Name, Row? Header, IReadOnlyList<Row> Rows, int Total, IReadOnlyList<SampleColumn> Columns)
{
    private const int ShownRows = 8;
    private const int MostTables = 10;

    private static readonly string[] TextRoles = ["name", "synonyms", "hidden", "definition", "note", "example"];

    public static List<TableSample> Of(IReadOnlyList<(Grid Grid, TableLayout Layout)> tables)
    {
        string Shared(int at) =>
            tables.Select(table => table.Layout.Columns.ElementAtOrDefault(at)?.Language)
                .Distinct().ToList() is [{ } only] ? only : "";
        return
        [
            .. tables.Take(MostTables).Select(table => new TableSample(
                table.Grid.Name,
                table.Layout.Header,
                [.. table.Layout.Body.Take(ShownRows)],
                table.Layout.Body.Count,
                [.. table.Layout.Columns.Select((column, at) => new SampleColumn(RoleOf(column), Shared(at), column))])),
        ];
    }

    /// <summary>The value of <c>--columns</c> that a form asks for, or null if it leaves every column as it is.</summary>
    public string? Chosen(Parameters fields)
    {
        var chosen = Columns
            .Select((column, at) => column with
            {
                Role = fields.First($"role-{at}") ?? "-",
                Language = fields.First($"language-{at}")?.Trim() ?? "",
            })
            .ToList();
        return chosen.SequenceEqual(Columns) ? null : string.Join(',', chosen.Select(Written));
    }

    private static string RoleOf(Column column) => column.Role switch
    {
        ColumnRole.Unknown or ColumnRole.Skipped or ColumnRole.Number => "-",
        ColumnRole.Iri => "uri",
        var role => role.ToString().ToLowerInvariant(),
    };

    private static string Written(SampleColumn column)
    {
        // A header may have named one kind of note, such as historyNote.
        var role = column is { Role: "note", Read: { Role: ColumnRole.Note, Property: { } kind } }
            ? Skos.NameOf(kind)
            : column.Role;
        var tag = string.Concat(column.Language.Where(sign => char.IsAsciiLetterOrDigit(sign) || sign == '-'));
        return tag != "" && TextRoles.Contains(column.Role) ? $"{role}@{tag}" : role;
    }
}
