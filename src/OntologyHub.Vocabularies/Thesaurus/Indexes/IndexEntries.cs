using OntologyHub.Vocabularies.Thesaurus.Names;

namespace OntologyHub.Vocabularies.Thesaurus.Indexes;

/// <summary>A descriptor as an index shows it.</summary>
/// <param name="category">hub:ResourceType or hub:Purpose; null in a scheme that has no categories.</param>
internal sealed class IndexEntry(string name, string? notation, IReadOnlyList<string> synonyms, Iri? category)
{
    public string Name => name;

    public string? Notation => notation;

    public IReadOnlyList<string> Synonyms => synonyms;

    public Iri? Category => category;

    public List<(IndexLink Link, IndexEntry Target)> Links { get; } = [];
}

/// <summary>Reads the part of a scheme that one level of detail shows.</summary>
internal sealed class IndexEntries(Snapshot snapshot, ThesaurusTerms terms, IndexOptions options)
{
    public StringComparer Alphabet { get; } = LanguageChoice.Alphabet(options.Language);

    /// <summary>The descriptors that are in use, in the order of the alphabet, each with its links in order.</summary>
    public IReadOnlyList<IndexEntry> Read(Iri scheme, CancellationToken cancellation)
    {
        var concepts = new List<(Statements Concept, IndexEntry Entry)>();
        foreach (var concept in Members(scheme, cancellation).Select(member => new Statements(snapshot, member)).Where(IsShown))
        {
            cancellation.ThrowIfCancellationRequested();
            concepts.Add((concept, EntryOf(concept)));
        }

        concepts = concepts.OrderBy(pair => pair.Entry.Name, Alphabet)
            .ThenBy(pair => pair.Concept.Subject.ToString(), StringComparer.Ordinal)
            .ToList();
        var place = concepts.Index().ToDictionary(pair => pair.Item.Concept.Subject, pair => pair.Index);
        var kinds = IndexLink.All(terms).Where(link => link.From <= options.Detail).ToList();
        var links = ReadLinks([.. concepts.Select(pair => pair.Concept)], place, kinds);
        if (options.Detail == Detail.Hierarchy)
        {
            KeepOneParent(links, child =>
                concepts[child].Concept.Values(terms.BaseType).Select(type => place.GetValueOrDefault(type, -1)));
        }

        foreach (var link in links.OrderBy(link => kinds.IndexOf(link.Kind)).ThenBy(link => link.To))
        {
            concepts[link.From].Entry.Links.Add((link.Kind, concepts[link.To].Entry));
        }

        return [.. concepts.Select(pair => pair.Entry)];
    }

    /// <summary>Each link from both its ends, whichever end states it.</summary>
    private static HashSet<Link> ReadLinks(List<Statements> concepts, Dictionary<Term, int> place, List<IndexLink> kinds)
    {
        var byProperty = kinds.ToDictionary(kind => kind.Property);
        var links = new HashSet<Link>();
        foreach (var (from, concept) in concepts.Index())
        {
            foreach (var kind in kinds)
            {
                foreach (var to in concept.Values(kind.Property).Where(place.ContainsKey).Select(target => place[target]))
                {
                    links.Add(new Link(from, kind, to));
                    links.Add(new Link(to, byProperty[kind.Inverse], from));
                }
            }
        }

        var refined = links.Where(link => link.Kind.General is not null).ToList();
        links.ExceptWith(refined.Select(link => link with { Kind = byProperty[link.Kind.General!] }));
        return links;
    }

    /// <summary>A classification table puts a twin under its carrier, not under the type that it comes from.</summary>
    private static void KeepOneParent(HashSet<Link> links, Func<int, IEnumerable<int>> baseTypesOf)
    {
        var parents = links.Where(link => link.Kind.LeadsUp).GroupBy(link => link.From, link => link.To).ToDictionary(
            child => child.Key, child => child.OrderBy(baseTypesOf(child.Key).Contains).ThenBy(parent => parent).First());
        links.RemoveWhere(link => link.Kind.LeadsUp ? parents[link.From] != link.To : parents[link.To] != link.From);
    }

    private HashSet<Term> Members(Iri scheme, CancellationToken cancellation)
    {
        var members = snapshot.Match(null, Skos.InScheme, scheme).Concat(snapshot.Match(null, Skos.TopConceptOf, scheme))
            .Select(quad => quad.Subject)
            .Concat(snapshot.Match(scheme, Skos.HasTopConcept, null).Select(quad => quad.Object))
            .ToHashSet();

        // The concepts of an imported SKOS file name their publisher's scheme, not the hub's.
        if (Scheme.All(snapshot, terms.BaseIri).FirstOrDefault(own => own.Iri == scheme) is { } imported)
        {
            members.UnionWith(SchemeContent.Read(snapshot, imported, cancellation).Concepts.Keys);
        }

        // The purposes are a scheme of their own, and a category of the thesaurus.
        if (options.Detail == Detail.Categories && members.Overlaps(Instances(terms.ResourceType)))
        {
            members.UnionWith(Instances(terms.Purpose));
        }

        return members;
    }

    private IEnumerable<Term> Instances(Iri type) => snapshot.Match(null, RdfNs.Type, type).Select(quad => quad.Subject);

    private bool IsShown(Statements concept) =>
        !concept.Affirming(Owl.Deprecated).Any()
        && !concept.Has(Skos.Member)
        && (options.Detail is Detail.Compounds or Detail.Associations
            || !(concept.IsA(terms.CompoundClass) || snapshot.Match(null, terms.GeneralisingClass, concept.Subject).Any()));

    private IndexEntry EntryOf(Statements concept)
    {
        var language = Wording.LanguageOf(new Literal("", options.Language));
        var notation = concept.Literals(Skos.Notation).FirstOrDefault()?.Lexical;
        var label = Labels(concept, Skos.PrefLabel, SkosXl.PrefLabel)
            .OrderByDescending(text => string.Equals(text.Language, options.Language, StringComparison.OrdinalIgnoreCase))
            .ThenByDescending(text => Wording.LanguageOf(text) == language)
            .ThenByDescending(text => text.Language is null)
            .ThenBy(text => text.Language, StringComparer.Ordinal)
            .FirstOrDefault();
        var isForeign = label?.Language is not null && Wording.LanguageOf(label) != language;
        var name = label is null ? notation ?? $"{concept.Subject}" : OneLine(label) + (isForeign ? $" ({label.Language})" : "");
        var synonyms = Labels(concept, Skos.AltLabel, SkosXl.AltLabel)
            .Where(text => options.Detail >= Detail.Synonyms && (text.Language is null || Wording.LanguageOf(text) == language))
            .Select(OneLine)
            .Distinct(StringComparer.Ordinal)
            .Order(Alphabet);
        var category = options.Detail == Detail.Categories ? Array.Find([terms.ResourceType, terms.Purpose], concept.IsA) : null;
        return new IndexEntry(name, label is null ? null : notation, [.. synonyms], category);
    }

    /// <summary>A line break in a name would start a false entry.</summary>
    private static string OneLine(Literal text) =>
        string.Join(' ', text.Lexical.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private IEnumerable<Literal> Labels(Statements concept, Iri plain, Iri extended) => concept.Literals(plain).Concat(
        concept.Values(extended).SelectMany(label => new Statements(snapshot, label).Literals(SkosXl.LiteralForm)));

    /// <summary>Its ends are places in the alphabet.</summary>
    private readonly record struct Link(int From, IndexLink Kind, int To);
}
