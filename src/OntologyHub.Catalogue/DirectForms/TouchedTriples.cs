using OntologyHub.Store.Changes;

namespace OntologyHub.Catalogue.DirectForms;

/// <summary>Finds the direct triples, present or not, whose two forms a write may have put out of step.</summary>
internal sealed class TouchedTriples(PendingWrite write, CatalogueTerms terms, RoleTable roles, EntityTest entities)
{
    private readonly Lazy<RoleTable> _formerRoles = new(() => new RoleTable(write.Before, terms));
    private readonly ChangeSieve _sieve = new(write, entities);
    private readonly Dictionary<Quad, Touch> _touched = [];

    public Dictionary<Quad, Touch> Find()
    {
        Mark(_sieve.AddedOnEntities(roles.Properties), Touch.None);
        Mark(_sieve.RemovedFromLinked(roles.Properties, roles.Forms), Touch.Deleted);
        foreach (var form in roles.Forms)
        {
            var edited = form.Properties.SelectMany(Changed).Select(quad => (quad.Subject, quad.Graph));
            MarkNodes(form, edited.Distinct());
        }

        FindTriplesOfNewEntities();
        if (_sieve.Changes(terms.DirectProperty) || _sieve.Changes(CatalogueTerms.Broader))
        {
            FindTriplesOfEditedRoles();
        }

        return _touched;
    }

    private IEnumerable<Quad> Changed(Iri predicate) => write.Added(predicate).Concat(write.Removed(predicate));

    private void MarkNodes(FullForm form, IEnumerable<(Term Node, Term? Graph)> nodes)
    {
        foreach (var (node, graph) in nodes)
        {
            var now = form.DirectTriples(write.After, roles, node, graph).ToList();
            Mark(now, Touch.None);
            Mark(form.DirectTriples(write.Before, _formerRoles.Value, node, graph).Except(now), Touch.Unlinked);
        }
    }

    private void FindTriplesOfNewEntities()
    {
        var formerEntities = new EntityTest(write.Before, terms);
        var typed = _sieve.AddedEntityTypes().Select(quad => quad.Subject);
        var reclassed = write.Added(CatalogueTerms.SubClassOf)
            .Select(quad => quad.Subject)
            .Where(type => entities.IsEntityClass(type) && !formerEntities.IsEntityClass(type))
            .SelectMany(type => Reachable.Nearest(type, above => write.After.Subjects(CatalogueTerms.SubClassOf, above)))
            .Distinct()
            .SelectMany(type => write.After.Subjects(RdfNs.Type, type));
        foreach (var entity in typed.Concat(reclassed).Distinct().Where(entity => !formerEntities.IsEntity(entity)))
        {
            Mark(write.After.MatchQuads(entity, null, null).Where(quad => roles.RoleOf(quad.Predicate) is not null), Touch.None);
        }
    }

    private void FindTriplesOfEditedRoles()
    {
        var former = _formerRoles.Value;
        var edited = roles.Roles.Union(former.Roles)
            .Where(role => !roles.PropertiesOf(role).ToHashSet().SetEquals(former.PropertiesOf(role)))
            .ToList();
        foreach (var form in roles.Forms)
        {
            var uses = edited.SelectMany(role => write.After.MatchQuads(null, form.Role, role));
            MarkNodes(form, uses.Select(quad => (quad.Subject, quad.Graph)));
        }

        foreach (var property in roles.Properties.Except(former.Properties))
        {
            Mark(write.After.MatchQuads(null, property, null).Where(quad => entities.IsEntity(quad.Subject)), Touch.None);
        }
    }

    private void Mark(IEnumerable<Quad> triples, Touch touch)
    {
        foreach (var triple in triples)
        {
            _touched[triple] = _touched.GetValueOrDefault(triple) | touch;
        }
    }
}
