using System.Globalization;

namespace OntologyHub.Vocabularies.Importing.Assembly;

/// <summary>Gives each entry its code in the scheme's form and its name without the code, or leaves it out.</summary>
internal sealed class CodeCheck(Draft draft)
{
    private readonly List<string> _repairs = [];
    private readonly HashSet<string> _seen = [];
    private readonly NotationRule _rule = draft.Rule;

    public void Run()
    {
        var readings = draft.Entries.ConvertAll(entry => entry.Code is null ? [] : CodeRepair.Readings(entry.Code, _rule));
        var certain = readings.Where(codes => codes.Count == 1).Select(codes => codes[0]).ToHashSet();
        var isPadded = certain.Any(code => code.StartsWith('0') || code.Contains(".0", StringComparison.Ordinal));
        var (kept, coded) = (new List<Entry>(), draft.Entries.Count(entry => entry.Code is not null));
        if (_rule.Iri is not null && readings.Count(codes => codes.Count > 0) is var valid && 2 * valid < coded)
        {
            var first = draft.Entries.Where((entry, index) => entry.Code is not null && readings[index].Count == 0).First();
            throw new VocabularyException($"{first.Place}: {Invalid(first.Code!)} Nor are most of the file's codes. Check the "
                + "scheme's id and --columns, or import the file under an id of your own.");
        }

        string? before = null;
        foreach (var (entry, all) in draft.Entries.Zip(readings))
        {
            // A reading that another row has is not this row's. With no rule, the others show whether zeros are written.
            var codes = all.Count > 1 ? all.FindAll(code => !certain.Contains(code)) : all;
            codes = codes.Count > 1 && _rule.Iri is null
                ? codes.FindAll(code => code.Split('.').All(part => isPadded ? part.Length == 2 : !part.StartsWith('0')))
                : codes;
            var written = entry.Code;
            if (written is null || Settle(entry, written, codes.Count > 0 ? codes : all, before))
            {
                CleanNames(entry, written);
                kept.Add(entry);
                before = entry.Code;
            }
        }

        draft.Entries.Clear();
        draft.Entries.AddRange(kept);

        if (_repairs.Count > 0)
        {
            draft.Understood.Add($"{Tidy.Count(_repairs.Count, "code")} put in the scheme's form: {Tidy.Some(_repairs)}.");
        }
    }

    /// <summary>A second 2.1, straight after 2.9, was 2.10.</summary>
    private bool LostZero(string code, string? before) =>
        !_seen.Add(code) && before is [.., '9'] && code.Split('.') is [var whole, var fraction]
        && before.Split('.') is [var same, var last] && same == whole
        && int.TryParse(last, CultureInfo.InvariantCulture, out var number) && $"{number + 1}" == fraction + "0";

    private static void CleanNames(Entry entry, string? written)
    {
        for (var i = 0; i < entry.Facts.Count; i++)
        {
            if (entry.Facts[i] is (var property, Literal label) && property == Skos.PrefLabel)
            {
                var text = label.Lexical;
                var space = text.IndexOf(' ', StringComparison.Ordinal);
                var repeatsCode = space > 0 && written is not null && text[..space].TrimEnd('.') is var first
                    && (first == written || first == entry.Code);
                var (name, exclusion) = Exclusion.InName(repeatsCode ? text[(space + 1)..].TrimStart('-', '–', '—', ' ') : text);
                entry.Exclusion ??= exclusion;
                entry.Facts[i] = name == text || name.Length == 0
                    ? entry.Facts[i]
                    : (property, Tidy.Literal(name, label.Language));
            }
        }
    }

    private string Invalid(string code) =>
        $"The code {Tidy.Quote(code)} is not one of {draft.Options.Notation ?? draft.Scheme.Id}, whose codes are like "
        + $"{_rule.Example}.";

    private bool Settle(Entry entry, string written, List<string> codes, string? before)
    {
        if (codes is [var code])
        {
            entry.Code = LostZero(code, before) && _rule.IsValid(code + "0") ? code + "0" : code;
            entry.Key ??= entry.Code == code ? written : null;

            if (entry.Code != written)
            {
                _repairs.Add($"{written} as {entry.Code}");
            }

            return true;
        }

        if (codes.Count == 0 && (!_rule.FixesHierarchy || entry.Iri is not null))
        {
            draft.Problems.Add($"{entry.Place}: {Invalid(written)} It is kept as it is written.");
            return true;
        }

        draft.LeaveOut(entry.Place,
            (codes.Count == 0 ? Invalid(written) : $"The code {Tidy.Quote(written)} may be {string.Join(" or ", codes)}.")
            + CodeRepair.Advice(written));
        return false;
    }
}
