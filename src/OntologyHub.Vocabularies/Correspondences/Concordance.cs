namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>The table from one scheme to another. It need not exist yet.</summary>
internal sealed record Concordance(Scheme From, Scheme To, Term Iri, Iri Graph)
{
    public string Id => $"{From.Id}-{To.Id}";

    public static Concordance Between(Snapshot snapshot, Scheme from, Scheme to)
    {
        var id = $"{from.Id}-{to.Id}";
        var usual = new Concordance(
            from, to, new Iri($"{from.BaseIri}id/concordance/{id}"), new Iri($"{from.BaseIri}graph/{id}"));
        var stored = All(snapshot, from.BaseIri).FindAll(table => table.From == from && table.To == to);
        return stored.Count == 0 || stored.Contains(usual) ? usual : stored[0];
    }

    public static Concordance Require(Snapshot snapshot, string baseIri, string from, string to) =>
        Between(snapshot, Scheme.Named(baseIri, from), Scheme.Named(baseIri, to)) is var table && table.Exists(snapshot)
            ? table
            : throw new VocabularyException(
                $"There is no table from {from} to {to}. \"ontohub list\" shows the tables.", Refusal.NotFound);

    /// <summary>The tables between the hub's own schemes, by id.</summary>
    public static List<Concordance> All(Snapshot snapshot, string baseIri)
    {
        var terms = new RowTerms(baseIri);
        IEnumerable<Scheme> Schemes(Term table, Iri side) =>
            from scheme in snapshot.Objects(table, side).OfType<Iri>()
            let id = RubricTree.EndOf(scheme.Value)
            where Scheme.IsId(id) && scheme.Value == $"{baseIri}id/{id}"
            select Scheme.Named(baseIri, id);

        var tables = from typing in snapshot.MatchQuads(null, RdfNs.Type, terms.Concordance)
                     where typing.Graph is Iri
                     from source in Schemes(typing.Subject, terms.SourceScheme)
                     from target in Schemes(typing.Subject, terms.TargetScheme)
                     select new Concordance(source, target, typing.Subject, (Iri)typing.Graph!);
        return [.. tables.OrderBy(table => $"{table.Id} {table.Iri}", StringComparer.Ordinal)];
    }

    public bool Exists(Snapshot snapshot) =>
        snapshot.Holds(new Quad(Iri, RdfNs.Type, From.Term("Concordance"), Graph))
        && snapshot.Holds(new Quad(Iri, From.Term("sourceScheme"), From.Iri, Graph));
}
