namespace OntologyHub.Vocabularies.Udc;

/// <summary>A number to search by. It is prepared once, and may then meet any number of numbers, on any threads.</summary>
internal sealed class UdcQuery
{
    private const int MostRelations = 256;

    /// <summary>Any one of them is enough: a plus in a query asks for either class, just as a range does.</summary>
    private readonly UdcRelation[] _relations;

    private UdcQuery(UdcNumber number) => _relations = [.. Expand(number.Root, [])];

    /// <exception cref="VocabularyException">It is not well formed, or too involved.</exception>
    public static UdcQuery Parse(string text) => new(UdcNumber.Require(text));

    /// <summary>A number that is not well formed is found by the parts that could be read.</summary>
    public bool Finds(UdcNumber number)
    {
        foreach (var relation in _relations)
        {
            if (relation.IsIn(number.Subject))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Multiplies out the brackets: 620.3:[57+61] gives 620.3:57 and 620.3:61.</summary>
    private static List<UdcRelation> Expand(UdcNode node, UdcPart[] shared) => node switch
    {
        UdcGroup group => Expand(group.Inner, [.. group.Auxiliaries, .. shared]),
        UdcJoin { IsRelation: true } join => join.Members.Select(member => Expand(member, shared))
            .Aggregate((left, right) => Multiply(left, right, join.Sign == UdcSign.DoubleColon)),
        UdcJoin join => [.. join.Members.SelectMany(member => Expand(member, shared))],
        _ => [new UdcRelation(new UdcFacet([.. node.AllParts, .. shared]))],
    };

    private static List<UdcRelation> Multiply(List<UdcRelation> left, List<UdcRelation> right, bool isOrdered) =>
        left.Count * right.Count <= MostRelations
            ? [.. left.SelectMany(first => right.Select(second => first.With(second, isOrdered)))]
            : throw new VocabularyException($"The query's brackets give over {MostRelations} combinations. Search by fewer.");
}
