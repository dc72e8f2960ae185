using OntologyHub.Vocabularies.Thesaurus.Names;

namespace OntologyHub.Vocabularies.Thesaurus.Indexes;

internal enum LineRole
{
    Descriptor,
    Ascriptor,

    /// <summary>A marked line of an entry.</summary>
    Link,

    /// <summary>A descriptor below the top of a tree.</summary>
    Branch,
}

internal readonly record struct IndexLine(LineRole Role, string Text);

/// <summary>Sets a scheme out as one of GOST 7.25's indexes.</summary>
internal sealed class ThesaurusIndex
{
    private readonly ThesaurusTerms _terms;
    private readonly IndexOptions _options;
    private readonly IReadOnlyList<IndexEntry> _entries;
    private readonly StringComparer _alphabet;
    private readonly NotationOrder _order;

    public ThesaurusIndex(Snapshot snapshot, string baseIri, Iri scheme, IndexOptions options, CancellationToken cancellation)
    {
        _terms = new ThesaurusTerms(baseIri);
        _options = options;
        var reader = new IndexEntries(snapshot, _terms, options);
        _entries = reader.Read(scheme, cancellation);
        _alphabet = reader.Alphabet;
        _order = NotationOrder.Of(snapshot, baseIri, scheme);
    }

    public bool IsEmpty => _entries.Count == 0;

    public IEnumerable<IndexLine> Entries() => _options.Kind == IndexKind.Alphabetical ? Alphabetical() : Hierarchical();

    public IEnumerable<string> Lines() => Entries().Select(line => line.Role == LineRole.Link ? "    " + line.Text : line.Text);

    private static string Coded(IndexEntry entry) => entry.Notation is null ? entry.Name : $"{entry.Notation} {entry.Name}";

    private IEnumerable<IndexEntry> InCodeOrder(IEnumerable<IndexEntry> entries) =>
        _order.Sort(entries, entry => entry.Notation ?? "");

    private string Mark(string russian, string english) =>
        Wording.LanguageOf(new Literal("", _options.Language)) == "ru" ? russian : english;

    private IEnumerable<IndexLine> Alphabetical()
    {
        var ascriptors = _entries.SelectMany(entry => entry.Synonyms.Select(synonym =>
            (Heading: new IndexLine(LineRole.Ascriptor, synonym),
                Lines: (IEnumerable<string>)[$"{Mark("См", "USE")}: {entry.Name}"])));
        return _entries.Select(entry => (Heading: new IndexLine(LineRole.Descriptor, entry.Name), Lines: LinesOf(entry)))
            .Concat(ascriptors)
            .OrderBy(entry => entry.Heading.Text, _alphabet)
            .SelectMany(entry => entry.Lines.Select(line => new IndexLine(LineRole.Link, line)).Prepend(entry.Heading));
    }

    private IEnumerable<string> LinesOf(IndexEntry entry)
    {
        if (entry.Notation is not null)
        {
            yield return $"{Mark("Код", "CC")}: {entry.Notation}";
        }

        if (entry.Category is not null)
        {
            var category = entry.Category == _terms.Purpose ? Mark("назначение", "purpose") : Mark("ИР", "resource");
            yield return $"{Mark("К", "SC")}: {category}";
        }

        foreach (var synonym in entry.Synonyms)
        {
            yield return $"{Mark("С", "UF")}: {synonym}";
        }

        foreach (var (link, target) in entry.Links)
        {
            yield return $"{Mark(link.Russian, link.English)}: {target.Name}";
        }
    }

    private IEnumerable<IndexLine> Hierarchical()
    {
        var expanded = new HashSet<IndexEntry>();
        var isTop = InCodeOrder(_entries).ToLookup(entry => !entry.Links.Exists(link => link.Link.LeadsUp));

        // A cycle has no top, so it starts from whichever of its members comes first.
        var starts = isTop[true].Concat(isTop[false].Where(entry => !expanded.Contains(entry) && IsOnCycle(entry)));
        foreach (var start in starts)
        {
            var waiting = new Stack<(IndexEntry Entry, int Depth)>([(start, 0)]);
            while (waiting.TryPop(out var next))
            {
                var children = next.Entry.Links.Where(link => link.Link.LeadsDown)
                    .Select(link => link.Target)
                    .Distinct()
                    .ToList();

                // A branch under several parents is spelt out once, or a polyhierarchy could grow without bound.
                var isFirst = expanded.Add(next.Entry);
                yield return new IndexLine(
                    next.Depth == 0 ? LineRole.Descriptor : LineRole.Branch,
                    string.Concat(Enumerable.Repeat(". ", next.Depth)) + Coded(next.Entry)
                        + (isFirst || children.Count == 0 ? "" : " …"));
                foreach (var child in isFirst ? InCodeOrder(children).Reverse() : [])
                {
                    waiting.Push((child, next.Depth + 1));
                }
            }
        }
    }

    private static bool IsOnCycle(IndexEntry entry)
    {
        var seen = new HashSet<IndexEntry>();
        var waiting = new Stack<IndexEntry>([entry]);
        while (!seen.Contains(entry) && waiting.TryPop(out var next))
        {
            foreach (var (_, parent) in next.Links.Where(link => link.Link.LeadsUp && seen.Add(link.Target)))
            {
                waiting.Push(parent);
            }
        }

        return seen.Contains(entry);
    }
}
