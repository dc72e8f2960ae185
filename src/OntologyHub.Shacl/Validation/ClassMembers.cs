namespace OntologyHub.Shacl.Validation;

/// <summary>SHACL's instances: the nodes typed by a class or by a subclass that the data states.</summary>
internal sealed class ClassMembers(ValidationRun run)
{
    private readonly LinkStep _types = run.Links(RdfNs.Type, isInverse: false);
    private readonly Dictionary<int, HashSet<int>> _ancestors = [];
    private readonly List<int> _stated = [];

    public bool IsInstance(int node, int type)
    {
        _stated.Clear();
        _types.Follow(node, _stated);
        foreach (var stated in _stated)
        {
            // Upwards, because a class has few ancestors and may have any number of descendants.
            if (!_ancestors.TryGetValue(stated, out var ancestors))
            {
                _ancestors[stated] = ancestors = [.. Closure(stated, isInverse: false)];
            }

            if (ancestors.Contains(type))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Appends the instances, some perhaps twice.</summary>
    public void AddInstances(int type, List<int> instances)
    {
        var members = run.Links(RdfNs.Type, isInverse: true);
        Closure(type, isInverse: true).ForEach(subclass => members.Follow(subclass, instances));
    }

    private List<int> Closure(int type, bool isInverse) => Reachable.From([type], node =>
    {
        var next = new List<int>();
        run.Links(Sh.SubClassOf, isInverse).Follow(node, next);
        return next;
    });
}
