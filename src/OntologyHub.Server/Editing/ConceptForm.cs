using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Namespaces;
using OntologyHub.Vocabularies.Upkeep;

namespace OntologyHub.Server.Editing;

/// <summary>Turns a concept's form into an act of <see cref="SchemeEditor"/>.</summary>
internal sealed class ConceptForm(HttpContext context, Hub hub, Account account, FormState state, ConceptTask task)
    : EditForm(context, hub, account, state)
{
    private Term? _outcome;

    public ConceptTask Task => task;

    protected override Term? Subject => _outcome ?? task.Concept;

    protected override string? Apply(WriteTransaction transaction, Snapshot before)
    {
        var finder = new ConceptFinder(before, task.Scheme);
        var (parents, related) = (Pick(finder, "broader"), Pick(finder, "related"));
        var (into, replacements) = (Pick(finder, "into"), Pick(finder, "replacedBy"));
        if (task.Act == ConceptAct.Merge && State["into"].Count == 0)
        {
            State.Messages.Add(new("into", T["Choose the concept that takes this one's place."]));
        }

        if (State.Messages.Count > 0)
        {
            return null;
        }

        var (name, code, reason) = (Graphs.NameOf(task.Concept) ?? "", State.First("notation"), State.First("reason"));
        var edit = new ConceptEdit([.. Texts()], [.. Relations(related)]);
        if (task.Act == ConceptAct.Edit && edit.IsEmpty)
        {
            return "";
        }

        var report = SchemeEditor.Run(transaction, Hub.BaseIri, task.Scheme.Id, editor => task.Act switch
        {
            ConceptAct.Add => editor.Add(code, parents.Count > 0 ? parents : null, edit),
            ConceptAct.Edit => editor.Edit(name, edit),
            ConceptAct.Move => editor.Move(name, State.IsChanged("broader") || !IsRenumbered ? parents : null, code),
            ConceptAct.Merge => editor.Merge(name, into[0], reason),
            ConceptAct.Exclude => editor.Exclude(name, replacements, reason, State.First("branch") is not null),
            _ => editor.Restore(name),
        }, Negotiation.Languages(Context.Request));
        _outcome = new Iri(task.Act == ConceptAct.Merge ? into[0] : report.Concept);
        return report.Message(reason);
    }

    /// <summary>A label of SKOS-XL is changed in its own node.</summary>
    protected override (Term? Graph, IReadOnlyCollection<Term> Resources) Watched(Snapshot now)
    {
        if (task is not { Act: not ConceptAct.Add, Concept: { } concept })
        {
            return (task.Scheme.Graph, []);
        }

        var labels = Skos.LabelProperties.SelectMany(new ConceptFinder(now, task.Scheme).View(concept).LabelNodes);
        return (task.Scheme.Graph, [concept, .. labels.Select(label => label.Iri)]);
    }

    protected override Dictionary<string, List<string>> Stored(Snapshot now) => task.Stored(now);

    protected override bool Repeats(string field) => field.Split('@')[0] is "altLabel" or "hiddenLabel" or "related";

    protected override IEnumerable<(string Field, Iri Property)> FieldsByProperty() =>
        from field in State.Names
        let name = field.Split('@')[0]
        where name is "notation" or "broader" or "related" || TextProperty(field) is not null
        select (field, new Iri(Skos.Namespace + name));

    protected override string PageAfter(Links links) => links.Page((Iri)_outcome!, ("scheme", task.Scheme.Id));

    protected override FormMessage Explain(Exception error)
    {
        var message = base.Explain(error);
        return message.Field switch
        {
            "branch" => message with { Text = T["There are concepts in use below it. Move them first, or exclude them too."] },
            "prefLabel" => message with
            {
                Field = State.Names.Where(field => TextProperty(field) == Skos.PrefLabel).MinBy(field => !State.IsChanged(field)),
            },
            { } field when field != "notation" && !State.Names.Contains(field) => message with { Field = null },
            _ => message,
        };
    }

    private bool IsRenumbered => State.IsChanged("notation") && State.First("notation") is not null;

    private static Iri? TextProperty(string field) => LanguageColumns.TagOf(field) is null
        ? null
        : Skos.TextProperties.FirstOrDefault(property => Skos.NameOf(property) == field.Split('@')[0]);

    private IEnumerable<TextEdit> Texts() =>
        from field in State.Names
        let property = TextProperty(field)
        where property is not null && State.IsChanged(field)
        select new TextEdit(EditMode.Replace, property, LanguageColumns.TagOf(field), State[field]);

    private IEnumerable<RelationEdit> Relations(List<string> related) => new RelationEdit[]
    {
        new(EditMode.Remove, [.. State.Before("related").Except(related)]),
        new(EditMode.Add, [.. related.Except(State.Before("related"))]),
    }.Where(edit => edit.Concepts.Count > 0);

    /// <summary>The IRIs of the concepts in a picker, whether they were chosen or their codes or names were typed.</summary>
    private List<string> Pick(ConceptFinder finder, string field)
    {
        var picked = new List<string>();
        foreach (var name in State[field])
        {
            try
            {
                var concept = finder.Require(name);
                picked.Add(concept.Id);
                if (concept.IsExcluded && !State.Before(field).Contains(concept.Id))
                {
                    var caption = concept.Caption(Negotiation.Languages(Context.Request));
                    State.Messages.Add(new(field, T["{0} is excluded. Choose a concept that is in use.", caption]));
                }
            }
            catch (VocabularyException error)
            {
                picked.Add(name);
                State.Messages.Add(new(field, T.Message(error.Message)));
            }
        }

        if (picked.Count > 0)
        {
            State.Set(field, picked.Distinct());
        }

        return picked;
    }
}
