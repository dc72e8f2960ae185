using System.Globalization;
using OntologyHub.Store.History;
using OntologyHub.Text.Analysis;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>What a write did to a table.</summary>
/// <param name="Rows">How many it then has.</param>
/// <param name="Kept">Those that the write did not mention.</param>
internal sealed record TableChange(int Rows, int New, int Changed, int Dropped, int Kept, int Classes);

/// <summary>Gathers the changes to one concordance, and applies them to a transaction, which the caller commits.</summary>
/// <param name="by">Who makes them, and how. The date is today's unless it gives one.</param>
internal sealed class ConcordanceEditor(SchemePair pair, Origin by)
{
    private const int LongestKey = 120;

    private readonly RowTerms _terms = new(pair.BaseIri);
    private readonly Concordance _table = pair.Own.Concordance;
    private readonly Origin _by = by.Or(new(Date: DateTime.UtcNow.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)));
    private readonly NetChange _change = new();
    private readonly HashSet<Term> _minted = [];
    private readonly List<Correspondence> _written = [];
    private readonly HashSet<Correspondence> _gone = [];
    private int _new;
    private int _changed;
    private int _mentioned;

    /// <summary>Replaces the table's title.</summary>
    public string? Title { get; init; }

    private Origin TableOrigin => pair.Own.Exists ? pair.Own.Origin : _by;

    /// <summary>Stores rows, in place of any that the table has for the same pairs.</summary>
    /// <param name="replace">All else goes, and so do the values that the rows leave empty.</param>
    public void Put(IReadOnlyList<Correspondence> rows, bool replace = false)
    {
        var (stored, given) = (pair.Own.Rows.ToLookup(row => row.Ends), rows.ToLookup(row => row.Ends));
        foreach (var same in given)
        {
            var retyped = new Queue<Correspondence>(stored[same.Key].Where(old => same.All(row => row.Type != old.Type)));
            foreach (var row in same)
            {
                var old = stored[same.Key].FirstOrDefault(old => old.Type == row.Type)
                    ?? (retyped.TryDequeue(out var other) ? other : null);
                Write(row, old, replace);
            }

            retyped.ToList().ForEach(Remove);
        }

        pair.Own.Rows.Where(row => replace && !given.Contains(row.Ends)).ToList().ForEach(Remove);
        pair.Own.Rejected.Where(row => given.Contains(row.Ends)).ToList().ForEach(row => Erase(row.Iri!));
    }

    /// <summary>Removes what is stated for a pair in either table, or its rejection. False if there is neither.</summary>
    public bool Remove(Rubric source, Rubric target)
    {
        pair.Own.Rows.Where(row => row.Ends.Equals((source, target))).ToList().ForEach(Remove);
        var rejections = pair.Own.Rejected.Where(row => row.Ends.Equals((source, target))).ToList();
        rejections.ForEach(row => Erase(row.Iri!));
        return RemoveElsewhere(source, target) || _gone.Count + rejections.Count > 0;
    }

    /// <summary>Removes what is stated for a pair outside this table, so that a row here does not contradict it.</summary>
    public bool RemoveElsewhere(Rubric source, Rubric target)
    {
        var rows = pair.Opposite.Rows.Where(row => row.Ends.Equals((target, source)));
        var quads = rows.SelectMany(row => pair.Snapshot.MatchQuads(row.Iri, null, null)).Concat(
            pair.Snapshot.MatchQuads(source.Iri, null, target.Iri).Concat(pair.Snapshot.MatchQuads(target.Iri, null, source.Iri))
                .Where(quad => quad.Graph != _table.Graph && Fits.OfProperty(quad.Predicate) is not null)).ToList();
        _change.Removed.UnionWith(quads);
        return quads.Count > 0;
    }

    /// <summary>Records that a pair is not to be suggested.</summary>
    public void Reject(Correspondence row)
    {
        if (pair.Rejected.Add(row.Ends))
        {
            var iri = Mint(row, "rejected_");
            Say(iri, [(RdfNs.Type, _terms.Suggested), (_terms.InConcordance, _table.Iri), (_terms.IsRejected, RowTerms.True)]);
            Say(iri, _terms.Facts(row with { Origin = row.Origin.Or(_by) }));
            _written.Add(row);
        }
    }

    public TableChange ApplyTo(WriteTransaction transaction)
    {
        if (!pair.Own.Exists && _written.Count > 0)
        {
            Create();
        }
        else if (pair.Own.Exists && Title is not null && pair.Own.Titles.All(title => title.Lexical != Title))
        {
            Erase(_table.Iri, DcTerms.Title);
            Say(_table.Iri, [(DcTerms.Title, Tidy.Literal(Title, Languages.Guess([Title])))]);
        }

        var ends = new EndWriter(pair, _terms, _change);
        var classes = ends.Describe(pair.From, _written.Select(row => row.Source))
            + ends.Describe(pair.To, _written.Select(row => row.Target));
        ends.ForgetUnused(_gone, pair.Own.Rows.Except(_gone).Concat(pair.Own.Rejected).Concat(_written));
        using var changes = transaction.NewChangeset();
        _change.Removed.Except(_change.Added).ToList().ForEach(quad => changes.Removals.Add(quad));
        _change.Added.ToList().ForEach(quad => changes.Additions.Add(quad));
        transaction.Apply(changes);
        var before = pair.Own.Rows.Count - _gone.Count;
        return new TableChange(before + _new, _new, _changed, _gone.Count, before - _mentioned, classes);
    }

    private static string KeyOf(Rubric rubric) =>
        Scheme.Escape(Words.Cut(rubric.Code ?? RubricTree.EndOf(rubric.Id), LongestKey));

    private void Write(Correspondence row, Correspondence? old, bool replace)
    {
        Origin Renewed() => row.Origin.Or(_by).Beside(TableOrigin);
        if (old is null)
        {
            var iri = Mint(row, "");
            Say(iri, [(RdfNs.Type, _terms.Stated), (_terms.InConcordance, _table.Iri)]);
            Say(iri, _terms.Facts(row with { Origin = Renewed() }));
            _written.Add(row);
            _new++;
            return;
        }

        _mentioned++;
        var next = (replace ? row : row.Over(old)) with
        {
            Origin = row.Origin.Beside(old.Origin.Or(TableOrigin)).Or(old.Origin),
            PrintedAs = row.PrintedAs ?? old.PrintedAs,
        };
        var before = _terms.Facts(old);
        if (before.SequenceEqual(_terms.Facts(next)))
        {
            return;
        }

        // Whoever changes the type answers for the row from now on.
        next = next.Type == old.Type ? next : next with { Origin = Renewed() };
        foreach (var (fact, _) in _terms.Facts(next).Zip(before).Where(both => both.First != both.Second))
        {
            Erase(old.Iri!, fact.Property);
            Say(old.Iri!, [fact]);
        }

        _changed++;
    }

    private void Remove(Correspondence row)
    {
        Erase(row.Iri!);
        _gone.Add(row);
    }

    private void Create()
    {
        if (pair.Snapshot.FindGraph(_table.Graph) is { Count: > 0 })
        {
            throw new VocabularyException(
                $"The graph {_table.Graph} holds something other than this table. Drop it, or give a scheme another id.",
                Refusal.Conflict);
        }

        Literal[] titles = Title is null
            ? [new(TableWording.Russian.Title(pair), "ru"), new(TableWording.English.Title(pair), "en")]
            : [Tidy.Literal(Title, Languages.Guess([Title]))];
        Say(_table.Iri, [
            (RdfNs.Type, _terms.Concordance),
            (_terms.SourceScheme, _table.From.Iri),
            (_terms.TargetScheme, _table.To.Iri),
            .. titles.Select(title => (DcTerms.Title, title)),
            .. _terms.Facts(_by),
        ]);
    }

    /// <summary>The IRI does not have the type in it, so that it outlasts a change of type.</summary>
    private Iri Mint(Correspondence row, string kind)
    {
        var start = $"{pair.BaseIri}id/correspondence/{_table.Id}_{kind}{KeyOf(row.Source)}_{KeyOf(row.Target)}";
        return Enumerable.Range(1, int.MaxValue - 1).Select(number => new Iri(number == 1 ? start : $"{start}_{number}"))
            .First(iri => _minted.Add(iri) && !pair.Snapshot.Match(iri, null, null).Any());
    }

    private void Say(Term subject, IEnumerable<(Iri Property, Term? Value)> facts) => _change.Added.UnionWith(
        facts.Where(fact => fact.Value is not null).Select(fact => new Quad(subject, fact.Property, fact.Value!, _table.Graph)));

    private void Erase(Term subject, Iri? property = null) =>
        _change.Removed.UnionWith(pair.Snapshot.MatchQuads(subject, property, null).Where(quad => quad.Graph == _table.Graph));
}
