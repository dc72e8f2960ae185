using System.Globalization;
using OntologyHub.Store.Changes;

namespace OntologyHub.Catalogue.DirectForms;

/// <summary>Brings the two forms of each triple that one write touched into agreement, within the triple's graph.</summary>
internal sealed class Reconciliation(PendingWrite write, Changeset changes, RoleTable roles, EntityTest entities, BareNodes bare)
{
    private const int MostNotes = 5;

    private int _restored;

    public void Settle(Quad direct, Touch touch)
    {
        // A property that has ceased to be direct is ordinary data: dropping the roles must not wipe out a catalogue's authors.
        if (roles.RoleOf(direct.Predicate) is not { } role || !role.Form.CanHold(direct.Object))
        {
            return;
        }

        var nodes = role.Form.NodesBehind(write.After, roles, direct);
        var isStated = write.After.Holds(direct);
        if (nodes.Count == 0 && isStated)
        {
            SettleLoneTriple(direct, role, touch);
        }
        else if (nodes.Count > 1 || (nodes.Count == 1 && !isStated))
        {
            SettleNodes(direct, role, touch, nodes, isStated);
        }
    }

    public void Report()
    {
        if (_restored > MostNotes)
        {
            write.Note(string.Create(
                CultureInfo.InvariantCulture,
                $"Deleted triples that were put back for the same reason: {_restored - MostNotes:N0} more."));
        }
    }

    private static void AddAll(IQuadSink sink, IEnumerable<Quad> quads)
    {
        foreach (var quad in quads)
        {
            sink.Add(quad);
        }
    }

    private void SettleLoneTriple(Quad direct, DirectRole role, Touch touch)
    {
        if (touch.HasFlag(Touch.Unlinked) && !write.Replaced(direct.Graph) && write.Before.Holds(direct))
        {
            changes.Removals.Add(direct);
        }
        else if (entities.IsEntity(direct.Subject))
        {
            AddAll(changes.Additions, BareNodes.Statements(bare.Mint(direct, role), direct, role));
        }
    }

    private void SettleNodes(Quad direct, DirectRole role, Touch touch, List<Term> nodes, bool isStated)
    {
        var minted = nodes.Where(node => bare.IsBare(node, direct, role)).ToList();
        var usersNode = nodes.Except(minted).MinBy(node => node.ToString(), StringComparer.Ordinal);
        var isWithdrawn = !isStated && IsWithdrawn(direct, touch);

        // Beside a user's link a bare one would count the same author twice.
        if (usersNode is not null || isWithdrawn)
        {
            AddAll(changes.Removals, minted.SelectMany(node => BareNodes.Statements(node, direct, role)));
        }

        if (!isStated && (usersNode is not null || !isWithdrawn))
        {
            changes.Additions.Add(direct);
        }

        if (usersNode is not null && isWithdrawn && !write.Replaced(direct.Graph) && ++_restored <= MostNotes)
        {
            var kind = role.Form.Kind;
            write.Note($"{direct.Subject} {direct.Predicate} {direct.Object} was put back, because the {kind} {usersNode} "
                + $"still says so. Delete the {kind}, and the triple goes with it.");
        }
    }

    /// <summary>
    /// Whether the writer means an absent triple to be absent. A file that replaces a graph is judged by itself alone, so that
    /// it gives the same graph each time: it means so when it states other direct triples of the subject, as an edited
    /// export does.
    /// </summary>
    private bool IsWithdrawn(Quad direct, Touch touch) => write.Replaced(direct.Graph)
        ? write.After.MatchQuads(direct.Subject, null, null)
            .Any(quad => quad.Graph == direct.Graph && roles.RoleOf(quad.Predicate) is not null)
        : touch.HasFlag(Touch.Deleted);
}
