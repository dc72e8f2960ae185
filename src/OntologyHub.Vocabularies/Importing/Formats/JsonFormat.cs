using System.Text.Json;
using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Importing.Tables;

namespace OntologyHub.Vocabularies.Importing.Formats;

/// <summary>
/// JSON maps from codes to names or to objects, and lists of objects, flat or nested. Names are read as headers are.
/// </summary>
internal sealed class JsonFormat(SourceFile file, Draft draft)
{
    private static readonly string[] Nesting =
        ["children", "items", "narrower", "nodes", "childs", "sub", "subs", "subrubrics", "дети", "подрубрики"];

    private readonly Dictionary<string, Column> _columns = [];
    private readonly SortedSet<string> _unread = new(StringComparer.Ordinal);
    private readonly List<Entry> _entries = [];
    private bool _isPlaced;

    public static void Read(SourceFile file, Draft draft) => new JsonFormat(file, draft).Read();

    private static bool IsNesting(string name) => Nesting.Contains(name, StringComparer.OrdinalIgnoreCase);

    private static bool IsComplex(JsonElement value) => value.ValueKind is JsonValueKind.Object or JsonValueKind.Array;

    private void Read()
    {
        var values = JsonFile.Read(file, draft.LeaveOut);
        values.ForEach(value => ReadLevel(values.Count == 1 ? Unwrapped(value) : value, parent: null));
        var language = _entries.Exists(entry => entry.Name is { Language: null })
            ? Languages.Of(file, _entries.Select(entry => entry.Name?.Lexical), draft)
            : null;
        foreach (var entry in _entries)
        {
            entry.IsPlaced = _isPlaced;
            (entry.Code, entry.Key) = entry.Code is null ? (entry.Key, null) : (entry.Code, entry.Key);
            for (var i = 0; i < entry.Facts.Count; i++)
            {
                if (entry.Facts[i] is (var property, Literal { Language: null } text))
                {
                    entry.Facts[i] = (property, Tidy.Literal(text.Lexical, language));
                }
            }
        }

        draft.Entries.AddRange(_entries);
        var read = _columns.Where(column => !_unread.Contains(column.Key) && column.Value.Role != ColumnRole.Unknown).ToList();
        if (read.Count > 0)
        {
            draft.Understood.Add(
                $"{file.Name}: {string.Join(", ", read.Select(column => $"{Tidy.Quote(column.Key)} is {column.Value}"))}.");
        }

        if (_unread.Count > 0)
        {
            draft.Problems.Add(
                $"{file.Name}: It is unclear what these hold, so they are not imported: "
                + $"{Tidy.Some(_unread.Select(Tidy.Quote))}.");
        }
    }

    private Column ColumnOf(string name) =>
        _columns.TryGetValue(name, out var known) ? known : _columns[name] = Column.Named(name);

    /// <summary>An object whose members are words that we know describes one concept. Any other maps codes to concepts.</summary>
    private static bool IsRecord(JsonElement value)
    {
        var names = value.Members().Take(40).Select(member => member.Name).ToList();
        return !names.Exists(name => char.IsAsciiDigit(name.FirstOrDefault())) && names.Exists(IsField);

        static bool IsField(string name) => !Codes.LooksLikeOne(name) && !name.Contains(' ', StringComparison.Ordinal)
            && Column.Named(name).Role is ColumnRole.Name or ColumnRole.Code or ColumnRole.Id;
    }

    /// <summary>Takes off a wrapper such as <c>{"version": 2, "data": […]}</c>.</summary>
    private JsonElement Unwrapped(JsonElement value)
    {
        var inner = value.Members().Where(member => IsComplex(member.Value)).Take(2).ToList();
        if (inner is not [var only] || Codes.LooksLikeOne(only.Name) || !only.Name.All(char.IsAscii)
            || char.IsUpper(only.Name.FirstOrDefault())
            || (IsRecord(value) && (IsNesting(only.Name) || only.Value.Items().All(item => !IsComplex(item))
                || only.Value.ValueKind != JsonValueKind.Array)))
        {
            return value;
        }

        _unread.UnionWith(value.Members().Select(member => member.Name).Where(name => name != only.Name));
        return Unwrapped(only.Value);
    }

