using System.Text;
using static OntologyHub.Rdf.Tests.Documents;

namespace OntologyHub.Rdf.Tests;

public sealed class InputTests
{
    private const string Line = "<http://e/s> <http://e/p> \"мир\" .\n";

    public static TheoryData<string> Syntaxes => Extensions;

    [Theory]
    [MemberData(nameof(Syntaxes))]
    public void Unicode_encodings_are_found_with_and_without_a_mark(string extension)
    {
        var text = Encoding.UTF8.GetString(Write(Read(Line), Syntax(extension)));
        Encoding[] encodings =
            [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, new UTF32Encoding(true, true)];
        foreach (var encoding in encodings)
        {
            AssertHolds(Line, Read(encoding.GetBytes(text.ReplaceLineEndings("\r"))));
            AssertHolds(Line, Read(encoding.GetBytes('\uFEFF' + text.ReplaceLineEndings("\r\n"))));
        }
    }

    [Theory]
    [MemberData(nameof(Syntaxes))]
    public void Content_decides_whatever_the_name_says(string extension)
    {
        var quads = Read(Line + "_:a <http://e/p> <http://e/o> <http://e/g> .");
        var bytes = Write(quads, Syntax(extension), new Dictionary<string, string> { ["e"] = "http://e/" });
        Assert.All(RdfSyntax.All, hint =>
            Isomorphism.AssertIsomorphic(AsSeenBy(Syntax(extension), quads), Read(bytes, new RdfReadOptions { Syntax = hint })));
    }

    [Fact]
    public void Strict_takes_the_syntax_at_its_word() =>
        Assert.Equal(
            1, Fault("@prefix : <http://e/> .", new RdfReadOptions { Syntax = RdfSyntax.NTriples, Strict = true }).Column);

    [Theory]
    [InlineData("<!DOCTYPE html><html><body>404</body></html>", "HTML page")]
    [InlineData("\n<html>\n<head><title>502</title></head>", "HTML page")]
    [InlineData("<?xml version='1.0'?><record xmlns='http://e/'>text</record>", "not RDF/XML")]
    [InlineData("<?xml version='1.0' encoding='klingon'?><a/>", "klingon")]
    [InlineData("version https://git-lfs.github.com/spec/v1", "LFS")]
    [InlineData("BZh91AY&SY", "bzip2")]
    public void Other_kinds_of_file_are_named(string text, string cause) =>
        Assert.Contains(cause, Fault(text, new RdfReadOptions { Syntax = RdfSyntax.Turtle }).Cause, StringComparison.Ordinal);

