namespace OntologyHub.Sparql.Inference;

/// <summary>Triples in memory that the rules read as if they were stated.</summary>
internal sealed class TripleSet
{
    private readonly HashSet<(int, int, int)> _triples = [];

    public int Count => _triples.Count;

    public Multimap<(Role Role, int Node), int> Targets { get; } = new();

    public Multimap<Role, int> Sources { get; } = new();

    public Multimap<int, Role> RolesAt { get; } = new();

    public void Add(int subject, int predicate, int @object)
    {
        if (_triples.Add((subject, predicate, @object)))
        {
            Add(new Role(predicate), subject, @object);
            Add(new Role(predicate, IsInverse: true), @object, subject);
        }
    }

    private void Add(Role role, int from, int to)
    {
        if (Targets[(role, from)].IsEmpty)
        {
            Sources.Add(role, from);
            RolesAt.Add(from, role);
        }

        Targets.Add((role, from), to);
    }
}
