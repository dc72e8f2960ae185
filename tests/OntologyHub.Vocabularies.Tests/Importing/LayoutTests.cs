using ClosedXML.Excel;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Tests.Importing;

/// <summary>One small rubricator, in the shapes that people give it.</summary>
public sealed class LayoutTests
{
    private static readonly string[] Coded =
        ["02 Философия", "02.10 Логика, её история < 02", "02.10.21 Вывод < 02.10", "29 Физика", "29.19 Твёрдые тела < 29"];

    private static readonly string[] Uncoded =
        ["Вывод < Логика", "Логика < Философия", "Твёрдые тела < Физика", "Физика", "Философия"];

    public static TheoryData<string, string> Tables => new()
    {
        { "a.csv", "code,name\n02,Философия\n02.10,\"Логика, её история\"\n02.10.21,Вывод\n29,Физика\n29.19,Твёрдые тела\n" },
        { "a.csv", "02;Философия\r\n02.10;Логика, её история\r\n02.10.21;Вывод\r\n29;Физика\r\n29.19;Твёрдые тела" },
        { "a.csv", "02,Философия\n02.10,Логика, её история\n02.10.21,Вывод\n29,Физика\n29.19,Твёрдые тела\n" },
        { "a.csv", "sep=|\nКод|Рубрика\n02|Философия\n02.10|Логика, её история\n02.10.21|Вывод\n29|Физика\n29.19|Твёрдые тела" },
        { "a.tsv", "Твёрдые тела\t29.19\rФилософия\t02\rЛогика, её история\t02.10\rВывод\t02.10.21\rФизика\t29\r" },
        {
            "a.csv", """
                Рубрикатор института;;
                на 2025 год;;
                ;;
                № п/п;Код рубрики;Наименование рубрики
                1;02;Философия
                2;02.10; Логика,  её история 

                3;02.10.21;Вывод
                № п/п;Код рубрики;Наименование рубрики
                4;29;Физика
                5;29.19;Твёрдые тела
                """
        },
        {
            "a.csv", """
                Название;Код;Код родителя
                Вывод;02.10.21;02.10
                Философия;02;
                Логика, её история;02.10;02
                Физика;29;
                Твёрдые тела;29.19;29
                """
        },
        {
            "a.csv", """
                id;parent_id;code;title
                1;0;02;Философия
                2;1;02.10;Логика, её история
                3;2;02.10.21;Вывод
                4;0;29;Физика
                5;4;29.19;Твёрдые тела
                """
        },
        {
            "a.csv",
            "Уровень;Код;Имя\n1;02;Философия\n2;02.10;Логика, её история\n3;02.10.21;Вывод\n1;29;Физика\n2;29.19;Твёрдые тела"
        },
        {
            "a.csv", """
                Код 1;Название 1;Код 2;Название 2;Код 3;Название 3
                02;Философия;02.10;Логика, её история;02.10.21;Вывод
                29;Физика;29.19;Твёрдые тела;;
                """
        },
    };

    public static TheoryData<string, string> Lists => new()
    {
        { "a.txt", "02 Философия\n  02.10 Логика, её история\n    02.10.21 Вывод\n29 Физика\n  29.19 Твёрдые тела\n" },
        { "a.txt", "Рубрикатор\n\n02. Философия\n02.10. Логика,\nеё история\n02.10.21. Вывод\n29. Физика\n29.19. Твёрдые тела" },
        { "a.txt", "(02) Философия\n(02.10) Логика, её история\n(02.10.21) Вывод\n(29) Физика\n(29.19) Твёрдые тела" },
        {
            "a.md",
            "# Схема\n## 02 Философия\n- 02.10 Логика, её история\n  - **02.10.21** Вывод\n## 29 Физика\n* 29.19 Твёрдые тела"
        },
    };

