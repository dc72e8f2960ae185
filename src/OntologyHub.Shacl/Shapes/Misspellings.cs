namespace OntologyHub.Shacl.Shapes;

/// <summary>Recognises a slip in the name of a constraint or a target.</summary>
internal static class Misspellings
{
    /// <summary>A slip in a message or a severity passes: published shapes have such, and check no less for it.</summary>
    private const string OtherNames = "path property flags qualifiedValueShape qualifiedValueShapesDisjoint "
        + "targetNode targetClass targetSubjectsOf targetObjectsOf";

    private static readonly string[] Names = [.. Components.Core.Select(component => component.Name), .. OtherNames.Split(' ')];

    /// <summary>
    /// The property that differs from this unknown one only in case or by one slip of the hand. Null if none does.
    /// </summary>
    public static Iri? Meant(Iri property)
    {
        var name = property.Value.StartsWith(Sh.Namespace, StringComparison.Ordinal)
            ? property.Value[Sh.Namespace.Length..]
            : null;
        return name is null or "nodes" || Names.Contains(name) ? null
            : Names.Where(known => AreNear(name.ToUpperInvariant(), known.ToUpperInvariant())).Select(Sh.Of).FirstOrDefault();
    }

    /// <summary>The same, but for one letter added, dropped or changed, or two neighbours swapped.</summary>
    private static bool AreNear(ReadOnlySpan<char> one, ReadOnlySpan<char> other)
    {
        var same = one.CommonPrefixLength(other);
        one = one[same..];
        other = other[same..];
        while (!one.IsEmpty && !other.IsEmpty && one[^1] == other[^1])
        {
            one = one[..^1];
            other = other[..^1];
        }

        return (one.Length <= 1 && other.Length <= 1) || (one is [var a, var b] && other is [var c, var d] && (a, b) == (d, c));
    }
}
