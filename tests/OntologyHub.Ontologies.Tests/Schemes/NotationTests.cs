using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using OntologyHub.Vocabularies.Schemes;

namespace OntologyHub.Ontologies.Tests.Schemes;

/// <summary>The registry's rules of notation, applied by SPARQL to invented codes and to real tables.</summary>
public sealed class NotationTests(BundledHub hub) : IClassFixture<BundledHub>
{
    [Fact]
    public void The_registry_has_every_scheme_that_the_source_names() => Assert.Equal(
        "asjc bbk fano grnti ipc nano oecd-fos pacs rfbr rgnf rinc rsf udc vak viniti wos".Split(' ').Select(id => "id/" + id),
        hub.Select("SELECT ?scheme { <id/registry> dcterms:hasPart ?scheme . ?scheme hub:notationRule [] } ORDER BY ?scheme"));

    [Fact]
    public void Every_fragment_is_marked_partial() => Assert.Empty(hub.Select("""
        SELECT ?x {
          { ?x a hub:ClassificationScheme . [] skos:inScheme ?x } UNION { ?x a hub:Concordance }
          FILTER NOT EXISTS { ?x hub:isPartial true }
        }
        """));

    [Fact]
    public void A_rubrics_IRI_is_made_of_its_code()
    {
        var rubrics = hub.Select(
            "SELECT ?x ?scheme ?code { ?scheme hub:notationRule [] . ?x skos:inScheme ?scheme ; skos:notation ?code }");
        Assert.Contains("id/udc/621.37~2F.39 | id/udc | 621.37/.39", rubrics);
        Assert.All(
            rubrics.Select(row => row.Split(" | ")),
            row => Assert.Equal($"{row[1]}/{string.Concat(row[2].Select(Escape))}", row[0]));

        static string Escape(char sign) => char.IsLetterOrDigit(sign) || sign is '.' or '-' ? $"{sign}" : $"~{(int)sign:X2}";
    }

    [Theory]
    [InlineData("grnti", "29.19.22 < 29.19 < 29")]
    [InlineData("viniti", "201.23.17.03 < 201.23.17 < 201.23 < 201")]
    [InlineData("udc", "621.382 < 621.38 < 621.3 < 621 < 62 < 6")]
    [InlineData("udc", "621.3.04 < 621.3.0 < 621.3 < 621 < 62 < 6")]
    [InlineData("udc", "621.37/.39 < 621.3 < 621 < 62 < 6")]
    [InlineData("udc", "821.1Пушкин < 821.1 < 821 < 82 < 8")]
    [InlineData("udc", "(470) < (47) < (4)")]
    [InlineData("udc", "-023.5 < -023 < -02 < -0")]
    [InlineData("bbk", "Е491 < Е49 < Е4 < Е")]
    [InlineData("bbk", "63.3(2)4 < 63.3(2) < 63.3 < 63 < 6")]
    [InlineData("ipc", "H01L 21/02 < H01L 21/00 < H01L < H01 < H")]
    [InlineData("vak", "01.04.10 < 01.04.00 < 01.00.00")]
    [InlineData("vak", "1.3.11 < 1.3 < 1")]
    [InlineData("oecd-fos", "2.10 < 2")]
    [InlineData("wos", "EP")]
    [InlineData("asjc", "1101 < 1100")]
    [InlineData("rgnf", "01-115 < 01-110 < 01-100 < 01")]
    [InlineData("pacs", "61.46.-w < 61. < 60.")]
    [InlineData("pacs", "65.80.Ck < 65.80.-")]
    public void A_code_leads_up_step_by_step(string scheme, string chain)
    {
        var codes = chain.Split(" < ");
        var parents = Parents(scheme, codes);
        Assert.Empty(IllFormed(scheme, codes[..1]));
        Assert.Equal(codes[1..], codes.SelectMany(code => parents[code]));
    }

