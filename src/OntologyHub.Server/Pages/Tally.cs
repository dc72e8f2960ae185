using System.Globalization;

namespace OntologyHub.Server.Pages;

/// <summary>Counts through the engine, which never turns the millions of links that a class may have into objects.</summary>
internal static class Tally
{
    /// <param name="query">Selects an IRI and a count. In it, <c>it:</c> stands for the resource.</param>
    public static Dictionary<Iri, long> Count(Snapshot snapshot, string query, Iri resource, CancellationToken cancellation)
    {
        var options = new SparqlParseOptions { Prefixes = new Dictionary<string, string> { ["it"] = resource.Value } };
        using var result = (SelectResult)SparqlQuery.Parse(query, options).Execute(snapshot, new SparqlOptions(), cancellation);
        var counts = new Dictionary<Iri, long>();
        while (result.Solutions.Read())
        {
            if (result.Solutions[0].ToTermOrNull() is Iri key)
            {
                counts[key] = long.Parse(result.Solutions[1].Text, CultureInfo.InvariantCulture);
            }
        }

        return counts;
    }
}
