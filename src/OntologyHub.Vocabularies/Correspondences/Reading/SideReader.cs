using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Vocabularies.Correspondences.Reading;

/// <summary>A rubric that a cell names, with the marks beside it.</summary>
internal sealed record End(Rubric Rubric, Mention Mention)
{
    /// <summary>The code with the name that it was given, if that name is another rubric's.</summary>
    public string? PrintedAs { get; init; }

    public End WithRange(string range) => this with { Mention = Mention with { WithSubrubrics = true, SubrubricRange = range } };
}

/// <summary>Turns the cells of one side of a table into rubrics, and reports those that it cannot.</summary>
internal sealed class SideReader
{
    private readonly TableDraft _draft;
    private readonly RubricTree _tree;
    private readonly RubricTree _other;
    private readonly bool _creates;
    private readonly Dictionary<string, Rubric> _made = [];

    public SideReader(TableDraft draft, bool isSource)
    {
        var pair = draft.Pair;
        (_draft, _creates) = (draft, isSource ? draft.Options.CreatesSources : draft.Options.CreatesTargets);
        (_tree, _other) = isSource ? (pair.From, pair.To) : (pair.To, pair.From);
        Codes = new CodeFinder(pair.Snapshot, _tree);
        Cells = new CellReader(_tree, code => _tree.WithCode(code) is not null || _made.ContainsKey(code));

        // What the table names already is found again, though the scheme does not hold it.
        var known = pair.Own.Rows.Select(row => isSource ? row.Source : row.Target)
            .Concat(pair.Opposite.Rows.Select(row => isSource ? row.Target : row.Source));
        foreach (var end in known.Where(end => end.Kind is RubricKind.Set or RubricKind.Compound))
        {
            _made[end.Key] = _made[end.Id] = end;
        }
    }

    public CodeFinder Codes { get; }

    public CellReader Cells { get; }

    /// <summary>That of the captions of new classes.</summary>
    public string? Language { get; set; }

    /// <summary>Whether the scheme has the first rubric that a cell names.</summary>
    public bool Holds(Side side) =>
        (side.Iri is { } iri && Codes.FindIri(iri) is not null)
        || (Cells.Read(side)[0].Code is { } code && Codes.Find(code) is not null);

    public List<End> Read(Side side, Place place)
    {
        var ends = new List<End>();
        foreach (var mention in Cells.Read(side))
        {
            if (mention.RangeEnd is not null)
            {
                ReadRange(mention, place, ends);
            }
            else if ((mention.Members.Count > 0 ? ReadSet(mention, place) : ReadOne(mention, place)) is { } rubric)
            {
                var fault = mention is { Code: not null, Name: { } name } ? Codes.Misnamed(rubric, name) : null;
                Report(fault, place, "The code is taken.");
                Report(Doubt(mention, rubric), place, "The row is kept.");
                ends.Add(new End(rubric, mention) { PrintedAs = fault is null ? null : $"{rubric} {mention.Name}" });
            }
        }

        return ends;
    }

    /// <summary>The code that the end of a range stands for: 04.11.91 for 04.11.21 / .91.</summary>
    public static string LastOf(string first, string end)
    {
        var sign = end[0] is '.' or '-' ? end[0] : first.LastOrDefault(each => each is '.' or '-');
        var (start, ending) = (first.Split(sign), end.TrimStart(sign).TrimEnd('.').Split(sign));
        return string.Join(sign, [.. start.SkipLast(ending.Length), .. ending]);
    }

    private void Report(Fault? fault, Place place, string outcome)
    {
        if (fault is not null)
        {
            _draft.Faults.Add(fault with { Message = $"{place}: {fault.Message} {outcome}", Cause = fault.Message });
        }
    }

    /// <summary>What a cell may have meant other than the rubric that it is taken for.</summary>
    private Fault? Doubt(Mention mention, Rubric rubric) => Cells.StrayCode(mention) is { } stray
        ? new Fault(FaultKinds.Unreadable,
            $"The code {stray} is taken for a part of the name of {rubric}. If it is meant, give it a row.", stray)
        : rubric.Kind != RubricKind.Held && _tree.Rule.IsUdc && rubric.Key.Split('-') is [var first, var last]
            && first.Length == last.Length && first[0] == last[0] && _tree.WithCode(last) is not null
            ? new Fault(
                FaultKinds.Unreadable, $"{rubric} is {first} with an auxiliary. For a range, write {first}/{last}.", rubric.Key)
        : null;

    private Rubric? ReadOne(Mention mention, Place place)
    {
        var iri = mention.Iri ?? (CodeFinder.IsIri(mention.Code ?? "") ? mention.Code : null);
        var code = mention.Code == iri ? null : mention.Code;
        var isForeign = iri is not null && _tree.Find(new Iri(iri)) is null && Codes.OwnerOf(iri) is not null;
        var rubric = isForeign ? null : Held(iri, code, mention.Name) ?? Made(iri, code, mention.Name);
        if (rubric is null)
        {
            var given = (isForeign ? iri : code ?? iri) ?? mention.Name ?? "";
            Report(Codes.Unknown(given, mention.Name, _other), place, "It is left out.");
        }
        else if (rubric.IsExcluded)
        {
            Report(Codes.Excluded(rubric), place, "The row is kept.");
        }
        else if (code is not null && iri is null && rubric.Key != code && rubric.Key != code.TrimEnd('.'))
        {
            _draft.Understood.Add($"{place}: {Tidy.Quote(code)} is read as {rubric}.");
        }

        return rubric;
    }

