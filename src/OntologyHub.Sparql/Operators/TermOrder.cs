using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Expressions;
using OntologyHub.Store.Terms;

namespace OntologyHub.Sparql.Operators;

/// <summary>
/// ORDER BY's order on ids. Terms are read only where the dictionary's order and the stored keys do not settle it.
/// </summary>
internal sealed class TermOrder(Run run)
{
    private readonly QueryTerms _terms = run.Terms;
    private readonly TermDictionary _dictionary = run.Terms.Dictionary;
    private readonly TermReader _leftReader = run.Terms.NewReader();
    private readonly TermReader _rightReader = run.Terms.NewReader();
    private readonly ValueArena _arena = new(run.Charge);

    public static bool AreComparable(ValueKey left, ValueKey right) =>
        left.Family != ValueFamily.None && (left.Family == right.Family || (IsNumber(left) && IsNumber(right)));

    /// <summary>Zero also for different terms of equal value.</summary>
    public int Compare(int left, int right)
    {
        if (left == right || left == 0 || right == 0)
        {
            return left.CompareTo(right);
        }

        var (leftKey, rightKey) = (_terms.KeyOf(left), _terms.KeyOf(right));
        if (AreComparable(leftKey, rightKey))
        {
            return leftKey.Number.CompareTo(rightKey.Number);
        }

        if (FollowDictionaryOrder(Math.Min(left, right), Math.Max(left, right)))
        {
            return left.CompareTo(right);
        }

        _arena.Reset();
        return ValueOrder.CompareValues(_terms.ValueOf(left, _leftReader, _arena), _terms.ValueOf(right, _rightReader, _arena));
    }

    /// <summary>Gives each id a number from 0 that sorts as its term does, and returns how many numbers there are.</summary>
    public int Rank(ReadOnlySpan<int> ids, Span<int> ranks)
    {
        using var scratch = run.Child();
        var distinct = new IdSet(scratch);
        foreach (var id in ids)
        {
            distinct.Add(id);
        }

        var sorted = scratch.Rent<int>(distinct.Count);
        distinct.Members.CopyTo(sorted);
        TermSort.Sort(scratch, sorted, distinct.Count);

        var places = new KeyTable(scratch, width: 1);
        var rankOfPlace = scratch.Rent<int>(distinct.Count);
        places.Add([sorted], rankOfPlace.AsSpan(0, distinct.Count));
        for (var place = 1; place < distinct.Count; place++)
        {
            rankOfPlace[place] = rankOfPlace[place - 1] + (Compare(sorted[place - 1], sorted[place]) == 0 ? 0 : 1);
        }

        var column = scratch.Rent<int>(Math.Min(ids.Length, Batch.MaxRows));
        for (var start = 0; start < ids.Length; start += Batch.MaxRows)
        {
            run.Query.Limits.Check();
            var count = Math.Min(Batch.MaxRows, ids.Length - start);
            ids.Slice(start, count).CopyTo(column);
            places.Find([column], ranks.Slice(start, count));
        }

        foreach (ref var rank in ranks)
        {
            rank = rankOfPlace[rank];
        }

        return distinct.Count;
    }

    private static bool IsNumber(ValueKey key) => key.Family is ValueFamily.Integer or ValueFamily.Decimal or ValueFamily.Double;

    /// <summary>
    /// Blank nodes and IRIs come first in the dictionary as in ORDER BY, and strings of one language are in order.
    /// </summary>
    private bool FollowDictionaryOrder(int lower, int higher) => higher < _dictionary.End && _dictionary.KindOf(lower) switch
    {
        TermKind.BlankNode or TermKind.Iri => true,
        TermKind.TypedLiteral => false,
        _ => _dictionary.SectionOf(lower) == _dictionary.SectionOf(higher),
    };
}
