namespace OntologyHub.Shacl.Shapes;

/// <summary>The triples of a shapes graph, each once.</summary>
internal sealed class ShapeTriples
{
    private readonly ILookup<Term, Quad> _bySubject;
    private readonly ILookup<Term, Quad> _byPredicate;
    private readonly ILookup<Term, Quad> _byObject;

    public ShapeTriples(IEnumerable<Quad> triples)
    {
        var distinct = triples.Select(quad => quad with { Graph = null }).Distinct().ToList();
        _bySubject = distinct.ToLookup(triple => triple.Subject);
        _byPredicate = distinct.ToLookup(triple => triple.Predicate);
        _byObject = distinct.ToLookup(triple => triple.Object);
    }

    public IEnumerable<Quad> About(Term subject) => _bySubject[subject];

    public IEnumerable<Quad> With(Iri predicate) => _byPredicate[predicate];

    public IEnumerable<Quad> Naming(Term @object) => _byObject[@object];

    public List<Term> Objects(Term subject, Iri predicate) =>
        [.. _bySubject[subject].Where(triple => triple.Predicate == predicate).Select(triple => triple.Object)];

    /// <summary>The nodes typed by a class or by one of its subclasses.</summary>
    public IEnumerable<Term> InstancesOf(Iri type) => Reachable.From<Term>([type], parent => Subjects(Sh.SubClassOf, parent))
        .SelectMany(subclass => Subjects(RdfNs.Type, subclass))
        .Distinct();

    /// <summary>The members of a list. Null when the node does not begin a well-formed one.</summary>
    public List<Term>? List(Term head)
    {
        var members = new List<Term>();
        var seen = new HashSet<Term>();
        for (var cell = head; cell != RdfNs.Nil;)
        {
            if (!seen.Add(cell) || Objects(cell, RdfNs.First) is not [var first] || Objects(cell, RdfNs.Rest) is not [var rest])
            {
                return null;
            }

            members.Add(first);
            cell = rest;
        }

        return members;
    }

    /// <summary>Names a node so that it can be found in its file: a blank one by its path and by what holds it.</summary>
    public string NameOf(Term node)
    {
        var name = "";
        var seen = new HashSet<Term>();
        while (node is BlankNode && seen.Add(node))
        {
            if (name.Length == 0 && Objects(node, Sh.Path) is [Iri path, ..])
            {
                name = $"on {path} ";
            }

            node = Naming(node).Select(triple => triple.Subject).FirstOrDefault(node);
        }

        if (seen.Count == 0)
        {
            return node.ToString();
        }

        var target = About(node).Where(triple => Sh.Show(triple.Predicate).StartsWith("sh:target", StringComparison.Ordinal))
            .Select(triple => $"with {Sh.Show(triple.Predicate)} {triple.Object}");
        return name + (node is BlankNode ? target.FirstOrDefault(node.ToString()) : $"in {node}");
    }

    private IEnumerable<Term> Subjects(Iri predicate, Term @object) =>
        _byObject[@object].Where(triple => triple.Predicate == predicate).Select(triple => triple.Subject);
}