    private Rubric? Held(string? iri, string? code, string? name) =>
        (iri is null ? null : Codes.FindIri(iri) ?? _made.GetValueOrDefault(iri))
        ?? (code is null ? null : Codes.Find(code) ?? _made.GetValueOrDefault(code))
        ?? (iri is null && code is null && _tree.Called(name ?? "").ToList() is [var only] ? only : null)
        ?? (iri is null && code is null ? _tree.WithCode(name ?? "") : null);

    private Rubric? Made(string? iri, string? code, string? name)
    {
        Literal[] names = name is null or "" || _draft.Options.WithoutCaptions ? [] : [Tidy.Literal(name, Language)];
        code ??= iri is null ? null : _tree.Scheme.CodeOf(new Iri(iri));
        if (code is not null && _tree.Rule.IsUdc && UdcNumber.Parse(code) is { IsValid: true } number
            && (number.Parts.Skip(1).Any() || number.Parts.Any(part => part.Span.IsRange))
            && !(_creates && _tree.Rule.IsValid(code)))
        {
            var classes = Composites.Classes(number.Root, listed => _tree.WithCode(listed) is not null)
                .Select(part => Held(null, part, null)
                    ?? (part.Contains('/', StringComparison.Ordinal) ? null : Made(null, part, null))
                    ?? _tree.Above(part)).ToList();
            return classes.Contains(null) ? null : Keep(Composites.Compound(
                _tree.Scheme.ConceptIri($"{number}"), $"{number}", [.. classes.OfType<Rubric>().Distinct()], names));
        }

        if (_creates && (iri ?? code) is null && name is [_, ..] && _tree.Rule.Iri is null)
        {
            return Keep(new Rubric(_tree.Scheme.ConceptIri(name), RubricKind.New) { Names = names });
        }

        var valid = code is null ? null : Codes.Readings(code) is [var only] ? only : "";
        return !_creates || valid is "" || (valid ?? iri) is null
            ? null
            : Keep(new Rubric(iri is null ? _tree.Scheme.ConceptIri(valid!) : new Iri(iri), RubricKind.New)
            {
                Code = valid,
                Names = names,
            });
    }

    private Rubric Keep(Rubric rubric) => _made.GetValueOrDefault(rubric.Key) ?? (_made[rubric.Id] = _made[rubric.Key] = rubric);

    private Rubric? ReadSet(Mention mention, Place place)
    {
        List<Rubric?> Parts(IEnumerable<string> codes) => [.. codes.Select(code => ReadOne(new Mention(code), place)).Distinct()];
        var (members, exceptions) = (Parts(mention.Members), Parts(mention.Exceptions));
        if (members.Contains(null) || exceptions.Contains(null))
        {
            return null;
        }

        var (inside, outside) = (members.OfType<Rubric>().ToList(), exceptions.OfType<Rubric>().ToList());
        if (outside.Find(one => one.Kind == RubricKind.Held && !inside.Exists(member => member.IsAbove(one))) is { } stray)
        {
            _draft.Unreadable(
                place, $"The exception {stray} is under none of {Tidy.Some(mention.Members)}. The set is left out.");
            return null;
        }

        return Keep(Composites.Set(Composites.SetIri(_tree.Scheme, Rubric.SetCode(inside, outside)), inside, outside));
    }

    private void ReadRange(Mention range, Place place, List<End> ends)
    {
        var first = Codes.Find(range.Code!)?.Key ?? range.Code!;
        var last = LastOf(first, range.RangeEnd!);
        var (start, end) = (_tree.WithCode(first), _tree.WithCode(last));
        var parent = start is not null ? start.Parents.FirstOrDefault() : _tree.Above(first);
        var inside = (parent?.Children ?? _tree.Tops).Where(one => _tree.Rule.Order.IsBetween(one.Key, first, last)).ToList();
        var written = $"{range.Code} / {range.RangeEnd}";
        if (_tree.IsPartial && ends is [.., var above] && above.Rubric.Equals(parent))
        {
            // Only the whole scheme can tell which rubrics the range has.
            ends[^1] = above.WithRange(written);
            return;
        }

        if (inside.Count == 0 || (end is not null && !Equals(end.Parents.FirstOrDefault(), parent)))
        {
            _draft.Unreadable(
                place, $"The range {written} does not run over rubrics of {_tree.Scheme.Id} with one parent. It is left out.");
            return;
        }

        foreach (var code in new[] { first, last }.Where(code => _tree.WithCode(code) is null))
        {
            Report(Codes.Unknown(code, null, null), place, $"The range {written} is taken for the rubrics within it.");
        }

        ends.AddRange(inside.Select(rubric => new End(rubric, range)));
    }
}
