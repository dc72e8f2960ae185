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

    /// <summary>A relation or an auxiliary makes a subject inside each class. A plus or a range makes a wider one.</summary>
    public static bool Narrows(UdcNode node) => node switch
    {
        UdcJoin join => join.IsRelation && join.Members.All(Narrows),
        UdcGroup group => Narrows(group.Inner),
        _ => !node.Classes.Any(main => main.Span.IsRange),
    };

    /// <summary>
    /// The classes of the tables in a number: each main class, with the special auxiliaries that a table lists.
    /// </summary>
    public static IEnumerable<string> Classes(UdcNode node, Func<string, bool> isListed) => node switch
    {
        UdcJoin join => join.Members.SelectMany(member => Classes(member, isListed)).Distinct(),
        UdcGroup group => Classes(group.Inner, isListed),
        UdcTerm term => term.Parts.Index().Where(part => part.Item.Kind == UdcKind.Main).SelectMany(main =>
            main.Item.Span.IsRange && !isListed(main.Item.Notation)
                ? Spelt(main.Item, isListed)
                : [Longest(main.Item, term.Parts.Skip(main.Index + 1), isListed)]),
        _ => [],
    };

    private static string Longest(UdcPart main, IEnumerable<UdcPart> rest, Func<string, bool> isListed)
    {
        var (code, best) = (main.Notation, main.Notation);
        foreach (var auxiliary in rest.TakeWhile(part => part.Kind == UdcKind.Special))
        {
            code += auxiliary.Written;
            best = isListed(code) ? code : best;
        }

        return best;
    }

    /// <summary>The listed classes of a range whose ends differ in their last digit. Any other stays as it is written.</summary>
    private static IEnumerable<string> Spelt(UdcPart range, Func<string, bool> isListed)
    {
        var (span, first) = (range.Span, range.Notation.Split('/')[0]);
        var isShort = span.First.Length == span.Last.Length && span.Stem.Length == span.First.Length - 1;
        return Enumerable.Range(span.First[^1], isShort ? Math.Max(0, span.Last[^1] - span.First[^1] + 1) : 0)
            .Select(digit => first[..^1] + (char)digit).Where(isListed).DefaultIfEmpty(range.Notation);
    }
}
