using OntologyHub.Store.Changes;
using OntologyHub.Vocabularies.Editions;
using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Upkeep;

/// <summary>
/// What <see cref="SchemeEditor"/> never lets happen, checked on a change that comes as triples: an undo or a proposal.
/// </summary>
internal static class UpkeepRules
{
    private static readonly Func<Concept, string?>[] Rules = [Cycle, ExcludedParent, NoName, TwoNames, NameAsSynonym];

    /// <summary>Refuses a transaction that gives a concept of a scheme a fault that it does not have now.</summary>
    /// <param name="pastOf">Opens a past state of a graph, whose faults may come back.</param>
    public static void Require(WriteTransaction transaction, string baseIri, Func<Snapshot, Iri, Snapshot>? pastOf = null)
    {
        using var write = transaction.Inspect([]);
        var schemes = write.ChangedGraphs().Select(graph => Scheme.OfGraph(baseIri, graph)).OfType<Scheme>()
            .Where(scheme => scheme.IsLoaded(write.Before) && scheme.IsLoaded(write.After));
        foreach (var scheme in schemes)
        {
            var (before, after) = (new StoredTriples(write.Before, scheme.Graph), new StoredTriples(write.After, scheme.Graph));
            var faults = (
                from iri in Affected(write, scheme.Graph, after)
                where !transaction.Cancellation.IsCancellationRequested
                    && SchemeContent.IsConcept(write.After, scheme.Graph, iri)
                from rule in Rules
                let message = rule(new Concept(iri, after))
                where message is not null && !Breaks(before, iri, rule)
                select (iri, rule, message)).ToList();
            transaction.Cancellation.ThrowIfCancellationRequested();
            using var past = faults.Count > 0 ? pastOf?.Invoke(write.Before, scheme.Graph) : null;
            var former = past is null ? null : new StoredTriples(past, scheme.Graph);
            if (faults.Find(fault => former is null || !Breaks(former, fault.iri, fault.rule)).message is { } first)
            {
                throw new VocabularyException(first, Refusal.Conflict);
            }
        }
    }

    private static bool Breaks(StoredTriples source, Term iri, Func<Concept, string?> rule) =>
        source.About(iri).Any() && rule(new Concept(iri, source)) is not null;

    /// <summary>The changed resources, those whose label nodes they are, and the children that gain or lose a parent.</summary>
    private static IEnumerable<Term> Affected(PendingWrite write, Iri graph, StoredTriples after)
    {
        IEnumerable<Quad> Own(IEnumerable<Quad> quads) => quads.Where(quad => quad.Graph == graph);

        var labelled = Own([.. write.Added(SkosXl.LiteralForm), .. write.Removed(SkosXl.LiteralForm)])
            .SelectMany(quad => Skos.LabelProperties.SelectMany(role => after.Subjects(SkosXl.Of(role), quad.Subject)));
        return write.ChangedSubjects(graph)
            .Union(labelled)
            .Union(Own([.. write.Added(Skos.Narrower), .. write.Removed(Skos.Narrower)]).Select(Slot.OwnerOf))
            .Union(Own(write.Added(Owl.Deprecated)).SelectMany(quad => new Concept(quad.Subject, after).Narrower));
    }

    private static string? Cycle(Concept concept) =>
        concept.Broader.Select(concept.View).FirstOrDefault(parent => LinkEditing.IsAbove(concept, parent)) is { } inside
            ? $"{concept.Caption([])} would be under {inside.Caption([])}, which is in its own branch. Move one of them first."
            : null;

    private static string? ExcludedParent(Concept concept) => !concept.IsExcluded
        && concept.Broader.Select(concept.View).ToList() is [var first, ..] parents
        && parents.TrueForAll(parent => parent.IsExcluded)
            ? $"{concept.Caption([])} would be in use under {first.Caption([])}, which would be excluded. "
                + "Move the one or restore the other first."
            : null;

    private static string? NoName(Concept concept) => concept.Labels(Skos.PrefLabel).Any()
        ? null
        : $"{concept.Caption([])} would be left with no name. Give it another first.";

    private static string? TwoNames(Concept concept) => concept.Labels(Skos.PrefLabel)
        .GroupBy(name => name.Language ?? "", name => Tidy.Quote(name.Lexical), StringComparer.OrdinalIgnoreCase)
        .FirstOrDefault(names => names.Distinct().Skip(1).Any()) is { } several
            ? $"{concept.Caption([])} would have several names in one language: {Tidy.Some(several)}."
            : null;

    private static string? NameAsSynonym(Concept concept) => concept.Labels(Skos.PrefLabel)
        .Intersect(concept.Labels(Skos.AltLabel).Concat(concept.Labels(Skos.HiddenLabel))).FirstOrDefault() is { } name
            ? $"{Tidy.Quote(name.Lexical)} would be both the name of {concept.Caption([])} and its synonym or hidden label."
            : null;
}
