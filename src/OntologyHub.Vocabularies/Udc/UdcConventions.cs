namespace OntologyHub.Vocabularies.Udc;

/// <summary>What UDC says in the notes to its tables, which a loaded list of classes does not show.</summary>
internal static class UdcConventions
{
    /// <summary>Pathology, surgery and gynaecology, where -02/-05 are not the common auxiliaries.</summary>
    private static readonly UdcSpan Clinical = new(UdcTable.Main, "616", "618");
    private static readonly UdcSpan Technology = new(UdcTable.Main, "62", "69");

    public static bool HasOwnHyphenSeries(UdcSpan main) => Clinical.Contains(main);

    /// <summary>The classes at or above which a special auxiliary is defined: its own, then one that lends it.</summary>
    public static IEnumerable<UdcSpan> Homes(UdcSpan main, UdcPart auxiliary)
    {
        yield return main;
        if (auxiliary.Span.Table != UdcTable.Hyphen)
        {
            yield break;
        }

        // The hyphen auxiliaries of 616 serve 617 and 618 too, and those of 62 serve all of 62/69.
        foreach (var range in new[] { Clinical, Technology }.Where(range => range.Contains(main)))
        {
            yield return range with { Last = range.First };
        }
    }
}
