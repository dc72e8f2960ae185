using OntologyHub.Server.Pages;
using OntologyHub.Server.Schemes;

namespace OntologyHub.Server.Review;

/// <summary>One page of a change, resource by resource.</summary>
/// <param name="Graphs">Those that it creates or drops with nothing in them, and whether each then exists.</param>
internal sealed record ChangeView(
    IReadOnlyList<ChangedResource> Resources, int Skipped, int Total, IReadOnlyList<(string Name, bool Exists)> Graphs)
{
    public const int PageSize = 40;

    public static Parameter Offset { get; } = new("offset", "How many changed resources to pass over.");

    public static int OffsetOf(HttpContext context, Hub hub) =>
        (int)new SchemeRequest(context, hub).Number(Offset.Name, 0, int.MaxValue);
}

internal enum Fate
{
    Changed,
    Added,
    Removed,
    Excluded,
    Restored,
}

/// <param name="Graph">Its scheme's id, or its graph's name.</param>
internal sealed record ChangedResource(TermView Resource, string Graph, Fate Fate, IReadOnlyList<ChangedProperty> Properties);

/// <param name="More">How many values are left out.</param>
internal sealed record ChangedProperty(
    string Name, string? Language, IReadOnlyList<TermView> Before, IReadOnlyList<TermView> After, int More);
