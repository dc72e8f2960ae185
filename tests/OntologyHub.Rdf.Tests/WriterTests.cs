using System.Text;
using CsCheck;
using static OntologyHub.Rdf.Tests.Documents;

namespace OntologyHub.Rdf.Tests;

public sealed class WriterTests
{
    private static readonly Iri Node = new("http://e/n");
    private static readonly Dictionary<string, string> Prefixes = new()
    {
        [""] = "http://e/",
        ["x"] = "http://x.example/",
        ["a"] = "http://e/a",
        ["rdf"] = "urn:other:",
        ["not a prefix"] = "x:",
        ["xml"] = "http://e/a&",
    };

    public static TheoryData<string> Syntaxes => Extensions;

    [Theory]
    [MemberData(nameof(Syntaxes))]
    public void Exact_terms_come_back_unchanged(string extension)
    {
        var quads = Read(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Cases", "exact-terms.nt")));
        Assert.Equal(16, quads.Distinct().Count());
        Assert.Contains(quads, quad => quad.Object == new Iri("http://X.example:80/A"));
        Assert.Equal<Quad>(quads, Read(Write(quads, Syntax(extension), Prefixes)));
    }

    [Theory]
    [MemberData(nameof(Syntaxes))]
    public void Awkward_terms_survive_through_tiny_buffers(string extension)
    {
        var syntax = Syntax(extension);
        var generator = Gen.Select(AwkwardQuads(withControls: syntax != RdfSyntax.RdfXml), Gen.Int[1, 9]);
        for (var seed = 0ul; seed < 300; seed++)
        {
            var (quads, bufferSize) = generator.Generate(new PCG(1, seed), null, out _);
            var back = new QuadList();
            using var input = new MemoryStream(Write(quads, syntax, Prefixes));
            var source = new Utf8Source(input, "generated", CancellationToken.None, bufferSize);
            syntax.Read(new RdfDocument(source, back, new RdfReadOptions { Strict = true }, CancellationToken.None));
            Isomorphism.AssertIsomorphic(AsSeenBy(syntax, quads), back);
        }
    }

    [Theory]
    [MemberData(nameof(Syntaxes))]
    public void Damaged_output_is_read_or_refused_with_a_syntax_error(string extension)
    {
        var random = new PCG(1, 7);
        var refused = 0;
        for (var round = 0; round < 500; round++)
        {
            var bytes = Write(AwkwardQuads(withControls: false).Generate(random, null, out _), Syntax(extension), Prefixes);
            bytes[random.Next((uint)bytes.Length)] = (byte)random.Next(256);
            var fault = Record.Exception(() => Write(Read(bytes), RdfSyntax.NQuads));
            Assert.True(fault is null or SyntaxException, fault?.ToString());
            refused += fault is null ? 0 : 1;
        }

        Assert.InRange(refused, 100, 499);
    }

    [Theory]
    [MemberData(nameof(Syntaxes))]
    public void Output_that_was_not_completed_does_not_parse(string extension)
    {
        using var output = new MemoryStream();
        var writer = RdfWriter.Create(output, Syntax(extension));
        while (output.Length == 0)
        {
            writer.Add(new Quad(Node, Node, new Literal("text")));
        }

        Assert.True(Fault(output.ToArray()).Line > 1);
    }

    [Theory]
    [MemberData(nameof(Syntaxes))]
    public void Malformed_terms_are_refused(string extension)
    {
        Term[] objects =
            [new Iri("http://e/a> <b"), new Iri("relative"), new Literal("x", "en gb"), new Literal("x", new Iri("t"))];
        Assert.All(objects, term => Assert.Throws<RdfWriteException>(() => Write([new(Node, Node, term)], Syntax(extension))));
        Assert.Throws<RdfWriteException>(() => Write([new(new Literal("x"), Node, Node)], Syntax(extension)));
    }

    [Theory]
    [InlineData("http://e/1", "text", "http://e/1")]
    [InlineData(RdfNs.Namespace + "li", "text", "rdf:li")]
    [InlineData("http://e/p", "\u0001", "U+0001")]
    [InlineData("http://e/p", "\uFFFF", "U+FFFF")]
    public void RdfXml_names_what_it_cannot_express(string predicate, string text, string named)
    {
        var writer = RdfWriter.Create(Stream.Null, RdfSyntax.RdfXml);
        var fault = Assert.Throws<RdfWriteException>(() => writer.Add(new Quad(Node, new Iri(predicate), new Literal(text))));
        Assert.Contains(named, fault.Message, StringComparison.Ordinal);
        Assert.Throws<InvalidOperationException>(writer.Complete);
    }

    [Fact]
    public void TriG_groups_statements_and_uses_prefixes()
    {
        const string Text = """
            @prefix e: <http://e/> .

            e:s a e:C ;
                e:p 1,
                    "два"@ru .

            e:g {
                e:s e:p <http://e/a/b> .

                e:t e:p true .
            }

            """;
        var prefixes = new Dictionary<string, string> { ["e"] = "http://e/" };
        Assert.Equal(Text, Encoding.UTF8.GetString(Write(Read(Text), RdfSyntax.TriG, prefixes)));
    }

    private static Gen<T> AnyOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static Gen<Quad[]> AwkwardQuads(bool withControls)
    {
        static Gen<string> Joined(params string[] pieces) => AnyOf(pieces).Array[0, 4].Select(parts => string.Concat(parts));

        var iri = Gen.Select(
            AnyOf("http://e/", "http://X.example:80/", "x:", "a:", "urn:other:", RdfNs.Namespace),
            Joined("a", "1", ".", "-", "%41", "мир", "😀", "#", "/../", "&", "'", ":", "_", "?", "\u00B7"),
            (start, rest) => new Iri(start + rest));
        var text = Joined(
            ["\"", "'", "\\", "\n", "\r", "\t", " ", "]]>", "<", "&amp;", "й", "😀", "\u0085", "\u2028", "\uFEFF",
                "0", "1", "-", "true", .. withControls ? new[] { "\0", "\b", "\u001F", "\uFFFF" } : []]);
        var node = Gen.OneOf<Term>(iri, AnyOf("a", "1", "a.", "a b", "я", "").Select(label => new BlankNode(label)));
        var value = Gen.OneOf<Term>(
            node,
            text.Select(lexical => new Literal(lexical)),
            Gen.Select(text, AnyOf("en", "en-GB", "SR-cyrl-1"), (lexical, tag) => new Literal(lexical, tag)),
            Gen.Select(text, Gen.OneOf(iri, AnyOf(Xsd.Integer, Xsd.Boolean)), (lexical, type) => new Literal(lexical, type)));
        var predicate = Gen.OneOf(iri.Select(name => new Iri(name.Value + "p")), AnyOf(RdfNs.Type, Node));
        return Gen.Select(
            Gen.OneOf(node, Gen.Const<Term>(Node)), predicate, value, node, Gen.Int[0, 3],
            (s, p, o, g, choice) => new Quad(s, p, o, choice switch { 0 => g, 1 => Node, _ => null })).Array[1, 12];
    }
}
