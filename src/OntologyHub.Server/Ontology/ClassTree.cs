using static OntologyHub.Server.Ontology.OwlTerms;

namespace OntologyHub.Server.Ontology;

/// <summary>A class with those under it. One with several parents stands under each, and is unfolded under the first.</summary>
internal sealed record ClassTree(Iri Class, IReadOnlyList<ClassTree> Children)
{
    private const int Deepest = 30;

    /// <summary>Arranges some classes, keeping their order. Every one of them appears, even in a cycle.</summary>
    /// <param name="link">rdfs:subClassOf, or rdfs:subPropertyOf for a tree of properties.</param>
    public static List<ClassTree> Of(Model model, IReadOnlyList<Iri> classes, Iri? link = null)
    {
        var all = classes.ToHashSet();
        var children = (
            from child in classes
            from parent in model.Values(child, link ?? SubClassOf).OfType<Iri>()
            where all.Contains(parent) && parent != child
            select (parent, child)).ToLookup(pair => pair.parent, pair => pair.child);
        var (subordinate, unfolded) = (children.SelectMany(group => group).ToHashSet(), new HashSet<Iri>());

        ClassTree Unfold(Iri type, int depth) =>
            new(type, depth < Deepest && unfolded.Add(type) ? [.. children[type].Select(child => Unfold(child, depth + 1))] : []);

        List<ClassTree> trees = [.. classes.Where(type => !subordinate.Contains(type)).Select(type => Unfold(type, 0))];

        // What is left hangs from a cycle, whose members have the fewest ancestors.
        var left = classes.Except(unfolded).OrderBy(type => model.Above(type, link ?? SubClassOf).Count).ToList();
        foreach (var type in left.Where(type => !unfolded.Contains(type)))
        {
            trees.Add(Unfold(type, 0));
        }

        return trees;
    }
}
