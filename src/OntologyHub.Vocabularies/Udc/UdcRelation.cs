namespace OntologyHub.Vocabularies.Udc;

/// <summary>Classes of a query that must be related to each other in a number, each found by a class of its own.</summary>
internal sealed class UdcRelation
{
    /// <summary>The work grows with the subsets of the classes.</summary>
    private const int MostClasses = 8;

    private readonly UdcFacet[] _facets;

    /// <summary>For each facet, the bits of those that must come after it, across a double colon.</summary>
    private readonly int[] _later;

    public UdcRelation(UdcFacet only)
        : this([only], [0])
    {
    }

    private UdcRelation(UdcFacet[] facets, int[] later) => (_facets, _later) = (facets, later);

    private int All => (1 << _facets.Length) - 1;

    public UdcRelation With(UdcRelation next, bool isOrdered)
    {
        var count = _facets.Length;
        var after = isOrdered ? next.All << count : 0;
        return count + next._facets.Length <= MostClasses
            ? new(
                [.. _facets, .. next._facets],
                [.. _later.Select(bits => bits | after), .. next._later.Select(bits => bits << count)])
            : throw new VocabularyException($"A query may relate at most {MostClasses} classes. Search by fewer.");
    }

    public bool IsIn(UdcSubject subject)
    {
        // Nearly every number lacks one of the classes, and is turned away here.
        foreach (var facet in _facets)
        {
            if (!FindsAny(facet, subject))
            {
                return false;
            }
        }

        return _facets.Length == 1 || SetsIn(subject).Contains(All);
    }

    private static bool FindsAny(UdcFacet facet, UdcSubject subject)
    {
        foreach (var parts in subject.Facets)
        {
            if (facet.Finds(parts))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The sets of facets, as bits, that are found together in a subject.</summary>
    private HashSet<int> SetsIn(UdcSubject subject) => subject.Sign switch
    {
        null => [0, .. Enumerable.Range(0, _facets.Length).Where(i => _facets[i].Finds(subject.Parts)).Select(i => 1 << i)],
        UdcSign.Plus or UdcSign.Semicolon => [.. subject.Members.SelectMany(SetsIn)],
        _ => subject.Members.Select(SetsIn).Aggregate((left, right) => Relate(left, right, subject.Sign == UdcSign.DoubleColon)),
    };

    private HashSet<int> Relate(HashSet<int> left, HashSet<int> right, bool isOrdered) =>
    [
        .. from first in left
           from second in right
           where (first & second) == 0 && (LaterThan(second) & first) == 0 && (isOrdered || (LaterThan(first) & second) == 0)
           select first | second,
    ];

    private int LaterThan(int set)
    {
        var later = 0;
        for (var i = 0; i < _later.Length; i++)
        {
            later |= (set & (1 << i)) == 0 ? 0 : _later[i];
        }

        return later;
    }
}
