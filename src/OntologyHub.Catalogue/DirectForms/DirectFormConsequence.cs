using OntologyHub.Store.Changes;

namespace OntologyHub.Catalogue.DirectForms;

/// <summary>Keeps links and texts in agreement with the direct triples, such as dcterms:creator, that repeat them.</summary>
internal sealed class DirectFormConsequence(string baseIri) : IConsequence
{
    private readonly CatalogueTerms _terms = new(baseIri);

    public void Follow(PendingWrite write, Changeset changes)
    {
        var roles = new RoleTable(write.After, _terms);
        if (!roles.Properties.Any())
        {
            return;
        }

        var entities = new EntityTest(write.After, _terms);
        var reconciliation = new Reconciliation(write, changes, roles, entities, new BareNodes(write.After, baseIri));
        foreach (var (direct, touch) in new TouchedTriples(write, _terms, roles, entities).Find())
        {
            reconciliation.Settle(direct, touch);
        }

        reconciliation.Report();
    }
}
