using OntologyHub.Store.History;
using OntologyHub.Vocabularies.Editions;

namespace OntologyHub.Vocabularies.Upkeep;

/// <summary>The part of a commit that a forced undo leaves alone, because later commits rest on it.</summary>
internal sealed class Survivors(NetChange commit, LaterChanges later, Snapshot now)
{
    private readonly ILookup<(Term?, Term), Quad> _added = commit.Added.ToLookup(OwnerOf);
    private readonly HashSet<(Term?, Term)> _reduced = [.. commit.Removed.Select(quad => (quad.Graph, quad.Subject))];
    private readonly Dictionary<(Term?, Term), bool> _isMade = [];

    public HashSet<Quad> Find()
    {
        var overwritten = commit.Added.Where(quad => !IsMade(OwnerOf(quad)) && IsOverwritten(quad)).ToList();

        // A resource that stays needs whatever else the commit made for it: its parent, its label nodes, its scheme.
        var used = _added.Select(owner => owner.Key).Where(owner => later.UsesOf(owner.Item1, owner.Item2).Any());
        var whole = Reachable.From(
            used.Concat(overwritten.Where(now.Holds).SelectMany(Ends)).Where(IsMade),
            owner => _added[owner].Where(now.Holds).SelectMany(Ends).Where(IsMade)).ToHashSet();
        return
        [
            .. overwritten,
            .. commit.Added.Where(quad => IsMade(OwnerOf(quad)) ? whole.Contains(OwnerOf(quad)) : Ends(quad).Any(whole.Contains)),
            .. commit.Removed.Where(quad => IsOverwritten(quad) || IsReplacedAgain(quad) || later.Deletions(quad).Any()),
        ];
    }

    private static (Term?, Term) OwnerOf(Quad quad) => (quad.Graph, Slot.OwnerOf(quad));

    private static (Term?, Term)[] Ends(Quad quad) => [(quad.Graph, quad.Subject), (quad.Graph, quad.Object)];

    private bool IsOverwritten(Quad quad) => Slot.Of(quad).IsSingle && later.InSlotOf(quad).Any();

    /// <summary>Where a property may have many values, only this shows that one has taken the removed one's place.</summary>
    private bool IsReplacedAgain(Quad removed) => later.InSlotOf(removed).Any(change => change.IsAdded)
        && later.InSlotOf(removed).Any(change => commit.Added.Contains(change.Quad));

    /// <summary>Whether the graph said nothing of a resource before the commit.</summary>
    private bool IsMade((Term? Graph, Term Node) resource) => _isMade.TryGetValue(resource, out var known)
        ? known
        : _isMade[resource] = _added[resource].Any(quad => quad.Subject == resource.Node) && !_reduced.Contains(resource)
            && now.MatchQuads(resource.Node, null, null)
                .All(quad => quad.Graph != resource.Graph || commit.Added.Contains(quad) || later.Has(quad));
}