    [Fact]
    public void A_code_page_is_reported_with_its_position_and_the_fix()
    {
        var fault = Fault([.. Utf8(Line), .. CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Line)]);
        Assert.Equal((2, 28), (fault.Line, fault.Column));
        Assert.Contains("Save it as UTF-8", fault.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Xml_is_read_in_its_declared_encoding_unless_the_bytes_are_utf8()
    {
        var text = Encoding.UTF8.GetString(Write(Read(Line), RdfSyntax.RdfXml))
            .Replace("utf-8", "windows-1251", StringComparison.Ordinal);
        AssertHolds(Line, Read(CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(text)));
        AssertHolds(Line, Read(text));
    }

    [Fact]
    public void An_empty_file_is_a_warning_or_an_error_as_its_syntax_allows()
    {
        var warnings = new List<string>();
        Assert.Empty(Read("", new RdfReadOptions { Syntax = RdfSyntax.Turtle, OnWarning = warnings.Add }));
        Assert.Contains("empty", Assert.Single(warnings), StringComparison.Ordinal);
        Assert.Contains("empty", Fault("", new RdfReadOptions { Syntax = RdfSyntax.RdfXml }).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_member_of_a_gzip_file_is_read() =>
        Assert.Equal(2, Read([.. Gzip(Utf8(Line)), .. Gzip(Utf8(Line))]).Count);

    [Fact]
    public void A_gzip_file_cut_anywhere_within_a_member_is_an_error()
    {
        var member = Gzip(Utf8(Line));
        byte[] whole = [.. member, .. member];
        foreach (var length in Enumerable.Range(2, whole.Length - 2).Where(length => length != member.Length))
        {
            Assert.Contains("cut short", Fault(whole[..length]).Cause, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_wrong_checksum_is_an_error()
    {
        var gzip = Gzip(Utf8(Line));
        gzip[^6] ^= 1;
        var zip = Zip(("a.nt", Utf8(Line)));
        zip[zip.AsSpan().IndexOf("e/s"u8)] = (byte)'f';
        Assert.All([gzip, zip, zip[..^10]], bytes => Assert.Contains("damaged", Fault(bytes).Cause, StringComparison.Ordinal));
    }

    [Fact]
    public void Each_rdf_entry_of_a_zip_has_its_own_blank_nodes_and_others_are_skipped()
    {
        var text = Utf8("_:a <http://e/p> 1 .");
        var zip = Zip(
            ("d/", []), ("d/a.ttl", text), ("b.ttl.gz", Gzip(text)), ("__MACOSX/._a.ttl", [0, 5]), ("README", text),
            ("pom.xml", Utf8("<project/>")));
        foreach (var bytes in new[] { zip, Gzip(zip) })
        {
            var warnings = new List<string>();
            AssertHolds("_:a :p 1 . _:b :p 1 .", Read(bytes, new RdfReadOptions { OnWarning = warnings.Add }));
            Assert.Equal(3, warnings.Count);
        }
    }

    [Fact]
    public void A_fault_in_a_zip_names_the_entry() =>
        Assert.Equal("all.zip/d/a.ttl", Fault(Zip(("d/a.ttl", Utf8("?"))), new RdfReadOptions { Name = "all.zip" }).Document);

    [Theory]
    [InlineData("<a> <b> <c> .", 1)]
    [InlineData("@base <http://e/> . <a> <b> <c> .", 0)]
    [InlineData("""{"@id": "a", "@type": "b"}""", 1)]
    [InlineData("""{"@context": {"@base": "http://e/"}, "@id": "a", "@type": "b"}""", 0)]
    [InlineData("<r:Seq xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' r:ID='a'/>", 1)]
    [InlineData("<r:Seq xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' r:ID='a' xml:base='http://e/'/>", 0)]
    public void The_use_of_the_callers_base_is_reported_once(string text, int expected)
    {
        var reports = 0;
        Read(text, new RdfReadOptions { BaseIri = "http://e/", OnBaseIriUsed = () => reports++ });
        Assert.Equal(expected, reports);
    }

    [Theory]
    [InlineData("код;название\n1;a\n")]
    [InlineData("id\tlabel\n1\ta\n")]
    [InlineData("SQLite format 3\0")]
    public void Tables_and_databases_are_said_not_to_be_rdf(string text) =>
        Assert.Contains("not RDF", Fault(text).Cause, StringComparison.Ordinal);

    [Fact]
    public void A_skipped_entry_is_named_in_code_page_866_with_the_reason()
    {
        var zip = Zip(("a.nt", Utf8(Line)), ("QQQ.txt", []));
        while (zip.AsSpan().IndexOf("QQQ"u8) is >= 0 and var at)
        {
            zip.AsSpan(at, 3).Fill(0x9F);
        }

        var warnings = new List<string>();
        Read(zip, new RdfReadOptions { OnWarning = warnings.Add });
        Assert.Contains("ЯЯЯ.txt: skipped, because its extension", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_zip_without_rdf_is_an_error() =>
        Assert.Contains("no RDF", Fault(Zip(("notes.txt", Utf8(Line)))).Cause, StringComparison.Ordinal);

    [Fact]
    public void The_size_limit_counts_unpacked_bytes_over_all_entries()
    {
        var zip = Zip(("a.nt", Utf8(Line)), ("b.nt.gz", Gzip(Utf8(Line))));
        var size = 2 * Utf8(Line).Length;
        Assert.Equal(2, Read(zip, new RdfReadOptions { MaxBytes = size }).Count);
        Assert.Contains("limit", Fault(zip, new RdfReadOptions { MaxBytes = size - 1 }).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_triples_without_a_graph_go_to_the_target_graph() => AssertHolds(
        ":t { :s :p 1 } :g { :s :p 2 }",
        Read("PREFIX : <http://e/> :s :p 1 . :g { :s :p 2 }", new RdfReadOptions { Graph = new Iri("http://e/t") }));

    [Fact]
    public void Reading_can_be_cancelled()
    {
        using var input = new MemoryStream(Utf8(Line));
        Assert.Throws<OperationCanceledException>(() =>
            RdfReader.Read(input, new QuadList(), new RdfReadOptions(), new CancellationToken(canceled: true)));
    }

    [Theory]
    [InlineData("Text/Turtle; charset=utf-8", "stw.TTL.gz")]
    [InlineData("application/xml", ".owl")]
    [InlineData("application/ld+json", "jsonld")]
    public void Media_types_and_extensions_have_aliases(string mediaType, string extension) =>
        Assert.Same(Assert.IsType<RdfSyntax>(RdfSyntax.FromMediaType(mediaType)), RdfSyntax.FromExtension(extension));
}
