using OntologyHub.Store.History;

namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>
/// Describes the ends of new rows that nothing describes yet: sets and numbers in the table, classes in their scheme.
/// </summary>
internal sealed class EndWriter(SchemePair pair, RowTerms terms, NetChange change)
{
    private readonly Concordance _table = pair.Own.Concordance;

    /// <returns>How many classes the scheme gains.</returns>
    public int Describe(RubricTree tree, IEnumerable<Rubric> ends)
    {
        var all = Reachable.From(ends, end => end.Members.Concat(end.Exceptions));
        foreach (var end in all.Where(end => end.Kind is RubricKind.Set or RubricKind.Compound && !IsDescribed(end)))
        {
            var isSet = end.Kind == RubricKind.Set;
            Say(_table.Graph, end.Iri, [
                (RdfNs.Type, Skos.Concept),
                (RdfNs.Type, isSet ? terms.Set : terms.Compound),
                (Skos.Notation, new Literal(end.Key)),
                (Skos.InScheme, isSet ? null : tree.Scheme.Iri),
                .. end.Names.Select(name => (Skos.PrefLabel, name)),
                .. end.Members.Select(member => (isSet ? terms.Member : terms.Component, member.Iri)),
                .. end.Exceptions.Select(exception => (terms.Exception, exception.Iri)),
            ]);
        }

        var classes = all.FindAll(end => end.Kind == RubricKind.New);
        if (classes.Count > 0)
        {
            AddClasses(tree, classes);
        }

        return classes.Count;
    }

    /// <summary>A set or a number goes with the last row that names it.</summary>
    public void ForgetUnused(IReadOnlyCollection<Correspondence> gone, IEnumerable<Correspondence> staying)
    {
        static List<Rubric> Ends(IEnumerable<Correspondence> rows) =>
            Reachable.From(rows.SelectMany(row => new[] { row.Source, row.Target }), end => end.Members);
        var own = Ends(gone).FindAll(end => end.Kind is RubricKind.Set or RubricKind.Compound);
        change.Removed.UnionWith((own.Count == 0 ? own : own.Except(Ends(staying)))
            .SelectMany(end => pair.Snapshot.MatchQuads(end.Iri, null, null)).Where(quad => quad.Graph == _table.Graph));
    }

    private bool IsDescribed(Rubric end) => pair.Snapshot.Holds(new Quad(end.Iri, RdfNs.Type, Skos.Concept, _table.Graph));

    private void AddClasses(RubricTree tree, List<Rubric> classes)
    {
        var scheme = tree.Scheme;
        if (!tree.IsLoaded)
        {
            Say(scheme.Graph, scheme.Iri, pair.Snapshot.FindGraph(scheme.Graph) is { Count: > 0 }
                ? throw new VocabularyException(
                    $"The graph {scheme.Graph} holds something that is not a scheme. Choose another id.", Refusal.Conflict)
                : [
                    (RdfNs.Type, Skos.ConceptScheme),
                    (Skos.PrefLabel, new Literal(scheme.Id)),
                    (scheme.Term("isPartial"), RowTerms.True),
                    (DcTerms.Source, _table.Iri),
                ]);
        }

        var byCode = tree.InUse.Concat(classes).Where(rubric => rubric.Code is not null).DistinctBy(rubric => rubric.Code)
            .ToDictionary(rubric => rubric.Code!);
        var codes = new CodeSet(byCode.Keys);
        foreach (var added in classes)
        {
            var parent = added.Code is { } code && tree.Rule.ParentOf(code, codes) is { } above ? byCode[above] : null;
            Say(scheme.Graph, added.Iri, [
                (RdfNs.Type, Skos.Concept),
                (Skos.Notation, added.Code is null ? null : new Literal(added.Code)),
                .. added.Names.Select(name => (Skos.PrefLabel, name)),
                (Skos.InScheme, scheme.Iri),
                parent is null ? (Skos.TopConceptOf, scheme.Iri) : (Skos.Broader, parent.Iri),
                (DcTerms.Source, _table.Iri),
            ]);
        }
    }

    private void Say(Iri graph, Term subject, IEnumerable<(Iri Property, Term? Value)> facts) => change.Added.UnionWith(
        facts.Where(fact => fact.Value is not null).Select(fact => new Quad(subject, fact.Property, fact.Value!, graph)));
}
