using System.Text.RegularExpressions;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Vocabularies.Correspondences.Reading;

/// <summary>A rubric, a range or a set that a cell names.</summary>
/// <param name="Code">Null where there is only a name or an IRI.</param>
internal sealed record Mention(string? Code, string? Name = null)
{
    public string? Iri { get; init; }

    /// <summary>The last code of a range, or its ending.</summary>
    public string? RangeEnd { get; init; }

    public bool WithSubrubrics { get; init; }

    public string? SubrubricRange { get; init; }

    public IReadOnlyList<string> Members { get; init; } = [];

    public IReadOnlyList<string> Exceptions { get; init; } = [];
}

/// <summary>Cuts a cell into the rubrics that it names.</summary>
internal sealed partial class CellReader(RubricTree tree, Func<string, bool> isKnown)
{
    /// <summary>Private signs that keep a mark or a range in one word while a cell is cut at its spaces.</summary>
    private const char MarkSign = '\uE000', RangeSign = '\uE001', Space = '\uE002';

    private const int Timeout = 2000;

    private static readonly string[] Conjunctions = ["и", "или", "and", "or"];

    public List<Mention> Read(Side side)
    {
        var (text, name) = (Tidy.Text(side.Text), Tidy.Text(side.Name));
        List<Mention> mentions = isKnown(text) ? [new(text)] : [.. side.Text.Split('\n').SelectMany(ReadLine)];
        if (mentions.Count > 1)
        {
            // A name that runs over several lines is still one name.
            mentions = Joined(mentions);
            var names = side.Name?.Split('\n') ?? [];
            return names.Length == mentions.Count ? [.. mentions.Zip(names, Named)] : mentions;
        }

        // Beside a column of names, even a word is a code.
        var first = mentions.FirstOrDefault() ?? new Mention(null);
        var only = Named(first is { Code: null, Name: { } word } && name != "" ? first with { Code = word } : first, name);
        return [only with { Iri = side.Iri }];
    }

    /// <summary>A code that stands in what was taken for a rubric's name, and is no part of its real name.</summary>
    public string? StrayCode(Mention mention) => mention.Code is null ? null : mention.Name?.Split(' ')
        .Select(word => word.Trim('(', ')', ',', ';', '.', '*'))
        .FirstOrDefault(word => word.Length > 2 && word != mention.Code && word.Any(char.IsAsciiDigit)
            && tree.WithCode(word) is not null && !IsPartOfName(mention, word));

    public static bool HasMark(string text) => WithMarks(text).Contains(MarkSign, StringComparison.Ordinal);

    /// <summary>Whether a cell begins with what may be a code of this scheme.</summary>
    public bool BeginsWithCode(string cell) =>
        cell.Length > 0 && Read(new Side(cell))[0] is { Code: not null } or { Members.Count: > 0 };

    private static List<Mention> Joined(List<Mention> mentions) => mentions.Aggregate(new List<Mention>(), (all, next) =>
    {
        if (next is { Code: null, Members: [] } && all is [.., { Code: not null } last])
        {
            all[^1] = Marked(last, next) with { Name = $"{last.Name} {next.Name}".Trim() };
        }
        else
        {
            all.Add(next);
        }

        return all;
    });

    private static Mention Marked(Mention mention, Mention like) => mention with
    {
        WithSubrubrics = mention.WithSubrubrics || like.WithSubrubrics,
        SubrubricRange = mention.SubrubricRange ?? like.SubrubricRange,
    };

    private static Mention Named(Mention mention, string name)
    {
        var words = WithMarks(Tidy.Text(name)).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var named = words.Aggregate(new Mention(null), Continued);
        return Marked(mention, named) with { Name = named.Name ?? mention.Name };
    }

    private static string WithMarks(string text) => !text.Contains("руб", StringComparison.OrdinalIgnoreCase)
        && !text.Contains("sub", StringComparison.OrdinalIgnoreCase)
        ? text
        : Mark()
            .Replace(Explanation().Replace(text, " "), mark => $" {MarkSign}{mark.Groups["range"].Value.Replace(' ', Space)} ");

    private static Mention Continued(Mention mention, string word) => word switch
    {
        [MarkSign, .. var range] => mention with
        {
            WithSubrubrics = true,
            SubrubricRange = range.Length == 0 ? null : range.Replace(Space, ' ').Trim(),
        },
        "-" or "–" or "—" when mention.Name is null => mention,
        _ => mention with { Name = mention.Name is null ? word : $"{mention.Name} {word}" },
    };

