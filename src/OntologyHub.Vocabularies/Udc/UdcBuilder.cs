namespace OntologyHub.Vocabularies.Udc;

/// <summary>Puts a number together from classes, auxiliaries and signs, from left to right.</summary>
internal sealed class UdcBuilder
{
    private readonly bool _keepsOrder;

    /// <summary>Those given since the last class.</summary>
    private readonly List<UdcTerm> _auxiliaries = [];
    private UdcNode? _built;
    private UdcSign? _sign;

    private UdcBuilder(bool keepsOrder) => _keepsOrder = keepsOrder;

    /// <summary>An auxiliary qualifies all the classes of a sum, or else the last class.</summary>
    private UdcNode? Qualified => _built is UdcJoin { Sign: not UdcSign.Plus } join ? join.Members[^1] : _built;

    /// <param name="parts">
    /// A special auxiliary may be given as the tables print it: 616-008.9. Classes with no sign between them get a colon.
    /// </param>
    /// <param name="keepsOrder">Auxiliaries stay as they are given, and are not put in the customary order.</param>
    public static UdcNumber Build(IEnumerable<string> parts, bool keepsOrder = false)
    {
        var builder = new UdcBuilder(keepsOrder);
        var length = 0;
        foreach (var part in parts)
        {
            length += part.Length;
            builder.Add(length <= UdcParser.MostCharacters
                ? part
                : throw new VocabularyException($"The parts have over {UdcParser.MostCharacters} characters. Give fewer."));
        }

        builder.Qualify();
        return builder is { _sign: null, _built: { } built }
            ? UdcNumber.Require($"{built}")
            : throw new VocabularyException("A class is missing at the end. Give parts as in: 539.1 + 621.039 (470)");
    }

    /// <summary>The order of VINITI's guide to indexing. A name stays with the class that it extends.</summary>
    private static int Rank(UdcPart part) => (part.Kind, part.Span.Table) switch
    {
        (_, UdcTable.Apostrophe) => 0,
        (UdcKind.Special, UdcTable.PointNought) => 1,
        (UdcKind.Special, _) => 2,
        (UdcKind.Common, UdcTable.PointNought) => 3,
        (UdcKind.Name, _) => 4,
        (UdcKind.Other, _) => 5,
        (UdcKind.Common, _) => 6,
        (UdcKind.Form, _) => 7,
        (UdcKind.Place, _) => 8,
        (UdcKind.Time, _) => 9,
        (UdcKind.Language, _) => 10,
        _ => 11,
    };

    private static UdcGroup Bracketed(UdcNode node) => new(new UdcTerm([]), node, new UdcTerm([]));

    /// <summary>A name or a code from elsewhere is no number by itself, so it is read after a stand-in class.</summary>
    private static UdcNode Read(string text) =>
        UdcNumber.Parse(text) is { IsValid: false }
            && text.TrimStart() is [var first, ..] && (first == '*' || char.IsLetter(first))
            && UdcNumber.Parse("0" + text) is { IsValid: true, Root: UdcTerm term }
            ? new UdcTerm([.. term.Parts.Skip(1)])
            : UdcNumber.Require(text).Root;

    private static UdcNode Extended(UdcNode node, IEnumerable<UdcPart> parts) => node switch
    {
        UdcTerm term => new UdcTerm([.. term.Parts, .. parts]),
        UdcGroup group => new UdcGroup(group.Before, group.Inner, new UdcTerm([.. group.After.Parts, .. parts])),
        UdcJoin { Sign: not UdcSign.Plus } join =>
            new UdcJoin(join.Sign, [.. join.Members.SkipLast(1), Extended(join.Members[^1], parts)]),
        _ => Extended(Bracketed(node), parts),
    };

    private void Add(string text)
    {
        if (new[] { UdcSign.Plus, UdcSign.Colon, UdcSign.DoubleColon }.Where(sign => UdcJoin.TextOf(sign) == text.Trim()).ToList()
            is [var given])
        {
            Qualify();
            _sign = _built is not null && _sign is null
                ? given
                : throw new VocabularyException($"The sign {text.Trim()} has no class before it. Put it between two classes.");
            return;
        }

        var node = Read(text);
        if (node is UdcJoin { Sign: UdcSign.Semicolon })
        {
            throw new VocabularyException($"The part {UdcNumber.Quote(text)} is several numbers. Give them one by one.");
        }

        if (_sign is null && AsAuxiliary(node) is { } auxiliary)
        {
            _auxiliaries.Add(auxiliary);
        }
        else
        {
            Join(node, _sign ?? UdcSign.Colon);
        }
    }

    private UdcTerm? AsAuxiliary(UdcNode node) => node switch
    {
        UdcTerm term when !term.Classes.Any() => term,
        UdcTerm { Parts: [{ Kind: UdcKind.Main } defining, { MayBelongToClass: true } ending] }
            when Qualified?.Classes.ToList() is [_, ..] classes
                && classes.TrueForAll(main => UdcConventions.Homes(main.Span, ending).Any(defining.Span.Contains))
                => new([ending]),
        _ => null,
    };

    private void Join(UdcNode node, UdcSign sign)
    {
        _sign = null;
        if (_built is null)
        {
            // Auxiliaries that came first wait for this class.
            _built = node;
            return;
        }

        Qualify();
        IEnumerable<UdcNode> Members(UdcNode side) => side switch
        {
            UdcJoin join when join.Sign == sign => join.Members,
            UdcJoin join when join.Sign < sign => [Bracketed(join)],
            _ => [side],
        };
        _built = new UdcJoin(sign, [.. Members(_built), .. Members(node)]);
    }

    private void Qualify()
    {
        if (_auxiliaries.Count > 0)
        {
            var ordered = _auxiliaries.OrderBy(term => _keepsOrder ? 0 : Rank(term.Parts[0])).DistinctBy(term => $"{term}");
            _built = Extended(_built ?? new UdcTerm([]), [.. ordered.SelectMany(term => term.Parts)]);
            _auxiliaries.Clear();
        }
    }
}