    [Theory]
    [InlineData("vak", "1.3 < 1.3.9 < 1.3.11 < 2")]
    [InlineData("not-in-the-registry", "2.2 < 2.10 < 33.03 < 33.3")]
    [InlineData("bbk", "Е4 < Е491 < Е6")]
    [InlineData("ipc", "H01L 3/00 < H01L 21/02 < H01L 21/027 < H01L 21/04 < H01M")]
    [InlineData("udc", "502/504 < 502 < 52 < 621.3 < 621.3:004 < 621.3(470) < 621.3Тесла < 621.3-1 < 621.3.04 < 621.31 < 621.4")]
    public void Codes_go_in_their_schemes_order(string scheme, string chain)
    {
        using var snapshot = hub.Hub.Store.Read();
        var order = NotationOrder.Of(snapshot, BundledHub.BaseIri, new Iri($"{BundledHub.BaseIri}id/{scheme}"));
        Assert.Equal(chain, string.Join(" < ", order.Sort(chain.Split(" < ").Reverse(), code => code)));
    }

    [Fact]
    public void A_VINITI_code_leads_to_the_GRNTI_rubric_that_it_develops() => Assert.Equal(
        ["20.23.17", "47.33", "29"],
        Apply("viniti", "hub:baseStep", ["201.23.17.03", "474.33", "291"]).SelectMany(codes => codes));

    [Theory]
    [InlineData("grnti", "2", "29.1", "29,19", "27.23.00", "29.19.22.01", "29.19.")]
    [InlineData("udc", "6213", "621..3", "620.3:61", "(470", "УДК 62")]
    [InlineData("bbk", "E491", "Е4..9")]
    [InlineData("ipc", "H01L21/02", "Н01L", "K01")]
    [InlineData("vak", "1.04.10", "01.04")]
    [InlineData("pacs", "5.80.Ck", "61.46", "61.46.w")]
    [InlineData("rgnf", "3-110", "03-11", "03.110")]
    [InlineData("viniti", "29.19.22")]
    public void A_damaged_code_is_not_well_formed(string scheme, params string[] codes) =>
        Assert.Equal(codes.ToHashSet(StringComparer.Ordinal), IllFormed(scheme, codes).ToHashSet(StringComparer.Ordinal));

    [Theory]
    [InlineData("grnti", "grnti/grnti-2015-10-26.txt", @"^ *(\S+) ", 7978)]
    [InlineData("oecd-fos", "schemes/oecd-fos-concepts.csv", @"^\d,([^,]+),", 46)]
    [InlineData("asjc", "schemes/asjc-codes-with-levels.csv", @";(\d+)\r?$", 334)]
    [InlineData("pacs", "schemes/pacs2010.yml.gz", @"^  code: '?([^'\n]+)", 4571)]
    [InlineData("wos", "mappings/oecd-fos-wos.txt", @"^\d{4}(\D[^;]*);", 246)]
    [InlineData("bbk", "mappings/bbk-udc-construction.xml", "bbc=\"([^\"]+)", 49)]
    [InlineData("udc", "udc/udc-summary-en.md", @"Codes``` (\d\S*)", 1700)]
    public void Every_code_of_a_real_table_is_well_formed_and_fits_one_step_at_most(
        string scheme, string file, string code, int least)
    {
        // The UDC Summary's file has a backtick for the apostrophe.
        var codes = Find(file, code).Select(found => found[1].Value.Replace('`', '\'')).Distinct(StringComparer.Ordinal).ToList();
        Assert.InRange(codes.Count, least, int.MaxValue);
        Assert.Empty(IllFormed(scheme, codes));
        Assert.DoesNotContain(Parents(scheme, codes), parents => parents.Count() > 1);
    }

    [Fact]
    public void Of_the_Russian_UDC_table_only_damaged_codes_and_compound_numbers_are_refused()
    {
        using var table = JsonDocument.Parse(ReadText("udc/udk-teacode.json.gz"));
        var refused = IllFormed("udc", table.RootElement.EnumerateObject().Select(entry => entry.Name));
        Assert.InRange(refused.Count, 1, 20);
        Assert.All(refused, code => Assert.Matches(@"[:$( ]|\.[./]|\.$|\d{4}", code));
    }