    private Entry NewEntry(Entry? parent)
    {
        var isStated = parent is not null && draft.Options.Allows(ParentSource.Indentation);
        _isPlaced |= isStated;
        _entries.Add(new Entry(new Place(file.Name, "item", _entries.Count + 1)) { Parent = isStated ? parent : null });
        return _entries[^1];
    }

    private void ReadLevel(JsonElement value, Entry? parent)
    {
        foreach (var item in value.Items())
        {
            if (item.ValueKind == JsonValueKind.Array && item.Items().All(cell => !IsComplex(cell)))
            {
                Caption(NewEntry(parent), string.Join(' ', item.Items().Select(cell => cell.Text())));
            }
            else if (item.ValueKind == JsonValueKind.Array)
            {
                ReadLevel(item, parent);
            }
            else if (item.Text() is { } caption)
            {
                Caption(NewEntry(parent), caption);
            }
            else if (IsRecord(item))
            {
                ReadRecord(item, NewEntry(parent));
            }
            else
            {
                item.Members().ToList().ForEach(member => ReadKeyed(member, NewEntry(parent)));
            }
        }
    }

    private void Caption(Entry entry, string text)
    {
        (entry.Code, var name) = Codes.Split(text, draft.Rule);
        entry.Say(Skos.PrefLabel, name, null);
    }

    private void ReadKeyed(JsonProperty member, Entry entry)
    {
        var isRecord = IsRecord(member.Value);
        if (isRecord || member.Value.Text() is not null)
        {
            entry.Key = Tidy.Text(member.Name);
            entry.Say(Skos.PrefLabel, member.Value.Text(), null);
            ReadRecord(member.Value, entry);
        }
        else
        {
            Caption(entry, member.Name);
            ReadLevel(member.Value, entry);
        }
    }

    private void ReadRecord(JsonElement record, Entry entry)
    {
        foreach (var member in record.Members().Where(member => !IsNesting(member.Name)))
        {
            var column = ColumnOf(member.Name);
            _isPlaced |= column.Role == ColumnRole.Parent;
            foreach (var value in member.Value.Items().Where(value => value.Text() != ""))
            {
                ReadValue(entry, member.Name, column, value);
            }
        }

        // Children that are given by their codes have records of their own.
        foreach (var children in record.Members().Where(member => IsNesting(member.Name)).Select(member => member.Value))
        {
            var codes = children.Items().Select(child => child.Text()).ToList();
            if (codes.TrueForAll(code => code is not null && Codes.LooksLikeOne(code)))
            {
                codes.ForEach(code => entry.Refer(Skos.Broader, code, isReverse: true));
                continue;
            }

            ReadLevel(children, entry);
        }
    }

    private void ReadValue(Entry entry, string name, Column column, JsonElement value)
    {
        if (value.Text() is { } link && (column.Role == ColumnRole.Iri || name is "url" or "link") && IriReference.IsValid(link))
        {
            // Outside JSKOS an address is a pointer to the class elsewhere, often one of several.
            entry.Facts.Add((Rdfs.SeeAlso, new Iri(link)));
        }
        else if (value.Text() is { } text && column.Role is not (ColumnRole.Unknown or ColumnRole.Iri))
        {
            if (column.Role != ColumnRole.Parent || draft.Options.Allows(ParentSource.Column))
            {
                entry.Fill(column, text.Trim(), draft);
            }
        }
        else if (column.Property is not null && value.Members().Any()
            && value.Members().All(member => Languages.Tag(member.Name) is not null))
        {
            foreach (var member in value.Members())
            {
                member.Value.Items().ToList()
                    .ForEach(item => ReadValue(entry, name, column with { Language = Languages.Tag(member.Name) }, item));
            }
        }
        else
        {
            _unread.Add(name);
        }
    }
}
