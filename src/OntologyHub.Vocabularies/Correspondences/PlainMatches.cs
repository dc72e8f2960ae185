using OntologyHub.Store.Changes;

namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>Keeps the plain skos:…Match triple of each stated correspondence in that correspondence's graph.</summary>
internal sealed class PlainMatches(string baseIri) : IConsequence
{
    private readonly RowTerms _terms = new(baseIri);

    public void Follow(PendingWrite write, Changeset changes)
    {
        var stated = new HashSet<Quad>();
        var withdrawn = new HashSet<Quad>();
        foreach (var row in ChangedRows(write))
        {
            var now = new Statements(write.After, row);
            stated.UnionWith(TriplesOf(now));

            // A new file that has the triple and no row for it states the triple in its own right.
            withdrawn.UnionWith(TriplesOf(new Statements(write.Before, row))
                .Where(triple => !write.Replaced(triple.Graph) || now.All.Any(quad => quad.Graph == triple.Graph)));
        }

        var rows = new RowsBySource(this, write.After);
        foreach (var triple in withdrawn.Where(triple => !stated.Contains(triple) && !rows.State(triple)))
        {
            changes.Removals.Add(triple);
        }

        var removed = Skos.MappingProperties.SelectMany(property => write.Removed(property));
        var restored = removed.Where(triple => !stated.Contains(triple) && rows.State(triple)).ToList();
        foreach (var triple in stated.Concat(restored))
        {
            changes.Additions.Add(triple);
        }

        if (restored.Find(triple => !write.Replaced(triple.Graph)) is { Subject: not null } first)
        {
            write.Note($"{first.Subject} {first.Predicate} {first.Object} stays, as does any other triple that a " +
                "hub:Correspondence states. Change or delete the correspondence instead.");
        }
    }

    private IEnumerable<Term> ChangedRows(PendingWrite write) => new[] { _terms.Source, _terms.Target, _terms.Type }
        .SelectMany(property => write.Added(property).Concat(write.Removed(property)))
        .Concat(write.Added(RdfNs.Type, _terms.Stated))
        .Concat(write.Removed(RdfNs.Type, _terms.Stated))
        .Select(quad => quad.Subject)
        .Distinct();

    private IEnumerable<Quad> TriplesOf(Statements row) =>
        from typing in row.With(RdfNs.Type)
        where typing.Object == _terms.Stated
        from source in row.With(_terms.Source)
        from type in row.With(_terms.Type)
        from target in row.With(_terms.Target)
        where source.Object is not Literal && target.Object is not Literal && Skos.MappingProperties.Contains(type.Object)
        select new Quad(source.Object, type.Object, target.Object, typing.Graph);

    /// <summary>Reads the rows of a source concept once, however many of its triples a write touches.</summary>
    private sealed class RowsBySource(PlainMatches matches, Snapshot snapshot)
    {
        private readonly Dictionary<Term, HashSet<Quad>> _triples = [];

        public bool State(Quad triple)
        {
            if (!_triples.TryGetValue(triple.Subject, out var triples))
            {
                var rows = snapshot.Match(null, matches._terms.Source, triple.Subject);
                triples = [.. rows.SelectMany(row => matches.TriplesOf(new Statements(snapshot, row.Subject)))];
                _triples.Add(triple.Subject, triples);
            }

            return triples.Contains(triple);
        }
    }
}
