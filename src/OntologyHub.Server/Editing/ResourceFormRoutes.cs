using OntologyHub.Server.Accounts;
using OntologyHub.Server.Pages;
using OntologyHub.Server.Schemes;

namespace OntologyHub.Server.Editing;

/// <param name="Resource">Null when one is made.</param>
/// <param name="Graphs">The names and the short names of those that can be chosen.</param>
internal sealed record ResourceScreen(
    LinkView? Resource,
    IReadOnlyList<LinkView> Types,
    string Graph,
    IReadOnlyList<(string Value, string Label)> Graphs,
    IReadOnlyList<(FieldShape Shape, Control Control)> Fields);

/// <summary>Forms for any class, generated from its shapes.</summary>
internal static class ResourceFormRoutes
{
    private const string Path = "/edit/resource";

    public static void Map(RouteTable routes)
    {
        Parameter[] parameters =
        [
            new("iri", "The resource to edit."),
            new("graph", "The graph whose triples about it are edited. By default, the one that gives its class."),
            new("class", "In place of iri, the class of a resource to make."),
        ];
        routes.Get(Path, Visits.LoggedIn(OpenAsync), Page.Operation("A form generated from a class's shapes.", parameters));
        routes.Map(HttpMethods.Post, Path, PostedForm.To(SaveAsync), PostedForm.Operation("Saves or proposes it.", parameters));
        routes.Get("/api/resources", SchemeRequest.To(SuggestAsync), SchemeRequest.Reading(
            "Finds resources of any class by their names. The answer has the form of /api/search's.",
            new("q", "The text, as it is typed. Its last word may be unfinished."),
            new("class", "The IRI of a class that they must have, or be below. Spaces part alternatives."),
            new("in-scheme", "The same for the concept scheme that they must be in."),
            SchemeRequest.Limit,
            SchemeRequest.Language));
    }

    private static async Task SuggestAsync(SchemeRequest request)
    {
        var (context, hub) = (request.Context, request.Hub);
        using var snapshot = hub.Store.Read();
        var labels = new Labels(context, hub, snapshot);
        var hits = new ResourceFinder(hub, snapshot, new PickerRange(Iris("class"), Iris("in-scheme")), request.Cancellation)
            .Search(request.Parameters.First("q") ?? "", request.PageSize)
            .Select(hit => (Link: labels.Link(hit.Resource), hit.Text))
            .Select(hit => new
            {
                Concept = new { hit.Link.Iri, hit.Link.Notation, Label = hit.Link.Text, hit.Link.Language },
                Match = new { Property = "name", hit.Text },
            });
        context.Response.Headers.Vary = "Accept-Language";
        await context.SendJsonAsync(new { Concepts = hits });

        List<Iri> Iris(string name) =>
        [
            .. (request.Parameters.First(name) ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(text => IriReference.IsValid(text)
                    ? new Iri(text)
                    : throw ProblemException.BadRequest($"\"{name}\" has \"{text}\". It must be an absolute IRI.")),
        ];
    }

    private static async Task OpenAsync(HttpContext context, Hub hub, Account account)
    {
        using var snapshot = hub.Store.Read();
        var task = ResourceTask.Of(hub, snapshot, account, Parameters.OfAddress(context.Request));
        var state = new FormState(task.Stored(snapshot), snapshot.Version);
        state.Set(ResourceForm.GraphField, task.Offered is { } graph ? [graph] : []);
        await ShowAsync(context, hub, snapshot, new ResourceForm(context, hub, account, state, task));
    }

    private static async Task SaveAsync(HttpContext context, Hub hub, Account account, Parameters fields)
    {
        var (address, state) = (Parameters.OfAddress(context.Request), new FormState(fields));
        if (!address.Has("graph") && state.First(ResourceForm.GraphField) is { } graph)
        {
            address.Add("graph", graph);
        }

        ResourceForm form;
        using (var snapshot = hub.Store.Read())
        {
            form = new ResourceForm(context, hub, account, state, ResourceTask.Of(hub, snapshot, account, address));
            form.Resolve(snapshot);
        }

        if (fields.Has(EditForm.WidenField) || !form.TrySave())
        {
            using var now = hub.Store.Read();
            await ShowAsync(context, hub, now, form);
        }
    }

    private static Task ShowAsync(HttpContext context, Hub hub, Snapshot snapshot, ResourceForm form)
    {
        var (task, labels, words) = (form.Task, new Labels(context, hub, snapshot), context.Wording());
        var screen = new ResourceScreen(
            task.Resource is null ? null : labels.Link(task.Resource),
            [.. task.Types.Select(labels.Link)],
            Graphs.LabelOf(task.Graph),
            [.. task.Graphs.Select(graph => (graph, Graphs.ShortNameOf(ResourceTask.GraphNamed(graph), hub.BaseIri)))],
            [.. task.Fields.Select(field => (field, ControlOf(field, labels, words)))]);

        // If the resource lost its class meanwhile, it lost that class's fields too.
        form.State.Messages.AddRange(
            from name in form.State.Names
            where IriReference.IsValid(name) && !task.Fields.Any(field => field.Owns(name))
            from text in form.State[name].Except(form.State.Before(name))
            select new FormMessage(Field: null, words["The form no longer has a field for this: {0}", text], Blocks: false));
        var languages = LanguageColumns.Of(form.State, words, task.Fields.SelectMany(field => field.Languages));
        return Page.SendAsync<ResourceFormPage>(context, screen, new Controls(form, labels, words, languages));
    }

    private static Control ControlOf(FieldShape field, Labels labels, Words words)
    {
        string? Best(IEnumerable<Literal> texts) => texts.MinBy(text => labels.Rank(text.Language))?.Lexical;

        string NameOf(Term choice) => choice switch
        {
            Iri iri => labels.Link(iri).Text,
            Literal flag when flag.Datatype == Xsd.Boolean => flag.Lexical is "true" or "1" ? words["yes"] : words["no"],
            _ => labels.Links.Show(choice).Text,
        };

        var kind = field.Kind switch
        {
            FieldKind.Resources => ControlKind.Picker,
            FieldKind.Choice => ControlKind.Choice,
            _ => ControlKind.Line,
        };
        var sources = field.Kind != FieldKind.Resources ? []
            : field.Range.Schemes.Count > 0 ? field.Range.Schemes
            : field.Range.Classes;
        var expected = field.Kind == FieldKind.Typed && field.Datatypes.Any(datatype => datatype != Xsd.String)
            ? DatatypeNames.Of(words, field.Datatypes)
            : sources.Count > 0 ? string.Join(", ", sources.Select(source => labels.Link(source).Text)) : null;
        return new Control(field.Property.Value, Best(field.Names) ?? labels.Link(field.Property).Text, kind)
        {
            Hint = Best(field.Descriptions) ?? (expected is null ? null : words["Expected: {0}.", expected]),
            MostValues = field.IsUniqueInLanguage ? 1 : field.MaxCount,
            IsRequired = field.MinCount > 0,
            Range = field.Range,
            Choices = [.. field.Choices.Select(choice => ($"{choice}", NameOf(choice)))],
        };
    }
}
