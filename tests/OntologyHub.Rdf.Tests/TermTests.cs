using static OntologyHub.Rdf.Tests.Documents;

namespace OntologyHub.Rdf.Tests;

public sealed class TermTests
{
    private const string Text = "_:a <x:p> [], _:n1, _:я, _:a-b, _:a_very_long_label_that_is_hashed_instead .";

    [Theory]
    [InlineData("http://a/b/c?q#f", "", "http://a/b/c?q")]
    [InlineData("http://a/b/c?q", "?", "http://a/b/c?")]
    [InlineData("http://a/b/c", "../../../d/./e/..", "http://a/d/")]
    [InlineData("http://a", "d", "http://a/d")]
    [InlineData("http://a/b", "//c/../d", "http://c/d")]
    [InlineData("http://A:80/%41/", "мир", "http://A:80/%41/мир")]
    [InlineData("http://a/", "HTTP://B/../%41", "HTTP://B/../%41")]
    [InlineData("urn:a:b", "#c", "urn:a:b#c")]
    public void References_resolve_without_normalising(string baseIri, string reference, string expected) =>
        Assert.Equal(expected, IriReference.Resolve(baseIri, reference));

    [Fact]
    public void Validity_needs_a_scheme_and_no_forbidden_character()
    {
        Assert.True(IriReference.IsValid("x-isir.ras.ru:мир😀"));
        Assert.All(["", "a/b:c", "1:a", "x:a b", "x:{", "x:\uD800"], iri => Assert.False(IriReference.IsValid(iri)));
    }

    [Fact]
    public void Labels_depend_on_the_content_and_the_graph_alone()
    {
        Assert.Equal<Quad>(Import(Utf8(Text), null), Import(Utf8(Text), null));
        Assert.NotEqual(Import(Utf8(Text), null)[0].Subject, Import(Utf8(Text), new Iri("x:g"))[0].Subject);
        Assert.NotEqual(Import(Utf8(Text), null)[0].Subject, Import(Utf8(Text + " "), null)[0].Subject);
    }

    [Fact]
    public void Labels_are_plain_and_never_collide()
    {
        var labels = Read(Text).Select(quad => ((BlankNode)quad.Object).Label).ToList();
        Assert.Equal(5, labels.Distinct().Count());
        Assert.All(labels, label => Assert.Matches("^b[0-9a-f]{16,}_[A-Za-z0-9_]{1,33}$", label));
    }

    [Fact]
    public void An_export_keeps_its_nodes_in_a_content_scope_but_not_in_a_fresh_one()
    {
        var quads = Read(Text);
        Assert.All(RdfSyntax.All, syntax => Assert.Equal<Quad>(quads, Import(Write(quads, syntax), null)));
        Assert.Empty(Read(Write(quads, RdfSyntax.Turtle)).Intersect(quads));
    }

    [Fact]
    public void Isomorphism_tells_one_ring_from_two()
    {
        static QuadList Rings(params string[] rings) => Read(string.Concat(
            rings.SelectMany(ring => ring.Select((node, index) => $"_:{node} <x:p> _:{ring[(index + 1) % ring.Length]} . "))));

        Assert.False(Isomorphism.AreIsomorphic(Rings("abcdef"), Rings("abc", "def")));
        Assert.True(Isomorphism.AreIsomorphic(Rings("abcdef", "ghi", "jkl"), Rings("abc", "defghi", "jkl")));
    }

    [Fact]
    public void An_open_file_has_the_scope_of_its_content()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder.Combine("a.ttl"), string.Concat(Enumerable.Range(0, 30_000)));
        using var file = File.OpenRead(folder.Combine("a.ttl"));
        file.Position = 3;
        var (eager, lazy) = (BlankNodeScope.OfContent(file, graph: null), BlankNodeScope.OfOpenFile(file, graph: null));
        file.ReadExactly(new byte[10]);

        Assert.Equal(eager.Next(), lazy.Next());
        Assert.Equal(13, file.Position);
    }

    private static QuadList Import(byte[] bytes, Term? graph)
    {
        using var content = new MemoryStream(bytes);
        var quads = new QuadList();
        RdfReader.Read(content, quads, new RdfReadOptions { BlankNodes = BlankNodeScope.OfContent(content, graph) });
        return quads;
    }
}
