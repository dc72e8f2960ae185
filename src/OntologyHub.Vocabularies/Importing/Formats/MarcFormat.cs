using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Marc;

namespace OntologyHub.Vocabularies.Importing.Formats;

/// <summary>MARC 21 classification and authority records, in MARCXML or ISO 2709.</summary>
internal sealed class MarcFormat(Draft draft)
{
    private static readonly Dictionary<string, Iri> Notes = new()
    {
        ["253"] = Skos.Note,
        ["260"] = Skos.Note,
        ["353"] = Skos.Note,
        ["360"] = Skos.Note,
        ["667"] = Skos.EditorialNote,
        ["670"] = Skos.Note,
        ["677"] = Skos.Definition,
        ["678"] = Skos.Note,
        ["680"] = Skos.ScopeNote,
        ["681"] = Skos.Example,
        ["682"] = Skos.ChangeNote,
        ["683"] = Skos.EditorialNote,
        ["684"] = Skos.Note,
        ["685"] = Skos.HistoryNote,
        ["688"] = Skos.HistoryNote,
    };

    /// <summary>They describe the record, not its concept.</summary>
    private static readonly string[] Housekeeping = ["001", "003", "005", "008", "040", "042", "084"];

    private readonly SortedSet<string> _unread = new(StringComparer.Ordinal);
    private string? _language;

    public static bool Fits(SourceFile file) =>
        IsIso2709(file) || (!SkosFormat.Fits(file) && XmlFile.Mentions(file, "datafield"));

    public static void Read(SourceFile file, Draft draft)
    {
        var records = IsIso2709(file)
            ? file.Text.Split('\u001D').Select(text => text.TrimStart('\r', '\n')).Where(text => text.Trim() != "")
                .Select(MarcRecord.FromIso2709).ToList()
            : [.. XmlFile.Read(file).SelectMany(root => root.DescendantsAndSelf())
                .Where(element => element.Is("record") && element.Children("datafield").Any()).Select(MarcRecord.FromXml)];
        var stated = records.ConvertAll(
            record => Languages.Tag(record?["040"].FirstOrDefault()?['b'] ?? record?["084"].FirstOrDefault()?['e']));
        var common = file.StatedLanguage ?? stated.Find(tag => tag is not null)
            ?? Languages.Of(file, records.SelectMany(record => record?.Fields ?? []).Where(field => field.Tag[0] == '1')
                .Select(Heading), draft);
        var format = new MarcFormat(draft);
        foreach (var (index, record) in records.Index())
        {
            format._language = file.StatedLanguage ?? stated[index] ?? common;
            format.ReadRecord(record, new Place(file.Name, "record", index + 1));
        }

        if (format._unread.Count > 0)
        {
            draft.Problems.Add($"{file.Name}: These fields are not imported: {string.Join(", ", format._unread)}.");
        }
    }

    private static bool IsIso2709(SourceFile file) => file.Bytes.Length > 36
        && !file.Bytes.AsSpan(0, 5).ContainsAnyExceptInRange((byte)'0', (byte)'9') && file.Bytes.AsSpan().Contains((byte)0x1E);

    /// <summary>Subdivisions follow a heading after two hyphens.</summary>
    private static string Heading(MarcField field) => string.Concat(field.Subfields
        .Where(part => char.IsAsciiLetter(part.Code) && part.Code is not ('w' or 'i'))
        .Select((part, index) => (index == 0 ? "" : part.Code is 'v' or 'x' or 'y' or 'z' ? "--" : " ") + part.Text.Trim()));

    /// <summary>A number is $a or $e. The $z before it names its table, and a $c or $f after it ends a span.</summary>
    private static string? Number(MarcField field, char start, char end)
    {
        var parts = field.Subfields.ToList();
        var at = parts.FindLastIndex(part => part.Code == start);
        var table = at > 0 && parts[at - 1].Code == 'z' ? $"T{parts[at - 1].Text.Trim()}--" : "";
        return at < 0 ? null : table + parts[at].Text.Trim()
            + (parts.ElementAtOrDefault(at + 1) is var next && next.Code == end ? $"-{next.Text.Trim()}" : "");
    }

