namespace OntologyHub.Vocabularies.Udc;

/// <summary>Gives the parts of numbers their concepts and captions in the scheme udc. It serves one thread.</summary>
internal sealed class UdcDecoder
{
    private readonly Snapshot _snapshot;
    private readonly Scheme _scheme;
    private readonly IReadOnlyList<string> _languages;
    private readonly UdcTables _tables;
    private readonly ConceptFinder _concepts;

    public UdcDecoder(Snapshot snapshot, string baseIri, IReadOnlyList<string> languages)
    {
        (_snapshot, _scheme, _languages) = (snapshot, Scheme.Named(baseIri, "udc"), languages);
        (_tables, _concepts) = (UdcTables.Of(snapshot, _scheme), new ConceptFinder(snapshot, _scheme));
    }

    public static string NameOf(UdcKind kind) => kind.ToString().ToLowerInvariant();

    public UdcDecoding Decode(UdcNumber number) => new(number.Input, number.IsValid, [.. Parts(number)], number.Error?.ToString())
    {
        Position = number.Error?.Position,
        Number = $"{number}",
        Label = number.Parts.Skip(1).Any() ? WholeCaption($"{number}") : null,
    };

    public IEnumerable<DecodedPart> Parts(UdcNumber number) => Parts(number.Root);

    /// <summary>Splits a number into classes of the tables: for each main class, itself or its nearest loaded ancestor.</summary>
    public IEnumerable<DecodedPart> Classes(UdcNumber number) =>
        number.Root.Classes.DistinctBy(part => part.Span).Select(part => Decode(part, classes: [], chain: null));

    private IEnumerable<DecodedPart> Parts(UdcNode node) => node switch
    {
        UdcJoin join => join.Members.SelectMany(Parts),
        UdcGroup group => [.. Parts(group.Before, group), .. Parts(group.Inner), .. Parts(group.After, group)],
        _ => Parts((UdcTerm)node, node),
    };

    /// <param name="owner">What holds the classes to which the term's auxiliaries apply.</param>
    private IEnumerable<DecodedPart> Parts(UdcTerm term, UdcNode owner)
    {
        var classes = owner.Classes.Select(main => main.Span).ToList();
        var chain = "";
        foreach (var part in term.Parts)
        {
            chain += part.Written;
            yield return Decode(part, classes, owner == term ? chain : null);
        }
    }

    /// <param name="chain">The term up to the end of this part. A table may print it whole, as it does 616-006.04.</param>
    private DecodedPart Decode(UdcPart part, List<UdcSpan> classes, string? chain)
    {
        var isOwn = part is { Kind: UdcKind.Common, Span.Table: UdcTable.Hyphen }
            && classes.Count > 0 && classes.TrueForAll(_tables.HasOwnHyphenSeries);
        var kind = isOwn ? UdcKind.Special : part.Kind;
        foreach (var (entry, isExact) in Candidates(part with { Kind = kind }, classes, chain))
        {
            var concept = _concepts.View(entry.Concept);
            if (concept.Name(_languages) is { } name)
            {
                return new DecodedPart(NameOf(kind), part.Notation, name.Lexical)
                {
                    Concept = concept.Id,
                    Ancestor = isExact ? null : entry.Notation,
                    ReplacedBy = concept.IsExcluded
                        ? [.. ConceptFinder.Successors(concept).Select(next => next.Notation ?? next.Id)]
                        : null,
                };
            }
        }

        return new DecodedPart(NameOf(kind), part.Notation, Label: null);
    }

    /// <summary>The entries that could caption a part, the best first.</summary>
    private IEnumerable<(UdcEntry Entry, bool IsExact)> Candidates(UdcPart part, List<UdcSpan> classes, string? chain)
    {
        IEnumerable<(UdcEntry, bool)> Printed(string? number) =>
            number is not null && _tables.Find(number) is { } entry ? [(entry, true)] : [];
        IEnumerable<(UdcEntry Entry, bool IsExact)> Marked(IEnumerable<(UdcSpan Span, UdcEntry Entry)> found) =>
            found.Select(each => (each.Entry, part.Spans is [var only] && only == each.Span));

        var inClass = Marked(classes.SelectMany(main => _tables.AtOrAbove(main, part)));
        var common = Marked(_tables.AtOrAbove(part.Span));
        return part.Kind switch
        {
            UdcKind.Special or UdcKind.Other => Printed(chain).Concat(inClass),
            UdcKind.Name => Printed(chain),

            // A common auxiliary that a class prints as an example is a caption only where the common table is not loaded.
            UdcKind.Common => common.Concat(inClass.Where(found => found.IsExact && !IsCompound(found.Entry)))
                .OrderByDescending(found => found.IsExact),
            _ => Printed(part.Notation).Concat(common),
        };
    }

    private bool IsCompound(UdcEntry entry) => _concepts.View(entry.Concept).IsA(_scheme.Term("CompoundNumber"));

    /// <summary>A library's own word goes before the scheme's.</summary>
    private string? WholeCaption(string number) => WorkingTable.EntriesFor(_snapshot, _scheme.BaseIri, number)
        .Concat(_tables.Find(number) is { } entry ? [_concepts.View(entry.Concept)] : [])
        .Select(concept => concept.Name(_languages)?.Lexical)
        .FirstOrDefault(caption => caption is not null);
}
