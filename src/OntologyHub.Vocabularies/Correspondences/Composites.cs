using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>The ends of correspondences that are made of several rubrics.</summary>
internal static class Composites
{
    public static Rubric Set(Term iri, IReadOnlyList<Rubric> members, IReadOnlyList<Rubric> exceptions) =>
        new(iri, RubricKind.Set) { Code = Rubric.SetCode(members, exceptions), Members = members, Exceptions = exceptions };

    public static Iri SetIri(Scheme scheme, string code) =>
        new($"{scheme.BaseIri}id/concept-set/{scheme.Id}_{Scheme.Escape(code)}");

    public static Rubric Compound(Term iri, string number, IReadOnlyList<Rubric> classes, IReadOnlyList<Literal> names) =>
        new(iri, RubricKind.Compound)
        {
            Code = number,
            Names = names,
            Members = classes,
            Parents = Narrows(UdcNumber.Parse(number).Root) ? [.. classes] : [],
        };

    /// <summary>A relation or an auxiliary makes a subject inside each class. A plus makes a wider one.</summary>
    public static bool Narrows(UdcNode node) => node switch
    {
        UdcJoin join => join.IsRelation && join.Members.All(Narrows),
        UdcGroup group => Narrows(group.Inner),
        _ => true,
    };

    /// <summary>
    /// The classes of the tables in a number: each main class, with the special auxiliaries that a table lists.
    /// </summary>
    public static IEnumerable<string> Classes(UdcNode node, Func<string, bool> isListed) => node switch
    {
        UdcJoin join => join.Members.SelectMany(member => Classes(member, isListed)).Distinct(),
        UdcGroup group => Classes(group.Inner, isListed),
        UdcTerm term => term.Parts.Index().Where(part => part.Item.Kind == UdcKind.Main).Select(main => term.Parts
            .Skip(main.Index + 1)
            .TakeWhile(part => part.Kind == UdcKind.Special)
            .Aggregate((Code: main.Item.Notation, Best: main.Item.Notation), (so, part) =>
                so.Code + part.Written is var longer && isListed(longer) ? (longer, longer) : (longer, so.Best)).Best),
        _ => [],
    };
}
