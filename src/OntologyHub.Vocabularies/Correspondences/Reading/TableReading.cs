using System.Globalization;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Correspondences.Reading;

/// <summary>The correspondences that some files give for a pair of schemes.</summary>
internal sealed class TableReading
{
    private readonly SideReader _source;
    private readonly SideReader _target;
    private readonly Dictionary<(Rubric, Fit, Rubric), int> _places = [];
    private readonly Dictionary<(Rubric, Rubric), (Fit Type, Place Place)> _firsts = [];

    /// <summary>The rows of one merged cell share its faults.</summary>
    private (Side Cell, bool IsTurned, List<End> Ends)? _last;

    private TableReading(TableDraft draft) =>
        (Draft, _source, _target) = (draft, new SideReader(draft, isSource: true), new SideReader(draft, isSource: false));

    public TableDraft Draft { get; }

    public List<Correspondence> Rows { get; } = [];

    /// <summary>The pairs that the files say do not hold.</summary>
    public List<Correspondence> Denied { get; } = [];

    /// <summary>The rows that say again what another has said.</summary>
    public int Repeats { get; private set; }

    /// <summary>The lines that gave no row.</summary>
    public int LeftOut { get; private set; }

    /// <summary>The lines of some files, with no code looked up.</summary>
    public static TableDraft Lines(SchemePair pair, IEnumerable<SourceFile> files, TableOptions options) =>
        Open(pair, files, options).Draft;

    public static TableReading Of(SchemePair pair, IEnumerable<SourceFile> files, TableOptions options)
    {
        var reading = Open(pair, files, options);
        var draft = reading.Draft;
        string? LanguageOf(Func<TableLine, Side> side) =>
            options.Language
                ?? Languages.Guess(draft.Lines.Select(side).Select(end => end.Name is [_, ..] ? end.Name : end.Text));
        reading._source.Language = LanguageOf(line => line.IsTurned ? line.Target : line.Source);
        reading._target.Language = LanguageOf(line => line.IsTurned ? line.Source : line.Target);
        foreach (var line in draft.Lines)
        {
            pair.Cancellation.ThrowIfCancellationRequested();
            reading.LeftOut += reading.Take(line) ? 0 : 1;
        }

        return reading;
    }

    private static TableReading Open(SchemePair pair, IEnumerable<SourceFile> files, TableOptions options)
    {
        var reading = new TableReading(new TableDraft(pair, options));
        var (lines, reader) = (reading.Draft.Lines, new TableFiles(reading.Draft, reading._source, reading._target));
        foreach (var file in files)
        {
            var before = lines.Count;
            reader.Read(file);
            reading.RefuseSwapped(file, lines[before..]);
        }

        return reading;
    }

    /// <summary>To turn it unasked would swap broader and narrower on a guess.</summary>
    private void RefuseSwapped(SourceFile file, List<TableLine> lines)
    {
        var sample = lines.Where(line => !line.IsTurned).Take(200).ToList();
        var (straight, swapped) = (
            sample.Count(line => _source.Holds(line.Source)) + sample.Count(line => _target.Holds(line.Target)),
            sample.Count(line => _target.Holds(line.Source)) + sample.Count(line => _source.Holds(line.Target)));
        if (swapped > sample.Count && swapped > 2 * straight)
        {
            var (from, to) = (Draft.Pair.From.Scheme.Id, Draft.Pair.To.Scheme.Id);
            throw file.Error(
                $"Its sources are codes of {to}, and its targets of {from}. Import it with --from {to} --to {from}.");
        }
    }

    private bool Take(TableLine line)
    {
        if (Refusal(line) is { } fault)
        {
            Draft.Faults.Add(fault with { Message = $"{line.Place}: {fault.Message} It is left out." });
            return false;
        }

        var (left, right) = line.IsTurned ? (_target, _source) : (_source, _target);
        var isRead = ReferenceEquals(_last?.Cell, line.Source) && _last?.IsTurned == line.IsTurned;
        var sources = isRead ? _last!.Value.Ends : left.Read(line.Source, line.Place);
        if (isRead && sources.Count == 0)
        {
            Draft.Faults.Add(
                new Fault(FaultKinds.LostSource, $"{line.Place}: It goes on with a source that is not found. It is left out."));
        }

        _last = (line.Source, line.IsTurned, sources);
        var (targets, types) = (right.Read(line.Target, line.Place), TypeWords.ReadAll(line.Type)!);
        if (types.Distinct().Count() > 1 && types.Count != targets.Count)
        {
            Draft.Unreadable(
                line.Place, $"It has {types.Count} types for {Tidy.Count(targets.Count, "target")}. It is left out.");
            return false;
        }

        var details = Details(line);
        sources = types.Contains(Fit.Exact) ? WithRangesAsMarks(sources, line.Place) : sources;
        foreach (var (source, (at, target)) in sources.SelectMany(_ => targets.Index(), (source, target) => (source, target)))
        {
            var own = line.IsTurned ? target : source;
            var type = (line.Type == "" ? TypeAfter(target) : null) ?? types[Math.Min(at, types.Count - 1)];
            var row = details(new Correspondence(
                own.Rubric, line.IsTurned ? type.Reversed() : type, (line.IsTurned ? source : target).Rubric));
            Add(line, row with
            {
                WithSubrubrics = own.Mention.WithSubrubrics || (!line.IsTurned && CellReader.HasMark(row.Note ?? "")),
                SubrubricRange = own.Mention.SubrubricRange,
                PrintedAs = source.PrintedAs ?? target.PrintedAs,
            });
        }

        return sources.Count * targets.Count > 0;
    }

