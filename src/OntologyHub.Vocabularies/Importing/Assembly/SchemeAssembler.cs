using System.Text.RegularExpressions;

namespace OntologyHub.Vocabularies.Importing.Assembly;

/// <summary>Makes SKOS of a draft's entries. Entries with one code are one concept, whichever files they come from.</summary>
internal sealed partial class SchemeAssembler
{
    private readonly Draft _draft;
    private readonly Holdings _holdings;
    private readonly Identities _identities;
    private readonly Placement _placement;
    private readonly CodeSet _baseCodes;
    private readonly Iri _rubric;
    private readonly Dictionary<Iri, List<Iri>> _replacements = [];
    private readonly List<(Iri Property, Term Value)> _said = [];
    private readonly List<string> _repeats = [];
    private readonly List<string> _unattached = [];

    private SchemeAssembler(Draft draft, Holdings holdings)
    {
        (_draft, _holdings, _rubric) = (draft, holdings, draft.Scheme.Term("Rubric"));
        _identities = new Identities(draft, holdings);
        _placement = new Placement(draft, _identities, holdings);
        _baseCodes = new CodeSet(holdings.Base.Keys);
    }

    private Scheme Scheme => _draft.Scheme;

    /// <summary>Adds the triples to the draft's own.</summary>
    public static void Run(Draft draft, Holdings holdings)
    {
        static bool IsBlank(Entry entry) => entry is { Code: null, Key: null, Iri: null, Name: null };

        draft.Entries.FindAll(IsBlank).ForEach(entry => draft.LeaveOut(entry.Place, "It has neither a code nor a name."));
        draft.Entries.RemoveAll(IsBlank);
        new CodeCheck(draft).Run();
        var assembler = new SchemeAssembler(draft, holdings);
        foreach (var same in draft.Entries.GroupBy(entry => entry.Iri!))
        {
            assembler.Describe(same.Key, [.. same]);
        }

        assembler.DescribeGroups();
        if (assembler._unattached is [_, ..] codes)
        {
            draft.Understood.Add(
                $"The scheme that is extended has no rubric for {Tidy.Count(codes.Count, "code")}: {Tidy.Some(codes)}.");
        }

        if (assembler._repeats.Count > 0)
        {
            draft.Understood.Add(
                $"{Tidy.Count(assembler._repeats.Count, "concept")} given more than once in a file, and taken once: "
                    + $"{Tidy.Some(assembler._repeats)}.");
        }
    }

    /// <summary>The class of a rubric with this code. Null if the code breaks the scheme's rule.</summary>
    public static Iri? ClassOf(string code, Scheme scheme, NotationRule rule) => !rule.IsValid(code) ? null
        : rule.IsUdc && !char.IsAsciiDigit(code[0]) ? scheme.Term("CommonAuxiliary")
        : rule.IsUdc && SpecialAuxiliary().IsMatch(code) ? scheme.Term("SpecialAuxiliary")
        : scheme.Term("Rubric");

    [GeneratedRegex(@"[-']|\.0", RegexOptions.None, matchTimeoutMilliseconds: 1000)]
    private static partial Regex SpecialAuxiliary();

    private void Say(Iri property, Term value)
    {
        foreach (var said in _said)
        {
            if (said.Property == property && said.Value == value)
            {
                return;
            }
        }

        _said.Add((property, value));
    }

    private void Describe(Iri iri, List<Entry> entries)
    {
        _said.Clear();
        var (first, code) = (entries[0], entries.Find(entry => entry.Code is not null)?.Code);
        var isGroup = entries.TrueForAll(entry => entry.IsGroup);
        Say(RdfNs.Type, isGroup ? Skos.Collection : Skos.Concept);
        SayTexts(entries);
        var isForeign = _said.Exists(said => said.Property == Skos.InScheme && said.Value != Scheme.Iri);
        var isKnown = _draft.Options.Merge && _holdings.Concepts.ContainsKey(iri);
        if (code is not null)
        {
            SayCode(first.Place, code, isForeign);
        }

        foreach (var (property, target) in _placement.LinksOf(iri))
        {
            Say(property, target);
        }

        if (!isForeign && !isKnown)
        {
            Say(Skos.InScheme, Scheme.Iri);

            if (!isGroup && !_placement.HasParent(iri))
            {
                Say(Skos.TopConceptOf, Scheme.Iri);
            }
        }

        if (entries.Find(entry => entry.Exclusion is not null) is { } excluded)
        {
            SayExclusion(iri, excluded);
        }

        if (!isKnown && !_said.Exists(said => said.Property == Skos.PrefLabel))
        {
            _draft.Problems.Add($"{first.Place}: {code ?? iri.Value} has no name. It is imported without one.");
        }

        if (entries.Count > 1 && !isGroup && entries.DistinctBy(entry => entry.Place.File).Count() < entries.Count)
        {
            _repeats.Add(code ?? first.Name?.Lexical ?? iri.Value);
        }

        _said.ForEach(said => _draft.Triples.Add(new Quad(iri, said.Property, said.Value)));
    }

