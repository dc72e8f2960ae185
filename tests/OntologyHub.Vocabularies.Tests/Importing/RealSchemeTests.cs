using System.Text;
using OntologyHub.Vocabularies.Editions;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Tests.Importing;

public sealed class RealSchemeTests
{
    private const string Grnti = "data/grnti/grnti-2015-10-26";

    static RealSchemeTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Fact]
    public void The_four_GRNTI_files_give_the_same_rubrics()
    {
        using var hub = new SchemeHub("grnti");

        var first = hub.Import(SchemeHub.Outside(Grnti + ".txt"));

        Assert.Equal((7978, 92), (first.Concepts, first.Excluded));
        foreach (var form in new[] { ".csv.gz", ".xml.gz", ".json.gz" })
        {
            Assert.Empty(hub.Import(SchemeHub.Outside(Grnti + form)).Diff.Changes);
        }

        var triples = hub.Triples;
        var parents = triples.Where(triple => triple.Predicate == Skos.Broader).ToList();
        Assert.Equal(7978 - 69, parents.Count);
        Assert.All(parents, link => Assert.Equal(hub.Scheme.CodeOf(link.Subject)![..^3], hub.Scheme.CodeOf(link.Object)));
        Assert.DoesNotContain(triples, triple =>
            triple.Predicate == Skos.PrefLabel && $"{triple.Object}".Contains("Исключено", StringComparison.Ordinal));
        Assert.Equal("44.41", Assert.Single(hub.Show("45.39").ReplacedBy).Notation);
    }

    [Theory]
    [InlineData("utf-16", "\t", "\r\n", "")]
    [InlineData("koi8-r", "|", "\n", "Рубрикатор по энергетике\n\n")]
    [InlineData("cp866", ";", "\r", "Таблица 1;\r")]
    public void A_resaved_copy_changes_nothing(string encoding, string separator, string lineEnd, string title)
    {
        using var hub = new SchemeHub("grnti");
        var original = SchemeHub.Outside("data/grnti/grnti-energy-subset.csv");
        var plain = string.Concat(original[0].Text.Where(sign => char.IsAscii(sign) || sign is >= 'А' and <= 'я'));
        hub.Import(plain);
        var rows = plain.ReplaceLineEndings("\n").Split('\n').Select(row => string.Join(separator, row.Split(';', 2)));

        var bytes = Encoding.GetEncoding(encoding).GetBytes(title + string.Join(lineEnd, rows));

        var again = hub.Import([new SourceFile("copy.txt", bytes)]);

        Assert.Null(again.Edition);
    }

    /// <summary>Where a count is not the catalogue's, docs/importing.md says why.</summary>
    [Theory]
    [InlineData("grnti/grnti-energy-subset.csv", "grnti", 533)]
    [InlineData("udc/udk-teacode.json.gz", "udc", 18_634)]
    [InlineData("udc/udc-summary-en.md", "udc", 1808)]
    [InlineData("udc/rero-udc.json", "udc", 87)]
    [InlineData("schemes/oecd-fos-concepts.csv", "oecd-fos", 46)]
    [InlineData("schemes/oecd-fos-concepts.ndjson", "oecd-fos", 46)]
    [InlineData("schemes/asjc-codes-with-levels.csv", "asjc", 334)]
    [InlineData("schemes/msc2020-concepts.ndjson.gz", "msc", 6608)]
    [InlineData("schemes/msc2000-ru-top.txt", "msc", 226)]
    [InlineData("schemes/anzsrc-for08.n3", "anzsrc", 1417)]
    [InlineData("schemes/dfg-2020.concepts.csv", "dfg", 278)]
    [InlineData("schemes/oefos-concepts.ndjson", "oefos", 1419)]
    [InlineData("schemes/bk-concepts.ndjson.gz", "bk", 2093)]
    [InlineData("skos/stw-9.06.ttl.gz", "stw", 6244 + 1150)]
    [InlineData("skos/stw-older.rdf.gz", "stw", 1001 + 26 + 134)]
    [InlineData("skos/physh/physh.json.gz", "physh", 3847)]
    [InlineData("skos/physh/physh.rdf.gz", "physh", 3847)]
    [InlineData("skos/physh/physh.ttl.gz", "physh", 3847)]
    [InlineData("skos/physh/physh_skos_compat.ttl.gz", "physh", 3925)]
    [InlineData("skos/coar/coar-resource-types-v2.0.xml", "coar", 71)]
    [InlineData("skos/coar/coar-resource-types-v3.1.xml", "coar", 101)]
    [InlineData("skos/coar/coar_accessrights_skos-xl_v1.0_19122018110854.rdf", "coar", 4)]
    public void A_published_scheme_imports_with_no_options_and_again_with_no_change(string path, string id, int concepts)
    {
        using var hub = new SchemeHub(id);

        var (first, second) = (hub.Import(SchemeHub.Outside("data/" + path)), hub.Import(SchemeHub.Outside("data/" + path)));

        Assert.Equal(concepts, first.Concepts);
        Assert.Null(second.Edition);
    }

    [Fact]
    public void Every_MARC_classification_and_authority_record_becomes_a_concept()
    {
        using var hub = new SchemeHub();
        var paths = Directory.GetFiles(TestData.Require("data/marc-authority/mc2skos"), "*.xml");

        var concepts = paths.Index().Sum(path =>
        {
            hub.Scheme = Scheme.Named(hub.Hub.BaseIri, $"marc{path.Index}");
            return hub.Import(SchemeHub.Outside(path.Item)).Concepts;
        });

        Assert.Equal(47 + 7, concepts);
    }

    [Fact]
    public void The_diff_of_two_UNESCO_editions_is_what_their_triples_show()
    {
        static QuadList Parse(string path)
        {
            var triples = new QuadList();
            using var content = File.OpenRead(TestData.Require(path));
            RdfReader.Read(content, triples, new RdfReadOptions { Name = path });
            return triples;
        }

        const string older = "data/skos/unesco-thesaurus-older.ttl.gz", newer = "data/skos/unesco-thesaurus.ttl.gz";
        var (old, now) = (Parse(older).ToLookup(triple => triple.Subject), Parse(newer).ToLookup(triple => triple.Subject));
        IEnumerable<Term> Values(ILookup<Term, Quad> file, Term subject, Iri property) =>
            file[subject].Where(triple => triple.Predicate == property).Select(triple => triple.Object);
        HashSet<Term> Concepts(ILookup<Term, Quad> file) =>
            [.. file.Select(subject => subject.Key).Where(subject => Values(file, subject, RdfNs.Type).Contains(Skos.Concept))];
        var both = Concepts(old).Intersect(Concepts(now)).ToList();
        var renamed = both.Where(concept => Values(old, concept, Skos.PrefLabel).Cast<Literal>().Any(was =>
            Values(now, concept, Skos.PrefLabel).Cast<Literal>().Where(name => name.Language == was.Language)
                .ToList() is [_, ..] names
            && !names.Contains(was)));
        var moved =
            both.Where(concept => !Values(old, concept, Skos.Broader).ToHashSet().SetEquals(Values(now, concept, Skos.Broader)));
        using var hub = new SchemeHub("unesco");

        var (first, second) = (hub.Import(SchemeHub.Outside(older)), hub.Import(SchemeHub.Outside(newer)));

        HashSet<Term> Listed(ChangeKind kind) =>
            [.. second.Diff.Changes.Where(change => change.Kind == kind).Select(change => new Iri(change.Iri))];
        Assert.Equal((4414, 4420), (first.Concepts, second.Concepts - second.Excluded));
        Assert.Equal(Concepts(now).Except(both).ToHashSet(), Listed(ChangeKind.Added));
        Assert.Equal(Concepts(old).Except(both).ToHashSet(), Listed(ChangeKind.Excluded));
        Assert.Equal(renamed.ToHashSet(), Listed(ChangeKind.Renamed));
        Assert.Equal(moved.ToHashSet(), Listed(ChangeKind.Moved));
        Assert.Equal(second.Diff.Changes.Select(change => change.ToString()), hub.Diff());
    }
}
