using System.Text;
using OntologyHub.Sparql.Tests.Harness;
using OntologyHub.Sparql.Tests.Plain;

namespace OntologyHub.Sparql.Tests.Generated;

/// <summary>What a run has compared, to show that it was not all empty answers.</summary>
internal sealed class Tally
{
    public int Queries { get; set; }

    public int QueriesWithAnswers { get; set; }

    public int UpdatesWithEffect { get; set; }

    public int FailedUpdates { get; set; }
}

/// <summary>Gives the same generated data, updates and queries to the plain evaluator and to another store.</summary>
internal sealed class Round(int seed, Func<StoreSettings, ITestStore> open, Tally tally)
{
    private const int Steps = 4;
    private const int QueriesInStep = 8;

    // Beyond these, comparing by isomorphism and evaluating plainly become slow.
    private const int MaxRows = 400;
    private const int MaxQuads = 150;

    private readonly Dice _dice = new(seed);
    private readonly StringBuilder _history = new();

    /// <summary>Describes the first disagreement, with all that is needed to repeat it, or gives null.</summary>
    public string? Play()
    {
        var settings = new StoreSettings(StrictDataset: _dice.Chance(40), RemoteAccess.None);
        var words = new Vocabulary(_dice);
        var data = words.Data();
        _history.Append(settings.StrictDataset ? "Strict dataset:\n" : "Union dataset:\n").Append(data);
        using var plain = new PlainStore(settings);
        using var store = open(settings);
        var quads = RdfReader.Parse(data, RdfSyntax.TriG);
        plain.Add(quads, []);
        store.Add(quads, []);

        string? fault = null;
        for (var step = 0; step < Steps && fault is null && plain.Quads.Count <= MaxQuads; step++)
        {
            if (_dice.Chance(step == 0 ? 60 : 25))
            {
                _history.Append("Merge\n");
                store.Merge();
            }

            fault = Enumerable.Range(0, QueriesInStep)
                .Select(_ => CompareQuery(Draw(words, plain), plain, store))
                .FirstOrDefault(found => found is not null)
                    ?? CompareUpdate(new UpdateGenerator(_dice, words).Update(), plain, store);
        }

        return fault is null ? null : $"ONTOHUB_TEST_SEED={seed} ONTOHUB_TEST_ROUNDS=1\n{_history}{fault}";
    }

    private static bool IsEmpty(Answer answer) => answer is { Triples: [] } or { Table: { Rows: [], Boolean: not true } };

    /// <summary>Most random queries match nothing, which shows little, so most of those are drawn again.</summary>
    private string Draw(Vocabulary words, PlainStore plain)
    {
        var text = new QueryGenerator(_dice, words).Query();
        var empty = false;
        var failure = Record.Exception(() => empty = IsEmpty(plain.Query(SparqlQuery.Parse(text))));
        return failure is null && empty && _dice.Chance(80) ? Draw(words, plain) : text;
    }

    private string? CompareQuery(string text, PlainStore plain, ITestStore store)
    {
        SparqlQuery? query = null;
        Answer? expected = null;
        var failure = Record.Exception(() => expected = plain.Query(query = SparqlQuery.Parse(text)));
        var size = expected?.Triples?.Count ?? expected?.Table?.Rows.Count;
        if (failure is SparqlLimitException || size > MaxRows)
        {
            return null;
        }

        tally.Queries++;
        tally.QueriesWithAnswers += expected is null || IsEmpty(expected) ? 0 : 1;
        string? difference = null;
        failure ??= Record.Exception(() => difference = AnswerComparison.Difference(query!, expected!, store.Query(query!)));
        return failure is null && difference is null ? null : $"Query:\n{text}\n{failure}{difference}";
    }

    private string? CompareUpdate(string text, PlainStore plain, ITestStore store)
    {
        var update = SparqlUpdate.Parse(text);
        var before = plain.Quads.ToHashSet();
        var expected = Record.Exception(() => plain.Update(update));
        if (expected is SparqlLimitException || plain.Quads.Count > MaxQuads)
        {
            return null;
        }

        _history.Append("Update:\n").Append(text).Append('\n');
        tally.FailedUpdates += expected is null ? 0 : 1;
        tally.UpdatesWithEffect += before.SetEquals(plain.Quads) ? 0 : 1;
        var actual = Record.Exception(() => store.Update(update));
        if ((expected, actual) is not ((null, null) or (SparqlException, SparqlException)))
        {
            return $"Expected: {expected?.Message ?? "success"}\nFound: {actual?.ToString() ?? "success"}";
        }

        return plain.Graphs.ToHashSet().SetEquals(store.Graphs)
            ? Record.Exception(() => Isomorphism.AssertIsomorphic(plain.Quads, store.Quads))?.Message
            : $"Expected the graphs {string.Join(' ', plain.Graphs)}\nFound {string.Join(' ', store.Graphs)}";
    }
}