    private static string Bare(string word) => word.TrimEnd(',', ';').Trim('“', '”', '«', '»');

    [GeneratedRegex(
        @"\(?\b((включая|вкл\.|со?|и)\s+(все(ми)?\s+)?(е[её]\s+)?подрубрик\w*|(with|including|incl\.)\s+(all\s+)?(its\s+)?"
        + @"sub-?(rubrics|classes|divisions))(\s+(?<range>\d[^()]{0,60}(?=\))))?\s*\)?",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture, Timeout)]
    private static partial Regex Mark();

    [GeneratedRegex(
        @"\(\s*(подрубрики|sub-?rubrics of)\s[^()]{1,60}\)", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture, Timeout)]
    private static partial Regex Explanation();

    [GeneratedRegex(
        @"(?<=^|\s)(?<first>[^\s/]{0,40}?\d[^\s/]{0,40}?)(\s*(/|[–—…]|\.{2,3})\s*|\s+-\s+|-(?=\.\d|\d+\.\d))"
        + @"(?<end>[.-]?\w{0,4}\d[\w.-]{0,40})(?=$|[\s;,])",
        RegexOptions.ExplicitCapture, Timeout)]
    private static partial Regex Range();

    [GeneratedRegex(
        @"^((весь|все|вся|all(\s+of)?)\s+)?(?<members>.+?)(,?\s+\(?"
        + @"(кроме|без|исключая|за\s+искл(ючением|\.)?|но\s+не|except|excl(uding|\.)?|without|but\s+not)\s+"
        + @"(?<exceptions>.+?)\)?)?$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture, Timeout)]
    private static partial Regex Set();

    [GeneratedRegex(@"(?<=^[\d.]+)(\s*[–—]\s*|\s+-\s+)(?=\.?[1-9])", RegexOptions.ExplicitCapture, Timeout)]
    private static partial Regex DashBetweenNumbers();

    private bool MayBeCode(string word) =>
        isKnown(word) || Codes.LooksLikeOne(word) || (IsWellFormed(word) && (word.Length < 4 || word.Any(char.IsAsciiDigit)))
        || CodeFinder.IsIri(word)
        || (tree.Rule.IsUdc && word.Any(char.IsAsciiDigit) && UdcNumber.Parse(word).IsValid);

    private List<Mention> ReadLine(string line)
    {
        line = Tidy.Text(line);

        // A dash is a sign of UDC only as a hyphen with no spaces round it. Elsewhere it may be the hyphen of a code.
        line = tree.Rule.IsUdc ? DashBetweenNumbers().Replace(line, "/")
            : DashBetweenNumbers().Replace(line, "-") is var tight && isKnown(tight.Split(' ')[0]) ? tight
            : line;
        var marked = WithMarks(line).Trim();
        if (line.Length == 0 || isKnown(line))
        {
            return line.Length == 0 ? [] : [new(line)];
        }

        if (ReadSet(marked.Split(MarkSign)[0].Trim()) is { } set)
        {
            return [set with { WithSubrubrics = marked.Contains(MarkSign, StringComparison.Ordinal) }];
        }

        // A number may be typed with a prefix and with spaces round its signs. Anything else after a space is its caption.
        if (tree.Rule.IsUdc && UdcNumber.Parse(line) is { IsValid: true, Root: not UdcJoin { Sign: UdcSign.Semicolon } } number
            && (!line.Contains(' ', StringComparison.Ordinal) || number.Parts.All(part => part.Kind != UdcKind.Name)))
        {
            return [new($"{number}")];
        }

        var ranged = tree.Rule.IsUdc ? marked : Range().Replace(marked, range =>
            IsWellFormed(range.Value.Replace('–', '-')) || !IsWellFormed(range.Groups["first"].Value)
                ? range.Value
                : $"{range.Groups["first"]}{RangeSign}{range.Groups["end"]}");
        return ReadWords([.. ranged.Replace(";", "; ", StringComparison.Ordinal)
            .Split(' ', StringSplitOptions.RemoveEmptyEntries).SelectMany(CutAtCommas)]);
    }

    private bool IsWellFormed(string code) => isKnown(code) || (tree.Rule.Iri is not null && tree.Rule.IsValid(code));

    /// <summary>A comma between two bare numbers is a spreadsheet's decimal sign.</summary>
    private IEnumerable<string> CutAtCommas(string word) =>
        word.TrimEnd(',').Split(',') is { Length: > 1 } parts && parts.All(IsWellFormed)
            && (parts.Length > 2 || !parts.All(part => part.All(char.IsAsciiDigit)))
            ? parts.Select(part => part + ",")
            : [word];

    private Mention? ReadSet(string text)
    {
        static string[] Words(string list) => list.Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries);

        // Either part may have names beside its codes.
        string?[] Parts(string list) => Words(list).All(word => word.EndsWith('*'))
            ? Array.ConvertAll(Words(list), word => MayBeCode(word.TrimEnd('*')) ? word.TrimEnd('*') : null)
            : [.. ReadWords(list.Replace("*", "", StringComparison.Ordinal).Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Select(mention => mention.RangeEnd is null ? mention.Code : null)];
        var set = Set().Match(text);
        var (inside, outside) = (set.Groups["members"].Value, set.Groups["exceptions"].Value);
        if (outside == "" && !inside.EndsWith('*'))
        {
            return null;
        }

        var (named, excepted) = (Parts(inside), Parts(outside));
        string[] members = [.. named.OfType<string>()], exceptions = [.. excepted.OfType<string>()];
        if (members.Length == 0 || named.Contains(null) || excepted.Contains(null))
        {
            return null;
        }

        if (exceptions is [var first, ..])
        {
            return IsPartOfName(new(members[0]), first) ? null : new Mention(null) { Members = members, Exceptions = exceptions };
        }

        // With its exceptions lost, a set must not pass for the whole class. What stands for them is reported as unknown.
        return outside != "" ? new Mention(null) { Members = members, Exceptions = [outside] }
            : !Words(inside).All(word => word.EndsWith('*')) ? null
            : members is [var only] ? new Mention(only)
            : new Mention(null) { Members = members };
    }

    private List<Mention> ReadWords(string[] words)
    {
        var mentions = new List<Mention>();
        for (var at = 0; at < words.Length; at++)
        {
            var (code, length) = CodeAt(words, at);
            var range = code.Split(RangeSign);
            var previous = mentions.LastOrDefault();
            var isListed = at > 0 && (words[at - 1][^1] is ',' or ';' || Conjunctions.Contains(words[at - 1]));
            var isNext = previous is null || previous is { Name: null, Code: not null }
                ? (length > 1 || MayBeCode(range[0])) && (previous is null || IsWellFormed(range[0]) || isListed)
                : previous.Code is not null && !IsPartOfName(previous, words[at])
                    && ((isListed && isKnown(range[0]))
                        || (range[0].AsSpan().ContainsAny(".-") && IsWellFormed(range[0].TrimEnd('.'))));
            if (isNext)
            {
                mentions.Add(new Mention(range[0]) { RangeEnd = range.ElementAtOrDefault(1) });
                at += length - 1;
            }
            else if (previous is null)
            {
                mentions.Add(Continued(new Mention(null), words[at]));
            }
            else
            {
                mentions[^1] = Continued(previous, words[at].Replace(RangeSign, '–'));
            }
        }

        return mentions.ConvertAll(mention => mention with { Name = WithoutLink(mention.Name) });
    }

    /// <summary>Takes off what joins a name to the next code.</summary>
    private static string? WithoutLink(string? name) => name?.TrimEnd(';', ',').Split(' ') is [.. var rest, var last]
        && string.Join(' ', Conjunctions.Contains(last) ? rest : [.. rest, last]) is { Length: > 0 } bare
        ? bare
        : null;

    /// <summary>A code may have a space in it, as H01L 21/02 does, or one that was typed for a dot.</summary>
    private (string Code, int Words) CodeAt(string[] words, int at)
    {
        var (first, second) = (words[at], Bare(words.ElementAtOrDefault(at + 1) ?? ""));
        var isSplit = second.Length > 0 && (IsWellFormed($"{first} {second}")
            || (at + 2 < words.Length && char.IsLetter(words[at + 2][0]) && (first + second).All(char.IsAsciiDigit)
                && tree.WithCode($"{first}.{second}") is not null));
        return isSplit ? ($"{first} {second}", 2) : (Bare(first), 1);
    }

    private bool IsPartOfName(Mention mention, string word) => tree.WithCode(mention.Code!) is { } rubric
        && rubric.Names.Any(name => name.Lexical.Contains(Bare(word), StringComparison.Ordinal));
}
