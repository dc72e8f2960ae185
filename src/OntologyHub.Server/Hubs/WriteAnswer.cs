using System.Text.Json;
using System.Text.Json.Nodes;

namespace OntologyHub.Server.Hubs;

internal static class WriteAnswer
{
    /// <summary>The JSON of a write, the same for a command and a route: what it came to, beside its own details.</summary>
    public static JsonObject Of<T>(WriteResult result, bool isDryRun, T details)
    {
        long? version = isDryRun || result.Proposal is not null ? null : result.Version;
        var outcome = new
        {
            result.Added,
            result.Removed,
            version,
            result.Proposal,
            DryRun = isDryRun,
            result.Notes,
            result.Reports,
        };
        var answer = JsonSerializer.SerializeToNode(details, Responses.JsonOptions)!.AsObject();
        foreach (var (name, value) in JsonSerializer.SerializeToNode(outcome, Responses.JsonOptions)!.AsObject())
        {
            answer[name] = value?.DeepClone();
        }

        return answer;
    }
}
