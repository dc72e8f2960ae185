using System.Text;
using ClosedXML.Excel;
using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Printing;
using OntologyHub.Vocabularies.Correspondences.Reading;
using static OntologyHub.Vocabularies.Tests.SchemeHub;

namespace OntologyHub.Vocabularies.Tests.Correspondences;

public sealed class TableImportTests : IDisposable
{
    private static readonly string[] Usual = ["10.11 exact 01-110", "10.11 related 01-200", "10.20 broad 01-120"];

    private readonly MapHub _hub = MapHub.WithInvented();

    public void Dispose() => _hub.Dispose();

    [Theory]
    [InlineData("10.11;экв.;01-110\n10.11;асс.;01-200\n10.20;выше;01-120")]
    [InlineData("from,to,type\n10.11,01-110,exact\n10.11,01-200,skos:relatedMatch\n10.20,01-120,broadMatch")]
    [InlineData(
        "Таблица;;\n;;\nГРНТИ;Связь;РГНФ\n10.11 Геология;Экв;01-110 Недра\n;Асс;01-200 Небо\n\n10.20. Океаны;ВЫШЕ;01-120 Воды")]
    [InlineData(
        "№\tКод\tНазвание\tТип\tКод\tНазвание\n1\t10.11\tГеология\t=\t01-110\tНедра\n"
        + "2\t\t\t~\t01-200\tНебо\n3\t10,2\tОкеаны\t<\t01–120\tВоды")]
    [InlineData("1;10.11;экв.;01-110\n2;10.11;acc.;01-200\n3;10.20.00;выше;01-120")]
    [InlineData("10.11\t<i>экв.</i>\t01-110\n<i>асс.</i>\t01-200\t\nГРНТИ\tсвязь\tРГНФ\n10.20\tвыше\t01-120")]
    [InlineData("source;relation;target\n10.11;экв. асс.;01-110 Недра 01-200 Небо\nОкеаны;выше;Воды")]
    [InlineData(
        "| grnti | связь | rgnf |\n|---|---|---|\n| 10.11 | экв. | 01-110 |\n"
        + "| 10.11 | асс. | 01-200 |\n| 10.20 | выше | 01-120 |")]
    [InlineData("rgnf;связь;grnti\n01-110;экв.;10.11\n01-200;асс.;10.11\n01-120;ниже;10.20")]
    [InlineData("Код ГРНТИ;Наименование;Экв.;Выше;Асс.\n10.11;Геология;01-110;;01-200\n10.20;Океаны;;01-120;")]
    [InlineData("ГРНТИ;РГНФ\n10.11;01-110 (экв.)\n10.11;01 - 200 Небо асс.\n10.20;01-120 выше")]
    [InlineData("target;type;source\n01-110;exact;10.11\n01-200;related;10.11\n01-120;broad;10.20")]
    [InlineData("""
        {"rows":[{"a":"10.11","t":"exact","b":"01-110"},{"a":10.11,"t":"related","b":"01-200"},
          {"a":10.20,"t":"broad","b":"01-120"}]}
        """)]
    [InlineData("<table><tr><td rowspan=2>10.11<td>экв.<td>01-110<tr><td>асс.<td>01-200<tr><td>10.20<td>выше<td>01-120</table>")]
    [InlineData("""
        @prefix s: <http://www.w3.org/2004/02/skos/core#> .
        <id/grnti/10.11> s:exactMatch <id/rgnf/01-110> ; s:relatedMatch <id/rgnf/01-200> .
        <id/rgnf/01-120> s:narrowMatch <id/grnti/10.20> .
        """)]
    public void A_table_gives_the_same_rows_however_it_is_laid_out(string text)
    {
        _hub.Update("INSERT DATA { <id/grnti> skos:altLabel 'ГРНТИ'@ru . <id/rgnf> skos:altLabel 'РГНФ'@ru }");

        Assert.Empty(_hub.Import(text).Problems);
        Assert.Equal(Usual, _hub.Rows);
    }

