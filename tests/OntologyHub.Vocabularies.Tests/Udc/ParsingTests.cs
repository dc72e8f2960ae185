using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Vocabularies.Tests.Udc;

public sealed class ParsingTests
{
    [Theory]
    [InlineData("539.1+621.039", "main 539.1, main 621.039")]
    [InlineData("636/639", "main 636/639")]
    [InlineData("621.37/.39", "main 621.37/.39")]
    [InlineData("331.2::66", "main 331.2, main 66")]
    [InlineData("620.3:[57+61]", "main 620.3, main 57, main 61")]
    [InlineData("621.3.04", "main 621.3, special .04")]
    [InlineData("821.161.1-31", "main 821.161.1, special -31")]
    [InlineData("546.33'131", "main 546.33, special '131")]
    [InlineData("539.2-022.532-023.5", "main 539.2, common -022.532, common -023.5")]
    [InlineData("62.001.57", "main 62, common .001.57")]
    [InlineData("336.22(470)(07)=512.145", "main 336.22, place (470), form (07), language =512.145")]
    [InlineData("39(=161.1)\"19\"", "main 39, people (=161.1), time \"19\"")]
    [InlineData("629.33(71+73)", "main 629.33, place (71), place (73)")]
    [InlineData("354(44).51", "main 354.51, place (44)")]
    [InlineData("821.161.1Пушкин", "main 821.161.1, name Пушкин")]
    [InlineData("546.42*90", "main 546.42, other *90")]
    [InlineData("620.3:687.55; 620.3:661.17/.18", "main 620.3, main 687.55, main 620.3, main 661.17/.18")]
    [InlineData("025.44/.47(470-25)\"2014.10.28/.30\"", "main 025.44/.47, place (470-25), time \"2014.10.28/.30\"")]
    [InlineData("(470)336.22", "place (470), main 336.22")]
    [InlineData("(075)", "form (075)")]
    public void A_number_splits_into_parts_and_prints_as_it_was(string text, string parts)
    {
        var number = UdcNumber.Parse(text);

        Assert.Null(number.Error);
        Assert.Equal(parts, PartsOf(number));
        Assert.Equal(text, $"{number}");
    }

    [Theory]
    [InlineData("УДК 621.382", "621.382")]
    [InlineData("UDC: 004.65 : 007.51.", "004.65:007.51")]
    [InlineData("удк\u00A0616.43–008.9 − 056.7", "616.43-008.9-056.7")]
    [InlineData("94 (470) «1941–1945»", "94(470)\"1941/1945\"")]
    [InlineData("94“19”", "94\"19\"")]
    [InlineData("546.33’131", "546.33'131")]
    [InlineData("54+66]:629.33(71+73)", "[54+66]:629.33(71+73)")]
    [InlineData("620.3:[57+61", "620.3:[57+61]")]
    [InlineData("517.9, 519.6", "517.9; 519.6")]
    public void A_number_is_read_as_people_type_it(string typed, string standard) =>
        Assert.Equal(standard, $"{UdcNumber.Require(typed)}");

    [Theory]
    [InlineData("", 1, "There is no number")]
    [InlineData("6213", 4, "every third digit")]
    [InlineData("621,3", 4, "A comma")]
    [InlineData("УДК 54+", 8, "A class is missing")]
    [InlineData("54(470", 3, "not closed")]
    [InlineData("54)", 3, "closes nothing")]
    [InlineData("94\"19", 3, "not closed")]
    [InlineData("639/636", 5, "ends before it begins")]
    [InlineData("621.37/39", 8, "Write /.39")]
    [InlineData("54 66", 4, "A sign is missing")]
    [InlineData("=111 54", 6, "A sign is missing")]
    [InlineData("54:66$", 6, "The character $")]
    public void An_error_points_at_its_position(string text, int position, string mention)
    {
        var error = UdcNumber.Parse(text).Error;

        Assert.Equal(position, error?.Position);
        SchemeHub.Mentions([error!.Message], mention);
    }

    [Theory]
    [InlineData("9(с146)", "main 9, other (с146)")]
    [InlineData("4(С)Тат(075)", "main 4, other (С), name Тат, form (075)")]
    [InlineData("Т1+225.5", "other Т1, main 225.5")]
    public void A_Soviet_number_is_kept_as_written_with_the_parts_that_can_be_read(string text, string parts)
    {
        var number = UdcNumber.Parse(text);

        Assert.False(number.IsValid);
        Assert.Equal((text, parts), ($"{number}", PartsOf(number)));
    }

    [Theory]
    [InlineData("[", 500, "nested")]
    [InlineData("[", 1_000_000, "at most")]
    [InlineData("1+2]+", 150, "nested")]
    public void Deep_or_long_input_is_refused(string piece, int times, string mention) =>
        SchemeHub.Refuses(mention, () => UdcNumber.Require(string.Concat(Enumerable.Repeat(piece, times))));

    [Fact]
    public void The_numbers_of_real_records_parse_unless_they_are_Soviet_or_mistyped()
    {
        var numbers = File.ReadLines(TestData.Require("data/udc/udc-numbers-from-records.tsv")).Skip(1)
            .Select(line => line.Split('\t')[0]).Distinct().Select(UdcNumber.Parse).ToLookup(number => number.IsValid);

        Assert.Equal((194, 31), (numbers[true].Count(), numbers[false].Count()));
        Assert.All(
            numbers[false], number => Assert.Matches(@"\([сСИ][0-9]*\)|(^|\+)\p{IsCyrillic}|^821.161.1 1П$", number.Input));
        Assert.All(numbers[true], number => Assert.Equal(PartsOf(number), PartsOf(UdcNumber.Require($"{number}"))));
    }

    internal static string PartsOf(UdcNumber number) =>
        string.Join(", ", number.Parts.Select(part => $"{UdcDecoder.NameOf(part.Kind)} {part.Notation}"));
}
