using System.Text.RegularExpressions;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Importing.Tables;

internal enum ColumnRole
{
    Unknown,
    Skipped,

    /// <summary>A row's number, which is a code only where there is no other.</summary>
    Number,

    /// <summary>An identifier, which is a code only where there is no other.</summary>
    Id,
    Code,
    Name,
    Parent,
    Level,
    Iri,
    Synonyms,
    Hidden,
    Definition,
    Note,
    Example,
    Related,
    Excluded,
    Replacement,
    Reason,
}

/// <summary>What a column of a table, or a property of a JSON object, holds.</summary>
internal sealed partial record Column(ColumnRole Role, string? Language = null, string Header = "")
{
    /// <summary>
    /// Beginnings of words, or with a final dot whole words. The first role that a header's words fit is taken.
    /// </summary>
    private static readonly (ColumnRole Role, string[] Words)[] Vocabulary =
    [
        Words(ColumnRole.Replacement, "replace successor замен перенес"),
        Words(ColumnRole.Reason, "reason причин"),
        Words(ColumnRole.Parent, "parent broader pid. bt. upper родит вышестоящ предок"),
        Words(ColumnRole.Excluded, "exclu deprecat obsolete status исключ статус"),
        Words(ColumnRole.Hidden, "hidden скрыт"),
        Words(ColumnRole.Synonyms, "synonym alt. altlabel alternative alias uf. синоним аскриптор"),
        Words(ColumnRole.Related, "related rt. ассоциа связан"),
        Words(ColumnRole.Definition, "definition определение дефиниция анықтама"),
        Words(ColumnRole.Example, "example пример. примеры."),
        Words(ColumnRole.Note, "note. notes. scope comment remark примечан коммент пояснен ескерт"),
        Words(ColumnRole.Note, "references. see. ссылк отсылк см."),
        Words(ColumnRole.Iri, "uri. iri."),
        Words(ColumnRole.Code, "code. codes. notation index. код. коды. шифр индекс. нотация"),
        Words(ColumnRole.Id, "id. identifier key. subjectid ид. идентификатор"),
        Words(ColumnRole.Name,
            "name. names. title label preflabel caption heading text. наименован назван заголов имя. атау формулировка"),
        Words(ColumnRole.Note, "description desc. описание"),
        Words(ColumnRole.Number, "№. #. no. nr. n. num. number. номер."),
        Words(ColumnRole.Code, "грнти. удк. ббк. мпк. grnti. udc. udk. bbk. ipc. asjc. pacs."),
        Words(ColumnRole.Name, "term. concept. subject. rubric. category. field."),
        Words(ColumnRole.Name, "термин. дескриптор. рубрика. подрубрика. раздел. подраздел. тема. специальность. понятие."),
        Words(ColumnRole.Level, "level. lvl. depth. уровень. глубина. деңгей."),
    ];

    public static string RoleNames => "code, name, parent, level, id, uri, synonyms, hidden, definition, note, example, related, "
        + "excluded, replacement, reason";

    /// <summary>The property that its texts become, if they are texts.</summary>
    public Iri? Property => Role switch
    {
        ColumnRole.Name => Skos.PrefLabel,
        ColumnRole.Synonyms => Skos.AltLabel,
        ColumnRole.Hidden => Skos.HiddenLabel,
        ColumnRole.Definition => Skos.Definition,
        ColumnRole.Note => Skos.NoteProperties.FirstOrDefault(note => Header.Split('@')[0] == note.Value[Skos.Namespace.Length..])
            ?? Skos.ScopeNote,
        ColumnRole.Example => Skos.Example,
        _ => null,
    };

    /// <summary>Reads a header such as «Код рубрики», <c>parent_id</c>, <c>prefLabel@de</c> or «Название (англ.)».</summary>
    public static Column Named(string header)
    {
        header = Tidy.Text(header);
        var (text, tag) = header.Split('@') is [var before, var after] ? (before, Languages.Tag(after)) : (header, null);
        string[] words = [.. Word().Matches(text).Select(word => word.Value.ToLowerInvariant().Replace('ё', 'е') + ".")];
        var language = tag ?? words.Select(word => Languages.Named(word[..^1])).LastOrDefault(named => named is not null);
        var role = Array.Find(Vocabulary, known => words.Length <= 6
            && words.Any(word => known.Words.Any(start => word.StartsWith(start, StringComparison.Ordinal)))).Role;
        role = header == "-" ? ColumnRole.Skipped
            : role == ColumnRole.Unknown && language is not null && words.Length <= 3 ? ColumnRole.Name
            : role;
        return new Column(role, language, header);
    }

    /// <summary>A row of data may hold a word such as «термин» too, but then it has a code as well.</summary>
    public static bool IsHeader(Row row)
    {
        string[] cells = [.. row.Cells.Select(Tidy.Text).Where(cell => cell.Length > 0)];
        var known = cells.Count(cell => Named(cell).Role is not (ColumnRole.Unknown or ColumnRole.Skipped));
        return !cells.Any(cell => char.IsAsciiDigit(cell[0]) && Codes.LooksLikeOne(cell)) && cells.Length switch
        {
            0 => false,
            1 => known == 1 && !cells[0].Contains(' ', StringComparison.Ordinal),
            2 => known == 2 || (known == 1 && cells.All(cell => cell.Length < 25 && !Codes.LooksLikeOne(cell))),
            _ => 4 * known >= cells.Length && !Codes.LooksLikeOne(cells[0]) || 2 * known > cells.Length,
        };
    }

    public override string ToString() => Role.ToString().ToLowerInvariant() + (Language is null ? "" : $"@{Language}");

    private static (ColumnRole, string[]) Words(ColumnRole role, string words) => (role, words.Split(' '));

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|[№#]", RegexOptions.None, matchTimeoutMilliseconds: 1000)]
    private static partial Regex Word();
}
