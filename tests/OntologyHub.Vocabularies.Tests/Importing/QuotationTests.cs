namespace OntologyHub.Vocabularies.Tests.Importing;

public sealed class QuotationTests
{
    [Theory]
    [InlineData("'Зелёная' химия", "'Зелёная' химия")]
    [InlineData("'Зелёная' и 'белая'", "'Зелёная' и 'белая'")]
    [InlineData("Химия 'зелёная'", "Химия 'зелёная'")]
    [InlineData("'''Зелёная'' химия'", "'Зелёная' химия")]
    [InlineData("'Химия; физика' ", "Химия; физика")]
    public void Only_quotation_marks_that_enclose_a_cell_are_taken_off(string cell, string name)
    {
        using var hub = new SchemeHub();

        hub.Import($"Код;Название\n1;Физика\n2;{cell.Replace('\'', '"')}\n3;Биология\n");

        Assert.Equal(["1 Физика", $"2 {name.Replace('\'', '"')}", "3 Биология"], hub.Outline());
    }
}