    /// <summary>A mark at the end of a target's cell, as in «511 (экв.)».</summary>
    private static Fit? TypeAfter(End target) => target.Mention.Name?.Split(' ')[^1].Trim('(', ')') is { } mark
        && TypeWords.Read(mark) is { } type && mark.Equals(type.Mark("ru"), StringComparison.OrdinalIgnoreCase)
        && !target.Rubric.Names.Any(name => name.Lexical.EndsWith(mark, StringComparison.OrdinalIgnoreCase))
        ? type
        : null;

    private static Fault? Refusal(TableLine line)
    {
        var note = line.Fields.GetValueOrDefault(TableField.Note, "");
        var isDerived = new[] { TableWording.Russian, TableWording.English }
            .Any(words => note.StartsWith(words.Derived, StringComparison.Ordinal));
        return line.Source.IsEmpty ? new Fault(FaultKinds.Unreadable, "It has no source, and no row above it has.")
            : line.Target.IsEmpty || line.Target.Text is "-" or "–" or "—"
                ? new Fault(FaultKinds.NoTarget,
                    $"{Tidy.Quote(Shown(line.Source))} {(line.IsDenied ? "is said to have no match" : "has no target")}.")
            : isDerived ? new Fault(FaultKinds.Unreadable, "Its note says that it is derived. Clear the note to state it.")
            : TypeWords.ReadAll(line.Type) is null ? new Fault(
                FaultKinds.Unreadable,
                $"The type {Tidy.Quote(Tidy.Text(line.Type))} is unknown. Write экв., выше, ниже, асс., a word of SKOS such as "
                + "broadMatch, or nothing.")
            : null;

        static string Shown(Side side) => Tidy.Text($"{side.Text} {side.Name}") is { Length: > 0 } text ? text : side.Iri ?? "";
    }

    /// <summary>
    /// Where a cell has a rubric and a range of its sub-rubrics, only the rubric can be the target's equivalent.
    /// </summary>
    private List<End> WithRangesAsMarks(List<End> sources, Place place)
    {
        var below = sources.Where(
            end => end.Mention.RangeEnd is not null && sources.Exists(above => end.Rubric.Parents.Contains(above.Rubric)))
            .ToLookup(end => end.Rubric.Parents[0]);
        foreach (var range in below)
        {
            Draft.Understood.Add(
                $"{place}: Only {range.Key} is taken as equivalent. Its sub-rubrics inherit the target as broader.");
        }

        return
        [
            .. from end in sources.Except(below.SelectMany(range => range))
               let range = below[end.Rubric].FirstOrDefault()?.Mention
               select range is null ? end : end.WithRange($"{range.Code} / {range.RangeEnd}"),
        ];
    }

    private void Add(TableLine line, Correspondence row)
    {
        if (row.Source.Equals(row.Target))
        {
            Draft.Unreadable(line.Place, $"{row.Source} is mapped to itself. It is left out.");
        }
        else if (line.IsDenied)
        {
            Denied.Add(row);
        }
        else if (_places.TryGetValue((row.Source, row.Type, row.Target), out var at))
        {
            Rows[at] = Rows[at].Over(row);
            Repeats++;
        }
        else
        {
            _places[(row.Source, row.Type, row.Target)] = Rows.Count;
            Rows.Add(row);
            if (!_firsts.TryAdd(row.Ends, (row.Type, line.Place)) && _firsts[row.Ends] is var (type, place))
            {
                Draft.Faults.Add(new Fault(
                    FaultKinds.TwoTypes,
                    $"{line.Place}: {row} is {type.Name()} in {place.Unit} {place.Number}. Both rows are kept.",
                    row.Source.Key));
            }
        }
    }

    /// <summary>Gives a row its line's other cells. One that cannot be read costs only itself.</summary>
    private Func<Correspondence, Correspondence> Details(TableLine line)
    {
        string? Cell(TableField field, Func<string, string?> read, string wanted)
        {
            var value = line.Fields.TryGetValue(field, out var text) ? read(text) : null;
            if (text is not null and not ("-" or "–" or "—") && value is null)
            {
                Draft.Unreadable(
                    line.Place,
                    $"The {TableColumns.NameOf(field)} {Tidy.Quote(text)} is not {wanted}. The row is kept without it.");
            }

            return value;
        }

        static string? Number(string text, Func<decimal, bool> fits)
        {
            var plain = text.Replace(" ", "", StringComparison.Ordinal).Replace(',', '.');
            return decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && fits(number)
                ? number.ToString(CultureInfo.InvariantCulture)
                : null;
        }

        static bool IsCount(decimal number) => number is >= 0 and < long.MaxValue && decimal.IsInteger(number);

        // A count has no fraction, so three digits after a sign are thousands.
        static string Ungrouped(string text) =>
            text.Split(',', '.') is [_, .. var groups] parts && groups.All(group => group.Length == 3)
                ? string.Concat(parts)
                : text;
        var weight = Cell(TableField.Weight, text => Number(Ungrouped(text), IsCount), "a count of documents");
        var confidence = Cell(TableField.Confidence, text => Number(text, n => n is >= 0 and <= 1), "a number from 0 to 1");
        var origin = new Origin(
            Cell(TableField.Method, Methods.Find, $"one of {Methods.Codes}"),
            line.Fields.GetValueOrDefault(TableField.Author),
            Cell(TableField.Date, Dates.Read, "a date such as 2015-03-31"),
            line.Fields.GetValueOrDefault(TableField.Version));
        return row => row with
        {
            Weight = weight is null ? null : (long)decimal.Parse(weight, CultureInfo.InvariantCulture),
            Confidence = confidence is null ? null : decimal.Parse(confidence, CultureInfo.InvariantCulture),
            Note = line.Fields.GetValueOrDefault(TableField.Note),
            Origin = origin,
        };
    }
}
