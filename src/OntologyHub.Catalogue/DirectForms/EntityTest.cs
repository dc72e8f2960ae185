namespace OntologyHub.Catalogue.DirectForms;

/// <summary>Tells the hub's own entities from outside data: they are typed by hub:Entity or a subclass, in any graph.</summary>
internal sealed class EntityTest(Snapshot snapshot, CatalogueTerms terms)
{
    private readonly Dictionary<Term, bool> _classes = [];

    public bool IsEntity(Term resource) => snapshot.Objects(resource, RdfNs.Type).Any(IsEntityClass);

    public bool IsEntityClass(Term type)
    {
        if (!_classes.TryGetValue(type, out var isEntityClass))
        {
            var upwards = Reachable.Nearest(type, subclass => snapshot.Objects(subclass, CatalogueTerms.SubClassOf));
            _classes[type] = isEntityClass = upwards.Contains(terms.Entity);
        }

        return isEntityClass;
    }
}
