using System.Text.RegularExpressions;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Importing.Formats;

/// <summary>
/// Indented, numbered and Markdown lists: a concept a line, perhaps with a code before it and a note after a tab.
/// </summary>
internal static partial class ListFormat
{
    /// <summary>The items of a Markdown list are deeper than any heading.</summary>
    private const int ItemDepth = 1000;

    public static bool Fits(SourceFile file) => file.Head switch
    {
        "" => throw file.Error("The file is empty. Did an export or a download fail?"),
        ['<', ..] => throw file.Error("This is XML or HTML, but not SKOS, Zthes, MARCXML or an EPrints subject tree. "
            + "If it is a web page, save its table as XLSX or CSV."),
        _ when file.Extension is "yml" or "yaml" => throw file.Error("YAML cannot be imported. Convert it to JSON."),
        _ => true,
    };

    public static void Read(SourceFile file, Draft draft)
    {
        var texts = file.Text.ReplaceLineEndings("\n").Split('\n');
        var hasHeadings = texts.Any(Heading().IsMatch);
        var lines = new List<Line>();
        foreach (var (index, text) in texts.Index().Where(line => line.Item.Any(char.IsLetterOrDigit)))
        {
            var (place, heading, marks) = (new Place(file.Name, "line", index + 1), Heading().Match(text), Marks().Match(text));
            var depth = heading.Success
                ? heading.Groups["depth"].Length
                : ItemDepth + Outline.Indentation(text) + marks.Groups["dot"].Captures.Count;
            lines.Add(new Line(place, text[(heading.Success ? heading : marks).Length..].TrimEnd(), depth)
            {
                IsProse = hasHeadings && !heading.Success && !marks.Groups["bullet"].Success
                    && Codes.Split(text, draft.Rule).Code is null,
            });
        }

        Read(hasHeadings ? WithCodesOfHeadings(lines, draft) : lines, file, draft);
    }

