namespace OntologyHub.Vocabularies.Browsing;

/// <summary>A concept as a tree shows it.</summary>
internal sealed record TreeNode(
    Term Concept, string? Notation, Literal? Name, bool IsExcluded, bool HasChildren, IReadOnlyList<Term> Parents);

/// <summary>A scheme's hierarchy, read a level at a time. Its shape never depends on the language.</summary>
internal sealed class ConceptTree(
    Snapshot snapshot, TreeScope scope, IReadOnlyList<string> languages, bool withExcluded, CancellationToken cancellation)
{
    private const int MostPaths = 24;
    private const int DeepestPath = 64;

    private static readonly RevisionCache<(string View, Term? Parent), TreeNode[]> Levels = new(200_000, level => level.Length);
    private static readonly RevisionCache<(string View, Term Concept), TreeNode> Nodes = new(50_000, _ => 0);
    private static readonly RevisionCache<(string Revision, Iri Scheme), NotationOrder> Orders = new(1000, _ => 0);

    private readonly StoredTriples _triples = new(snapshot, scope.Scheme?.Graph);

    private readonly string _view = string.Join(
        ' ',
        scope.Scheme is { } kept ? snapshot.FindGraph(kept.Graph)?.Revision : snapshot.Revision,
        scope.Iri,
        withExcluded,
        string.Join(',', languages));

    public TreeScope Scope => scope;

    public bool WithExcluded => withExcluded;

    /// <summary>In the order of the scheme's notation, and then of the reader's alphabet.</summary>
    /// <param name="parent">Null for the top.</param>
    public TreeNode[] Children(Term? parent) =>
        Levels.Get((_view, parent), () => Sorted(parent is null ? Tops() : Below(parent)));

    public TreeNode[] Sorted(IEnumerable<Term> concepts)
    {
        var nodes = concepts.Distinct().Select(Read).ToArray();
        if (nodes.Length < 2)
        {
            return nodes;
        }

        var order = scope.Scheme is { } scheme
            ? Orders.Get((snapshot.Revision, scheme.Iri), () => NotationRule.Of(snapshot, scheme).Order)
            : NotationOrder.Named(null);
        var alphabet = LanguageChoice.Alphabet(languages.FirstOrDefault(tag => tag.Length > 0) ?? "ru");
        var byName = nodes.OrderBy(node => node.Name?.Lexical ?? $"{node.Concept}", alphabet);
        return [.. order.Sort(byName, node => node.Notation ?? "")];
    }

    public TreeNode NodeOf(Term concept) => Nodes.Get((_view, concept), () => Read(concept));

    /// <summary>The ways down to a concept, each without it.</summary>
    /// <returns>Also whether there are more, and whether one of them meets a cycle.</returns>
    public (List<TreeNode[]> Paths, bool HasMore, bool HasCycle) PathsTo(Term concept)
    {
        var (paths, way, hasCycle) = (new List<TreeNode[]>(), new Stack<TreeNode>(), false);
        void Climb(TreeNode node)
        {
            var parents = node.Parents.Where(parent => parent != concept && way.All(step => step.Concept != parent)).ToList();
            hasCycle |= parents.Count < node.Parents.Count;
            if (parents.Count == 0 || way.Count == DeepestPath)
            {
                paths.Add([.. way]);
                return;
            }

            foreach (var parent in parents.TakeWhile(_ => paths.Count <= MostPaths).Select(NodeOf))
            {
                way.Push(parent);
                Climb(parent);
                way.Pop();
            }
        }

        Climb(NodeOf(concept));
        return ([.. paths.Take(MostPaths)], paths.Count > MostPaths, hasCycle);
    }

    private TreeNode Read(Term term)
    {
        cancellation.ThrowIfCancellationRequested();
        var concept = new Concept(term, _triples);
        List<Term> parents = [.. concept.Broader.Where(Has)];
        return new TreeNode(term, concept.Notation, concept.Name(languages), concept.IsExcluded, Below(term).Any(), parents);
    }

    private IEnumerable<Term> Below(Term parent) => _triples.Subjects(Skos.Broader, parent)
        .Concat(_triples.About(parent).Where(triple => triple.Predicate == Skos.Narrower).Select(triple => triple.Object))
        .Where(IsShown);

    private bool IsShown(Term term) => Has(term) && (withExcluded || !new Concept(term, _triples).IsExcluded);

    private bool Has(Term term)
    {
        if (scope.Scheme is { } kept)
        {
            return SchemeContent.IsConcept(snapshot, kept.Graph, term);
        }

        var concept = new Concept(term, _triples);
        var schemes = concept.Values(Skos.InScheme).Concat(concept.Values(Skos.TopConceptOf)).ToList();
        return concept.Triples.Any() && (schemes.Count == 0 || scope.Iri is null || schemes.Contains(scope.Iri));
    }

    private IEnumerable<Term> Tops()
    {
        if (scope.Scheme is { } scheme)
        {
            var outline = SchemeOutline.Of(snapshot, scheme, cancellation);
            return withExcluded ? outline.Tops : outline.TopsInUse;
        }

        if (scope.Iri is not { } iri)
        {
            return [];
        }

        var stated = snapshot.Subjects(Skos.TopConceptOf, iri).Concat(snapshot.Objects(iri, Skos.HasTopConcept)).ToList();
        return stated.Count > 0
            ? stated.Where(IsShown)
            : SchemeOutline.TopsOf(snapshot.Subjects(Skos.InScheme, iri).Where(IsShown)
                .ToDictionary(member => member, member => new Concept(member, _triples)));
    }
}
