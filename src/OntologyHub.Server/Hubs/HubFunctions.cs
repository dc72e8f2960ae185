using OntologyHub.Server.Concordances;
using OntologyHub.Server.Udc;

namespace OntologyHub.Server.Hubs;

/// <summary>The SPARQL functions that a hub adds. Their IRIs begin with <see cref="Ns.Functions"/>.</summary>
internal static class HubFunctions
{
    /// <summary>The functions by IRI. <see cref="SparqlExtensions.Functions"/> says what one must do.</summary>
    public static Dictionary<string, Func<Snapshot, IReadOnlyList<Term>, Term?>> Of(string baseIri)
    {
        var (udc, translate) = (new UdcFunctions(baseIri), new TranslateFunctions(baseIri));
        return new()
        {
            [Ns.Functions + "udcValid"] = (_, arguments) => UdcFunctions.IsValid(arguments),
            [Ns.Functions + "udcNormalize"] = (_, arguments) => UdcFunctions.Normalize(arguments),
            [Ns.Functions + "udcBuild"] = (_, arguments) => UdcFunctions.Build(arguments),
            [Ns.Functions + "udcMatches"] = (_, arguments) => udc.Matches(arguments),
            [Ns.Functions + "udcLabel"] = udc.Label,
            [Ns.Functions + "udcClass"] = udc.Class,
            [Ns.Functions + "translate"] = translate.Target,
            [Ns.Functions + "translateType"] = translate.Type,
            [Ns.Functions + "translatePath"] = translate.Path,
        };
    }
}
