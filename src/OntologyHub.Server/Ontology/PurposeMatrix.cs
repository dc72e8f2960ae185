namespace OntologyHub.Server.Ontology;

internal enum Pairing
{
    /// <summary>The type's own list has the purpose, so the pair has a compound class.</summary>
    Listed,

    /// <summary>The list of a type above has it.</summary>
    Inherited,

    /// <summary>No list has it, but none is complete. A resource with this pair gets a warning.</summary>
    Unlisted,

    /// <summary>A complete list lacks it.</summary>
    Forbidden,
}

/// <summary>Which purposes each resource type may have, as the shapes of purposes judge it.</summary>
internal sealed class PurposeMatrix(Model model)
{
    private static readonly Iri Genus = new("http://purl.org/iso25964/skos-thes#broaderGeneric");

    private readonly Iri _allows = model.Own("allowsPurpose");
    private readonly Iri _isPurposeOf = model.Own("isPurposeOf");
    private readonly Iri _isComplete = model.Own("purposesAreComplete");

    /// <summary>Those in most lists come first, as a narrow screen shows only the first few.</summary>
    public List<Iri> Purposes => field ??=
    [
        .. model.Sorted(model.Subjects(RdfNs.Type, model.Own("Purpose")))
            .OrderByDescending(purpose => Types.Count(type => Lists(type, purpose))),
    ];

    /// <summary>The types that have a list of their own.</summary>
    public List<Iri> Types => field ??= model.Sorted(
    [
        .. new[] { _allows, _isComplete }.SelectMany(link => model.Snapshot.Match(null, link, null)).Select(quad => quad.Subject),
        .. model.Snapshot.Match(null, _isPurposeOf, null).Select(quad => quad.Object),
    ]);

    public bool IsComplete(Iri type) => model.IsTrue(type, _isComplete);

    public Pairing Of(Iri type, Iri purpose)
    {
        var above = model.Above(type, OwlTerms.SubClassOf, Genus);
        return above.Append(type).Any(kind => IsComplete(kind) && !Lists(kind, purpose)) ? Pairing.Forbidden
            : Lists(type, purpose) ? Pairing.Listed
            : above.Exists(kind => Lists(kind, purpose)) ? Pairing.Inherited
            : Pairing.Unlisted;
    }

    public Iri? CompoundOf(Iri type, Iri purpose) => model.Subjects(model.Own("baseType"), type).OfType<Iri>()
        .FirstOrDefault(compound => model.Values(compound, model.Own("basePurpose")).Contains(purpose));

    private bool Lists(Iri type, Iri purpose) =>
        model.Values(type, _allows).Contains(purpose) || model.Values(purpose, _isPurposeOf).Contains(type);
}
