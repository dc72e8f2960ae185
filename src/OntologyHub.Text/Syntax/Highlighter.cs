using System.Globalization;
using System.Text;
using OntologyHub.Text.Analysis;

namespace OntologyHub.Text.Syntax;

/// <summary>Marks the matched words of a text, and cuts a long one down to the fragments that have them.</summary>
internal sealed record Highlighter
{
    private int MostFragments { get; init; } = 3;

    private int FragmentSize { get; init; } = 128;

    private string Start { get; init; } = "↦";

    private string End { get; init; } = "↤";

    private string Separator { get; init; } = "∣";

    private bool JoinsMarks { get; init; } = true;

    private bool JoinsFragments { get; init; } = true;

    /// <summary>Reads Jena's options, such as "s:[ | e:] | z:40".</summary>
    /// <exception cref="FormatException">One is unknown or has a wrong value.</exception>
    public static Highlighter Parse(string options) => options
        .Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        .Aggregate(new Highlighter(), (known, option) => option.Split(':', 2) switch
        {
            ["m", var number] => known with { MostFragments = Positive(option, number) },
            ["z", var number] => known with { FragmentSize = Positive(option, number) },
            ["s", var mark] => known with { Start = mark },
            ["e", var mark] => known with { End = mark },
            ["f", var mark] => known with { Separator = mark },
            ["jh", var choice] => known with { JoinsMarks = choice != "n" },
            ["jf", var choice] => known with { JoinsFragments = choice != "n" },
            _ => throw new FormatException($"\"{option}\" is no option of highlight. Use m:, z:, s:, e:, f:, jh: or jf:."),
        });

    public string Apply(string text, List<(Word Word, bool IsMatch)> words)
    {
        var chosen = Cut(text, words).Where(fragment => fragment.Matches.Count > 0)
            .OrderByDescending(fragment => fragment.Matches.Count)
            .Take(MostFragments)
            .OrderBy(fragment => fragment.From);
        List<Fragment> shown = [];
        foreach (var fragment in chosen)
        {
            if (JoinsFragments && shown is [.., var last] && last.To == fragment.From)
            {
                shown[^1] = new Fragment(last.From, fragment.To, [.. last.Matches, .. fragment.Matches]);
            }
            else
            {
                shown.Add(fragment);
            }
        }

        return shown.Count == 0 ? text : string.Join(Separator, shown.Select(fragment => Write(text, fragment)));
    }

    private static int Positive(string option, string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number > 0
            ? number
            : throw new FormatException($"the highlight option \"{option}\" needs a whole number above 0.");

    private IEnumerable<Fragment> Cut(string text, List<(Word Word, bool IsMatch)> words)
    {
        var fragment = new Fragment(0, text.Length, []);
        foreach (var (word, isMatch) in words)
        {
            if (word.End - fragment.From > FragmentSize && word.Start > fragment.From)
            {
                yield return fragment with { To = word.Start };
                fragment = new Fragment(word.Start, text.Length, []);
            }

            if (isMatch)
            {
                fragment.Matches.Add(word);
            }
        }

        yield return fragment;
    }

    private string Write(string text, Fragment fragment)
    {
        var (written, at) = (new StringBuilder(), fragment.From);
        foreach (var word in fragment.Matches)
        {
            var between = text.AsSpan(at..word.Start);
            if (JoinsMarks && at > fragment.From && between.IsWhiteSpace())
            {
                written.Length -= End.Length;
                written.Append(between);
            }
            else
            {
                written.Append(between).Append(Start);
            }

            written.Append(text.AsSpan(word.Start..word.End)).Append(End);
            at = word.End;
        }

        var rest = text.AsSpan(at..fragment.To);
        return written.Append(fragment.To < text.Length ? rest.TrimEnd() : rest).ToString();
    }

    private sealed record Fragment(int From, int To, List<Word> Matches);
}
