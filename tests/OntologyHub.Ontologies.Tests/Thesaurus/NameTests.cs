using OntologyHub.Vocabularies.Thesaurus.Names;

namespace OntologyHub.Ontologies.Tests.Thesaurus;

public sealed class NameTests
{
    [Theory]
    [InlineData("Презентация/демонстрация", "Презентация; Демонстрация")]
    [InlineData("Газетная/журнальная публикация", "Газетная публикация; Журнальная публикация")]
    [InlineData("Дипломный проект/работа", "Дипломный проект; Дипломная работа")]
    [InlineData("Краткое учебное пособие (курс)", "Краткое учебное пособие; Краткий учебный курс")]
    [InlineData("Домашняя работа/задание", "Домашняя работа; Домашнее задание")]
    [InlineData("Отчёт о практике (стажировке)", "Отчёт о практике; Отчёт о стажировке")]
    [InlineData("Newspaper/journal article", "Newspaper article; Journal article")]
    [InlineData("Учебник", "")]
    [InlineData("Атлас (географический)", "")]
    [InlineData("Система управления обучением (СУО)", "")]
    [InlineData("Справочник по TCP/IP", "")]
    [InlineData("Книга и/или диск", "")]
    [InlineData("Стандарт (2-е издание)", "")]
    [InlineData("Скобка (без пары", "")]
    [InlineData("", "")]
    public void A_name_gives_the_forms_that_it_lists(string name, string forms) =>
        Assert.Equal(forms, string.Join("; ", VariantForms.Of(name, [])));

    [Theory]
    [InlineData("Доклад на научной конференции (съезде)", "научном съезде", "Доклад на научном съезде")]
    [InlineData("Доклад на международной конференции (съезде)", "научном съезде", "Доклад на международном съезде")]
    [InlineData("Курсовая работа/проект", "курсовой проект", "Курсовой проект")]
    public void A_wording_tells_how_an_adjective_agrees(string name, string wording, string form) =>
        Assert.Equal(form, VariantForms.Of(name, [wording])[^1]);

    [Fact]
    public void A_form_whose_agreement_is_unknown_is_left_out() =>
        Assert.Equal(["Доклад на научной конференции"], VariantForms.Of("Доклад на научной конференции (съезде)", []));

    [Fact]
    public void A_name_with_too_many_forms_gives_none() =>
        Assert.Empty(VariantForms.Of(string.Join(' ', Enumerable.Repeat("one/two/three", 40)), []));

    [Theory]
    [InlineData("научное", "Монография", "Научная монография")]
    [InlineData("научное", "Издание", "Научное издание")]
    [InlineData("массово-политическое", "Плакат", "Массово-политический плакат")]
    [InlineData("духовно-просветительское", "Рабочие тетради", "Духовно-просветительские рабочие тетради")]
    [InlineData("домашнее", "Рукопись", "Домашняя рукопись")]
    [InlineData("справочное", "Словарь-минимум", "Справочный словарь-минимум")]
    [InlineData("учебное", "Тетрадь", "Тетрадь учебного назначения")]
    [InlineData("учебное", "MOOC", "MOOC учебного назначения")]
    [InlineData("учебное", "Учебное пособие", "Учебное пособие учебного назначения")]
    [InlineData("учебное", "3D-модель", "3D-модель учебного назначения")]
    [InlineData("рекламное", "CD-диск", "Рекламный CD-диск")]
    [InlineData("для досуга", "Игра", "Игра для досуга")]
    [InlineData("самообразование", "Курс", "Курс: самообразование")]
    [InlineData("", "", ": ")]
    public void A_purpose_joins_a_name_that_has_no_word_forms(string purpose, string type, string compound) =>
        Assert.Equal(compound, new PurposeName(purpose, "ru").Qualify(type, RussianAgreement.GenderOf(Wording.FirstWord(type))));

    [Fact]
    public void A_stated_masculine_wins_over_the_rule() =>
        Assert.Equal("Игровой курс", new PurposeName("игровое", "ru", Masculine: "игровой").Qualify("Курс", Gender.Masculine));
}
