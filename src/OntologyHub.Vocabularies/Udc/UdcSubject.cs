namespace OntologyHub.Vocabularies.Udc;

/// <summary>A number as a search sees it: with no brackets, and with each class carrying all its auxiliaries.</summary>
internal sealed class UdcSubject
{
    private UdcSubject(UdcPart[] parts) => (Parts, Members, Facets) = (parts, [], [parts]);

    private UdcSubject(UdcSign sign, UdcSubject[] members) =>
        (Sign, Parts, Members, Facets) = (sign, [], members, [.. members.SelectMany(member => member.Facets)]);

    /// <summary>What joins the members. Null for a single class, which has parts instead.</summary>
    public UdcSign? Sign { get; }

    public UdcPart[] Parts { get; }

    public UdcSubject[] Members { get; }

    /// <summary>The parts of each class within it.</summary>
    public UdcPart[][] Facets { get; }

    public static UdcSubject Of(UdcNode node) => Of(node, []);

    private static UdcSubject Of(UdcNode node, UdcPart[] shared)
    {
        switch (node)
        {
            case UdcGroup group:
                return Of(group.Inner, [.. shared, .. group.Auxiliaries]);
            case UdcJoin join:
                UdcPart[] all = join.IsRelation ? [.. shared, .. join.Members.SelectMany(OfDocument)] : shared;
                return new UdcSubject(join.Sign, [.. join.Members.Select(member => Of(member, all))]);
            default:
                return new UdcSubject([.. node.AllParts.Union(shared)]);
        }
    }

    /// <summary>Form and language describe the document, so 63:551.5(075) is a textbook for both its classes.</summary>
    private static IEnumerable<UdcPart> OfDocument(UdcNode member) => member switch
    {
        UdcJoin join => join.Members.SelectMany(OfDocument),
        _ => ((member as UdcGroup)?.Auxiliaries ?? member.AllParts).Where(part => part.Kind is UdcKind.Form or UdcKind.Language),
    };
}
