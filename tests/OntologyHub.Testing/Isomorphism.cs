using OntologyHub.Rdf;
using Xunit;

namespace OntologyHub.Testing;

/// <summary>Compares sets of quads whose blank nodes may have different labels.</summary>
public static class Isomorphism
{
    private static readonly BlankNode Anonymous = new("");

    public static bool AreIsomorphic(IEnumerable<Quad> first, IEnumerable<Quad> second)
    {
        var left = first.ToHashSet();
        var right = second.ToHashSet();
        if (left.Count != right.Count || !left.Where(IsGround).ToHashSet().SetEquals(right.Where(IsGround)))
        {
            return false;
        }

        left.RemoveWhere(IsGround);
        right.RemoveWhere(IsGround);
        return Match(left, right, Uncoloured(left), Uncoloured(right));
    }

    /// <summary>Fails the test, showing the quads that only one side has.</summary>
    public static void AssertIsomorphic(IEnumerable<Quad> expected, IEnumerable<Quad> actual)
    {
        var left = expected.ToHashSet();
        var right = actual.ToHashSet();
        if (!AreIsomorphic(left, right))
        {
            Assert.Fail(
                $"Expected {left.Count} quads and found {right.Count}. If none is listed, blank nodes are linked differently.\n" +
                $"Missing:\n{Surplus(left, right)}\nUnexpected:\n{Surplus(right, left)}");
        }
    }

    private static string Surplus(HashSet<Quad> quads, HashSet<Quad> others)
    {
        var shapes = others.ToLookup(Shape);
        return string.Join('\n', quads.GroupBy(Shape).SelectMany(group => group.Skip(shapes[group.Key].Count())).Take(20));
    }

    private static Quad Shape(Quad quad) => Rename(quad, _ => Anonymous);

    private static Quad Rename(Quad quad, Func<BlankNode, BlankNode> rename)
    {
        Term Map(Term term) => term is BlankNode node ? rename(node) : term;
        return new Quad(Map(quad.Subject), Map(quad.Predicate), Map(quad.Object), quad.Graph is null ? null : Map(quad.Graph));
    }

    private static Term?[] Terms(Quad quad) => [quad.Subject, quad.Predicate, quad.Object, quad.Graph];

    private static bool IsGround(Quad quad) => !Terms(quad).OfType<BlankNode>().Any();

    private static Dictionary<BlankNode, int> Uncoloured(HashSet<Quad> quads) =>
        quads.SelectMany(Terms).OfType<BlankNode>().Distinct().ToDictionary(node => node, _ => 0);

    /// <summary>Colours nodes by their surroundings, and tries each pairing where the colours leave a choice.</summary>
    private static bool Match(
        HashSet<Quad> left, HashSet<Quad> right, Dictionary<BlankNode, int> leftColours, Dictionary<BlankNode, int> rightColours)
    {
        int classes;
        do
        {
            classes = leftColours.Values.Distinct().Count();
            leftColours = Refine(left, leftColours);
            rightColours = Refine(right, rightColours);
        }
        while (leftColours.Values.Distinct().Count() > classes);

        if (!leftColours.Values.Order().SequenceEqual(rightColours.Values.Order()))
        {
            return false;
        }

        var groups = leftColours.Keys.ToLookup(node => leftColours[node]);
        var candidates = rightColours.Keys.ToLookup(node => rightColours[node]);
        var pairing = groups.SelectMany(group => group.Zip(candidates[group.Key])).ToDictionary();
        if (left.All(quad => right.Contains(Rename(quad, node => pairing[node]))))
        {
            return true;
        }

        var open = groups.Where(group => group.Skip(1).Any()).MinBy(group => group.Count());
        var chosen = HashCode.Combine(open?.Key, classes);
        return open is not null && candidates[open.Key].Any(candidate =>
            Match(left, right, new(leftColours) { [open.First()] = chosen }, new(rightColours) { [candidate] = chosen }));
    }

    private static Dictionary<BlankNode, int> Refine(HashSet<Quad> quads, Dictionary<BlankNode, int> colours)
    {
        int Colour(Term? term) => term is BlankNode node ? colours[node] : term?.GetHashCode() ?? 0;

        var refined = new Dictionary<BlankNode, int>(colours);
        foreach (var quad in quads)
        {
            var hash = HashCode.Combine(Colour(quad.Subject), Colour(quad.Predicate), Colour(quad.Object), Colour(quad.Graph));
            foreach (var (place, term) in Terms(quad).Index())
            {
                if (term is BlankNode node)
                {
                    refined[node] += HashCode.Combine(hash, place);
                }
            }
        }

        return refined;
    }
}
