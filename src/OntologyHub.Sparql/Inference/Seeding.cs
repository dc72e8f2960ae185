namespace OntologyHub.Sparql.Inference;

/// <summary>
/// Works out ahead the few triples that would make the rules circular: the value that a member of a restriction must have, a
/// class's inclusion in itself and in the parts of its intersection, and every type where something follows from rdf:type itself.
/// </summary>
internal sealed class Seeding(Schema schema, Vocabulary names)
{
    private readonly bool _typesHaveEffects = schema.HasEffects(names.Type);

    /// <summary>Whether a property can have seeds that tell anything new of the schema.</summary>
    public bool FeedsRules(int property) =>
        schema.RestrictedProperties.Contains(property) || (property == names.Type && _typesHaveEffects);

    public bool IsSeeded(int property) => FeedsRules(property) || property == names.SubClassOf || property == names.SubPropertyOf;

    /// <param name="open">Gives a reasoner that reads the seeds so far.</param>
    public TripleSet Grow(Func<TripleSet, Reasoner> open)
    {
        var seeds = new TripleSet();
        var reasoner = open(seeds);
        for (var count = -1; count < seeds.Count;)
        {
            count = seeds.Count;
            foreach (var restriction in schema.RestrictionsDefining.Values)
            {
                reasoner.Members.Of(restriction.Class, skipped: restriction)
                    .ForEach(member => seeds.Add(member, restriction.Property, restriction.Value));
            }

            foreach (var node in _typesHaveEffects ? reasoner.Members.Typed() : [])
            {
                reasoner.Members.TypesOf(node).ForEach(type => seeds.Add(node, names.Type, type));
            }

            foreach (var type in reasoner.Links.Sources(new Role(names.IntersectionOf)))
            {
                foreach (var intersection in schema.IntersectionsDefining[type])
                {
                    Array.ForEach(intersection.Parts, part => seeds.Add(type, names.SubClassOf, part));
                }
            }

            AddReflexive(names.SubClassOf, names.ClassKinds);
            AddReflexive(names.SubPropertyOf, names.PropertyKinds);
        }

        return seeds;

        void AddReflexive(int inclusion, int[] kinds)
        {
            List<int> nodes =
            [
                .. reasoner.Links.Sources(new Role(inclusion)),
                .. reasoner.Links.Sources(new Role(inclusion, IsInverse: true)),
                .. kinds.SelectMany(kind => reasoner.Members.Of(kind)),
            ];
            nodes.ForEach(node => seeds.Add(node, inclusion, node));
        }
    }
}
