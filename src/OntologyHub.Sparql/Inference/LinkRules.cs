using System.Runtime.InteropServices;
using OntologyHub.Sparql.Execution;

namespace OntologyHub.Sparql.Inference;

/// <summary>
/// The links that follow from subproperties, inverses, symmetry and transitivity. Lists are sorted, each id once.
/// </summary>
internal sealed class LinkRules(Facts facts, Schema schema, Limits limits)
{
    /// <summary>How many steps deep a hierarchy is taken to be.</summary>
    private const int Depth = 10;

    /// <summary>Clearing a set costs as much as it ever held.</summary>
    private const int MostKept = 512;

    private HashSet<int> _seen = [];

    public List<int> From(int node, Role role)
    {
        var targets = new List<int>();
        Add(node, role, targets);
        return Ids.Tidy(targets);
    }

    /// <summary>Appends the nodes that a role leads to, some perhaps twice.</summary>
    public void Add(int node, Role role, List<int> targets)
    {
        var plan = schema.PlanOf(role);
        foreach (var lower in plan.Direct)
        {
            facts.Follow(lower, node, targets);
        }

        foreach (var chain in plan.Chains)
        {
            AddChains(node, chain, targets);
        }
    }

    /// <summary>The nodes that have a link of a role.</summary>
    public List<int> Sources(Role role)
    {
        var sources = new List<int>();
        foreach (var lower in schema.RolesBelow(role))
        {
            limits.Check();
            facts.AddSources(lower, sources);
        }

        return Ids.Tidy(sources);
    }

    /// <summary>A role's links, but for those that only transitivity gives.</summary>
    public IEnumerable<(int From, int To)> Steps(Role role)
    {
        var (below, targets) = (schema.RolesBelow(role), new List<int>());
        foreach (var node in Sources(role))
        {
            targets.Clear();
            foreach (var lower in below)
            {
                facts.Follow(lower, node, targets);
            }

            foreach (var target in Ids.Tidy(targets))
            {
                yield return (node, target);
            }
        }
    }

    /// <summary>About how many links a role has, or has from one node.</summary>
    public long SizeOf(Role role, int node = 0)
    {
        var plan = schema.PlanOf(role);
        return plan.Direct.Sum(lower => facts.SizeOf(lower, node))
            + (Depth * plan.Chains.Sum(chain => chain.Sum(lower => facts.SizeOf(lower, node))));
    }

    private void AddChains(int start, Role[] roles, List<int> targets)
    {
        _seen = _seen.Count > MostKept ? [] : _seen;
        _seen.Clear();
        for (int next = targets.Count, node = start; ; node = targets[next++])
        {
            limits.CheckQuickly();
            var kept = targets.Count;
            foreach (var role in roles)
            {
                facts.Follow(role, node, targets);
            }

            foreach (var target in CollectionsMarshal.AsSpan(targets)[kept..])
            {
                if (_seen.Add(target))
                {
                    targets[kept++] = target;
                }
            }

            CollectionsMarshal.SetCount(targets, kept);
            if (next == kept)
            {
                break;
            }
        }
    }
}
