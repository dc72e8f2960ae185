using System.Text.Json.Serialization;
using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>What an import, a merge or mining did to a concordance.</summary>
/// <param name="Types">How many of the rows that it brought have each type.</param>
internal sealed record TableReport(string Concordance, string Iri, TableChange Table, IReadOnlyDictionary<string, int> Types)
{
    /// <summary>The lines of the files, or the records that were mined.</summary>
    public int Read { get; init; }

    public int LeftOut { get; init; }

    public int Repeats { get; init; }

    /// <summary>Each guess and each repair.</summary>
    public IReadOnlyList<string> Understood { get; init; } = [];

    public IReadOnlyList<Fault> Problems { get; init; } = [];

    /// <summary>Set for a merge.</summary>
    public IReadOnlyList<MergeDecision>? Decisions { get; init; }

    /// <summary>The rows that it brought.</summary>
    [JsonIgnore]
    public IReadOnlyList<Correspondence> Rows { get; init; } = [];

    /// <summary>The same, unless they are just those of the files.</summary>
    public IEnumerable<RowView>? Correspondences => ListsRows ? Rows.Select(row => RowView.Of(row, [])) : null;

    [JsonIgnore]
    public bool ListsRows { get; init; } = true;

    public static TableReport Of(SchemePair pair, TableChange change, IReadOnlyList<Correspondence> rows) => new(
        pair.Own.Concordance.Id,
        Rubric.IdOf(pair.Own.Concordance.Iri),
        change,
        rows.CountBy(row => row.Type).OrderBy(count => count.Key).ToDictionary(count => count.Key.Name(), count => count.Value))
    {
        Rows = rows,
    };

    public TableReport After(params TableReading[] readings) => this with
    {
        Read = readings.Sum(reading => reading.Draft.Lines.Count),
        LeftOut = readings.Sum(reading => reading.LeftOut),
        Repeats = readings.Sum(reading => reading.Repeats),
        Understood = [.. readings.SelectMany(reading => reading.Draft.Understood)],
        Problems = [.. readings.SelectMany(reading => reading.Draft.Faults)],
    };
}

/// <summary>Brings files into a concordance. Each act is applied to a transaction, which the caller commits.</summary>
/// <param name="author">Who answers for rows that name nobody.</param>
internal sealed class TableImport(SchemePair pair, TableOptions options, string author)
{
    public TableReport Import(WriteTransaction transaction, IReadOnlyList<SourceFile> files)
    {
        var reading = Read(files);
        var editor = Editor(reading.Draft.Origin);
        editor.Put(reading.Rows, options.Replace);
        var stated = reading.Rows.Select(row => row.Ends).ToHashSet();
        reading.Denied.Where(row => !stated.Contains(row.Ends)).ToList().ForEach(editor.Reject);
        if (reading.Denied.Count > 0)
        {
            reading.Draft.Understood.Add(
                $"The files deny {Tidy.Count(reading.Denied.Count, "pair")}, which will not be suggested.");
        }

        return TableReport.Of(pair, editor.ApplyTo(transaction), reading.Rows).After(reading) with { ListsRows = false };
    }

    /// <summary>Merges two files and adds the result, or merges one into the stored table.</summary>
    public TableReport Merge(WriteTransaction transaction, IReadOnlyList<SourceFile> files, bool keepsBesideExact)
    {
        if (files.Count is not (1 or 2))
        {
            throw new VocabularyException(
                $"There are {files.Count} files. Give one to merge it with the stored table, "
                + "or two to merge them with each other.");
        }

        var readings = files.Select(file => Read([file])).ToArray();
        List<Correspondence> RowsOf(TableReading reading) =>
            reading.Rows.ConvertAll(row => row with { Origin = row.Origin.Or(reading.Draft.Origin) });
        var (merge, first) = (new TableMerge(keepsBesideExact), files.Count == 2 ? RowsOf(readings[0]) : pair.Own.Rows);
        var rows = pair.Sorted(merge.Run(first, RowsOf(readings[^1])));
        var editor = Editor(new Origin(Method: files.Count == 2 ? Methods.Merging : null));
        editor.Put(rows, options.Replace || files.Count == 1);
        return TableReport.Of(pair, editor.ApplyTo(transaction), rows).After(readings) with { Decisions = merge.Decisions };
    }

    private static bool SaysNoMatch(TableDraft draft) =>
        draft.Lines.Count > 0 && draft.Lines.TrueForAll(line => line is { IsDenied: true, Target.IsEmpty: true });

    private ConcordanceEditor Editor(Origin ofFiles) =>
        new(pair, options.Origin.Or(ofFiles).Or(new Origin(Author: author))) { Title = options.Title };

    private TableReading Read(IReadOnlyList<SourceFile> files)
    {
        var reading = TableReading.Of(pair, files, options);
        var faults = reading.Draft.Faults;
        string Advice(RubricTree tree, bool creates, string option) => !creates && (!tree.IsLoaded || tree.IsPartial)
            && faults.Exists(fault => fault.Kind == FaultKinds.UnknownCode
                && fault.Message.Contains($"he scheme {tree.Scheme.Id} ", StringComparison.Ordinal))
            ? $"The hub has {(tree.IsLoaded ? "only a part" : "none")} of {tree.Scheme.Id}. Import the scheme, or give "
                + $"{option} to add just the classes that the table names."
            : "";
        string[] advice =
        [
            .. new[]
            {
                Advice(pair.From, options.CreatesSources, "--create-sources"),
                Advice(pair.To, options.CreatesTargets, "--create-targets"),
            }.Where(line => line != ""),
        ];
        reading.Draft.Understood.AddRange(advice);
        var verdict = reading.Rows.Count + reading.Denied.Count == 0 && (options.Replace || !SaysNoMatch(reading.Draft))
            ? $"{Tidy.Some(files.Select(file => file.Name))}: No row gives a correspondence from {pair.From.Scheme.Id} to "
                + $"{pair.To.Scheme.Id}, so nothing is imported."
            : options.Strict && faults.Count > 0
                ? $"The files have {Tidy.Count(faults.Count, "problem")}, so with --strict nothing is imported."
            : options.Replace && faults.Exists(fault => fault.Kind == FaultKinds.Unreadable) && reading.LeftOut > 0
                ? "With --replace, the rows that cannot be read would be lost from the table. Mend them, or leave it out."
            : null;
        return verdict is null
            ? reading
            : throw new VocabularyException(
                string.Join(
                    '\n', [.. faults.Take(options.Strict ? 100 : 10).Select(fault => fault.Message), verdict, .. advice]));
    }
}