    /// <summary>A control number comes after its agency's code in brackets.</summary>
    private static string? Target(MarcField field) =>
        field['0'] is { } id ? id[(id.StartsWith('(') ? id.IndexOf(')', StringComparison.Ordinal) + 1 : 0)..] : null;

    private void ReadRecord(MarcRecord? record, Place place)
    {
        var heading = record?.Fields.FirstOrDefault(field => field.Tag[0] == '1');
        if (record is null || heading is null || record.Kind is not ('w' or 'z' or ' '))
        {
            draft.LeaveOut(place, record is null ? "The record is damaged: its directory does not match its fields."
                : "This is no MARC 21 classification or authority record with a heading.");
            return;
        }

        var isClass = heading.Tag == "153";
        var entry = new Entry(place) { IsPlaced = !isClass, Key = isClass ? null : record.Control("001")?.Trim() };
        entry.Exclusion = record.Leader is [_, _, _, _, _, 'd' or 'o' or 's' or 'x', ..] ? new Exclusion(null, null, []) : null;
        if (isClass)
        {
            entry.Code = Number(heading, 'a', 'c');
            entry.Refer(Skos.Broader, Number(heading, 'e', 'f'));
        }

        entry.Say(Skos.PrefLabel, isClass ? heading.All('j').LastOrDefault() : Heading(heading), LanguageOf(heading));
        foreach (var field in record.Fields.Where(field => field != heading && !Housekeeping.Contains(field.Tag)))
        {
            ReadField(entry, field, isClass);
        }

        draft.Entries.Add(entry);
    }

    private string? LanguageOf(MarcField field) =>
        field.All('9').Select(text => text.StartsWith("language=", StringComparison.Ordinal) ? Languages.Tag(text[9..]) : null)
            .FirstOrDefault(tag => tag is not null) ?? _language;

    private void ReadField(Entry entry, MarcField field, bool isClass)
    {
        var relation = field['w']?.FirstOrDefault();
        switch (field.Tag)
        {
            case "024" when field['2'] == "uri" && field['a'] is { } iri && IriReference.IsValid(iri):
                entry.Iri = new Iri(iri);
                break;
            case "010" or "016" or "024" or "035":
                entry.Say(DcTerms.Identifier, field['a'], null);
                break;
            case "065" when field['2'] == "local":
                entry.Code = field['a'];
                break;
            case ['4' or '5', _, _] when field['4'] == DcTerms.IsReplacedBy.Value:
                entry.Exclusion =
                    new Exclusion(null, null, [.. entry.Exclusion?.Replacements ?? [], Target(field) ?? field['a'] ?? ""]);
                break;
            case ['7', _, _] when field['4'] == Skos.PrefLabel.Value:
                entry.Say(Skos.PrefLabel, Heading(field), LanguageOf(field));
                break;
            case ['4', _, _] when !isClass:
            case ['7', '0' or '1' or '2' or '3' or '4' or '5', _] when isClass:
                entry.Say(Skos.AltLabel, Heading(field), LanguageOf(field));
                break;
            case ['7', _, _] when field.All('0').Where(IriReference.IsValid).ToList() is [_, ..] matches:
                var type = Skos.MappingProperties.FirstOrDefault(match => match.Value == field['4'])
                    ?? Skos.MappingProperties[^1];
                entry.Facts.AddRange(matches.Select(match => (type, (Term)new Iri(match))));
                break;
            case ['5', _, _] when !isClass || (field.Tag == "553" && relation is 'g' or 'l'):
                var target = isClass ? Number(field, 'a', 'c') : Target(field) ?? Heading(field);
                entry.Refer(relation is 'g' or 'h' ? Skos.Broader : Skos.Related, target, isReverse: relation == 'h');
                break;
            case var tag when Notes.TryGetValue(tag, out var note):
                var parts = field.Subfields.Where(part => char.IsAsciiLetter(part.Code)).Select(part => part.Text);
                entry.Say(note, string.Join(' ', parts), LanguageOf(field));
                break;
            default:
                _unread.Add(field.Tag);
                break;
        }
    }
}
