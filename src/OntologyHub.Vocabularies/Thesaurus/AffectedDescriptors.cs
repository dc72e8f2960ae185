using OntologyHub.Store.Changes;
using OntologyHub.Store.Index;

namespace OntologyHub.Vocabularies.Thesaurus;

/// <summary>Finds the descriptors, stated or generated, whose generated statements a write may have put out of step.</summary>
internal sealed class AffectedDescriptors(PendingWrite write, ThesaurusTerms terms)
{
    /// <summary>Beyond this many changed subjects, it is quicker to list the descriptors than to look each subject up.</summary>
    private const int FewSubjects = 200;

    private readonly Snapshot[] _both = [write.Before, write.After];

    public HashSet<Iri> Find()
    {
        var changed = ChangedSubjects().Select(ClassIris.ClassOf).Distinct().Where(IsOurs).ToList();
        var purposeLinks = write.Added(terms.IsPurposeOf).Concat(write.Removed(terms.IsPurposeOf));
        var hasNewPatterns = write.Added(terms.DefinitionPattern).Concat(write.Removed(terms.DefinitionPattern)).Any();
        var waiting = new Stack<Iri>(changed
            .Concat(hasNewPatterns ? Subjects(terms.BaseType, null) : [])
            .Concat(changed.SelectMany(Dependants))
            .Concat(purposeLinks.Select(link => link.Object).OfType<Iri>()));

        // A class is generated together with all else that comes from its base type.
        var affected = new HashSet<Iri>();
        while (waiting.TryPop(out var next))
        {
            if (affected.Add(next))
            {
                foreach (var source in Objects(next, terms.BaseType))
                {
                    waiting.Push(source);
                }
            }
        }

        return affected;
    }

    private IEnumerable<Iri> Dependants(Iri changed)
    {
        var isCarrier = Objects<Term>(changed, terms.Relator).Any();
        var paperTypes = isCarrier ? Subjects(terms.ComesOnPaper, null) : [];

        // An editor's class may have stood at the IRI of a generated one, which can now take its place.
        var isGone = !write.After.Match(changed, RdfNs.Type, terms.ResourceType).Any();
        var bases = isGone ? ClassIris.PossibleBasesOf(changed).Where(IsOurs) : [];
        return Subjects(terms.AllowsPurpose, changed)
            .Concat(Objects(changed, terms.IsPurposeOf))
            .Concat(paperTypes)
            .Concat(bases);
    }

    private Iri[] Marks() => [terms.BaseType, terms.VariantName, terms.Relator, terms.GeneralisingClass];

    private bool IsOurs(Iri subject) => _both.Any(snapshot =>
        snapshot.Match(subject, RdfNs.Type, terms.ResourceType).Any()
        || snapshot.Match(subject, RdfNs.Type, terms.Purpose).Any()
        || Marks().Any(mark => snapshot.Match(subject, mark, null).Any()));

    private IEnumerable<Iri> ChangedSubjects()
    {
        var reader = write.After.State.NewTermReader();
        int IdOf(Term term) => reader.Find(Utf8Term.From(term));
        Iri[] watched =
        [
            Skos.PrefLabel, Skos.AltLabel, Skos.HiddenLabel, Skos.InScheme, Skos.Broader, IsoThes.BroaderGeneric, Rdfs.SubClassOf,
            Owl.EquivalentClass, Owl.IntersectionOf, RdfNs.First, RdfNs.Rest, .. Marks(), terms.BasePurpose, terms.AllowsPurpose,
            terms.ComesOnPaper, terms.TwinSuffix, terms.HasFixedName, terms.VariantWording, terms.PluralName,
            terms.GrammaticalGender, terms.MasculineName, terms.TrailingName, Skos.Definition,
        ];
        Iri[] classes = [terms.ResourceType, terms.Purpose, terms.CarrierTwin, terms.CompoundClass, Owl.Class, Skos.Concept];
        int[] predicates = [.. watched.Select(IdOf)], types = [.. classes.Select(IdOf)];
        var typing = IdOf(RdfNs.Type);

        var subjects = new HashSet<int>();
        void Scan(ReadOnlySpan<IdQuad> quads)
        {
            foreach (var quad in quads)
            {
                if (quad.B == typing ? types.AsSpan().Contains(quad.C) : predicates.AsSpan().Contains(quad.B))
                {
                    subjects.Add(quad.A);
                }
            }
        }

        Scan(write.AddedIds);
        Scan(write.RemovedIds);
        return subjects.Count <= FewSubjects
            ? subjects.Select(id => reader.Read(id).ToTerm()).OfType<Iri>()
            : AllOurNodes().Where(node => subjects.Contains(IdOf(node)));
    }

    private IEnumerable<Iri> AllOurNodes()
    {
        var definitions = Subjects(terms.BaseType, null).Select(ClassIris.DefinitionOf)
            .SelectMany(nodes => new[] { nodes.Intersection, nodes.First, nodes.Second });
        return Subjects(RdfNs.Type, terms.ResourceType)
            .Concat(Subjects(RdfNs.Type, terms.Purpose))
            .Concat(Marks().SelectMany(mark => Subjects(mark, null)))
            .Concat(definitions)
            .Distinct();
    }

    private IEnumerable<Iri> Subjects(Iri predicate, Term? value) =>
        _both.SelectMany(snapshot => snapshot.Match(null, predicate, value))
            .Select(quad => quad.Subject).OfType<Iri>().Distinct();

    private IEnumerable<Iri> Objects(Iri subject, Iri predicate) => Objects<Iri>(subject, predicate);

    private IEnumerable<T> Objects<T>(Iri subject, Iri predicate) =>
        _both.SelectMany(snapshot => snapshot.Match(subject, predicate, null)).Select(quad => quad.Object).OfType<T>();
}
