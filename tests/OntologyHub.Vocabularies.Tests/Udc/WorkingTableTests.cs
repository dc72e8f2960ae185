using System.Text;
using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Vocabularies.Tests.Udc;

public sealed class WorkingTableTests : IDisposable
{
    private readonly SchemeHub _hub = new("udc");

    private WorkingTable Table => WorkingTable.Named(_hub.Hub.BaseIri, "medicine");

    [Fact]
    public void Numbers_are_kept_in_their_standard_form_and_in_filing_order()
    {
        Edit(editor => editor.Add([new("616.43 – 008.9", "Metabolism"), new("УДК 61:57", "Old"), new("61:57", "Biomedicine")]));

        Assert.Equal(["61:57 Biomedicine", "616.43-008.9 Metabolism"], Listed());
        Assert.Equal(["61:57 Biomedicine"], Listed("5"));
    }

    [Fact]
    public void A_librarys_caption_decodes_the_number_and_outlives_an_edition()
    {
        _hub.Import("code,name\n57,Biology\n61,Medicine\n");
        Edit(editor => editor.Add([new("61:57", "Biomedicine")]));

        _hub.Import("code,name\n57,Life sciences\n61,Medicine\n");

        var decoding = _hub.Read(snapshot => new UdcDecoder(snapshot, _hub.Hub.BaseIri, []).Decode(UdcNumber.Parse("61 : 57")));
        Assert.Equal(("Biomedicine", "Life sciences"), (decoding.Label, decoding.Parts[1].Label));
    }

    [Fact]
    public void The_table_goes_with_its_last_number()
    {
        Edit(editor => editor.Add([new("61:57"), new("54+66")]));
        Edit(editor => editor.Remove(["61 : 57"]));
        Assert.Equal(["54+66 "], Listed());
        SchemeHub.Refuses("has no number", () => Edit(editor => editor.Remove(["61:57"])));

        Edit(editor => editor.Remove(["54+66"]));

        Assert.Empty(_hub.Read(snapshot => WorkingTable.Summaries(snapshot, _hub.Hub.BaseIri)));
    }

    [Fact]
    public void One_faulty_number_adds_nothing()
    {
        SchemeHub.Refuses("position 4", () => Edit(editor => editor.Add([new("61:57"), new("54+")])));

        SchemeHub.Refuses("There is no working table", () => Listed());
    }

    [Theory]
    [InlineData("utf-8", "61:57\tБиология, медицина\n94\"19\"\tИстория\tВек\n", 0)]
    [InlineData("utf-16", "Список\r\n\r\nUDC,Name,Note\r\n61:57,\"Биология, медицина\"\r\n\"94\"\"19\"\"\",История,Век\r\n", 1)]
    [InlineData("windows-1251", "Индекс;Название;Примечание\n61:57;Биология, медицина;\n94\"19\";История;Век\n", 0)]
    [InlineData("utf-8", "№;Примечание;Название;УДК\n1;;Биология, медицина;61:57\n2;Век;История;94\"19\"\n", 1)]
    public void A_file_is_read_as_a_spreadsheet_saves_it(string encoding, string text, int passedOver)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var (code, notices) = (Encoding.GetEncoding(encoding), new List<string>());

        var entries = WorkingTableFile.Read(new SourceFile("t", [.. code.Preamble, .. code.GetBytes(text)]), null, notices.Add);

        Assert.Equal([new("61:57", "Биология, медицина", ""), new NewWorkingEntry("94\"19\"", "История", "Век")], entries);
        Assert.Equal(passedOver, notices.Count);
    }

    [Theory]
    [InlineData("54\tChemistry\n66(4\tTechnology\n", "row 2, position 3")]
    [InlineData("Chemistry\t54\n", "unclear")]
    [InlineData("1\t54\tChemistry\n2\t66\tTechnology\n", "unclear")]
    [InlineData("54,Chemistry,organic,inorganic\n", "unclear")]
    [InlineData("UDC,Name\n54,Chemistry, organic\n", "row 2: It has more cells")]
    [InlineData("UDC,Name\n", "no UDC numbers")]
    public void A_file_of_another_layout_is_refused(string text, string mention) =>
        SchemeHub.Refuses(mention, () => WorkingTableFile.Read(SchemeHub.File("t", text), null, _ => { }));

    public void Dispose() => _hub.Dispose();

    private void Edit(Action<WorkingTableEditor> edit) => _hub.Write(
        transaction =>
        {
            edit(new WorkingTableEditor(Table, transaction));
            return 0;
        },
        "Edit");

    private List<string> Listed(string? query = null) => _hub.Read(snapshot => WorkingTable
        .Require(snapshot, _hub.Hub.BaseIri, Table.Id)
        .Entries(snapshot, query is null ? null : UdcQuery.Parse(query), [])
        .Select(entry => $"{entry.Number} {entry.Label}")
        .ToList());
}
