namespace OntologyHub.Store;

/// <summary>Walks of graphs that keep their own stack, because data can be deeper than a thread's.</summary>
internal static class Reachable
{
    /// <summary>The starts and all that they lead to, each once.</summary>
    public static List<T> From<T>(IEnumerable<T> starts, Func<T, IEnumerable<T>> next) => [.. Walk(starts, next)];

    /// <summary>A start and all that it leads to, nearest first. It goes only as far as it is read.</summary>
    public static IEnumerable<T> Nearest<T>(T start, Func<T, IEnumerable<T>> next) => Walk([start], next);

    /// <summary>The strongly connected components, by Tarjan's method: each comes after all that it leads to.</summary>
    public static IEnumerable<List<T>> Components<T>(IEnumerable<T> starts, Func<T, IReadOnlyList<T>> next)
        where T : notnull
    {
        const int Done = int.MaxValue;
        var places = new Dictionary<T, int>();
        var open = new List<T>();
        var trail = new Stack<(int Place, IReadOnlyList<T> Next, int Taken, int Low)>();
        foreach (var start in starts.Where(start => !places.ContainsKey(start)))
        {
            Enter(start);
            while (trail.TryPop(out var at))
            {
                if (at.Taken < at.Next.Count)
                {
                    var target = at.Next[at.Taken];
                    var isKnown = places.TryGetValue(target, out var place);
                    trail.Push(at with { Taken = at.Taken + 1, Low = isKnown ? Math.Min(at.Low, place) : at.Low });
                    if (!isKnown)
                    {
                        Enter(target);
                    }
                }
                else if (at.Low == at.Place)
                {
                    var component = open[at.Place..];
                    open.RemoveRange(at.Place, component.Count);
                    component.ForEach(member => places[member] = Done);
                    yield return component;
                }
                else
                {
                    var caller = trail.Pop();
                    trail.Push(caller with { Low = Math.Min(caller.Low, at.Low) });
                }
            }
        }

        void Enter(T node)
        {
            places[node] = open.Count;
            trail.Push((open.Count, next(node), 0, open.Count));
            open.Add(node);
        }
    }

    private static IEnumerable<T> Walk<T>(IEnumerable<T> starts, Func<T, IEnumerable<T>> next)
    {
        var seen = new HashSet<T>();
        var found = starts.Where(seen.Add).ToList();
        for (var i = 0; i < found.Count; i++)
        {
            yield return found[i];
            found.AddRange(next(found[i]).Where(seen.Add));
        }
    }
}
