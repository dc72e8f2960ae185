namespace OntologyHub.Sparql.Inference;

/// <summary>Reads the axioms that hold under the schema so far, which may be more than that schema has.</summary>
internal sealed class SchemaReader(Reasoner reasoner, Vocabulary names)
{
    private readonly Schema _schema = new();

    public Schema Read()
    {
        // The schema finds chains by itself, so single steps are enough.
        foreach (var (lower, upper) in reasoner.Links.Steps(new Role(names.SubClassOf)))
        {
            _schema.AddSubClass(lower, upper);
        }

        foreach (var (lower, upper) in reasoner.Links.Steps(new Role(names.SubPropertyOf)))
        {
            _schema.AddSubRole(new Role(lower), new Role(upper));
        }

        var symmetric = reasoner.Members.Of(names.Symmetric).Select(property => (property, property));
        foreach (var (one, other) in Pairs(names.InverseOf).Concat(symmetric))
        {
            _schema.AddSubRole(new Role(one), new Role(other, IsInverse: true));
            _schema.AddSubRole(new Role(other, IsInverse: true), new Role(one));
        }

        reasoner.Members.Of(names.Transitive).ForEach(_schema.AddTransitive);
        Pairs(names.Domain).ForEach(pair => _schema.AddDomain(new Role(pair.Subject), pair.Object));
        Pairs(names.Range).ForEach(pair => _schema.AddDomain(new Role(pair.Subject, IsInverse: true), pair.Object));
        foreach (var (type, list) in Pairs(names.IntersectionOf))
        {
            if (MembersOf(list) is { Length: > 0 } parts)
            {
                _schema.Add(new Intersection(type, parts));
            }
        }

        foreach (var (type, value) in Pairs(names.HasValue))
        {
            Objects(type, names.OnProperty).ForEach(property => _schema.Add(new Restriction(type, property, value)));
        }

        return _schema;
    }

    private List<int> Objects(int subject, int predicate) => reasoner.Links.From(subject, new Role(predicate));

    private List<(int Subject, int Object)> Pairs(int predicate) =>
        [.. reasoner.Links.Sources(new Role(predicate))
            .SelectMany(subject => Objects(subject, predicate).Select(value => (subject, value)))];

    /// <summary>
    /// Null for a list that forks, breaks off or runs in a circle. Only stated links count, so that it stays a list.
    /// </summary>
    private int[]? MembersOf(int list)
    {
        var (members, seen) = (new List<int>(), new HashSet<int>());
        while (list != names.Nil)
        {
            if (!seen.Add(list) || Stated(list, names.First) is not [var first] || Stated(list, names.Rest) is not [var rest])
            {
                return null;
            }

            members.Add(first);
            list = rest;
        }

        return [.. members.Distinct()];
    }

    private List<int> Stated(int subject, int predicate)
    {
        var objects = new List<int>();
        reasoner.Facts.FollowStored(new Role(predicate), subject, objects);
        return objects;
    }
}
