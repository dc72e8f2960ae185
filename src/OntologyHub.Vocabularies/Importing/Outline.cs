namespace OntologyHub.Vocabularies.Importing;

internal static class Outline
{
    /// <summary>Puts each entry under the nearest one before it that is less deep. False if they are all equally deep.</summary>
    public static bool Nest(IReadOnlyList<(Entry Entry, int Depth)> entries)
    {
        if (entries.All(entry => entry.Depth == entries[0].Depth))
        {
            return false;
        }

        var path = new Stack<(Entry Entry, int Depth)>();
        foreach (var (entry, depth) in entries)
        {
            while (path.TryPeek(out var last) && last.Depth >= depth)
            {
                path.Pop();
            }

            (entry.Parent, entry.IsPlaced) = (path.TryPeek(out var parent) ? parent.Entry : null, true);
            path.Push((entry, depth));
        }

        return true;
    }

    /// <summary>How far a line is indented, with a tab stop every eight places.</summary>
    public static int Indentation(string line) =>
        line.TakeWhile(char.IsWhiteSpace).Aggregate(0, (width, sign) => sign == '\t' ? width + 8 - (width % 8) : width + 1);

    public static bool Allows(this ImportOptions options, ParentSource source) =>
        options.Parents == ParentSource.Auto || options.Parents == source;
}
