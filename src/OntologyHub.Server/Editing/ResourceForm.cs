using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Editing;

/// <summary>Turns a generated form into the triples to add and to remove.</summary>
internal sealed class ResourceForm(HttpContext context, Hub hub, Account account, FormState state, ResourceTask task)
    : EditForm(context, hub, account, state)
{
    public const string IriField = "iri";
    public const string GraphField = "graph";

    private Iri? _resource = task.Resource;

    public ResourceTask Task => task;

    protected override Term? Subject => _resource;

    protected override bool IsGenerated => true;

    /// <summary>Turns typed names into IRIs. It may build the text index, so it comes before the writer's turn.</summary>
    public void Resolve(Snapshot snapshot)
    {
        foreach (var field in task.Fields.Where(
            field => field.Kind == FieldKind.Resources && State.IsChanged(field.Property.Value)))
        {
            var (name, finder) = (field.Property.Value, new ResourceFinder(Hub, snapshot, field.Range, Context.RequestAborted));
            State.Set(name, State[name].Select(text => State.Before(name).Contains(text) ? text : finder.Resolve(text) switch
            {
                [var only] when !field.Range.IsInScheme(snapshot, only) && snapshot.Match(only, null, null).Any() =>
                    Unresolved(name, only.Value, T["This is not a concept of the scheme that the field takes its values from."]),
                [var only] => only.Value,
                [] => Unresolved(name, text, T["Nothing suitable is called “{0}”. Choose a suggestion, or give an IRI.", text]),
                _ => Unresolved(name, text, T["Several are called “{0}”. Choose a suggestion, or give an IRI.", text]),
            }).Distinct());
        }
    }

    protected override string? Apply(WriteTransaction transaction, Snapshot before)
    {
        var graph = task.Resource is null && State.First(GraphField) is { } chosen ? ResourceTask.GraphNamed(chosen) : task.Graph;
        if (task.Resource is null && State.First(GraphField) is null)
        {
            State.Messages.Add(new(GraphField, T["Choose the graph to write to."]));
        }

        var resource = _resource = task.Resource ?? NewIri(before);
        var present = task.Triples(before);
        using var changes = transaction.NewChangeset();
        foreach (var type in task.Resource is null ? task.Types : [])
        {
            changes.Additions.Add(new Quad(resource, RdfNs.Type, type, graph));
        }

        foreach (var field in task.Fields)
        {
            var names = State.Names.Where(field.Owns).ToList();
            var gone = names.SelectMany(name => State.Before(name).Except(State[name]), (name, text) => (name, text)).ToList();
            var removed = present.FindAll(
                quad => quad.Predicate == field.Property && field.Place(quad.Object) is { } place && gone.Contains(place));
            var added = names.SelectMany(name => State[name].Except(State.Before(name)), (name, text) => Parse(field, name, text))
                .ToList();
            removed.ForEach(changes.Removals.Add);
            added.OfType<Term>().ToList()
                .ForEach(value => changes.Additions.Add(new Quad(resource, field.Property, value, graph)));
            if (task.Resource is null || added.Count + removed.Count > 0)
            {
                CheckCount(field, names, before.Objects(resource, field.Property).Count() + added.Count - removed.Count);
            }
        }

        if (State.Messages.Count > 0)
        {
            return null;
        }

        transaction.Apply(changes);
        using var after = transaction.Read();
        var summary = $"{(task.Resource is null ? "Add" : "Edit")} {new Labels(Context, Hub, after).Link(resource).Text} in "
            + Graphs.ShortNameOf(graph, Hub.BaseIri);
        return State.First("reason") is { } reason ? $"{summary}: {reason}" : summary;
    }

    protected override (Term? Graph, IReadOnlyCollection<Term> Resources) Watched(Snapshot now) =>
        (task.Graph, task.Resource is null ? [] : [task.Resource]);

    protected override Dictionary<string, List<string>> Stored(Snapshot now) => task.Stored(now);

    /// <summary>Where each replaced the one value, a union would keep two that nobody meant to have together.</summary>
    protected override bool Repeats(string field) => State[field].Count > 1 || State.Before(field).Count > 1;

    protected override IEnumerable<(string Field, Iri Property)> FieldsByProperty() =>
        task.Fields.SelectMany(field => State.Names.Where(field.Owns), (field, name) => (name, field.Property));

    protected override string PageAfter(Links links) => links.Page(_resource!);

    private string Unresolved(string field, string text, string message)
    {
        State.Messages.Add(new(field, message));
        return text;
    }

    private Iri NewIri(Snapshot before)
    {
        if (State.First(IriField) is not { } text)
        {
            return task.Mint(Hub.BaseIri, before);
        }

        var fault = !IriReference.IsValid(text) ? T["This is no absolute IRI. Leave it empty, and the hub will make one."]
            : before.Match(new Iri(text), null, null).Any() ? T["A resource has this IRI already. Edit that, or give another."]
            : null;
        State.Messages.AddRange(fault is null ? [] : [new FormMessage(IriField, fault)]);
        return fault is null ? new Iri(text) : task.Mint(Hub.BaseIri, before);
    }

    private Term? Parse(FieldShape field, string name, string text)
    {
        var value = field.Kind switch
        {
            FieldKind.Texts => LanguageColumns.TagOf(name) is { Length: > 0 } tag ? new Literal(text, tag) : new Literal(text),
            FieldKind.Typed => field.Parse(text),
            FieldKind.Choice => field.Choices.FirstOrDefault(choice => $"{choice}" == text),
            _ => IriReference.IsValid(text) ? new Iri(text) : null,
        };
        if (value is null && field.Kind != FieldKind.Resources)
        {
            State.Messages.Add(new(name, field.Kind == FieldKind.Choice
                ? T["Choose one of the values in the list."]
                : T["“{0}” is not of the right kind. Expected: {1}.", text, DatatypeNames.Of(T, field.Datatypes)]));
        }

        return value;
    }

    /// <summary>The shapes may not guard the graph, so the form keeps to their counts by itself.</summary>
    private void CheckCount(FieldShape field, List<string> names, int count)
    {
        var name = names.Find(State.IsChanged) ?? names.FirstOrDefault();
        if (count < field.MinCount)
        {
            State.Messages.Add(
                new(name, field.MinCount == 1 ? T["Fill this in."] : T["Give at least {0} values.", field.MinCount]));
        }
        else if (count > field.MaxCount)
        {
            State.Messages.Add(new(name, T["Too many values: the most is {0}.", field.MaxCount]));
        }
    }
}
