using System.Globalization;
using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;
using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>Which rubrics of two schemes stand on the same documents, and the correspondences that this shows.</summary>
internal sealed class CoOccurrence
{
    private readonly Tally _from;
    private readonly Tally _to;
    private readonly Dictionary<Rubric, List<Rubric[]>> _documents = [];

    /// <param name="takesNearest">A class that is not loaded counts for the nearest one above it.</param>
    public CoOccurrence(SchemePair pair, bool takesNearest = false) =>
        (Pair, _from, _to) = (pair, new Tally(pair, pair.From, takesNearest), new Tally(pair, pair.To, takesNearest));

    public SchemePair Pair { get; }

    /// <summary>The documents that have codes of both schemes.</summary>
    public int Records { get; private set; }

    /// <summary>The codes that are unknown or excluded, each once, the commonest first.</summary>
    public IEnumerable<Fault> Faults => _from.Faults.Concat(_to.Faults);

    /// <summary>A third for patents, and 30% for anything else.</summary>
    public static double UsualShare(Scheme target) => target.Id == "ipc" ? 1 / 3.0 : 0.3;

    /// <param name="text">As in 0.3, 30% or 1/3.</param>
    public static double ShareOf(string text)
    {
        static double Number(string part) =>
            double.TryParse(part.Replace(',', '.'), CultureInfo.InvariantCulture, out var n) ? n : double.NaN;
        var share = text.Split('/') is [var above, var below] ? Number(above) / Number(below)
            : text.EndsWith('%') ? Number(text[..^1]) / 100
            : Number(text);
        return share is > 0 and <= 1
            ? share
            : throw new VocabularyException($"The share \"{text}\" must be above 0 and at most 1, as in 0.3, 30% or 1/3.");
    }

    /// <summary>Counts whatever has subjects in the store, apart from concordances, whose subjects are their own codes.</summary>
    public CoOccurrence WithStore()
    {
        var tables = Pair.Snapshot.Subjects(RdfNs.Type, Pair.From.Scheme.Term("Concordance")).ToHashSet();
        foreach (var document in Pair.Snapshot.Match(null, DcTerms.Subject, null)
            .GroupBy(quad => quad.Subject, quad => quad.Object))
        {
            Pair.Cancellation.ThrowIfCancellationRequested();
            if (!tables.Contains(document.Key))
            {
                Add(document.Select(_from.Of), document.Select(_to.Of));
            }
        }

        return this;
    }

    /// <summary>Counts the lines of a table that has a document in each.</summary>
    private CoOccurrence WithLines(IEnumerable<TableLine> lines)
    {
        foreach (var line in lines.Where(line => !line.IsContinuation))
        {
            Pair.Cancellation.ThrowIfCancellationRequested();
            var (source, target) = line.IsTurned ? (line.Target, line.Source) : (line.Source, line.Target);
            Add(_from.Of(source), _to.Of(target));
        }

        return this;
    }

    /// <summary>The targets on a rubric's documents, with the share of them that each is on.</summary>
    public IEnumerable<(Rubric Target, int Count, int Of)> Beside(Rubric source) =>
        _documents.TryGetValue(source, out var documents)
            ? documents.SelectMany(targets => targets).CountBy(target => target)
                .OrderBy(each => (-each.Value, each.Key.Place)).Select(each => (each.Key, each.Value, documents.Count))
            : [];

    /// <summary>For each source, the commonest targets, until they are on a share of its documents. A tie goes by code.</summary>
    public List<Correspondence> Mine(double share)
    {
        var rows = new List<Correspondence>();
        foreach (var (source, documents) in _documents.OrderBy(each => each.Key.Place))
        {
            var uncovered = documents.ToList();
            foreach (var (target, count, _) in Beside(source).Where(each => !Pair.Rejected.Contains((source, each.Target))))
            {
                // The margin keeps three of ten from falling short of 30% by a rounding.
                if (documents.Count - uncovered.Count >= (share * documents.Count) - 1e-9)
                {
                    break;
                }

                uncovered.RemoveAll(targets => targets.Contains(target));
                rows.Add(new Correspondence(source, Fit.Related, target) { Weight = count });
            }
        }

        return rows;
    }