    [Fact]
    public void The_VAK_specialities_that_journals_cite_are_well_formed_but_for_one_placeholder()
    {
        using var folder = new TemporaryFolder();
        var path = Path.Combine(folder.Path, "vak.db");
        File.WriteAllBytes(path, ReadBytes("schemes/vak-journals.db.gz"));
        using var database = new Microsoft.Data.Sqlite.SqliteConnection($"Data Source={path};Pooling=False");
        database.Open();
        using var query = database.CreateCommand();
        query.CommandText = "SELECT * FROM specialties";
        using var rows = query.ExecuteReader();
        var codes = rows.Cast<System.Data.IDataRecord>().Select(row => row.GetString(1)).ToList();
        Assert.Equal(630, codes.Count);
        Assert.Equal(["6.0.0"], IllFormed("vak", codes));
    }

    [Fact]
    public void The_steps_give_the_parents_that_the_PACS_table_states()
    {
        var stated = Find("schemes/pacs2010.yml.gz", @"^  code: '?([^'\n]+)'?\n(?:  .*\n)*?  parent: '?([^'\n]+)")
            .Where(found => found[2].Value != "null")
            .ToDictionary(found => found[1].Value, found => found[2].Value, StringComparer.Ordinal);
        var parents = Parents("pacs", stated.Keys);
        Assert.InRange(stated.Count, 4500, 4645);
        var others = stated.Keys
            .Where(code => !stated[code].StartsWith(parents[code].Single(), StringComparison.OrdinalIgnoreCase));

        // The file has no "99.", and puts that rubric's only child under "98.".
        Assert.Equal(["99.10.-x"], others);
    }

    [Fact]
    public void Every_bundled_GRNTI_code_is_in_the_full_table_and_excluded_only_if_it_is_there()
    {
        var full = Find("grnti/grnti-2015-10-26.txt", @"^ *(\S+) (.*)")
            .Select(found => $"{found[1]} | {(found[2].Value.Contains("Исключено", StringComparison.Ordinal) ? "true" : "")}");
        var bundled = hub.Select("""
            SELECT ?code ?excluded { ?x skos:inScheme <id/grnti> ; skos:notation ?code OPTIONAL { ?x owl:deprecated ?excluded } }
            """);
        Assert.Equal(69, bundled.Count(row => row[2] == ' '));
        Assert.Empty(bundled.Except(full, StringComparer.Ordinal));
    }

    private static byte[] ReadBytes(string file)
    {
        using var input = File.OpenRead(TestData.Require("data/" + file));
        using Stream content = file.EndsWith(".gz", StringComparison.Ordinal)
            ? new GZipStream(input, CompressionMode.Decompress)
            : input;
        using var bytes = new MemoryStream();
        content.CopyTo(bytes);
        return bytes.ToArray();
    }

    private static string ReadText(string file) => Encoding.UTF8.GetString(ReadBytes(file));

    private static IEnumerable<GroupCollection> Find(string file, string pattern) =>
        Regex.Matches(ReadText(file), pattern, RegexOptions.Multiline, TimeSpan.FromMinutes(1)).Select(match => match.Groups);

    private static string Values(IEnumerable<string> codes) =>
        $"VALUES ?code {{ {string.Join(' ', codes.Select(code => new Literal(code)))} }}";

    private IReadOnlyList<string> IllFormed(string scheme, IEnumerable<string> codes) => hub.Select($$"""
        SELECT ?code {
          {{Values(codes)}}
          FILTER NOT EXISTS { <id/{{scheme}}> hub:notationRule/hub:notationPattern ?pattern FILTER REGEX(?code, ?pattern) }
        }
        """);

    private ILookup<string, string> Parents(string scheme, IEnumerable<string> codes) => Apply(scheme, "hub:parentStep", codes);

    private ILookup<string, string> Apply(string scheme, string steps, IEnumerable<string> codes) => hub.Select($$"""
        SELECT ?code (REPLACE(?code, ?pattern, ?replacement) AS ?result) {
          {{Values(codes)}}
          <id/{{scheme}}> hub:notationRule/{{steps}}
              [ hub:notationPattern ?pattern ; hub:resultingCode|hub:resultingPrefix ?replacement ]
          FILTER REGEX(?code, ?pattern)
        }
        """).Select(row => row.Split(" | ")).ToLookup(row => row[0], row => row[1], StringComparer.Ordinal);
}
