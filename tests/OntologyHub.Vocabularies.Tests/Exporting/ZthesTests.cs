using System.Xml.Linq;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Tests.Exporting;

public sealed class ZthesTests : IDisposable
{
    private static readonly Dictionary<string, string> Inverses = new()
    {
        ["BT"] = "NT",
        ["NT"] = "BT",
        ["USE"] = "UF",
        ["UF"] = "USE",
        ["RT"] = "RT",
        ["LE"] = "LE",
        ["SYN"] = "SYN",
    };

    private readonly SchemeHub _hub = new();

    public void Dispose() => _hub.Dispose();

    [Fact]
    public void Terms_joined_by_LE_make_one_concept_and_a_node_label_makes_none()
    {
        _hub.Import([Sample("thesaurus.xml")]);

        Assert.Equal(["Базы данных < Программное обеспечение", "Программное обеспечение"], _hub.Outline());
        Assert.Equal(["Деректер қоры"], _hub.Texts("Databases", "prefLabel", "kk"));
        Assert.Contains("БД", _hub.Texts("Databases", "altLabel", "ru"));
    }

    [Theory]
    [InlineData("thesaurus.xml")]
    [InlineData("term-by-term.xml")]
    public void A_round_trip_keeps_every_term_with_its_id_fields_and_links(string name)
    {
        var original = Sample(name);
        _hub.Import([original]);

        var exported = new SourceFile("export.xml", _hub.Export("zthes"));

        Assert.Equal(Fields(original), Fields(exported));
        Assert.Empty(Links(original).Except(Links(exported)));
        Assert.Empty(_hub.Import([exported]).Diff.Changes);
    }

    [Fact]
    public void An_edit_shows_in_the_export_under_the_terms_own_id()
    {
        _hub.Import([Sample("thesaurus.xml")]);

        _hub.Edit(editor => editor.Edit("Databases", Upkeep.EditingTests.Named("Data bases", "en")));

        Assert.Contains("5 termName  Data bases", Fields(new SourceFile("export.xml", _hub.Export("zthes"))));
    }

    private static SourceFile Sample(string name) =>
        new(name, File.ReadAllBytes(Path.Combine(TestData.Checkout, "tests/OntologyHub.Vocabularies.Tests/Exporting", name)));

    private static IEnumerable<XElement> Terms(SourceFile file) =>
        XmlFile.Read(file).SelectMany(root => root.DescendantsAndSelf())
        .Where(element => !element.Is("relation") && element.Child("termName") is not null);

    private static string[] Fields(SourceFile file) =>
    [
        .. Terms(file).SelectMany(term => term.Elements().Where(field => !field.Is("relation"))
                .Select(field => $"{term.Child("termId")} {field.Name} {field.Attribute("label")?.Value} {field.Value}"))
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>A link is the same from either end.</summary>
    private static IEnumerable<string> Links(SourceFile file) =>
        from term in Terms(file)
        from link in term.Children("relation")
        let type = link.Child("relationType")!
        let ends = (From: term.Child("termId"), To: link.Child("termId"))
        from form in new[] { $"{ends.From} {type} {ends.To}",
            $"{ends.To} {Inverses.GetValueOrDefault(type, "~" + type)} {ends.From}" }
        select form;
}
