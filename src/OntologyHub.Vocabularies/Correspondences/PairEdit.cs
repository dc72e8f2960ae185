using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Correspondences;

internal enum PairAct
{
    /// <summary>States the pair, or changes its row.</summary>
    Add,

    /// <summary>Keeps the pair from being suggested.</summary>
    Reject,
    Remove,
}

/// <summary>A decision on one pair. The ends are written as a table's cells are, so a target may be a number or a set.</summary>
internal sealed record PairEdit(PairAct Act, string Source, string Target)
{
    /// <summary>Null keeps a row's type, and leaves a new one untyped.</summary>
    public Fit? Type { get; init; }

    public long? Weight { get; init; }

    public string? Note { get; init; }

    public string? Method { get; init; }

    /// <summary>Applies it to a transaction, which the caller commits with the message.</summary>
    public (TableReport Report, string Message) Apply(WriteTransaction transaction, SchemePair pair, string author)
    {
        var rows = Rows(pair);
        var editor = new ConcordanceEditor(pair, new Origin(Method ?? Methods.Intellectual, author));
        foreach (var row in rows)
        {
            switch (Act)
            {
                case PairAct.Add:
                    editor.RemoveElsewhere(row.Source, row.Target);
                    break;
                case PairAct.Reject when pair.StatedAs(row) is not null:
                    throw new VocabularyException(
                        $"{row.Source} is mapped to {row.Target}, so that is no suggestion. Remove the correspondence first.",
                        Refusal.Conflict);
                case PairAct.Reject:
                    editor.Reject(row);
                    break;
                case PairAct.Remove when !editor.Remove(row.Source, row.Target):
                    throw new VocabularyException($"{row.Source} is not mapped to {row.Target}.", Refusal.NotFound);
            }
        }

        editor.Put(Act == PairAct.Add ? rows : []);
        var report = TableReport.Of(pair, editor.ApplyTo(transaction), Act == PairAct.Add ? rows : []);
        return (report, $"{Act} {Tidy.Some(rows.Select(row => $"{row.Source} → {row.Target}"))} in {pair.Own.Concordance.Id}");
    }

    /// <summary>What is stated is found by its ends as they are, though its scheme may have lost one.</summary>
    private List<Correspondence> Rows(SchemePair pair)
    {
        var stated = pair.Rows.Concat(Act == PairAct.Remove ? pair.Own.Rejected : [])
            .Where(row => (row.Source.Key == Source || row.Source.Id == Source)
                && (row.Target.Key == Target || row.Target.Id == Target));
        var rows = stated.Take(1).ToList() is [_] found ? found : Read(pair);
        return
        [
            .. from row in rows
               let old = pair.StatedAs(row) ?? row
               select new Correspondence(row.Source, Type ?? old.Type, row.Target)
               {
                   Weight = Weight ?? old.Weight,
                   Note = Tidy.Text(Note) is { Length: > 0 } note ? note : old.Note,
                   WithSubrubrics = row is { WithSubrubrics: true, IsReversed: false },
               },
        ];
    }

    private List<Correspondence> Read(SchemePair pair)
    {
        var draft = new TableDraft(pair, new TableOptions());
        var place = new Place("", "", 0);
        var (sources, targets) = (
            new SideReader(draft, isSource: true).Read(new Side(Source), place),
            new SideReader(draft, isSource: false).Read(new Side(Target), place));
        var fault = draft.Faults.Find(each => Act == PairAct.Add || each.Kind != FaultKinds.ExcludedCode);
        return fault is not null
            ? throw new VocabularyException(fault.Cause ?? fault.Message)
            : [.. sources.SelectMany(_ => targets, (source, target) =>
                new Correspondence(
                    source.Rubric, Fit.Untyped, target.Rubric) { WithSubrubrics = source.Mention.WithSubrubrics })];
    }
}
