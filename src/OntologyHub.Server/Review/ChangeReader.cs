using OntologyHub.Server.Pages;
using OntologyHub.Store.History;
using OntologyHub.Vocabularies.Editions;
using OntologyHub.Vocabularies.Namespaces;

namespace OntologyHub.Server.Review;

/// <summary>Makes a change readable: labels in place of IRIs, and each property's old values beside its new ones.</summary>
internal sealed class ChangeReader(HttpContext context, Hub hub, Snapshot snapshot, NetChange change)
{
    private const int MostValues = 100;

    private static readonly List<Term> Naming =
    [
        Skos.PrefLabel, SkosXl.LiteralForm, new Iri(Ns.Rdfs + "label"), new Iri(Ns.DcTerms + "title"), new Iri(Ns.Foaf + "name"),
    ];

    private static readonly List<Term> First =
        [Skos.Notation, .. Naming, Skos.AltLabel, Skos.HiddenLabel, .. Skos.NoteProperties];

    private readonly Labels _labels = new(context, hub, snapshot);

    /// <summary>A resource that is only proposed, or is gone, has its name in the change alone.</summary>
    private readonly ILookup<Term, Quad> _names = change.Added.Concat(change.Removed)
        .Where(quad => quad.Object is Literal && (quad.Predicate == Skos.Notation || Naming.Contains(quad.Predicate)))
        .ToLookup(quad => quad.Subject);

    public ChangeView Read(int offset = 0, IEnumerable<(Term Graph, bool Exists)>? graphs = null)
    {
        var owners = change.Removed.Select(quad => (Quad: Upward(quad), IsAdded: false))
            .Concat(change.Added.Select(quad => (Quad: Upward(quad), IsAdded: true)))
            .Distinct()
            .GroupBy(said => (said.Quad.Graph, said.Quad.Subject))
            .ToList();
        var page = owners.OrderBy(owner => IsOnlyLinked(owner.Select(said => said.Quad)))
            .ThenBy(owner => $"{owner.Key.Graph} {Graphs.NameOf(owner.Key.Subject)}", StringComparer.Ordinal)
            .Skip(offset)
            .Take(ChangeView.PageSize)
            .Select(owner => new ChangedResource(
                Show(owner.Key.Subject), NameOf(owner.Key.Graph), FateOf([.. owner]), [.. Properties(owner)]));
        var filled = owners.Select(owner => owner.Key.Graph).ToHashSet();
        var empty =
            (graphs ?? []).Where(graph => !filled.Contains(graph.Graph)).Select(graph => (NameOf(graph.Graph), graph.Exists));
        return new ChangeView([.. page], offset, owners.Count, [.. empty]);
    }

    /// <summary>A scheme may state a link from both ends. It is shown once, at the child.</summary>
    private Quad Upward(Quad quad)
    {
        var inverse =
            quad.Predicate == Skos.Narrower ? Skos.Broader : quad.Predicate == Skos.HasTopConcept ? Skos.TopConceptOf : null;
        var turned = quad with { Subject = quad.Object, Predicate = inverse ?? quad.Predicate, Object = quad.Subject };
        var side = change.Added.Contains(quad) ? change.Added : change.Removed;
        return inverse is not null && side.Contains(turned) ? turned : quad;
    }

    /// <summary>These come last, as they are usually the other end of an edit.</summary>
    private static bool IsOnlyLinked(IEnumerable<Quad> quads) => quads.All(quad => quad.Object is Iri);

    private static Fate FateOf(List<(Quad Quad, bool IsAdded)> changes)
    {
        bool Has(Iri property, bool isAdded) =>
            changes.Exists(said => said.Quad.Predicate == property && said.IsAdded == isAdded);

        return Has(RdfNs.Type, isAdded: true) && changes.TrueForAll(said => said.IsAdded) ? Fate.Added
            : Has(RdfNs.Type, isAdded: false) && changes.TrueForAll(said => !said.IsAdded) ? Fate.Removed
            : (Has(Owl.Deprecated, isAdded: true), Has(Owl.Deprecated, isAdded: false)) switch
            {
                (true, false) => Fate.Excluded,
                (false, true) => Fate.Restored,
                _ => Fate.Changed,
            };
    }

    private IEnumerable<ChangedProperty> Properties(IEnumerable<(Quad Quad, bool IsAdded)> changes) =>
        from said in changes
        group said by Slot.Of(said.Quad) with { Owner = said.Quad.Subject, Property = (Iri)said.Quad.Predicate } into values
        let slot = values.Key
        orderby First.IndexOf(slot.Property) is >= 0 and var place ? place : First.Count, slot.Property.Value, slot.Language
        let before = ShowAll(values.Where(said => !said.IsAdded))
        let after = ShowAll(values.Where(said => said.IsAdded))
        select new ChangedProperty(
            _labels.Link(slot.Property).Text,
            slot.Language is "" ? null : slot.Language,
            before,
            after,
            values.Count() - before.Count - after.Count);

    private List<TermView> ShowAll(IEnumerable<(Quad Quad, bool IsAdded)> values) =>
        [.. values.Select(said => said.Quad.Object).OrderBy(value => $"{value}", StringComparer.Ordinal).Take(MostValues)
            .Select(Show)];

    private TermView Show(Term term)
    {
        if (term is Literal { Language: not null } text)
        {
            return new TextView(text.Lexical);
        }

        if (term is not Iri iri)
        {
            return _labels.Links.Show(term);
        }

        if (snapshot.Match(iri, null, null).Any() || !_names.Contains(iri))
        {
            return _labels.Link(iri);
        }

        var name = _names[iri].Where(quad => quad.Predicate != Skos.Notation).Select(quad => (Literal)quad.Object)
            .MinBy(label => _labels.Rank(label.Language));
        var code = _names[iri].Where(quad => quad.Predicate == Skos.Notation).Select(quad => ((Literal)quad.Object).Lexical);
        return new TextView($"{code.FirstOrDefault()} {name?.Lexical}".Trim());
    }

    private string NameOf(Term? graph) => Graphs.ShortNameOf(graph, hub.BaseIri);
}
