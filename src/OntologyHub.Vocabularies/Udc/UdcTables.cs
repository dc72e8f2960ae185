namespace OntologyHub.Vocabularies.Udc;

/// <summary>A concept of the scheme udc, with its code as the table prints it.</summary>
internal sealed record UdcEntry(Term Concept, string Notation);

/// <summary>The codes of the scheme udc as it is loaded, filed by what they mean. It never changes once it is read.</summary>
internal sealed class UdcTables
{
    /// <summary>The tables seldom change, and reading a full edition is too much work for each number.</summary>
    private static UdcTables? s_latest;

    private readonly (Iri Graph, GraphSummary? State) _source;
    private readonly Dictionary<string, UdcEntry> _byNumber = [];
    private readonly UdcSpanIndex<UdcEntry> _codes = new();
    private readonly UdcSpanIndex<ClassAuxiliaries> _auxiliaries = new();

    private UdcTables(Snapshot snapshot, Iri graph)
    {
        _source = (graph, snapshot.FindGraph(graph));
        var entries = from quad in snapshot.MatchQuads(null, Skos.Notation, null)
                      where quad.Graph == graph && quad.Object is Literal
                      select new UdcEntry(quad.Subject, ((Literal)quad.Object).Lexical);
        foreach (var entry in entries.OrderBy(entry => entry.Notation, StringComparer.Ordinal))
        {
            Add(entry, UdcNumber.Parse(entry.Notation));
        }
    }

    public static UdcTables Of(Snapshot snapshot, Scheme scheme) =>
        s_latest is { } latest && latest._source == (scheme.Graph, snapshot.FindGraph(scheme.Graph))
            ? latest
            : s_latest = new UdcTables(snapshot, scheme.Graph);

    /// <param name="number">In the standard form.</param>
    public UdcEntry? Find(string number) => _byNumber.GetValueOrDefault(number);

    /// <summary>A class or a common auxiliary if it is loaded, and then its loaded ancestors.</summary>
    public IEnumerable<(UdcSpan Span, UdcEntry Entry)> AtOrAbove(UdcSpan span) => _codes.AtOrAbove(span);

    /// <summary>The same for an auxiliary of a class, in the nearest class that defines it, and then further up.</summary>
    public IEnumerable<(UdcSpan Span, UdcEntry Entry)> AtOrAbove(UdcSpan main, UdcPart auxiliary) =>
        UdcConventions.Homes(main, auxiliary).SelectMany(_auxiliaries.AtOrAbove)
            .SelectMany(home => home.Value.Entries.AtOrAbove(auxiliary.Span));

    /// <summary>Whether -02/-05 after this class are special auxiliaries, and not the common ones.</summary>
    public bool HasOwnHyphenSeries(UdcSpan main) =>
        UdcConventions.HasOwnHyphenSeries(main) || _auxiliaries.AtOrAbove(main).Any(home => home.Value.HasOwnHyphenSeries);

    private void Add(UdcEntry entry, UdcNumber number)
    {
        _byNumber.TryAdd($"{number}", entry);
        switch (number.IsValid ? (number.Root as UdcTerm)?.Parts : null)
        {
            case [{ Spans: [var span] }]:
                _codes.GetOrAdd(span, () => entry);
                break;
            case [{ Kind: UdcKind.Main } main, { MayBelongToClass: true } auxiliary]:
                var home = _auxiliaries.GetOrAdd(main.Span, () => new ClassAuxiliaries());
                home.Entries.GetOrAdd(auxiliary.Span, () => entry);

                // Tables also print common auxiliaries as examples, such as 366-053.2. Only -00, -01 or -06/-09 shows a series.
                home.HasOwnHyphenSeries |= auxiliary is { Kind: UdcKind.Special, Notation: ['-', '0', ..] };
                break;
        }
    }

    private sealed class ClassAuxiliaries
    {
        public UdcSpanIndex<UdcEntry> Entries { get; } = new();

        public bool HasOwnHyphenSeries { get; set; }
    }
}
