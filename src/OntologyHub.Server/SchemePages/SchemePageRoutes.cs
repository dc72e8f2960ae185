using Microsoft.AspNetCore.Components;
using OntologyHub.Server.Browsing;
using OntologyHub.Server.Pages;
using OntologyHub.Server.Quality;
using OntologyHub.Server.Schemes;
using OntologyHub.Vocabularies.Browsing;
using OntologyHub.Vocabularies.Editions;
using OntologyHub.Vocabularies.Quality;
using OntologyHub.Vocabularies.Upkeep;

namespace OntologyHub.Server.SchemePages;

internal sealed record IndexView(IReadOnlyList<string> Letters, string? Letter, Slice<IndexLine> Lines);

/// <param name="Excluded">The concepts that are out of use, when those are asked for in place of the commits.</param>
internal sealed record ChangesView(Slice<HistoryEntry>? Commits, Slice<TreeNode>? Excluded);

internal sealed record DiffView(string? From, string? To, SchemeDiff Diff, string? Kind, Slice<ConceptChange> Changes);

internal sealed record HistoryView(TermView Concept, IReadOnlyList<HistoryEntry> Entries);

/// <param name="Findings">A page of one check's findings, when that is asked for.</param>
internal sealed record QualityView(QualityReport Report, CheckResult? Check, Slice<Finding>? Findings);

/// <summary>The tabs of a scheme beside its tree.</summary>
internal static class SchemePageRoutes
{
    private const int IndexLines = 300;
    private const int ListLines = 100;
    private const int Commits = 30;

    public static void Map(RouteTable routes)
    {
        void Add(string part, Func<SchemeView, Task> send, string summary, params Parameter[] parameters) => routes.Get(
            "/schemes/{scheme}/" + part,
            BrowsingRoutes.InScheme(send),
            Page.Operation(summary, [SchemeRequest.SchemeId, SchemeRequest.PastEdition, .. parameters]));

        Add("index", IndexAsync, "A scheme's names by letter.", new("letter", "By default, the first."), Slice.Offset);
        Add("groups", scheme => SendAsync<GroupsPage>(scheme), "A scheme's collections.", Slice.Offset);
        Add("changes", ChangesAsync, "A scheme's commits.", new("show", "excluded lists the excluded concepts."), Slice.Offset);
        Add("editions", scheme => SendAsync<EditionsPage>(scheme, EditionsOf(scheme)), "A scheme's editions.");
        Add("diff", DiffAsync, "The concepts that changed between two editions.",
            new("from", "An edition, or a version as v12. By default, the last edition that differs."),
            new("to", "The same. By default, the present."),
            new("kind", "Lists only one kind of change."),
            Slice.Offset);
        Add("history", HistoryAsync, "Who changed a concept, when and why.", new Parameter("concept", "Its code, IRI or name."));
        Add("quality", QualityAsync, "A scheme's quality report.", new("check", "Lists one check in full."), Slice.Offset);
        Add("downloads", scheme => SendAsync<DownloadsPage>(scheme), "The forms in which a scheme can be downloaded.");
    }

    private static Task SendAsync<TPage>(SchemeView scheme, params object[] models)
        where TPage : IComponent => Page.SendAsync<TPage>(scheme.Context, [scheme, scheme.Labels, .. models]);

    private static string? Asked(SchemeView scheme, string name) => Parameters.OfForm(scheme.Context.Request).First(name);

    private static EditionBook EditionsOf(SchemeView scheme) => new(scheme.Hub.Store, scheme.Snapshot, scheme.Scope.Scheme!);

    private static SchemeHistory HistoryOf(SchemeView scheme) =>
        new(scheme.Hub.Store, scheme.Snapshot, scheme.Scope.Scheme!, scheme.Context.RequestAborted);

    private static Task IndexAsync(SchemeView scheme)
    {
        var tags = scheme.Outline!.Languages.Select(language => new Literal("", language.Key));
        var language = LanguageChoice.Best(tags, scheme.Languages)?.Language ?? "ru";
        var letters = AlphabeticalIndex.Of(scheme.Snapshot, scheme.Scope.Scheme!, language, scheme.Context.RequestAborted);
        var asked = Asked(scheme, "letter")?.ToUpperInvariant();
        var chosen = Array.Find(letters, letter => letter.Letter == asked)
            ?? letters.MinBy(letter => letter.Letter == AlphabeticalIndex.Digits);
        var lines = Slice.Of(scheme.Context, chosen?.Lines ?? [], IndexLines);
        return SendAsync<IndexPage>(scheme, new IndexView([.. letters.Select(letter => letter.Letter)], chosen?.Letter, lines));
    }

    private static Task ChangesAsync(SchemeView scheme) => SendAsync<ChangesPage>(
        scheme,
        Asked(scheme, "show") == "excluded"
            ? new ChangesView(null, Slice.Of(scheme.Context, scheme.Tree.Sorted(scheme.Outline!.Excluded), ListLines))
            : new ChangesView(Slice.Of(scheme.Context, [.. HistoryOf(scheme).OfScheme()], Commits), null));

    private static Task DiffAsync(SchemeView scheme)
    {
        var (from, to, kind) = (Asked(scheme, "from"), Asked(scheme, "to"), Asked(scheme, "kind"));
        var diff = SchemeDiff.Between(
            scheme.Hub.Store, scheme.Scope.Scheme!, (from, to), scheme.Languages, scheme.Context.RequestAborted);
        var changes = diff.Changes.Where(change => kind is null || ChangeList.KeyOf(change.Kind) == kind);
        return SendAsync<DiffPage>(
            scheme, new DiffView(from, to, diff, kind, Slice.Of(scheme.Context, [.. changes], ListLines)), EditionsOf(scheme));
    }

    private static Task HistoryAsync(SchemeView scheme)
    {
        var concept = new ConceptFinder(scheme.Snapshot, scheme.Scope.Scheme!)
            .Require(Asked(scheme, "concept") ?? throw ProblemException.BadRequest("Name the concept with ?concept=."));
        return SendAsync<ConceptHistoryPage>(scheme, new HistoryView(
            scheme.Link(scheme.Tree.NodeOf(concept.Iri)), HistoryOf(scheme).OfConcept(concept, scheme.Languages)));
    }

    private static async Task QualityAsync(SchemeView scheme)
    {
        var report = await QualityRoutes.CheckAsync(new SchemeRequest(scheme.Context, scheme.Hub), QualityChecks.All);
        var check = Asked(scheme, "check") is { } id && QualityChecks.Named([id]) is [var known]
            ? report.Checks.First(result => result.Id == known.Id)
            : null;
        await SendAsync<QualityPage>(
            scheme, new QualityView(report, check, check is null ? null : Slice.Of(scheme.Context, check.Findings, ListLines)));
    }
}
