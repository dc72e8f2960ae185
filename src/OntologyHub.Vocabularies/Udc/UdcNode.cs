namespace OntologyHub.Vocabularies.Udc;

/// <summary>The tree of a number. The parser bounds its depth, so it is safe to walk by recursion.</summary>
internal abstract class UdcNode
{
    /// <summary>In the order in which they are written.</summary>
    public abstract IEnumerable<UdcPart> AllParts { get; }

    public IEnumerable<UdcPart> Classes => AllParts.Where(part => part.Kind == UdcKind.Main);
}

/// <summary>A class with its auxiliaries, or auxiliaries alone.</summary>
internal sealed class UdcTerm(IReadOnlyList<UdcPart> parts) : UdcNode
{
    public IReadOnlyList<UdcPart> Parts => parts;

    public override IEnumerable<UdcPart> AllParts => parts;

    public override string ToString() => string.Concat(parts.Select(part => part.Written));
}

/// <summary>Square brackets, with the auxiliaries on either side of them, which apply to each member.</summary>
internal sealed class UdcGroup(UdcTerm before, UdcNode inner, UdcTerm after) : UdcNode
{
    public UdcTerm Before => before;

    public UdcNode Inner => inner;

    public UdcTerm After => after;

    public IEnumerable<UdcPart> Auxiliaries => before.Parts.Concat(after.Parts);

    public override IEnumerable<UdcPart> AllParts => before.Parts.Concat(inner.AllParts).Concat(after.Parts);

    public override string ToString() => $"{before}[{inner}]{after}";
}

/// <summary>From the loosest to the tightest.</summary>
internal enum UdcSign
{
    Semicolon,
    Plus,
    Colon,
    DoubleColon,
}

internal sealed class UdcJoin(UdcSign sign, IReadOnlyList<UdcNode> members) : UdcNode
{
    public UdcSign Sign => sign;

    public IReadOnlyList<UdcNode> Members => members;

    /// <summary>Whether the members make one subject together, and not several side by side.</summary>
    public bool IsRelation => sign is UdcSign.Colon or UdcSign.DoubleColon;

    public override IEnumerable<UdcPart> AllParts => members.SelectMany(member => member.AllParts);

    public static string TextOf(UdcSign sign) => sign switch
    {
        UdcSign.Semicolon => "; ",
        UdcSign.Plus => "+",
        UdcSign.Colon => ":",
        _ => "::",
    };

    public override string ToString() => string.Join(TextOf(sign), members);
}