    public static TheoryData<string, string> StructuredFiles => new()
    {
        {
            "a.md", """
                | Код | Название |
                |---|---|
                | 02 | Философия |
                | 02.10 | Логика, её история |
                | 02.10.21 | Вывод |
                | 29 | Физика |
                | 29.19 | Твёрдые тела |
                """
        },
        {
            "a.json", """
                {"02": "Философия", "02.10": "Логика, её история", "02.10.21": "Вывод", "29": "Физика", "29.19": "Твёрдые тела"}
                """
        },
        {
            "a.json", """
                {"data": [
                  {"code": "02", "name": {"ru": "Философия"}, "children": [
                    {"code": "02.10", "name": "Логика, её история", "children": [{"code": "02.10.21", "name": "Вывод"}]}]},
                  {"code": "29", "name": "Физика", "children": [{"code": "29.19", "name": "Твёрдые тела"}]}]}
                """
        },
        {
            "a.ndjson", """
                {"uri": "urn:x:1", "notation": ["02"], "prefLabel": {"ru": "Философия"}}
                {"uri": "urn:x:2", "notation": ["02.10"], "prefLabel": {"ru": "Логика, её история"}, "broader": ["urn:x:1"]}
                {"uri": "urn:x:3", "notation": ["02.10.21"], "prefLabel": {"ru": "Вывод"}, "broader": [{"uri": "urn:x:2"}]}
                {"uri": "urn:x:4", "notation": ["29"], "prefLabel": {"ru": "Физика"}, "narrower": [{"uri": "urn:x:5"}]}
                {"uri": "urn:x:5", "notation": ["29.19"], "prefLabel": {"ru": "Твёрдые тела"}}
                """
        },
        {
            "subjects", """
                subjects:Рубрики:ROOT:0
                02:02 Философия:subjects:1
                02.10:Логика, её история:02:1
                02.10.21:Вывод:02.10:1
                29:Физика:subjects:1
                29.19:Твёрдые тела:29:1
                """
        },
        {
            "not-really.csv", """
                @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
                <urn:x:1> skos:notation "02" ; skos:prefLabel "Философия"@ru ; skos:narrower <urn:x:2> .
                <urn:x:2> skos:notation "02.10" ; skos:prefLabel "Логика, её история"@ru ; skos:narrower <urn:x:3> .
                <urn:x:3> skos:notation "02.10.21" ; skos:prefLabel "Вывод"@ru ; skos:broader <urn:x:2> .
                <urn:x:4> skos:notation "29" ; skos:prefLabel "Физика"@ru .
                <urn:x:5> skos:notation "29.19" ; skos:prefLabel "Твёрдые тела"@ru ; skos:broader <urn:x:4> .
                """
        },
    };

    public static TheoryData<string, string> UncodedFiles => new()
    {
        { "a.txt", "Философия\n\tЛогика\n\t\tВывод\nФизика\n\tТвёрдые тела" },
        { "a.txt", "1. Философия\n   1. Логика\n      1. Вывод\n2. Физика\n   1. Твёрдые тела" },
        { "a.md", "# Философия\n## Логика\n### Вывод\n# Физика\nНаука о природе.\n## Твёрдые тела" },
        { "a.csv", "Термин;Вышестоящий\nФилософия;\nЛогика;Философия\nВывод;Логика\nФизика;\nТвёрдые тела;Физика" },
        { "a.csv", "Философия;;\n;Логика;\n;;Вывод\nФизика;;\n;Твёрдые тела;" },
        { "a.csv", "Раздел;Подраздел;Тема\nФилософия;Логика;Вывод\nФизика;Твёрдые тела;" },
        { "a.json", """{"Философия": {"Логика": ["Вывод"]}, "Физика": ["Твёрдые тела"]}""" },
        { "a.txt", "Вывод\n  В: Логика\nЛогика\n  В: Философия\n  Н: Вывод\nФизика\n  Н: Твёрдые тела\nФилософия\n  Н: Логика" },
    };

    [Theory]
    [MemberData(nameof(Tables))]
    [MemberData(nameof(Lists))]
    [MemberData(nameof(StructuredFiles))]
    public void A_rubricator_comes_out_the_same_from_any_layout(string name, string text)
    {
        foreach (var id in new[] { "grnti", "own" })
        {
            using var hub = new SchemeHub(id);

            var report = hub.Import(text, name);

            Assert.Equal(Coded, hub.Outline());
            Assert.Empty(report.Problems);
            Assert.Equal(["Вывод"], hub.Texts("02.10.21", "prefLabel", "ru"));
        }
    }

    [Theory]
    [MemberData(nameof(UncodedFiles))]
    public void A_thesaurus_comes_out_the_same_from_any_layout(string name, string text)
    {
        using var hub = new SchemeHub();

        var report = hub.Import(text, name);

        Assert.Equal(Uncoded, hub.Outline());
        Assert.Empty(report.Problems);
    }

