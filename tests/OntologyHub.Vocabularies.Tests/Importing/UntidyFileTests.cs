using System.Text;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Tests.Importing;

public sealed class UntidyFileTests
{
    static UntidyFileTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData("utf-8", true, "UTF-8")]
    [InlineData("utf-16", true, "UTF-16")]
    [InlineData("utf-16", false, "UTF-16")]
    [InlineData("utf-16BE", false, "UTF-16BE")]
    [InlineData("windows-1251", false, "Windows-1251")]
    [InlineData("koi8-r", false, "KOI8-R")]
    [InlineData("cp866", false, "CP866")]
    public void The_encoding_is_found_and_named(string name, bool hasMark, string reported)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("29;ФИЗИКА\r\n29.19;Твёрдые тела\r\n")];
        using var hub = new SchemeHub("grnti");

        var report = hub.Import([new SourceFile("a.csv", bytes)]);

        Assert.Equal(["29 ФИЗИКА", "29.19 Твёрдые тела < 29"], hub.Outline());
        SchemeHub.Mentions(report.Understood, $"a table in {reported}.");
    }

    [Theory]
    [InlineData("27.23.00", "27.23")]
    [InlineData("272300", "27.23")]
    [InlineData("27.00.00", "27")]
    [InlineData("2", "02")]
    [InlineData("29.1", "29.10")]
    [InlineData("29,1", "29.10")]
    [InlineData("3.09", "03.09")]
    [InlineData("03.сен", "03.09")]
    [InlineData("3-Sep", "03.09")]
    [InlineData("29.19.22.", "29.19.22")]
    [InlineData("'03.09", "03.09")]
    public void A_damaged_code_with_one_reading_is_repaired(string written, string code)
    {
        using var hub = new SchemeHub("grnti");

        var report = hub.Import($"Код;Название\n{written};Рубрика\n90;Метрология");

        Assert.Equal([$"{code} Рубрика", "90 Метрология"], hub.Outline());
        Assert.Empty(report.Problems);
    }

    [Fact]
    public void A_code_that_cannot_be_repaired_is_reported_with_its_row_and_strict_then_imports_nothing()
    {
        const string table = "Код;Название\n29;Физика\n29.19.2;Плёнки\n29.31;Оптика";
        using var hub = new SchemeHub("grnti");

        SchemeHub.Refuses("nothing is imported", () => hub.Import(table, options: new ImportOptions { Strict = true }));
        Assert.Empty(hub.Triples);
        var report = hub.Import(table);

        Assert.Equal(["29 Физика", "29.31 Оптика < 29"], hub.Outline());
        SchemeHub.Mentions(report.Problems, "file.csv, row 3: The code \"29.19.2\" is not one of grnti");
    }

    [Theory]
    [InlineData("own", "1.1 1.9 1.1", "1.1 1.9 1.10")]
    [InlineData("own", "1.1 1.19 1.2", "1.1 1.19 1.2")]
    [InlineData("udc", "001.8 001.89 001.9", "001.8 001.89 001.9")]
    public void A_lost_zero_is_restored_only_where_the_code_would_else_be_a_repeat(string id, string written, string codes)
    {
        using var hub = new SchemeHub(id);

        hub.Import(
            string.Join('\n', written.Split(' ').Zip(["Оптика", "Акустика", "Механика"], (code, name) => $"{code};{name}")));

        Assert.Equal(codes.Split(' ').ToHashSet(), hub.Outline().Select(line => line.Split(' ')[0]).ToHashSet());
    }

    [Theory]
    [InlineData("a.csv", "1;Физика\n1,1;Оптика", "1")]
    [InlineData("a.csv", "1.0;Физика\n1.1;Оптика", "1.0")]
    [InlineData("a.csv", "```csv\r\n1;Физика\r\n1.1;Оптика\r\n```\r\n", "1")]
    [InlineData("a.json", "// exported\n{\"1\": \"Физика\", \"1.1\": \"Оптика\"}", "1")]
    public void What_saving_and_pasting_add_to_a_file_leaves_its_tree_whole(string name, string text, string top)
    {
        using var hub = new SchemeHub();

        hub.Import(text, name);

        Assert.Equal([$"{top} Физика", $"1.1 Оптика < {top}"], hub.Outline());
    }

    [Fact]
    public void A_repeated_line_and_a_code_repeated_in_a_name_give_one_clean_rubric()
    {
        using var hub = new SchemeHub("grnti");

        var report = hub.Import("27.23.00;27.23.00 Анализ\n27.23;Анализ\n27.23;Анализ");

        Assert.Equal(["27.23 Анализ"], hub.Outline());
        SchemeHub.Mentions(report.Understood, "more than once");
    }

    [Fact]
    public void A_name_that_says_so_makes_an_excluded_rubric_with_its_year_and_replacement()
    {
        using var hub = new SchemeHub("grnti");

        hub.Import("44.41;Преобразование энергии\n45.55;(Источники тока) (Исключено с 1996. Перенесено в 44.41)");

        var old = hub.Show("45.55");
        Assert.Equal(("45.55 Источники тока (excluded)", "1996"), (old.Concept.ToString(), old.ExcludedIn));
        Assert.Equal("44.41", Assert.Single(old.ReplacedBy).Notation);
    }

    [Theory]
    [InlineData("udc", "621.3|621.38 < 621.3|621.382 < 621.38")]
    [InlineData("bbk", "Е|Е4 < Е|Е491 < Е4")]
    [InlineData("ipc", "H|H01 < H|H01L < H01|H01L 21/00 < H01L|H01L 21/02 < H01L 21/00")]
    [InlineData("vak", "1.3|1.3.2 < 1.3|1.3.11 < 1.3")]
    [InlineData("pacs", "61.|61.46.-w < 61.|61.46.Bc < 61.46.-w")]
    [InlineData("rfbr", "03|03-110 < 03")]
    [InlineData("own", "1|1.2 < 1|1.10 < 1|1.10.1 < 1.10|2|10")]
    [InlineData("own", "A|A1 < A|A12 < A1|B")]
    public void Notation_gives_the_parents_and_the_order(string id, string expected)
    {
        using var hub = new SchemeHub(id);
        var rows = expected.Split('|').Reverse().Select(line => $"{line.Split(" < ")[0]};Рубрика");

        var report = hub.Import($"Код;Название\n{string.Join('\n', rows)}");

        Assert.Equal(expected.Split('|'), hub.Outline().Select(line => line.Replace(" Рубрика", "", StringComparison.Ordinal)));
        Assert.Empty(report.Problems);
    }

    [Fact]
    public void A_local_rubricator_extends_another_scheme_without_merging_with_it()
    {
        using var hub = new SchemeHub("grnti");
        hub.Import("29;Физика\n29.19;Твёрдые тела");
        var extended = hub.Scheme;
        hub.Scheme = Scheme.Named(hub.Hub.BaseIri, "local");

        hub.Import("29.19.50;Плёнки\n29.19.50.01;Рост плёнок", options: new ImportOptions { Extends = "grnti" });

        Assert.Equal(["29.19.50 Плёнки", "29.19.50.01 Рост плёнок < 29.19.50"], hub.Outline());
        Assert.Contains(new Quad(hub.Scheme.ConceptIri("29.19.50"), extended.Term("extendsRubric"), extended.ConceptIri("29.19")),
            hub.Triples);
    }

    [Theory]
    [InlineData("a.csv", "", "a.csv: The file is empty")]
    [InlineData("a.csv", "Код;Название\n", "no rows of data")]
    [InlineData("a.csv", "Код;Уровень\n1;1\n2;1", "No column holds names")]
    [InlineData("a.csv", "1;\"Оптика\n2;Акустика\n3;Механика", "row 1: A cell begins with a quotation mark")]
    [InlineData("a.xls", "<html><body>Not found</body></html>", "XML or HTML")]
    [InlineData("a.xml", "<Zthes><term><termName>Оптика</term></Zthes>", "not well-formed")]
    [InlineData("a.json", "{\"1\": \"Оптика\",, }", "line 1")]
    [InlineData("a.txt", "%PDF-1.7", "a PDF")]
    [InlineData("a.db", "SQLite format 3\0", "an SQLite database")]
    [InlineData("a.nt", "<urn:a> <urn:b> <urn:c> .", "use --graph")]
    public void A_file_that_cannot_be_read_is_refused_with_the_cause(string name, string text, string mention)
    {
        using var hub = new SchemeHub();

        SchemeHub.Refuses(mention, () => hub.Import(text, name));

        Assert.Empty(hub.Triples);
    }

    [Fact]
    public void A_parent_that_is_not_in_the_file_is_reported()
    {
        using var hub = new SchemeHub();

        var report = hub.Import("code,name,parent\nA7,Optics,Z9\nB8,Lasers,A7");

        Assert.Equal(["A7 Optics", "B8 Lasers < A7"], hub.Outline());
        SchemeHub.Mentions(report.Problems, "row 2: The parent \"Z9\"");
    }

    [Fact]
    public void One_damaged_line_of_JSKOS_does_not_stop_the_others()
    {
        using var hub = new SchemeHub();

        var report = hub.Import("""
            {"notation": ["1"], "prefLabel": {"en": "Optics"}}
            {"notation": ["2"], "prefLabel": {"en": "Aco
            {"notation": ["3"], "prefLabel": {"en": "Heat"}}
            """, "a.ndjson");

        Assert.Equal(["1 Optics", "3 Heat"], hub.Outline());
        SchemeHub.Mentions(report.Problems, "a.ndjson, line 2: The JSON is malformed");
    }

    [Fact]
    public void One_damaged_MARC_record_does_not_stop_the_others()
    {
        using var hub = new SchemeHub();

        var report = hub.Import(
            """
            <m:collection xmlns:m="http://www.loc.gov/MARC21/slim">
              <m:record>
                <m:leader>00000nz  a2200000n  4500</m:leader>
                <m:datafield tag="150"><m:subfield code="a">Оптика</m:subfield></m:datafield>
                <m:datafield tag="450"><m:subfield code="a">Наука о свете</m:subfield></m:datafield>
              </m:record>
              <m:record><m:datafield tag="450"><m:subfield code="a">Без заголовка</m:subfield></m:datafield></m:record>
            </m:collection>
            """,
            "a.rdf");

        Assert.Equal(["Наука о свете"], hub.Texts("Оптика", "altLabel", "ru"));
        SchemeHub.Mentions(report.Problems, "a.rdf, record 2");
    }

    [Fact]
    public void SKOS_keeps_its_IRIs_and_is_read_through_subclasses_and_XL_labels()
    {
        using var hub = new SchemeHub();

        var report = hub.Import(
            """
            @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
            @prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
            <urn:x:Field> <http://www.w3.org/2000/01/rdf-schema#subClassOf> skos:Concept .
            <http://x.example/%d0%b0> a <urn:x:Field> ; xl:prefLabel [ xl:literalForm "Оптика"@ru ] .
            <urn:elsewhere> skos:narrowMatch <http://x.example/%d0%b0> ; skos:narrower <http://x.example/%d0%b0> .
            """,
            "a.ttl");

        Assert.Equal(1, report.Concepts);
        Assert.Equal("http://x.example/%d0%b0", hub.Show("оптика").Concept.Iri);
    }
}