    private void SayCode(Place place, string code, bool isForeign)
    {
        Say(Skos.Notation, new Literal(code));
        var type = _draft.Rule.IsUdc || !_draft.Rule.IsValid(code) ? ClassOf(code, Scheme, _draft.Rule) : _rubric;
        if (!isForeign && type is not null)
        {
            Say(RdfNs.Type, type);
        }

        var wanted = _holdings.Base.Count == 0 ? null : _draft.Rule.BaseOf(code) ?? code;
        while (wanted is not null && !_baseCodes.Contains(wanted))
        {
            wanted = wanted.LastIndexOfAny(['.', '-']) is > 0 and var end ? wanted[..end] : null;
        }

        if (wanted is not null)
        {
            _said.Add((Scheme.Term("extendsRubric"), _holdings.Base[wanted]));
            if (_holdings.ExcludedInBase.Contains(_holdings.Base[wanted]))
            {
                _draft.Problems.Add($"{place}: {code} extends {wanted}, which is excluded. Consider moving it.");
            }
        }
        else if (_holdings.Base.Count > 0)
        {
            _unattached.Add(code);
        }
    }

    /// <summary>SKOS allows one name in a language, and no text in two roles.</summary>
    private void SayTexts(List<Entry> entries)
    {
        if (entries is [{ Facts: [var only] }])
        {
            Say(only.Property, only.Value);
            return;
        }

        var facts = entries.SelectMany(entry => entry.Facts.Select(fact => (entry.Place, fact.Property, fact.Value)));
        var namesFirst = facts.OrderBy(fact => fact.Property == Skos.PrefLabel ? 0 : fact.Property == Skos.HiddenLabel ? 2 : 1);
        foreach (var (place, property, value) in namesFirst)
        {
            if (value is not Literal text || !Skos.LabelProperties.Contains(property))
            {
                Say(property, value);
            }
            else if (!_said.Exists(said => said.Value == text && Skos.LabelProperties.Contains(said.Property)))
            {
                var rival = property == Skos.PrefLabel ? NameIn(text.Language) : null;
                Say(rival is null ? property : Skos.AltLabel, text);

                if (rival is not null && !rival.Lexical.Equals(text.Lexical, StringComparison.OrdinalIgnoreCase))
                {
                    _draft.Problems.Add(
                        $"{place}: {entries[0].Code ?? "The concept"} is named {Tidy.Quote(text.Lexical)}, but "
                        + $"{Tidy.Quote(rival.Lexical)} in {entries[0].Place}. The later name becomes a synonym. "
                        + "If they are two rubrics, mend the code.");
                }
            }
        }
    }

    private Literal? NameIn(string? language) =>
        _said.Find(said => said.Property == Skos.PrefLabel && ((Literal)said.Value).Language == language).Value as Literal;

    private void SayExclusion(Iri iri, Entry entry)
    {
        var (year, wording, codes) = entry.Exclusion!;
        var found = _replacements[iri] = [];
        foreach (var code in codes)
        {
            var target = _identities.Find(entry.Place.File, code);
            var leadsBack = target is not null
                && Reachable.Nearest(target, next => _replacements.GetValueOrDefault(next) ?? []).Contains(iri);

            if (target is not null && !leadsBack)
            {
                found.Add(target);
            }
            else
            {
                _draft.Problems.Add($"{entry.Place}: The replacement {Tidy.Quote(code)} "
                    + $"{(leadsBack ? "leads back to this rubric" : "is not in the scheme")}, so it is kept only in words.");
            }
        }

        var needsWords = found.Count < codes.Count || found.Count == 0
            || (wording is not null && Exclusion.Read(wording).Replacements.Count == 0);
        var favour = codes.Count > 0 ? $", in favour of {string.Join(", ", codes)}" : "";
        var reason = !needsWords ? null
            : wording is not null ? Tidy.Literal(wording, entry.Name?.Language)
            : new Literal($"The imported file marks it as excluded{favour}.", "en");
        var since = year is null ? null : new Literal(year, Status.YearType);
        foreach (var triple in Status.Excluding(Scheme, iri, since, reason, found))
        {
            Say((Iri)triple.Predicate, triple.Object);
        }
    }

    private void DescribeGroups()
    {
        var members = _draft.Entries.Where(entry => entry.Parent is { IsGroup: true } && entry.Parent.Iri != entry.Iri).ToList();
        _draft.Triples.AddRange(members.Select(entry => new Quad(entry.Parent!.Iri!, Skos.Member, entry.Iri!)).Distinct());

        if (members.Count > 0)
        {
            _draft.Understood.Add("The upper levels have no codes, so they become groups, not rubrics.");
        }
    }
}
