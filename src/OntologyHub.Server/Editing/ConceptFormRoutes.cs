using OntologyHub.Server.Accounts;
using OntologyHub.Server.Pages;
using OntologyHub.Server.Schemes;
using OntologyHub.Vocabularies.Namespaces;

namespace OntologyHub.Server.Editing;

/// <param name="Concept">Null when one is added.</param>
/// <param name="Back">Where to go without saving.</param>
internal sealed record ConceptScreen(ConceptTask Task, LinkView? Concept, string Back, NotationRule Rule, bool HasChildren);

internal static class ConceptFormRoutes
{
    private const string Path = "/edit/{scheme}/{act}";

    public static void Map(RouteTable routes)
    {
        Parameter[] parameters =
        [
            SchemeRequest.SchemeId,
            new("act", $"{Choice.Names<ConceptAct>()}."),
            new("concept", "Its code, name or IRI. For add, the parent."),
        ];
        routes.Get(Path, Visits.LoggedIn(OpenAsync), Page.Operation("The form for an act on a concept.", parameters));
        routes.Map(HttpMethods.Post, Path, PostedForm.To(SaveAsync), PostedForm.Operation("Makes or proposes it.", parameters));
    }

    private static ConceptTask TaskOf(HttpContext context, Hub hub, Snapshot snapshot, bool mayBeGone = false)
    {
        var request = new SchemeRequest(context, hub);
        var (scheme, act) =
            (Scheme.Require(snapshot, hub.BaseIri, request.Id), Choice.Parse<ConceptAct>("act", request.Segment("act")));
        return new ConceptTask(scheme, act, request.Parameters.First("concept") switch
        {
            null => act == ConceptAct.Add ? null : throw ProblemException.BadRequest("The address must name a \"concept\"."),
            var name when mayBeGone && IriReference.IsValid(name) => new Iri(name),
            var name => new ConceptFinder(snapshot, scheme).Require(name).Iri,
        });
    }

    private static async Task OpenAsync(HttpContext context, Hub hub, Account account)
    {
        using var snapshot = hub.Store.Read();
        var task = TaskOf(context, hub, snapshot);
        if (!hub.Rights.Covers(account, task.Scheme))
        {
            throw Rights.Beyond(account, task.Scheme.Id);
        }

        var state = new FormState(task.Stored(snapshot), snapshot.Version);
        if (task is { Act: ConceptAct.Add, Concept: Iri parent })
        {
            state.Set("broader", [parent.Value]);
        }

        await ShowAsync(context, hub, snapshot, new ConceptForm(context, hub, account, state, task));
    }

    private static async Task SaveAsync(HttpContext context, Hub hub, Account account, Parameters fields)
    {
        ConceptForm form;
        using (var snapshot = hub.Store.Read())
        {
            // If the concept has been removed meanwhile, the form must still come back with what was typed.
            form = new ConceptForm(context, hub, account, new FormState(fields), TaskOf(context, hub, snapshot, mayBeGone: true));
        }

        if (fields.Has(EditForm.WidenField) || !form.TrySave())
        {
            using var now = hub.Store.Read();
            await ShowAsync(context, hub, now, form);
        }
    }

    private static Task ShowAsync(HttpContext context, Hub hub, Snapshot snapshot, ConceptForm form)
    {
        var (task, labels) = (form.Task, new Labels(context, hub, snapshot));
        var finder = new ConceptFinder(snapshot, task.Scheme);
        var concept = task.Concept is null ? null : finder.View(task.Concept);
        var model = concept ?? snapshot.MatchQuads(null, Skos.TopConceptOf, null)
            .Concat(snapshot.MatchQuads(null, RdfNs.Type, Skos.Concept))
            .Where(quad => quad.Graph == task.Scheme.Graph)
            .Select(quad => finder.View(quad.Subject))
            .FirstOrDefault();
        var customary = model?.Labels(Skos.PrefLabel).Select(name => name.Language ?? "") ?? [];
        var screen = new ConceptScreen(
            task,
            task is { Act: not ConceptAct.Add, Concept: Iri own } ? labels.Link(own) : null,
            labels.Links.Page(task.Concept as Iri ?? task.Scheme.Iri, ("scheme", task.Scheme.Id)),
            NotationRule.Of(snapshot, task.Scheme),
            concept?.Narrower.Any(child => !finder.View(child).IsExcluded) == true);
        var controls =
            new Controls(form, labels, context.Wording(), LanguageColumns.Of(form.State, context.Wording(), customary));
        return Page.SendAsync<ConceptFormPage>(context, screen, controls);
    }
}
