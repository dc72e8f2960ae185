using System.Text.RegularExpressions;
using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Thesaurus;
using OntologyHub.Vocabularies.Thesaurus.Indexes;

namespace OntologyHub.Vocabularies.Importing.Formats;

/// <summary>
/// GOST 7.25's alphabetical index: a term on its line, and under it lines that begin with a mark such as «С:» or «в».
/// </summary>
internal sealed partial class GostFormat(SourceFile file, Draft draft)
{
    private readonly IReadOnlyList<IndexLink> _links = IndexLink.All(new ThesaurusTerms(draft.Scheme.BaseIri));
    private readonly List<(Entry Entry, List<string> Descriptors)> _articles = [];
    private readonly HashSet<string> _lines = [.. file.Text.Split(['\n', '\r'], StringSplitOptions.TrimEntries)];
    private readonly string? _language = Languages.Of(file, file.Text.Split('\n', 5000), draft);

    public static bool Fits(SourceFile file)
    {
        var lines = file.Head.Split('\n', '\r').Where(line => line.Trim() != "").ToList();
        var marked = lines.Select(line => Marked().Match(line)).Where(line => line.Success).ToList();

        // «в городе» and «с прицепом» are as likely to be the items of a list.
        bool IsPlainPhrase(Match line) => line.Groups["mark"].Value.ToLowerInvariant() is "в" or "с" or "а"
            && !line.Value.Contains(':', StringComparison.Ordinal)
            && line.Groups["value"].Value.Any(char.IsLower)
            && !lines.Contains(line.Groups["value"].Value);

        return 5 * (marked.Count + lines.Count(Pointer().IsMatch)) >= lines.Count && !marked.TrueForAll(IsPlainPhrase);
    }

    public static void Read(SourceFile file, Draft draft) => new GostFormat(file, draft).Read();

    [GeneratedRegex(
        @"^(\s*(?<mark>см|с|в[рц]?|н[вчз]?|а(с[мх]?)?|к|зн|код|лп|п|use|uf|[bn]t[gp]?|rt[cs]?|sn|cc|sc|hp|po)\.?\s*:\s*"
        + @"|\s+(?<mark>см|с|в[рц]?|н[вч]?|а(с[мх]?)?|лп|use|uf|[bn]t[gp]?|rt|sn)\.?\s+"
        + @"|(?-i:(?<mark>см|с|в[рц]?|н[вч]?|а|USE|UF|[BN]T[GP]?|RT|SN))\.?\s+)(?<value>\S.*)$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant, matchTimeoutMilliseconds: 1000)]
    private static partial Regex Marked();

    /// <summary>An ascriptor and its descriptor on one line. A digit before «см» makes it centimetres.</summary>
    [GeneratedRegex(
        @"^(?<term>\S.*?[\p{L})])\s+([-–—]\s+)?([сС]м(\.?:|\.)?|USE)\s+(?<value>\p{L}.*)$",
        RegexOptions.ExplicitCapture, matchTimeoutMilliseconds: 1000)]
    private static partial Regex Pointer();

    private void Read()
    {
        var lines = file.Text.ReplaceLineEndings("\n").Split('\n');
        var margin = lines.Where(line => line.Trim() != "").Select(Outline.Indentation).DefaultIfEmpty().Min();
        var withMarks = Array.FindAll(lines, Marked().IsMatch);
        var hasColons = 2 * withMarks.Count(line => line.Contains(':', StringComparison.Ordinal)) > withMarks.Length;
        string? mark = null;
        foreach (var (index, line) in lines.Index().Where(line => line.Item.Trim() != ""))
        {
            var (place, marked) = (new Place(file.Name, "line", index + 1), Marked().Match(line));
            var isIndented = Outline.Indentation(line) > margin;
            var isMarked = marked.Success
                && (!hasColons || line[..marked.Groups["value"].Index].Contains(':', StringComparison.Ordinal));
            mark = isMarked ? marked.Groups["mark"].Value.ToUpperInvariant() : isIndented ? mark : null;
            if (mark is null)
            {
                var pointer = Pointer().Match(line.Trim());
                _articles.Add((new Entry(place) { IsPlaced = true }, []));
                _articles[^1].Entry.Say(Skos.PrefLabel, pointer.Success ? pointer.Groups["term"].Value : line, _language);
                if (pointer.Success)
                {
                    Take("СМ", pointer.Groups["value"].Value);
                }
            }
            else if (_articles.Count == 0)
            {
                draft.LeaveOut(place, $"The line {Tidy.Quote(line.Trim())} stands before any term.");
            }
            else
            {
                Take(mark, isMarked ? marked.Groups["value"].Value : line);
            }
        }

        AddDescriptors();
    }

    private void Take(string mark, string text)
    {
        var (entry, descriptors) = _articles[^1];
        var link = _links.FirstOrDefault(link => link.English == mark
            || link.Russian.Equals(mark == "АС" ? "А" : mark, StringComparison.OrdinalIgnoreCase));

        // A semicolon separates terms, unless it is part of one.
        var values = _lines.Contains(text.Trim())
            ? [text.Trim()]
            : text.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        switch (mark)
        {
            case "КОД" or "CC":
                entry.Code = Tidy.Text(text);
                break;
            case "СМ" or "USE":
                descriptors.AddRange(values);
                break;
            case "С" or "UF":
                Array.ForEach(values, synonym => entry.Say(Skos.AltLabel, synonym, _language));
                break;
            case "К" or "SC":
                entry.Say(Skos.Note, $"{mark}: {text}", _language);
                break;
            case var _ when link is not null:
                Array.ForEach(values, target => Link(entry, link, target));
                break;
            default:
                entry.Say(Skos.ScopeNote, text, _language);
                break;
        }
    }

    private static void Link(Entry entry, IndexLink link, string target)
    {
        entry.Refer(link.LeadsDown ? link.Inverse : link.Property, target, link.LeadsDown);
        if (link.General is not null)
        {
            entry.Refer(link.LeadsDown ? Skos.Broader : link.General, target, link.LeadsDown);
        }
    }

    /// <summary>An ascriptor becomes a synonym. A term that is only ever a link's target is a descriptor all the same.</summary>
    private void AddDescriptors()
    {
        var byName = new Dictionary<string, Entry>(StringComparer.OrdinalIgnoreCase);
        Entry Descriptor(string name, Entry source)
        {
            if (!byName.TryGetValue(Tidy.Text(name), out var entry))
            {
                draft.Entries.Add(byName[Tidy.Text(name)] = entry = new Entry(source.Place) { IsPlaced = true });
                entry.Say(Skos.PrefLabel, name, _language);
            }

            return entry;
        }

        var descriptors = _articles.FindAll(article => article.Descriptors.Count == 0).ConvertAll(article => article.Entry);
        descriptors.ForEach(entry => byName.TryAdd(entry.Name?.Lexical ?? "", entry));
        draft.Entries.AddRange(descriptors);
        descriptors.ForEach(entry => entry.References.ForEach(link => Descriptor(link.Target, entry)));
        var pointers = _articles.SelectMany(article => article.Descriptors, (article, name) => (article.Entry, name));
        foreach (var (ascriptor, name) in pointers)
        {
            var descriptor = Descriptor(name, ascriptor);
            descriptor.Facts.AddRange(
                ascriptor.Facts.Select(fact => fact.Property == Skos.PrefLabel ? (Skos.AltLabel, fact.Value) : fact));
            descriptor.References.AddRange(ascriptor.References);
        }
    }
}
