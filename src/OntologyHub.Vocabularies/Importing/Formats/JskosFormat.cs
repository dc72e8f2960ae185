using System.Globalization;
using System.Text.Json;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Importing.Formats;

/// <summary>JSKOS concepts and concept schemes, as an array or one a line. They keep their IRIs.</summary>
internal sealed class JskosFormat(SourceFile file, Draft draft)
{
    private static readonly Dictionary<string, Iri> Texts = Skos.TextProperties.ToDictionary(Skos.NameOf);

    private static readonly Dictionary<string, Iri> Dates =
        new() { ["created"] = DcTerms.Created, ["modified"] = DcTerms.Modified, ["issued"] = DcTerms.Issued };

    private static readonly Dictionary<string, Iri> Links = new()
    {
        ["type"] = RdfNs.Type,
        ["inScheme"] = Skos.InScheme,
        ["topConceptOf"] = Skos.TopConceptOf,
        ["subject"] = DcTerms.Subject,
        ["url"] = Rdfs.SeeAlso,
        ["publisher"] = new(DcTerms.Namespace + "publisher"),
        ["creator"] = new(DcTerms.Namespace + "creator"),
        ["license"] = new(DcTerms.Namespace + "license"),
    };

    private readonly SortedSet<string> _unread = new(StringComparer.Ordinal);
    private int _count;

    public static bool Fits(SourceFile file) => JsonFile.IsOne(file)
        && file.Head.Contains("\"prefLabel\"", StringComparison.Ordinal)
        && (file.Head.Contains("\"uri\"", StringComparison.Ordinal)
            || file.Head.Contains("\"notation\"", StringComparison.Ordinal));

    public static void Read(SourceFile file, Draft draft)
    {
        var format = new JskosFormat(file, draft);
        foreach (var item in JsonFile.Read(file, draft.LeaveOut).SelectMany(value => value.Items()))
        {
            format.ReadItem(item, parent: null);
        }


        if (format._unread.Count > 0)
        {
            draft.Problems.Add($"{file.Name}: These fields are not imported: {Tidy.Some(format._unread.Select(Tidy.Quote))}.");
        }
    }

    private static string? TargetOf(JsonElement link) =>
        link.Text() ?? link.Member("uri").Text() ?? link.Member("notation").Items().FirstOrDefault().Text();

    private static IEnumerable<Literal> InLanguages(JsonElement map) => map.Text() is { } plain
        ? [new Literal(plain)]
        : from member in map.Members()
          where !member.Name.EndsWith('-')
          from text in member.Value.Items()
          select Tidy.Literal(text.Text() ?? "", member.Name == "und" ? null : Languages.Tag(member.Name));

    private static Exclusion ExclusionOf(JsonElement item) => new(
        item.Member("endDate").Text() is { Length: >= 4 } date && date[..4].All(char.IsAsciiDigit) ? date[..4] : null,
        item.Member("_exclusionReason").Text(),
        [.. item.Member("replacedBy").Items().Select(TargetOf).OfType<string>()]);

    private void ReadItem(JsonElement item, Entry? parent)
    {
        var entry = new Entry(new Place(file.Name, "item", ++_count)) { Parent = parent, IsPlaced = true };
        var isScheme = item.Member("type").Items().Any(type => type.Text() == Skos.ConceptScheme.Value)
            || item.Member("topConcepts").ValueKind == JsonValueKind.Array
            || item.Member("concepts").ValueKind == JsonValueKind.Array;

        if (!isScheme)
        {
            draft.Entries.Add(entry);
        }

        var isExcluded = item.Member("deprecated").Text() == "true" || item.Member("replacedBy").Items().Any();
        foreach (var member in item.Members().Where(member => !(isExcluded && member.Name is "endDate" or "_exclusionReason")))
        {
            ReadField(entry, member.Name, member.Value, isScheme);
        }

        entry.Exclusion = isExcluded ? ExclusionOf(item) : null;

        foreach (var (property, value) in isScheme ? entry.Facts.Append((RdfNs.Type, Skos.ConceptScheme)) : [])
        {
            draft.Triples.Add(new Quad(entry.Iri ?? draft.Scheme.Iri, property, value));
        }
    }

    private void ReadField(Entry entry, string name, JsonElement value, bool isScheme)
    {
        var items = value.Items().ToList();
        switch (name)
        {
            case "uri" or "notation" or "identifier":
                ReadIdentity(entry, name, [.. items.Select(item => item.Text()).OfType<string>()], isScheme);
                break;
            case "broader" or "related":
                items.ForEach(link => entry.Refer(name == "broader" ? Skos.Broader : Skos.Related, TargetOf(link)));
                break;
            case "narrower" or "topConcepts" or "concepts":
                items.FindAll(link => link.Member("prefLabel").Members().Any())
                    .ForEach(link => ReadItem(link, isScheme ? null : entry));
                items.ForEach(link => entry.Refer(Skos.Broader, TargetOf(link), isReverse: true));
                break;
            case var _ when Texts.TryGetValue(name, out var property):
                InLanguages(value).ToList().ForEach(text => entry.Say(property, text.Lexical, text.Language));
                break;
            case var _ when Dates.TryGetValue(name, out var property) && value.Text() is { } date:
                var isDay = DateOnly.TryParseExact(date, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _);
                entry.Facts.Add((property, isDay ? new Literal(date, Xsd.Date) : new Literal(date)));
                break;
            case var _ when Links.TryGetValue(name, out var property):
                entry.Facts.AddRange(items.SelectMany(Values).Select(target => (property, target)));
                break;
            case not ("@context" or "ancestors" or "deprecated" or "replacedBy") when items.Count > 0:
                _unread.Add(name);
                break;
        }

        static IEnumerable<Term> Values(JsonElement link) =>
            TargetOf(link) is { } iri && IriReference.IsValid(iri) ? [new Iri(iri)] : InLanguages(link.Member("prefLabel"));
    }

    private void ReadIdentity(Entry entry, string name, List<string> values, bool isScheme)
    {
        switch (name, values)
        {
            case ("uri", [var iri]) when IriReference.IsValid(iri):
                entry.Iri = new Iri(iri);
                break;
            case ("uri", [var key]):
                entry.Key = key;
                draft.Problems.Add($"{entry.Place}: {Tidy.Quote(key)} is not an IRI, so the concept gets one of the hub's.");
                break;
            default:
                var isCoded = name == "notation" && !isScheme && values.Count > 0;
                entry.Code = isCoded ? values[0] : entry.Code;
                values.Skip(isCoded ? 1 : 0).ToList().ForEach(other => entry.Say(DcTerms.Identifier, other, null));
                break;
        }
    }
}
