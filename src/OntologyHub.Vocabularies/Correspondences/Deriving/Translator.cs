using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Vocabularies.Correspondences.Deriving;

/// <param name="Kind">stated, reversed or within.</param>
/// <param name="Scheme">That of <paramref name="To"/>.</param>
internal sealed record StepView(EndView From, string Type, string Kind, string? Scheme, EndView To);

/// <param name="Method">How it is derived. Null if it is stated.</param>
/// <param name="Candidate">The path allows an overlap, and does not prove one.</param>
internal sealed record TranslationView(
    string Type, string Scheme, EndView Target, bool Stated, string? Method, bool Candidate, string Path,
    IReadOnlyList<StepView> Steps);

internal sealed record Translations(EndView Source, IReadOnlyList<TranslationView> Targets);

/// <summary>Translates codes from one scheme into others.</summary>
internal sealed class Translator(Snapshot snapshot, string baseIri, CancellationToken cancellation)
{
    private readonly Deriver _deriver = new(new MatchGraph(snapshot, baseIri), cancellation);

    public MatchGraph Graph => _deriver.Graph;

    /// <summary>A scheme that is loaded, or that a concordance names.</summary>
    public Scheme Known(string id) => Scheme.Named(baseIri, id) is var scheme
        && (scheme.IsLoaded(snapshot)
            || Concordance.All(snapshot, baseIri).Exists(table => table.From == scheme || table.To == scheme))
        ? scheme
        : Scheme.Require(snapshot, baseIri, id);

    public List<Derivation> Translate(Term concept, Scheme? to, Scheme? via = null) => _deriver.From(concept, to, via);

    /// <summary>A well-formed code that is not loaded is taken to lie in the nearest rubric above it.</summary>
    /// <param name="code">A code, a UDC number, an IRI or a name.</param>
    public (Term Source, List<Derivation> Ways) Translate(string fromId, string code, string? toId, string? viaId = null)
    {
        var (from, to, via) = (Known(fromId), toId is null ? null : Known(toId), viaId is null ? null : Known(viaId));
        if (from == to || (via is not null && (via == from || via == to)))
        {
            throw new VocabularyException(
                "A code is translated from one scheme into another, and through a third. Name different ones.");
        }

        var tree = RubricTree.Of(snapshot, from, cancellation);
        var codes = new CodeFinder(snapshot, tree);
        if (codes.Find(code = Tidy.Text(code)) is not null || codes.Readings(code) is not [var valid]
            || !(tree.Rule.IsUdc || tree.IsPartial) || tree.Rule.Iri is null)
        {
            var concept = codes.Require(code).Iri;
            return (concept, Translate(concept, to, via));
        }

        var (source, number) = (from.ConceptIri(valid), tree.Rule.IsUdc ? UdcNumber.Parse(valid).Root : null);
        var parts = (number is null ? [valid] : Composites.Classes(number, part => tree.WithCode(part) is not null))
            .Select(part => (tree.WithCode(part) ?? tree.Above(part))?.Iri).OfType<Term>().Distinct().ToList();
        var isWithin = number is null || Composites.Narrows(number);
        Graph.Assume(source, from, isWithin ? parts : []);
        var ways = Translate(source, to, via);
        return ways.Count > 0 ? (source, ways)
            : parts.Count == 0 ? throw new VocabularyException(codes.Unknown(code, null, null).Message, Refusal.NotFound)
            : (source, Deriver.Best(parts.SelectMany(part => Translate(part, to, via)
                .Select(way => way.After(new Step(source, isWithin ? Fit.Broad : Fit.Related, part, StepKind.Within))))));
    }

    public Translations View((Term Source, List<Derivation> Ways) found, IReadOnlyList<string> languages) => new(
        Graph.View(found.Source, languages),
        found.Ways.ConvertAll(way => new TranslationView(
            way.Type.Name(),
            way.Scheme.Id,
            Graph.View(way.Target, languages),
            way.Method is null,
            way.Method,
            way.IsCandidate,
            Graph.Spell(way),
            [
                .. way.Path.Select(step => new StepView(
                    Graph.View(step.From, languages),
                    step.Type.Name(),
                    step.Kind.ToString().ToLowerInvariant(),
                    Graph.SchemeOf(step.To)?.Id,
                    Graph.View(step.To, languages))),
            ])));

    /// <summary>All that is derived for a pair, as rows whose notes have their paths.</summary>
    public List<Correspondence> Derive(SchemePair pair, IEnumerable<Rubric> sources, TableWording words, Scheme? via = null)
    {
        var composites = pair.Rows.Select(row => row.Target).Distinct().ToDictionary(target => target.Iri);
        Rubric TargetOf(Term target) => pair.To.Find(target) ?? composites.GetValueOrDefault(target)
            ?? new Rubric(target, RubricKind.Missing) { Code = Graph.CodeOf(target) };
        return
        [
            .. from source in sources
               from way in Translate(source.Iri, pair.To.Scheme, via)
               where way.Method is not null
               let target = TargetOf(way.Target)
               where !way.IsCandidate || !pair.Rejected.Contains((source, target))
               select new Correspondence(source, way.Type, target)
               {
                   Origin = new Origin(way.Method),
                   Note =
                       $"{words.Derived} {(way.IsCandidate ? words.Say("кандидат, ", "a candidate, ") : "")}{Graph.Spell(way)}",
               },
        ];
    }
}
