using System.Globalization;
using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Browsing;

namespace OntologyHub.Server.Browsing;

/// <param name="Source">Where a script gets its children. Null if it has none.</param>
/// <param name="Open">Its children, if the page shows them already.</param>
internal sealed record TreeItem(TermView Name, string? Source, bool IsCurrent, TreeLevel? Open);

/// <summary>Siblings that are left out, with the page that lists them and the fragment that a script takes.</summary>
internal sealed record TreeGap(int Count, string Page, string Source);

/// <summary>A run of siblings in the tree.</summary>
internal sealed record TreeLevel(IReadOnlyList<TreeItem> Items, TreeGap? Before, TreeGap? After)
{
    public const int Size = 100;

    /// <summary>The tree from its top, opened along a path.</summary>
    public static TreeLevel Along(SchemeView scheme, IReadOnlyList<TreeNode> path) => Open(scheme, null, path, 0);

    public static TreeLevel Under(SchemeView scheme, Term? parent, int offset) =>
        Read(scheme, parent, offset, node => (false, null));

    private static TreeLevel Open(SchemeView scheme, Term? parent, IReadOnlyList<TreeNode> path, int depth)
    {
        var next = path.ElementAtOrDefault(depth)?.Concept;
        var place = next is null ? 0 : Array.FindIndex(scheme.Tree.Children(parent), node => node.Concept == next);
        if (place < 0 && parent is null)
        {
            // The path begins with excluded concepts, or in a cycle that the tree enters elsewhere.
            return Open(scheme, null, path, depth + 1);
        }

        return Read(scheme, parent, Math.Max(0, place) / Size * Size, node => node.Concept != next
            ? (false, null)
            : (depth == path.Count - 1, node.HasChildren ? Open(scheme, next, path, depth + 1) : null));
    }

    private static TreeLevel Read(
        SchemeView scheme, Term? parent, int offset, Func<TreeNode, (bool IsCurrent, TreeLevel? Open)> stateOf)
    {
        var all = scheme.Tree.Children(parent);
        string Source(Term? under, string? start) => scheme.Labels.Links.Site(
            "tree",
            (SchemeView.SchemeName, scheme.Key),
            ("parent", (under as Iri)?.Value),
            (SchemeView.ExcludedName, scheme.Tree.WithExcluded ? "true" : null),
            (Slice.OffsetName, start));

        TreeGap? Gap(int count, int start) => count > 0 && start.ToString(CultureInfo.InvariantCulture) is var at
            ? new TreeGap(count, scheme.PageOf(parent as Iri ?? scheme.Scope.Iri!, at), Source(parent, at))
            : null;

        var items =
            from node in all.Skip(offset).Take(Size)
            let state = stateOf(node)
            select new TreeItem(
                scheme.Link(node),
                node is { HasChildren: true, Concept: Iri } ? Source(node.Concept, null) : null,
                state.IsCurrent,
                state.Open);
        return new TreeLevel([.. items], Gap(offset, Math.Max(0, offset - Size)), Gap(all.Length - offset - Size, offset + Size));
    }
}
