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
    [InlineData("Аудио-/видеозапись", "")]
    [InlineData("Аудио/видеозапись", "")]
    [InlineData("Учебный курс/задания", "Учебный курс")]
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
    [InlineData("учебное", "Учебное пособие", "Учебное пособие (назначение: учебное)")]
    [InlineData("учебное", "Типовой учебный план", "Типовой учебный план (назначение: учебное)")]
    [InlineData("учебное", "Учебник", "Учебник учебного назначения")]
    [InlineData("учебное", "Задания", "Задания учебного назначения")]
    [InlineData("учебное", "Сведения", "Сведения учебного назначения")]
    [InlineData("учебное", "Правила", "Правила учебного назначения")]
    [InlineData("учебное", "Сайт-визитка", "Сайт-визитка учебного назначения")]
    [InlineData("учебное", "Аудио/видеозапись", "Аудио/видеозапись учебного назначения")]
    [InlineData("учебное", "Аудио-/видеозапись", "Аудио-/видеозапись учебного назначения")]
    [InlineData("учебное", "Часто задаваемые вопросы", "Часто задаваемые вопросы учебного назначения")]
    [InlineData("учебное", "Интернет-публикация", "Учебная интернет-публикация")]
    [InlineData("учебное", "3D-модель", "3D-модель учебного назначения")]
    [InlineData("рекламное", "CD-диск", "Рекламный CD-диск")]
    [InlineData("для досуга", "Игра", "Игра для досуга")]
    [InlineData("самообразование", "Курс", "Курс: самообразование")]
    [InlineData("", "", ": ")]
    public void A_purpose_joins_a_name_that_has_no_word_forms(string purpose, string type, string compound) =>
        Assert.Equal(compound, new PurposeName(purpose, "ru").Qualify(type, RussianGender.Of(type)));

    [Theory]
    [InlineData("Educational plan", "Educational plan (purpose: educational)")]
    [InlineData("Plan", "Educational plan")]
    public void An_English_name_does_not_say_its_purpose_twice_in_a_row(string type, string compound) =>
        Assert.Equal(compound, new PurposeName("educational", "en").Qualify(type, null));

    [Theory]
    [InlineData("Беседа", "Беседы", "Feminine")]
    [InlineData("Сайт-визитка", "Сайты-визитки", "Masculine")]
    [InlineData("Бизнес-игра", "Бизнес-игры", "Feminine")]
    [InlineData("Сведения", "Сведения", "")]
    public void A_plural_settles_a_doubtful_gender(string name, string plural, string gender) =>
        Assert.Equal(gender, RussianGender.Of(name, plural).ToString());

    [Fact]
    public void A_stated_masculine_wins_over_the_rule() =>
        Assert.Equal("Игровой курс", new PurposeName("игровое", "ru", Masculine: "игровой").Qualify("Курс", Gender.Masculine));
}
