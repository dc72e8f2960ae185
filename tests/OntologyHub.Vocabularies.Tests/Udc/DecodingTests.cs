using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Vocabularies.Tests.Udc;

public sealed class DecodingTests : IDisposable
{
    private const string Table = """
        code,name
        53,Physics
        53.08,Measurement
        537,Electricity
        616,Pathology
        616-056.7,Hereditary diseases
        62,Engineering
        62-52,Automatic control
        621.3,Electrical engineering
        621.3.04,Parts of machines
        621.37/.39,Radio and electronics
        621.382,Semiconductors
        66,Chemical technology
        -05,Persons
        (470),Russia
        """;

    private readonly SchemeHub _hub = new("udc");

    public DecodingTests() => _hub.Import(Table);

    [Theory]
    [InlineData("621.382(470)", "main Semiconductors|place Russia")]
    [InlineData("621.382.2", "main (not loaded; under 621.382) Semiconductors")]
    [InlineData("621.39", "main (not loaded; under 621.37/.39) Radio and electronics")]
    [InlineData("621.382.04", "main Semiconductors|special Parts of machines")]
    [InlineData("537.08", "main Electricity|special Measurement")]
    [InlineData("537.04", "main Electricity|special ")]
    [InlineData("66-52", "main Chemical technology|special Automatic control")]
    [InlineData("616-056.7", "main Pathology|special Hereditary diseases")]
    [InlineData("53-056.7", "main Physics|common (not loaded; under -05) Persons")]
    [InlineData("[621.3+621.382].04", "main Electrical engineering|main Semiconductors|special Parts of machines")]
    [InlineData("9(470.41)", "main |place (not loaded; under (470)) Russia")]
    public void A_part_has_its_own_caption_or_its_nearest_ancestors(string number, string captions) =>
        Assert.Equal(captions, string.Join('|', Decode(number).Parts.Select(part => $"{part.Kind} {part.Caption}")));

    [Fact]
    public void An_edit_of_the_scheme_shows_at_once()
    {
        Assert.Equal("Electricity", Decode("537").Parts[0].Caption);

        _hub.Edit(editor => editor.Exclude("537", ["621.3"], "Moved", false));

        Assert.Equal("Electricity (excluded; use 621.3)", Decode("537").Parts[0].Caption);
    }

    public void Dispose() => _hub.Dispose();

    private UdcDecoding Decode(string text) =>
        _hub.Read(snapshot => new UdcDecoder(snapshot, _hub.Hub.BaseIri, ["en"]).Decode(UdcNumber.Parse(text)));
}
