using OntologyHub.Vocabularies.Correspondences.Deriving;
using OntologyHub.Vocabularies.Correspondences.Reading;
using OntologyHub.Vocabularies.Correspondences.Suggesting;

namespace OntologyHub.Vocabularies.Correspondences.Printing;

/// <summary>The tables that can be made for a pair of schemes.</summary>
internal static class PairTables
{
    /// <summary>What a pair states, with or without what follows from it. A pair that states nothing has only that.</summary>
    public static PrintedTable ForReading(SchemePair pair, IReadOnlyList<string> languages, bool withDerived = false)
    {
        var stated = pair.Rows.Select(row => row.Ends).ToHashSet();
        var derived = withDerived || stated.Count == 0
            ? OfDerived(pair, languages, [], via: null).Rows
            : [];
        var all = pair.Sorted(pair.Rows.Concat(derived.Where(row => !stated.Contains(row.Ends))));
        return new PrintedTable(pair, all, languages) { IsForReading = true };
    }

    /// <summary>The pair's own table, or failing that whatever is stated between its schemes.</summary>
    public static PrintedTable ForExchange(SchemePair pair, IReadOnlyList<string> languages) =>
        pair.Own.Exists || pair.Rows.Count > 0
            ? new PrintedTable(pair, pair.Sorted(pair.Own.Exists ? pair.Own.Rows : pair.Rows), languages)
            : throw new VocabularyException(
                $"There is no table between {pair.From.Scheme.Id} and {pair.To.Scheme.Id}. \"ontohub list\" shows the tables.",
                Refusal.NotFound);

    /// <param name="codes">Those of the sources. With none, all are taken.</param>
    public static PrintedTable OfDerived(
        SchemePair pair, IReadOnlyList<string> languages, IReadOnlyList<string> codes, string? via)
    {
        var translator = new Translator(pair.Snapshot, pair.BaseIri, pair.Cancellation);
        var rows = translator.Derive(
            pair, Sources(pair, codes), TableWording.For(languages), via is null ? null : translator.Known(via));
        return new PrintedTable(pair, pair.Sorted(rows), languages) { IsStated = false, Origin = Origin.None };
    }

    /// <inheritdoc cref="OfDerived"/>
    public static PrintedTable OfSuggestions(
        SchemePair pair, IReadOnlyList<string> languages, IReadOnlyList<string> codes, int top, bool onlyUnmapped)
    {
        var sources = Sources(pair, codes).Where(source => !onlyUnmapped || !pair.BySource.Contains(source));
        var rows = new Suggester(pair, languages).ForAll([.. sources], top);
        return new PrintedTable(pair, rows, languages) { IsStated = false, Origin = Origin.None };
    }

    private static IEnumerable<Rubric> Sources(SchemePair pair, IReadOnlyList<string> codes) =>
        codes.Count == 0 ? pair.From.InUse : codes.Select(new CodeFinder(pair.Snapshot, pair.From).Require).Distinct();
}
