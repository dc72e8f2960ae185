namespace OntologyHub.Vocabularies.Importing.Tables;

/// <param name="Number">As a spreadsheet or an editor shows it.</param>
internal sealed record Row(int Number, string[] Cells)
{
    /// <summary>Empty beyond the row's end.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column].Trim() : "";

    public int Filled => Cells.Count(cell => !string.IsNullOrWhiteSpace(cell));

    /// <summary>Up to its last cell that holds anything.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => !string.IsNullOrWhiteSpace(cell)) + 1;
}

/// <summary>The rows of a table that are not empty.</summary>
/// <param name="Separator">Null for a sheet of a workbook.</param>
internal sealed record Grid(string Name, List<Row> Rows, char? Separator = null);
