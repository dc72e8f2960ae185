using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Vocabularies.Tests.Udc;

public sealed class MatchingTests
{
    [Theory]
    [InlineData("004.65:007.51", "007.51:004.652", true)]
    [InlineData("004.65:007.51", "004.65", false)]
    [InlineData("004.65", "004.6", false)]
    [InlineData("004.6", "681.621.4:004.65", true)]
    [InlineData("331.2::66", "66::331.2", false)]
    [InlineData("621.38", "621.37/.39", true)]
    [InlineData("621.36", "621.37/.39", false)]
    [InlineData("636/639", "637.1", true)]
    [InlineData("616.127-084", "[616.127-005.8+616.831-005.4]-084", true)]
    [InlineData("616.127-005.4", "[616.127-005.8+616.831-005.4]-084", false)]
    [InlineData("(470)", "336.22(470)(07)=512.145", true)]
    [InlineData("(73)", "54+66]:629.33(71+73)", true)]
    [InlineData("470", "336.22(470)", false)]
    [InlineData("620.3:61", "620.3:[57+61]", true)]
    [InlineData("687.55:661.17", "620.3:687.55; 620.3:661.17/.18", false)]
    [InlineData("-022.532", "539.2-022.532-023.5", true)]
    [InlineData("331.2::66", "331.2::661", true)]
    [InlineData("331.2::66", "331.2:66", false)]
    [InlineData("66:331.2", "331.2::66", true)]
    [InlineData("57:61", "620.3:[57+61]", false)]
    [InlineData("5:5", "54", false)]
    [InlineData("54+61", "616", true)]
    [InlineData("62", "621.37/.39", true)]
    [InlineData("621.382", "621.37/.39", false)]
    [InlineData("621.3.04", "621.382.049", true)]
    [InlineData("63(075)", "63:551.5(075)", true)]
    [InlineData("63(470)", "63:551.5(470)", false)]
    [InlineData("(470-25)", "94(470)", false)]
    [InlineData("\"19\"", "94\"1941/1945\"", true)]
    [InlineData("\"1943\"", "94\"1941/1945\"", true)]
    [InlineData("\"18\"", "94\"1941/1945\"", false)]
    [InlineData("=161.1", "39(=161.1)", false)]
    [InlineData("821пушкин", "821.161.1Пушкин А.С.", true)]
    [InlineData("4(075)", "4(С)Тат(075)", true)]
    public void A_search_finds_by_parts(string query, string number, bool isFound) =>
        Assert.Equal(isFound, UdcQuery.Parse(query).Finds(UdcNumber.Parse(number)));

    [Theory]
    [InlineData("54:", "position 4")]
    [InlineData("1:2:3:4:5:6:7:8:9", "at most 8 classes")]
    [InlineData("[1+2+3+4+5]:[1+2+3+4+5]:[1+2+3+4+5]:[1+2+3+4+5]", "combinations")]
    public void A_faulty_or_too_involved_query_is_refused(string query, string mention) =>
        SchemeHub.Refuses(mention, () => UdcQuery.Parse(query));
}