    /// <summary>Stores what is mined. A pair that is stated already keeps its type, and gets the weight.</summary>
    /// <param name="files">With none, the store's records are counted.</param>
    public TableReport Store(
        WriteTransaction transaction, IReadOnlyList<SourceFile> files, double? share, TableOptions options, string author)
    {
        var draft = files.Count == 0 ? null : TableReading.Lines(Pair, files, options);
        var counted = draft is null ? WithStore() : WithLines(draft.Lines);
        var rows = counted.Mine(share ?? UsualShare(Pair.To.Scheme))
            .ConvertAll(row => Pair.StatedAs(row) is { } old ? row with { Type = old.Type } : row);
        if (rows.Count == 0)
        {
            throw new VocabularyException(string.Join('\n', Faults.Take(10).Select(fault => fault.Message).Append(
                $"No record has rubrics of both {Pair.From.Scheme.Id} and {Pair.To.Scheme.Id}. Import records with both as their "
                + "dcterms:subject, or give a table with a record in each row.")));
        }

        var editor =
            new ConcordanceEditor(Pair, options.Origin.Or(new Origin(Methods.CoOccurrence, author))) { Title = options.Title };
        editor.Put(rows, options.Replace);
        return TableReport.Of(Pair, editor.ApplyTo(transaction), rows) with
        {
            Read = Records,
            Problems = [.. Faults],
            Understood = draft?.Understood ?? [],
        };
    }

    private void Add(IEnumerable<Classes> sources, IEnumerable<Classes> targets)
    {
        var (left, right) = (_from.Count(sources), _to.Count(targets));
        Records += left.Length > 0 && right.Length > 0 ? 1 : 0;
        foreach (var source in left)
        {
            (_documents.TryGetValue(source, out var documents) ? documents : _documents[source] = []).Add(right);
        }
    }

    /// <summary>The rubrics that one code or number stands for, and its parts that are none.</summary>
    private sealed record Classes(List<Rubric> Rubrics, List<string> Faulty);

    private sealed class Tally(SchemePair pair, RubricTree tree, bool takesNearest)
    {
        private readonly CodeFinder _codes = new(pair.Snapshot, tree);
        private readonly CellReader _cells = new(tree, code => tree.WithCode(code) is not null);
        private readonly Dictionary<Term, Classes> _read = [];
        private readonly Dictionary<string, int> _faulty = [];

        public IEnumerable<Fault> Faults =>
            from each in _faulty.OrderBy(each => -each.Value).ThenBy(each => each.Key, StringComparer.Ordinal)
            let fault = _codes.Find(each.Key) is { } held ? _codes.Excluded(held) : _codes.Unknown(each.Key, null, null)
            select fault with { Message = $"{fault.Message} It is on {Tidy.Count(each.Value, "record")}." };

        public Rubric[] Count(IEnumerable<Classes> codes)
        {
            var all = codes.ToList();
            foreach (var code in all.SelectMany(reading => reading.Faulty).Distinct())
            {
                _faulty[code] = _faulty.GetValueOrDefault(code) + 1;
            }

            return [.. all.SelectMany(reading => reading.Rubrics).Distinct()];
        }

        public IEnumerable<Classes> Of(Side cell) =>
            cell.IsEmpty ? [] : _cells.Read(cell).Select(mention => OfCode(mention.Code ?? mention.Name ?? mention.Iri ?? ""));

        /// <summary>A subject of another scheme stands for nothing here.</summary>
        public Classes Of(Term subject) => _read.TryGetValue(subject, out var known) ? known : _read[subject] =
            (tree.Find(subject)?.Key ?? tree.Scheme.CodeOf(subject) ?? NumberOf(subject)) is { } code
                ? OfCode(code)
                : new([], []);

        /// <summary>The number of an entry in a working table.</summary>
        private string? NumberOf(Term subject) =>
            tree.Rule.IsUdc && subject is Iri
                && pair.Snapshot.Match(subject, RdfNs.Type, tree.Scheme.Term("CompoundNumber")).Any()
                ? pair.Snapshot.Objects(subject, Skos.Notation).OfType<Literal>().FirstOrDefault()?.Lexical
                : null;

        private Classes OfCode(string code)
        {
            var reading = new Classes([], []);
            var classes = tree.Rule.IsUdc
                ? Composites.Classes(UdcNumber.Parse(code).Root, each => tree.WithCode(each) is not null)
                : [];
            foreach (var part in classes.DefaultIfEmpty(code))
            {
                if ((_codes.Find(part) ?? (takesNearest ? tree.Above(part) : null)) is { IsExcluded: false } rubric)
                {
                    reading.Rubrics.Add(rubric);
                }
                else
                {
                    reading.Faulty.Add(part);
                }
            }

            return reading;
        }
    }
}