    [Fact]
    public void A_file_in_Windows_1251_and_a_workbook_with_merged_cells_are_read()
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet();
        sheet.Cell(1, 1).InsertData(new[] { new[] { "10.11", "асс.", "01-110" }, ["", "", "01-200"] });
        sheet.Range("A1:A2").Merge();
        sheet.Range("B1:B2").Merge();
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

        _hub.Import(
            [new("a.xlsx", saved.ToArray()), new("b.csv", Encoding.GetEncoding(1251).GetBytes("10.20 Океаны;выше;01-120 Воды"))]);

        Assert.Equal(["10.11 related 01-110", "10.11 related 01-200", "10.20 broad 01-120"], _hub.Rows);
    }

    [Theory]
    [InlineData("10.11.21 / .41", "10.11.21 10.11.31 10.11.41")]
    [InlineData("10.11.31/91 (подрубрики 10.11)", "10.11.31 10.11.41 10.11.91")]
    [InlineData("10.11.21 – 10.11.31", "10.11.21 10.11.31")]
    [InlineData("10.11.21-10.11.31", "10.11.21 10.11.31")]
    [InlineData("10.11.21, 10.11.41", "10.11.21 10.11.41")]
    [InlineData("10.11 Геология 10.20 Океаны", "10.11 10.20")]
    [InlineData("10 11 Геология", "10.11")]
    [InlineData("10 Науки о земле, 20 Искусство", "10 20")]
    [InlineData("10 или 20", "10 20")]
    [InlineData("10.11 Геология (включая все подрубрики)", "10.11")]
    public void A_cell_may_name_a_range_or_several_rubrics(string cell, string codes) =>
        Assert.Equal(codes.Split(' '), _hub.Parse($"{cell};выше;01-100").Select(row => row.Source.Key));

    [Theory]
    [InlineData("1,000", 1000)]
    [InlineData("12.500", 12500)]
    [InlineData("7,0", 7)]
    public void A_weight_may_have_its_thousands_marked(string cell, long weight) =>
        Assert.Equal(weight, _hub.Import($"from;weight;to\n20;{cell};02").Rows[0].Weight);

    [Fact]
    public void Codes_beyond_the_last_header_are_targets_too_and_a_mark_may_stand_in_the_note()
    {
        _hub.Import("from;note;to\n10.11;и все подрубрики;01; 02");

        Assert.Equal(["10.11 untyped 01", "10.11 untyped 02"], _hub.Rows);
        Assert.All(_hub.Read(pair => pair.Rows), row => Assert.True(row.WithSubrubrics));
    }

    [Fact]
    public void A_table_in_RDF_comes_back_with_its_details()
    {
        _hub.Import("from;type;weight;to;note\n10.11 (с подрубриками);экв.;5;01;заметка\n10 кроме 10.20;выше;;01;");
        using var turtle = new MemoryStream();
        _hub.Read(pair =>
        {
            _hub.Schemes.Hub.WriteTable(PairTables.ForExchange(pair, []), RdfSyntax.Turtle, turtle);
            return turtle;
        });

        var report = _hub.Import([new("table.ttl", turtle.ToArray())], new TableOptions { Replace = true });

        Assert.Equal(new TableChange(2, 0, 0, 0, 0, 0), report.Table);
    }

    [Fact]
    public void A_rubric_with_its_sub_rubrics_is_alone_the_equivalent()
    {
        _hub.Import("10.11 Геология 10.11.21 / .91;экв.;01-110\n20 (с подрубриками);экв.;02");

        Assert.Equal(["10.11 exact 01-110", "20 exact 02"], _hub.Rows);
        Assert.Equal(["broad 01-110 inheritance"], _hub.Translate("10.11.31"));
        Assert.All(_hub.Read(pair => pair.Rows), row => Assert.True(row.WithSubrubrics));
    }

    [Fact]
    public void A_row_is_stored_with_its_details_and_a_plain_triple_and_one_with_no_type_stays_untyped()
    {
        _hub.Import(
            "from;type;weight;to;note;date\n10.11;экв.;1 200;01-110;=важно;31.03.2015\n;;;01-200;;",
            new TableOptions { Origin = new Origin(Methods.Intellectual, "An invented institute", "2014") });

        var rows = _hub.Read(pair => pair.Sorted(pair.Rows).ConvertAll(row => RowView.Of(row, [], pair.Own.Origin)));
        Assert.Equal(
            [("exact", 1200, "=важно", "2015-03-31", "An invented institute"),
                ("untyped", null, null, "2014", "An invented institute")],
            rows.Select(row => (row.Type, row.Weight, row.Note, row.Date, row.Author)));
        Assert.EndsWith("/id/correspondence/grnti-rgnf_10.11_01-110", rows[0].Iri, StringComparison.Ordinal);
        Assert.True(_hub.Read(pair => pair.Snapshot.Holds(
            new Quad(
                new Iri(rows[1].Source.Iri), Fit.Untyped.Property(), new Iri(rows[1].Target.Iri), pair.Own.Concordance.Graph))));
    }

    [Theory]
    [InlineData("10.11.32;выше;01", "unknown-code", "10.11.31", "has no \"10.11.32\"")]
    [InlineData("10.12 Океаны;выше;01", "unknown-code", "10.20", "The nearest is \"10.20 Океаны\". It is left out.")]
    [InlineData("10.30;выше;01", "excluded-code", "10.20", "replaced by \"10.20 Океаны\". The row is kept.")]
    [InlineData("10.11;выше;10.20", "wrong-scheme", null, "\"10.20\" belongs to grnti, not to rgnf")]
    [InlineData("10.11 Музыка;выше;01", "wrong-name", "20.10", "10.11 is given with the name of 20.10")]
    [InlineData("10.11;вышк;01", "unreadable", null, "The type \"вышк\" is unknown")]
    [InlineData("10.11;экв./выше;01", "unreadable", null, "The type")]
    [InlineData("10.11;Точные науки;01", "unreadable", null, "The type")]
    [InlineData(
        "10.11 Геология (см. также (10.20));выше;01", "unreadable", null, "The code 10.20 is taken for a part of the name")]
    [InlineData("10.11;выше;", "no-target", null, "has no target")]
    [InlineData("10.11.21 / .35;выше;01", "unknown-code", "10.11.31", "is taken for the rubrics within it")]
    [InlineData("20;выше;02", "two-types", null, "is exact in row 2")]
    public void A_faulty_row_is_reported_with_its_place_and_the_nearest_code(
        string row, string kind, string? nearest, string mention)
    {
        var text = $"from;type;to\n20;экв.;02\n{row}";

        Refuses("--strict", () => _hub.Import(text, new TableOptions { Strict = true }));
        var fault = Assert.Single(_hub.Import(text).Problems);
        Assert.Equal((kind, nearest), (fault.Kind, fault.Proposed.ElementAtOrDefault(0)));
        Assert.StartsWith("table.csv, row 3: ", fault.Message, StringComparison.Ordinal);
        Mentions([fault.Message], mention);
    }

    [Theory]
    [InlineData("01-110;выше;10.11\n01-120;выше;10.20", "--from rgnf --to grnti")]
    [InlineData("grnti;rgnf;grnti;rgnf\n10.11;01;10.20;02", "The columns 1 and 3 both have codes of grnti")]
    [InlineData("Просто текст", "No two columns")]
    [InlineData("", "No two columns")]
    [InlineData("from;to\n99;99", "No row gives")]
    public void A_file_that_is_no_table_of_the_pair_is_refused(string text, string mention) =>
        Refuses(mention, () => _hub.Import(text));

    [Fact]
    public void Another_import_changes_its_pairs_and_keeps_the_rest_unless_told_to_replace()
    {
        _hub.Import("from;type;to;note\n10.11;экв.;01-110;остаётся\n10.20;выше;01-120;");
        var iri = _hub.Read(pair => pair.Rows[0].Iri);

        Assert.Equal(new TableChange(3, 1, 1, 0, 1, 0), _hub.Import("10.11;выше;01-110\n20;экв.;02").Table);
        Assert.Equal((iri, "остаётся"), _hub.Read(pair => pair.Sorted(pair.Rows).Select(row => (row.Iri, row.Note)).First()));
        Assert.Equal(2, _hub.Import("20;экв.;02", new TableOptions { Replace = true }).Table.Dropped);
        Assert.Equal(["20 exact 02"], _hub.Rows);
    }

    [Theory]
    [InlineData(false, "621.3 Электротехника", "621.31 Энергетика < 621.3")]
    [InlineData(true, "621.3", "621.31 < 621.3")]
    public void A_table_creates_the_classes_that_it_names_on_request(bool withoutCaptions, string upper, string lower)
    {
        const string Table = "10.11;выше;621.3 Электротехника\n10.20;асс.;621.31 Энергетика";
        Refuses("--create-targets", () => _hub.Between("grnti", "udc").Import(Table));

        _hub.Import(Table, new TableOptions { CreatesTargets = true, WithoutCaptions = withoutCaptions });

        _hub.Schemes.Scheme = Scheme.Named(_hub.Schemes.Hub.BaseIri, "udc");
        Assert.Equal([upper, lower], _hub.Schemes.Outline());
        Assert.True(_hub.Read(pair => pair.To.IsPartial));
    }

    [Fact]
    public void The_whole_scheme_takes_the_place_of_the_classes_that_a_table_created()
    {
        _hub.Between("grnti", "udc")
            .Import("10.11;выше;621.3 Старое имя\n20;выше;78 Музыка", new TableOptions { CreatesTargets = true });

        _hub.With("udc", "62;Техника\n621.3;Электротехника");

        Assert.Equal(["62 Техника", "621.3 Электротехника < 62", "78 Музыка"], _hub.Schemes.Outline());
        Assert.False(_hub.Read(pair => pair.To.IsPartial));
        Assert.DoesNotContain(
            _hub.Schemes.Triples, triple =>
                triple.Predicate == Skos.TopConceptOf && $"{triple.Subject}".Contains("621", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("УДК 57 : 621.3", "57:621.3")]
    [InlineData("621.3(470) Электротехника России", "621.3(470)")]
    [InlineData("579* 621.3*", "579* 621.3*")]
    [InlineData("весь 57, кроме 578", "57* кроме 578")]
    [InlineData("all of 57 except 579 and 578", "57* кроме 578, 579")]
    [InlineData("57*", "57")]
    [InlineData("57 Биология (исключая 578)", "57* кроме 578")]
    [InlineData("57 Биология, но не 578 Вирусы и 579 Микробы", "57* кроме 578, 579")]
    [InlineData("578 – 579", "578/579")]
    public void A_target_may_be_a_compound_number_or_a_set(string cell, string key)
    {
        _hub.With("udc", "57;Биология\n578;Вирусы\n579;Микробы\n621.3;Электротехника").Between("grnti", "udc");

        Assert.Empty(_hub.Import($"10.11;выше;{cell}").Problems);
        Assert.Equal([$"10.11 broad {key}"], _hub.Rows);
        Assert.All(
            new[] { "csv", "xml", "html", "sssom", "jskos" },
            format => Assert.Equal(new TableChange(1, 0, 0, 0, 0, 0), _hub.Import(_hub.Print(format, language: "en")).Table));
    }

    [Theory]
    [InlineData("57 кроме ,")]
    [InlineData("57* кроме ;")]
    [InlineData("57* кроме *")]
    [InlineData("57* 621.3* except , ;")]
    [InlineData("57 (без ,)")]
    public void A_set_whose_exceptions_are_missing_is_reported_with_its_line(string cell)
    {
        _hub.With("udc", "57;Биология\n578;Вирусы\n621.3;Электротехника").Between("grnti", "udc");

        var report = _hub.Import($"10.11\tвыше\t578\n10.20\tвыше\t{cell}\n20.10\tвыше\t621.3");

        Assert.Contains(report.Problems, problem => problem.Message.Contains(" 2: ", StringComparison.Ordinal));
        Assert.Equal(["10.11 broad 578", "20.10 broad 621.3"], _hub.Rows);
    }

    [Theory]
    [InlineData("udc", "578")]
    [InlineData("rgnf", "01-100")]
    public void A_garbled_cell_does_not_cost_the_other_rows(string scheme, string code)
    {
        string[] pieces =
        [
            "57", "621.3", "01-110", "02", "10.11", ".91", "кроме", "except", "весь", "и", "Недра", "(с подрубриками)",
            "*", ",", ";", ".", "/", "-", "–", ":", "+", "(", ")", "«", "»", "[", "]", "=", "http://",
        ];
        var random = new Random(7);
        string Garbled() =>
            string.Concat(random.GetItems(pieces, random.Next(1, 6)).Select(piece => piece + " "[..random.Next(2)]));
        var lines = Enumerable.Range(0, 3000)
            .Select(at => at % 2 == 0 ? $"10.20\tасс.\t{Garbled()}" : $"{Garbled()}\tасс.\t{code}");
        _hub.With("udc", "57;Биология\n578;Вирусы\n621.3;Электротехника").Between("grnti", scheme);

        var report = _hub.Import($"from\ttype\tto\n20.10\tвыше\t{code}\n{string.Join('\n', lines)}");

        Assert.NotEmpty(report.Problems);
        Assert.Contains($"20.10 broad {code}", _hub.Rows);
    }

    [Fact]
    public void SSSOM_gives_its_prefixes_denials_and_heading()
    {
        var report = _hub.Import("""
            # curie_map:
            #   g: "https://another.example/id/grnti/"
            # creator_label:
            #   - An invented author
            # mapping_date: 2020-05-30
            subject_id	predicate_id	predicate_modifier	object_id	confidence
            g:10.11	rdfs:subClassOf		r:01-110	0.75
            g:10.20	skos:exactMatch	Not	r:01-120
            g:20	skos:exactMatch		sssom:NoTermFound
            """);

        Assert.Equal(["10.11 broad 01-110"], _hub.Rows);
        Assert.Equal("table.csv, line 9: \"https://another.example/id/grnti/20\" is said to have no match. It is left out.",
            report.Problems[0].Message);
        Assert.Equal(
            (0.75m, "An invented author", "2020-05-30", "10.20 exact 01-120"),
            _hub.Read(
                pair => (pair.Rows[0].Confidence, pair.Own.Origin.Author, pair.Own.Origin.Date, $"{pair.Own.Rejected[0]}")));
    }

    [Fact]
    public void A_JSKOS_mapping_to_a_combination_gives_each_of_its_concepts_as_broader()
    {
        _hub.Import("""
            {"from":{"memberSet":[{"notation":["10.11"]}]},"type":["http://www.w3.org/2004/02/skos/core#exactMatch"],
             "to":{"memberSet":[{"notation":["01-110"]},{"uri":"http://localhost:8080/id/rgnf/03"}]}}
            """);

        Assert.Equal(["10.11 broad 01-110", "10.11 broad 03"], _hub.Rows);
    }

    [Fact]
    public void A_pair_is_added_retyped_and_removed_from_either_side()
    {
        _hub.Edit(new PairEdit(PairAct.Add, "Геология", "01-110") { Type = Fit.Broad, Note = "заметка" });
        _hub.Between("rgnf", "grnti").Edit(new PairEdit(PairAct.Add, "01-110", "10.11") { Type = Fit.Exact });

        Assert.Equal(["10.11 exact 01-110"], _hub.Between("grnti", "rgnf").Rows);
        Assert.Equal("заметка", _hub.Read(pair => pair.Rows[0].Note));
        Refuses("no suggestion", () => _hub.Edit(new PairEdit(PairAct.Reject, "10.11", "01-110")));
        Refuses("The nearest is", () => _hub.Edit(new PairEdit(PairAct.Add, "10.12", "01")));
        _hub.Edit(new PairEdit(PairAct.Remove, "10.11", "01-110"));
        Assert.Empty(_hub.Rows);
    }
}
