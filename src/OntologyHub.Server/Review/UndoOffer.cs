using OntologyHub.Store.History;

namespace OntologyHub.Server.Review;

/// <summary>Whether to offer the undoing of a commit, going by its change. The write path has the last word.</summary>
internal static class UndoOffer
{
    public static bool IsUndone(NetChange change, Snapshot now) =>
        !change.IsEmpty && !change.Added.Any(now.Holds) && change.Removed.All(now.Holds);

    public static bool IsAllowed(Hub hub, Account account, NetChange change, Snapshot now)
    {
        var quads = change.Added.Concat(change.Removed);
        return (account.Role == Role.Admin || !quads.Select(quad => quad.Graph).Intersect(hub.Guards.RuleGraphs(now)).Any())
            && (account.Scopes.Count == 0
                || quads.Select(quad => Graphs.LabelOf(hub.Rights.OwnerOf(quad.Graph, quad.Subject))).Distinct()
                .All(graph => hub.Rights.Covers(account, graph)));
    }
}
