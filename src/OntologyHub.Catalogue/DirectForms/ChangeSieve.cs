using OntologyHub.Store.Changes;
using OntologyHub.Store.Index;
using OntologyHub.Store.Terms;

namespace OntologyHub.Catalogue.DirectForms;

/// <summary>
/// Picks out of a write the quads that concern the catalogue. It works on ids, because an import of outside data may hold
/// millions of titles and types, and reading them as terms would double its time.
/// </summary>
internal sealed class ChangeSieve(PendingWrite write, EntityTest entities)
{
    private readonly StoreState _state = write.After.State;
    private readonly TermReader _terms = write.After.State.NewTermReader();
    private readonly Dictionary<int, bool> _entityClasses = [];

    public bool Changes(Iri predicate)
    {
        var id = Id(predicate);
        return Uses(write.AddedIds, id) || Uses(write.RemovedIds, id);
    }

    /// <summary>The added quads that give a resource the class of an entity.</summary>
    public List<Quad> AddedEntityTypes() => Select(write.AddedIds, [RdfNs.Type], quad => IsEntityClass(quad.C));

    public List<Quad> AddedOnEntities(IEnumerable<Iri> predicates)
    {
        var type = Id(RdfNs.Type);
        return Select(write.AddedIds, predicates, BySubject(IsEntity));

        bool IsEntity(int subject) =>
            _state.Scan(GraphFilter.Union, QuadOrder.Spo, subject, type).Any(quad => IsEntityClass(quad.C));
    }

    /// <summary>The removed quads whose subject still has a link or a text.</summary>
    public List<Quad> RemovedFromLinked(IEnumerable<Iri> predicates, IEnumerable<FullForm> forms)
    {
        int[] ends = [.. forms.Select(form => Id(form.Subject))];
        return Select(
            write.RemovedIds,
            predicates,
            BySubject(subject => ends.Any(end => _state.Scan(GraphFilter.Union, QuadOrder.Pos, end, subject).Any())));
    }

    private static bool Uses(ReadOnlySpan<IdQuad> quads, int predicate)
    {
        foreach (var quad in quads)
        {
            if (quad.B == predicate)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A subject's quads come together, so the last answer is the only one worth keeping.</summary>
    private static Func<IdQuad, bool> BySubject(Func<int, bool> test)
    {
        var last = (Subject: 0, Passes: false);
        return quad =>
        {
            if (quad.A != last.Subject)
            {
                last = (quad.A, test(quad.A));
            }

            return last.Passes;
        };
    }

    private List<Quad> Select(ReadOnlySpan<IdQuad> quads, IEnumerable<Iri> predicates, Func<IdQuad, bool> passes)
    {
        var found = new List<Quad>();
        var wanted = quads.IsEmpty ? [] : predicates.Where(iri => Id(iri) != 0).ToDictionary(Id);
        foreach (var quad in quads)
        {
            if (wanted.TryGetValue(quad.B, out var predicate) && passes(quad))
            {
                found.Add(new Quad(Read(quad.A), predicate, Read(quad.C), _terms.Read(quad.G).ToTermOrNull()));
            }
        }

        return found;
    }

    private bool IsEntityClass(int type)
    {
        if (!_entityClasses.TryGetValue(type, out var isEntityClass))
        {
            _entityClasses[type] = isEntityClass = entities.IsEntityClass(Read(type));
        }

        return isEntityClass;
    }

    private int Id(Iri iri) => _terms.Find(Utf8Term.From(iri));

    private Term Read(int id) => _terms.Read(id).ToTerm();
}
