using System.Globalization;

namespace OntologyHub.Server.Pages;

/// <summary>One page of a list, with the addresses of its neighbours.</summary>
internal sealed record Slice<T>(IReadOnlyList<T> Items, int Offset, int Total, string? Previous, string? Next)
{
    public Slice<TOther> Select<TOther>(Func<T, TOther> show) => new([.. Items.Select(show)], Offset, Total, Previous, Next);
}

internal static class Slice
{
    public const string OffsetName = "offset";

    public static Parameter Offset { get; } = new(OffsetName, "How many items of the list to pass over.");

    public static int OffsetOf(HttpContext context) =>
        int.TryParse(context.Request.Query[OffsetName].FirstOrDefault() ?? "0", NumberStyles.None, null, out var offset)
            ? offset
            : throw ProblemException.BadRequest("\"offset\" must be a whole number, 0 or more.");

    /// <summary>The page that the request asks for, or the last if the list has since grown shorter.</summary>
    public static Slice<T> Of<T>(HttpContext context, IReadOnlyList<T> all, int size)
    {
        var offset = OffsetOf(context) is var asked && asked < all.Count ? asked : Math.Max(0, all.Count - 1) / size * size;
        string At(int start) =>
            new Frame(context).Here((OffsetName, start > 0 ? start.ToString(CultureInfo.InvariantCulture) : null));

        return new Slice<T>(
            [.. all.Skip(offset).Take(size)],
            offset,
            all.Count,
            offset > 0 ? At(offset - size) : null,
            all.Count - offset > size ? At(offset + size) : null);
    }
}
