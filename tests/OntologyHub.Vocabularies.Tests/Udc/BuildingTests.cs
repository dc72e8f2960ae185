using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Vocabularies.Tests.Udc;

public sealed class BuildingTests
{
    [Theory]
    [InlineData("004.65 007.51", "004.65:007.51")]
    [InlineData("331.2 :: 66", "331.2::66")]
    [InlineData("336.22 =512.145 (470) (07)", "336.22(07)(470)=512.145")]
    [InlineData("616.43 616-008.9 616-056.7", "616.43-008.9-056.7")]
    [InlineData("616.127-005.8 + 616.831-005.4 -084", "[616.127-005.8+616.831-005.4]-084")]
    [InlineData("54 + 66 : 629.33 (71+73)", "[54+66]:629.33(71+73)")]
    [InlineData("620.3 57+61", "620.3:[57+61]")]
    [InlineData("(092) 821.161.1 Пушкин", "821.161.1Пушкин(092)")]
    [InlineData("546.42 *90", "546.42*90")]
    public void Parts_make_a_number(string parts, string number) => Assert.Equal(number, $"{UdcBuilder.Build(parts.Split(' '))}");

    [Fact]
    public void The_order_of_auxiliaries_can_be_kept() =>
        Assert.Equal("336.22(470)(07)", $"{UdcBuilder.Build(["336.22", "(470)", "(07)"], keepsOrder: true)}");

    [Theory]
    [InlineData("54 +", "missing at the end")]
    [InlineData(": 54", "no class before it")]
    [InlineData("54 (470", "position 1")]
    [InlineData("54;66", "several numbers")]
    public void Parts_that_make_no_number_are_refused(string parts, string mention) =>
        SchemeHub.Refuses(mention, () => UdcBuilder.Build(parts.Split(' ')));
}