    public static void Read(List<Line> lines, SourceFile file, Draft draft)
    {
        var language = Languages.Of(file, lines.Select(line => line.Text), draft);
        var split = lines.ConvertAll(line => line.IsProse ? (null, line.Text) : Split(line.Text, draft.Rule));
        var isCoded = 5 * split.Count(line => line.Code is not null) > 3 * lines.Count(line => !line.IsProse);
        var onlyCounts = isCoded && draft.Rule.Iri is null && NumbersStartAgain(split);
        var entries = new List<(Entry Entry, int Depth)>();
        var counters = lines.Select(line => Counter().Match(line.Text).Groups["number"].Value).ToHashSet();
        var isCounted = counters.IsSupersetOf(["1", "2"]) || counters.IsSupersetOf(["I", "II"]);
        foreach (var (index, line) in lines.Index())
        {
            var (code, text) = isCoded ? split[index] : (null, isCounted ? Counter().Replace(line.Text, "") : line.Text);
            var last = entries.Count > 0 ? entries[^1].Entry : null;
            var isOnlyTop = index == 0 && line.Depth == 1 && lines.Count > 1 && lines.Skip(1).All(other => other.Depth > 1);
            if (isOnlyTop && code is null)
            {
                draft.Title(Plain(text), language);
                draft.Understood.Add($"{line.Place}: The only top heading, {Tidy.Quote(text)}, is the scheme's title.");
            }
            else if (line.IsProse && last is not null)
            {
                last.Say(Skos.ScopeNote, text, language);
            }
            else if (line.IsProse || (isCoded && code is null && (line.Depth >= ItemDepth || line.Place.Unit == "row")))
            {
                ReadUncoded(line, last, draft);
            }
            else
            {
                var (entry, parts) = (new Entry(line.Place) { Code = onlyCounts ? null : code }, text.Split('\t', 2));
                entry.Say(Skos.PrefLabel, Plain(parts[0]), language);
                entry.Say(Skos.ScopeNote, parts.ElementAtOrDefault(1), language);
                entries.Add((entry, line.Depth));
            }
        }

        draft.Entries.AddRange(entries.Select(entry => entry.Entry));
        if (draft.Options.Allows(ParentSource.Indentation) && Outline.Nest(entries))
        {
            draft.Understood.Add(
                $"{file.Name}: Parents come from {(lines[0].Depth < ItemDepth ? "the headings' depth or " : "")}indentation.");
        }
    }

    private static (string? Code, string Name) Split(string text, NotationRule rule)
    {
        // Splitting a code off loses tabs, and one after the name sets off a note.
        var parts = text.Split('\t', 3, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var (code, name) = Codes.Split(Plain(parts.FirstOrDefault() ?? ""), rule);
        return (code, string.Join('\t', parts.Skip(1).Prepend(name).Where(part => part.Length > 0)));
    }

    /// <summary>1, 2, 1, 2 under different parents numbers the items, and gives them no codes.</summary>
    private static bool NumbersStartAgain(List<(string? Code, string Name)> lines) =>
        lines.TrueForAll(line => line.Code is null or { Length: <= 3 } && (line.Code ?? "").All(char.IsAsciiDigit))
        && lines.Where(line => line.Code == "1").DistinctBy(line => line.Name).Count() > 1;

    private static void ReadUncoded(Line line, Entry? last, Draft draft)
    {
        if (last is null)
        {
            draft.Understood.Add($"{line.Place}: The title above the list is passed over: {Tidy.Quote(line.Text)}.");
        }
        else if (char.IsLower(line.Text.TrimStart('(', '«', '"', ' ').FirstOrDefault()) && last.Name is { } name)
        {
            last.Facts.Remove((Skos.PrefLabel, name));
            last.Say(Skos.PrefLabel, $"{name.Lexical} {line.Text}", name.Language);
            draft.Understood.Add($"{line.Place}: The line has no code, and is taken to continue the name above it.");
        }
        else
        {
            draft.LeaveOut(line.Place, $"The line {Tidy.Quote(line.Text)} has no code.");
        }
    }

    /// <summary>
    /// Where most headings are followed by a line that is a code, or a caption and a code, that is the heading's.
    /// </summary>
    private static List<Line> WithCodesOfHeadings(List<Line> lines, Draft draft)
    {
        static (string Caption, string Last) Cut(Line line)
        {
            var space = line.Text.LastIndexOf(' ');
            return (line.Text[..Math.Max(0, space)], line.Text[(space + 1)..]);
        }

        var after = lines.Zip(lines.Skip(1)).Where(pair => pair is { First.Depth: < ItemDepth, Second.Depth: >= ItemDepth })
            .ToList();
        var (caption, count) = after.Where(pair => Codes.LooksLikeOne(Cut(pair.Second).Last))
            .CountBy(pair => Cut(pair.Second).Caption).DefaultIfEmpty().MaxBy(common => common.Value);
        if (2 * count <= lines.Count(line => line.Depth < ItemDepth) || count < 2)
        {
            return lines;
        }

        draft.Understood.Add($"{lines[0].Place.File}: A heading's code is on the line after it.");
        var details = after.Where(pair => Cut(pair.Second).Caption == caption)
            .ToDictionary(pair => pair.First, pair => pair.Second);
        Line WithCode(Line line) => details.TryGetValue(line, out var detail) && Codes.LooksLikeOne(Cut(detail).Last)
            ? line with { Text = $"{Cut(detail).Last} {line.Text}" }
            : line;

        return [.. lines.Except(details.Values).Select(WithCode)];
    }

    /// <summary>Without Markdown's emphasis and links.</summary>
    private static string Plain(string text) => text.AsSpan().ContainsAny('*', '[') ? Markup().Replace(text, "${text}") : text;

    [GeneratedRegex(@"^(?<number>[IVX]+|[0-9]{1,2})[.)]\s+", RegexOptions.ExplicitCapture, matchTimeoutMilliseconds: 1000)]
    private static partial Regex Counter();

    [GeneratedRegex(@"^(?<depth>#+)[ \t]+", RegexOptions.ExplicitCapture, matchTimeoutMilliseconds: 1000)]
    private static partial Regex Heading();

    [GeneratedRegex(
        @"^\s*((?<dot>\.)\s+)*(?<bullet>([-+*•·–—]{1,4}|\p{Ll}\))\s+)?", RegexOptions.ExplicitCapture,
        matchTimeoutMilliseconds: 1000)]
    private static partial Regex Marks();

    [GeneratedRegex(
        @"\*\*(?<text>[^*]+)\*\*|\[(?<text>[^\]]+)\]\((https?:|#)[^)]*\)", RegexOptions.ExplicitCapture,
        matchTimeoutMilliseconds: 1000)]
    private static partial Regex Markup();

    internal sealed record Line(Place Place, string Text, int Depth)
    {
        /// <summary>A paragraph under a heading, and no item.</summary>
        public bool IsProse { get; init; }
    }
}
