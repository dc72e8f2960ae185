using System.Text;
using System.Xml.Linq;
using System.Xml.Schema;
using ClosedXML.Excel;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Tests.Exporting;

public sealed class ExportTests : IDisposable
{
    private const string Table = """"
        code,name,name@en,synonyms,scopeNote,related,excluded,replacedBy
        03,История,History,Прошлое,Включает <b>хроники</b> & летописи.,,,
        03.09,"=СУММ(1;2), ""в кавычках""",@cmd,,,29,,
        03.10,Летописи,Chronicles,,,,2001,03.09
        29,Физика,Physics,,,,,
        """";

    private readonly SchemeHub _hub = new();

    public ExportTests() => _hub.Import(Table);

    public void Dispose() => _hub.Dispose();

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [InlineData("jskos")]
    public void A_table_or_JSKOS_is_read_back_with_no_change(string format) =>
        Assert.Empty(_hub.Import([new SourceFile("export", _hub.Export(format))]).Diff.Changes);

    [Theory]
    [InlineData("zthes")]
    [InlineData("marcxml-authority")]
    [InlineData("marcxml-classification")]
    public void A_library_format_is_read_back_with_the_same_tree_and_texts(string format)
    {
        using var other = new SchemeHub();

        other.Import([new SourceFile("export", _hub.Export(format))]);

        Assert.Equal(_hub.Outline(), other.Outline());
        Assert.Equal(["History"], other.Texts("03", "prefLabel", "en"));
        Assert.Equal(["Прошлое"], other.Texts("03", "altLabel", "ru"));
        Assert.Equal(["Включает <b>хроники</b> & летописи."], other.Texts("03", "scopeNote", "ru"));
        Assert.Equal("03.09", Assert.Single(other.Show("29").Related).Notation);
        Assert.Equal("03.09", Assert.Single(other.Show("03.10").ReplacedBy).Notation);
    }

    [Fact]
    public void The_printed_index_is_read_back_with_its_links()
    {
        using var other = new SchemeHub();

        other.Import([new SourceFile("index.txt", _hub.Export("gost"))]);

        Assert.Equal(["Прошлое"], other.Texts("История", "altLabel", "ru"));
        Assert.Equal(1, other.Show("История").Children);
        Assert.Single(other.Show("Физика").Related);
    }

    [Fact]
    public void A_workbook_holds_only_text()
    {
        using var book = new XLWorkbook(new MemoryStream(_hub.Export("xlsx")));
        var cells = book.Worksheet(1).CellsUsed().ToList();

        Assert.All(cells, cell => Assert.Equal((XLDataType.Text, false), (cell.DataType, cell.HasFormula)));
        Assert.Contains("03.09", cells.Select(cell => cell.GetText()));
        Assert.Contains("=СУММ(1;2), \"в кавычках\"", cells.Select(cell => cell.GetText()));
    }

    [Fact]
    public void No_cell_of_a_CSV_can_be_taken_for_a_formula_or_a_date()
    {
        var row = Encoding.UTF8.GetString(_hub.Export("csv")).Split("\r\n")[2];

        Assert.StartsWith("'03.09,", row, StringComparison.Ordinal);
        Assert.Contains(",\"'=СУММ(1;2)", row, StringComparison.Ordinal);
        Assert.Contains(",'@cmd,", row, StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_stays_text_in_the_page_to_print()
    {
        _hub.Edit(editor => editor.Edit("29", Upkeep.EditingTests.Named("<script>x</script>")));

        var page = Encoding.UTF8.GetString(_hub.Export("gost-html"));

        Assert.Contains("<p class=\"descriptor\">&lt;script&gt;x&lt;/script&gt;</p>", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<script", page, StringComparison.Ordinal);
    }

    [Fact]
    public void MODS_has_a_record_for_each_concept()
    {
        XNamespace mods = "http://www.loc.gov/mods/v3";

        var records = XDocument.Load(new MemoryStream(_hub.Export("mods"))).Root!.Elements(mods + "mods").ToList();

        Assert.Equal(["03", "03.09", "03.10", "29"], records.Select(record => record.Element(mods + "classification")?.Value));
        Assert.Contains("Physics", records[3].Descendants(mods + "title").Select(title => title.Value));
    }

    [Theory]
    [InlineData("marcxml-authority", "data/marc/MARC21slim.xsd")]
    [InlineData("marcxml-classification", "data/marc/MARC21slim.xsd")]
    [InlineData("mods", "data/mods/mods-3-8.xsd")]
    public void XML_is_valid_against_the_standards_schema(string format, string schema)
    {
        var (schemas, faults) = (new XmlSchemaSet { XmlResolver = null }, new List<string>());
        foreach (var text in ImportedSchemas.All.Append(File.ReadAllText(TestData.Require(schema))))
        {
            schemas.Add(XmlSchema.Read(XDocument.Parse(text).CreateReader(), null)!);
        }

        var document = XDocument.Load(new MemoryStream(_hub.Export(format)));
        document.Validate(schemas, (_, fault) => faults.Add(fault.Message), addSchemaInfo: true);

        Assert.Empty(faults);
        Assert.Equal(XmlSchemaValidity.Valid, document.Root!.GetSchemaInfo()!.Validity);
    }

    /// <summary>As much of the two schemas that MODS imports as it refers to.</summary>
    private static class ImportedSchemas
    {
        public static string[] All { get; } =
        [
            """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/XML/1998/namespace">
              <attribute name="lang" type="language"/><attribute name="space" type="NCName"/>
            </schema>
            """,
            """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/1999/xlink">
              <attributeGroup name="simpleLink"><attribute name="href" type="anyURI" form="qualified"/></attributeGroup>
            </schema>
            """,
        ];
    }
}
