using OntologyHub.Server.Accounts;
using OntologyHub.Server.Browsing;
using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Correspondences;

namespace OntologyHub.Server.Concordances;

/// <summary>Two schemes as one request sees them: what the pages of their table share.</summary>
internal sealed class PairView(HttpContext context, Hub hub, SchemePair pair)
{
    public SchemePair Pair => pair;

    public Labels Labels { get; } = new(context, hub, pair.Snapshot);

    public IReadOnlyList<string> Languages { get; } = Negotiation.Languages(context.Request);

    public bool MayEdit => context.Reader() is { } account && hub.Rights.Covers(account, pair.Own.Concordance.Graph.Value);

    public string Ids => PairRequest.PathOf(pair.From.Scheme.Id, pair.To.Scheme.Id);

    public string TurnedIds => PairRequest.PathOf(pair.To.Scheme.Id, pair.From.Scheme.Id);

    public string ShortName(RubricTree tree) => TableWording.For([Labels.Words.Language]).ShortName(pair.Snapshot, tree.Scheme);

    public LinkView Title(RubricTree tree) => SchemeView.TitleOf(Labels, tree.Scheme.Iri, tree.Scheme.Id);

    public string Bench(string? source, string? target = null) =>
        Labels.Links.Site($"map/{Ids}", ("source", source), ("target", target));

    /// <param name="href">By default, its own page.</param>
    public TermView Link(Rubric rubric, string? href = null) => rubric.Iri is Iri iri
        ? Labels.Link(iri, rubric.Name(Languages), rubric.Code, href) with { IsExcluded = rubric.IsExcluded }
        : new TextView(rubric.Caption(Languages));
}