    [Fact]
    public void A_workbook_gives_back_the_codes_that_it_made_into_numbers_and_dates()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Обложка").Cell(1, 1).Value = "Утверждаю";
        XLCellValue[][] rows =
        [
            ["Рубрикатор"], [], ["Код", "Название"], [2, "Философия"], [2.1, "Логика, её история"],
            [new DateTime(2021, 10, 2, 0, 0, 0, DateTimeKind.Unspecified), "Вывод"], [29, "Физика"], [29.19, "Твёрдые тела"],
        ];
        var sheet = book.AddWorksheet("Рубрики");
        foreach (var (row, column, value) in rows.Index().SelectMany(row => row.Item.Select((cell, at) => (row.Index, at, cell))))
        {
            sheet.Cell(row + 1, column + 1).Value = value;
        }

        using var file = new MemoryStream();
        book.SaveAs(file);
        file.Position = 0;
        using var hub = new SchemeHub("grnti");

        var report = hub.Import(SourceFile.Read("a.xlsx", file));

        Assert.Equal(Coded, hub.Outline());
        SchemeHub.Mentions(report.Problems, "sheet \"Обложка\": This is no table");
    }

    [Fact]
    public void A_workbook_of_Excel_97_does_so_too()
    {
        using var hub = new SchemeHub("grnti");
        var folder = Path.Combine(TestData.Checkout, "tests/OntologyHub.Vocabularies.Tests/Importing");
        using var file = File.OpenRead(Path.Combine(folder, "invented.xls"));

        hub.Import(SourceFile.Read("a.xls", file));

        Assert.Equal(Coded, hub.Outline());
    }

    [Fact]
    public void Several_files_give_the_levels_and_the_languages_of_one_scheme()
    {
        using var hub = new SchemeHub("grnti");

        hub.Import(
        [
            SchemeHub.File("level3.txt", "02.10.21 Вывод"),
            SchemeHub.File("level1.csv", "02;Философия\n29;Физика"),
            SchemeHub.File("level2.csv", "02.10;Логика, её история\n29.19;Твёрдые тела"),
            SchemeHub.File("english.csv", "02;Philosophy\n29;Physics"),
            SchemeHub.File("kazakh.csv", "29.19;Қатты денелер"),
        ]);

        Assert.Equal(Coded, hub.Outline());
        Assert.Equal(["Physics"], hub.Texts("29", "prefLabel", "en"));
        Assert.Equal(["Қатты денелер"], hub.Texts("29.19", "prefLabel", "kk"));
    }

    [Fact]
    public void Columns_give_translations_synonyms_notes_and_links()
    {
        using var hub = new SchemeHub();

        var report = hub.Import("""
            Код,Название,Название (англ.),Синонимы,Определение,Связанные,Цена
            1,Оптика,Optics,Наука о свете; Светотехника,Раздел физики.,2,дорого
            2,Акустика,Acoustics,,,,
            """);

        Assert.Equal(["Optics"], hub.Texts("1", "prefLabel", "en"));
        Assert.Equal(["Наука о свете", "Светотехника"], hub.Texts("1", "altLabel", "ru"));
        Assert.Equal(["Раздел физики."], hub.Texts("1", "definition", "ru"));
        Assert.Equal("1 Оптика", Assert.Single(hub.Show("2").Related).ToString());
        SchemeHub.Mentions(report.Understood, "\"Название (англ.)\" is name@en");
        SchemeHub.Mentions(report.Problems, "unclear what \"Цена\" holds");
    }

    [Fact]
    public void Options_override_each_guess()
    {
        using var hub = new SchemeHub();
        var options = new ImportOptions
        {
            Separator = '~',
            HeaderRow = 1,
            Columns = ["-", "name", "code"],
            Parents = ParentSource.None,
            Languages = ["uk"],
            Title = "Своя схема",
        };

        hub.Import("а~б~в\n7~Оптика~1\n8~Лазери~1.1", "a.txt", options);

        Assert.Equal(["1 Оптика", "1.1 Лазери"], hub.Outline());
        Assert.Equal(["Лазери"], hub.Texts("1.1", "prefLabel", "uk"));
        Assert.Contains(
            hub.Triples, triple => triple.Subject == hub.Scheme.Iri && triple.Object is Literal { Lexical: "Своя схема" });
    }
}
