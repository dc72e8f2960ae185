using System.Runtime.InteropServices;

namespace OntologyHub.Sparql.Execution;

internal static class Ids
{
    /// <summary>Sorts a list and removes its repeats, in place.</summary>
    public static List<int> Tidy(List<int> ids)
    {
        var all = CollectionsMarshal.AsSpan(ids);
        all.Sort();
        var count = Math.Min(1, all.Length);
        for (var i = 1; i < all.Length; i++)
        {
            all[count] = all[i];
            count += all[i] != all[count - 1] ? 1 : 0;
        }

        CollectionsMarshal.SetCount(ids, count);
        return ids;
    }
}
