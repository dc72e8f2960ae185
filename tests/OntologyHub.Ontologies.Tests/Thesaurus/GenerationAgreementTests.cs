namespace OntologyHub.Ontologies.Tests.Thesaurus;

/// <summary>After any run of edits, the generated statements are those that one load of the stated ones would give.</summary>
public sealed class GenerationAgreementTests : IDisposable
{
    private static readonly Term?[] Graphs = [new Iri("urn:x:one"), new Iri("urn:x:two"), null];

    private static readonly IReadOnlyList<Quad> Sources = RdfReader.Parse(
        """
        @prefix hub: <ontology/> . @prefix t: <id/resource-type/> . @prefix p: <id/purpose/> . @prefix : <urn:x:> .
        @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
        t:a a hub:ResourceType ; skos:prefLabel "Дипломный проект/работа"@ru, "Тетрадь"@ru, "Map/chart"@en ;
            hub:pluralName "Тетради"@ru ; hub:grammaticalGender "feminine" ; hub:comesOnPaper true ; skos:inScheme :s ;
            hub:allowsPurpose p:x, :y ; skos:altLabel "Своё"@ru ; skos:hiddenLabel "Chart"@en ; hub:hasFixedName true .
        :b a hub:ResourceType ; skos:prefLabel "Курсовая работа (проект)"@ru ; hub:variantWording "курсовой проект"@ru ;
            hub:comesOnPaper true ; hub:allowsPurpose p:x ; skos:inScheme :s, :t .
        t:a-paper hub:allowsPurpose p:x ; skos:altLabel "Тоже своё"@ru ; skos:broader :b .
        t:paper hub:relator "4", "5" ; hub:twinSuffix "paper" . t:film hub:relator "2" ; hub:twinSuffix "film", "cine" .
        p:x a hub:Purpose ; skos:prefLabel "игровое"@ru, "учебное/игровое"@ru, "play"@en ; hub:masculineName "игровой"@ru ;
            hub:generalisingClass t:gx, t:gz ; hub:isPurposeOf t:a, t:a-film .
        :y a hub:Purpose ; skos:prefLabel "для досуга"@ru ; hub:trailingName "на досуге"@ru ; hub:generalisingClass t:gy ;
            hub:isPurposeOf :b .
        :r a hub:Correspondence ; hub:sourceConcept :c, :d ; hub:targetConcept :e ;
            hub:correspondenceType skos:exactMatch, skos:broadMatch .
        :q a hub:Correspondence ; hub:sourceConcept :c ; hub:targetConcept :e, :f ; hub:correspondenceType skos:exactMatch .
        """,
        RdfSyntax.Turtle,
        BundledHub.BaseIri);

    private readonly TemporaryFolder _folder = new();
    private readonly Hub _edited;
    private readonly Hub _fresh;

    public GenerationAgreementTests() => (_edited, _fresh) = (Open("edited"), Open("fresh"));

    public void Dispose()
    {
        _edited.Dispose();
        _fresh.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Edits_one_by_one_give_what_one_load_gives(int seed)
    {
        var random = new Random(seed);
        var stated = new HashSet<Quad>();
        var mostGenerated = 0;
        for (var step = 0; step < 100; step++)
        {
            // Most sources are present at any time, or few edits would generate anything.
            var added = Sources.Where(_ => random.Next(step == 0 ? 1 : 8) == 0)
                .Where(source => !stated.Any(quad => quad with { Graph = null } == source) || random.Next(10) == 0)
                .Select(source => source with { Graph = Graphs[Math.Max(0, random.Next(-3, 3))] })
                .ToList();
            var removed = stated.Except(added).Where(_ => random.Next(25) == 0).ToList();
            stated.ExceptWith(removed);
            stated.UnionWith(added);
            Apply(random, stated, removed, added);

            var expected = Afresh(stated);
            var actual = Graphs.SelectMany(_edited.Export).ToHashSet();
            Assert.True(
                expected.SetEquals(actual),
                $"Step {step}.\nMissing: {string.Join('\n', expected.Except(actual))}\n" +
                $"Stale: {string.Join('\n', actual.Except(expected))}");
            mostGenerated = Math.Max(mostGenerated, actual.Count - stated.Count);
        }

        Assert.InRange(mostGenerated, 150, int.MaxValue);
    }

    private Hub Open(string name) =>
        Hub.Open(new HubOptions(Path.Combine(_folder.Path, name)) { BaseIri = BundledHub.BaseIri, Empty = true });

    private void Apply(Random random, HashSet<Quad> stated, List<Quad> removed, List<Quad> added)
    {
        switch (random.Next(6))
        {
            case 0:
                // A graph is replaced with its edited source file.
                _edited.Write([Graphs[0]], removed, added.Concat(stated.Where(quad => quad.Graph == Graphs[0])));
                break;
            case 1:
                // A generated statement is deleted along with the edit. Deleting a mark would take it over.
                var generated = Graphs.SelectMany(_edited.Export).Except(stated)
                    .Where(quad => quad.Predicate is Iri { Value: var name } && name.Contains('#', StringComparison.Ordinal));
                _edited.Write([], removed.Concat(generated.Where(_ => random.Next(20) == 0)), added);
                break;
            case 2:
                // The edit is part of a large write, whose descriptors are found in another way.
                var label = new Iri(Ns.Skos + "prefLabel");
                var filler = Enumerable.Range(0, 250)
                    .Select(_ => new Quad(new BlankNode($"n{random.Next()}"), label, new Literal("x")));
                _edited.Write([], removed, added.Concat(filler.Select(quad => quad with { Graph = new Iri("urn:x:filler") })));
                break;
            default:
                _edited.Write([], removed, added);
                break;
        }
    }

    private HashSet<Quad> Afresh(HashSet<Quad> stated)
    {
        using var transaction = _fresh.Store.BeginWrite(TestContext.Current.CancellationToken);
        using var changes = transaction.NewChangeset();
        stated.ToList().ForEach(quad => changes.Additions.Add(quad));
        transaction.Apply(changes);
        _fresh.Writes.Consequences.AddTo(transaction);
        using var snapshot = transaction.Read();
        return [.. snapshot.MatchQuads(null, null, null)];
    }
}
