using ClosedXML.Excel;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Tests.Importing;

/// <summary>Files that could be mistaken for something else.</summary>
public sealed class AmbiguousLayoutTests : IDisposable
{
    private readonly SchemeHub _hub = new();

    public void Dispose() => _hub.Dispose();

    [Theory]
    [InlineData("Перевозки\n  в городе\n  с прицепом", "в городе < Перевозки|Перевозки|с прицепом < Перевозки")]
    [InlineData("АВТОМОБИЛИ\n  в: ТРАНСПОРТ\nМашины см АВТОМОБИЛИ", "АВТОМОБИЛИ < ТРАНСПОРТ|ТРАНСПОРТ")]
    [InlineData("I. Науки\n  а) оптика\nII. Техника\n  а) связь", "Науки|оптика < Науки|связь < Техника|Техника")]
    [InlineData("Код;Название\n01;Науки\n02;Техника\n;\nИтого;2", "01 Науки|02 Техника")]
    [InlineData("Код;Название\n2;Науки\n22;Точные\n22.1;Логика\n24;Химия", "2 Науки|22 Точные < 2|22.1 Логика < 22|24 Химия < 2")]
    [InlineData("Код;Название\n1;Науки\n1.1;Логика\n2;Право\n12;Химия", "1 Науки|1.1 Логика < 1|2 Право|12 Химия")]
    public void The_tree_is_the_one_that_was_meant(string file, string outline)
    {
        _hub.Import(file, "a.txt");

        Assert.Equal(outline.Split('|'), _hub.Outline());
    }

    [Fact]
    public void A_header_of_two_rows_names_the_languages()
    {
        var report = _hub.Import("Код;Наименование;\n;на русском;на английском\n01;Физика;Physics\n02;Химия;Chemistry");

        Assert.Empty(report.Problems);
        Assert.Equal(["Physics"], _hub.Texts("01", "prefLabel", "en"));
    }

    [Fact]
    public void The_indent_of_a_cell_gives_its_parent()
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("Темы");
        foreach (var (row, (name, indent)) in new[] { ("Название", 0), ("Науки", 0), ("Физика", 1), ("Оптика", 2) }.Index())
        {
            sheet.Cell(row + 1, 1).SetValue(name).Style.Alignment.Indent = indent;
        }

        using var file = new MemoryStream();
        book.SaveAs(file);

        _hub.Import([new SourceFile("a.xlsx", file.ToArray())]);

        Assert.Equal(["Науки", "Оптика < Физика", "Физика < Науки"], _hub.Outline());
    }

    [Fact]
    public void A_local_rubric_that_extends_nothing_in_use_is_reported()
    {
        _hub.Import("Код;Название;Исключено\n01;Физика;\n02;Химия;да");
        Assert.Equal("01", _hub.Show("01.00.00").Concept.Notation);
        _hub.Scheme = Scheme.Named(_hub.Hub.BaseIri, "local");

        var report = _hub.Import("01.5;Лазеры\n02.5;Катализ\n99.5;Прочее", options: new ImportOptions { Extends = "own" });

        SchemeHub.Mentions(report.Problems, "02.5 extends 02, which is excluded");
        SchemeHub.Mentions(report.Understood, "no rubric for 1 code: 99.5");
    }
}
