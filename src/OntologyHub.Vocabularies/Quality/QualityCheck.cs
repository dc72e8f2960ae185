using System.Text.Json.Serialization;

namespace OntologyHub.Vocabularies.Quality;

[JsonConverter(typeof(JsonStringEnumConverter<Severity>))]
internal enum Severity
{
    /// <summary>It breaks a rule of SKOS, or leaves a concept with no sure name, code or place. The scheme fails.</summary>
    [JsonStringEnumMemberName("error")]
    Error,

    /// <summary>Probably a mistake.</summary>
    [JsonStringEnumMemberName("warning")]
    Warning,

    /// <summary>Room to improve, which many sound schemes leave.</summary>
    [JsonStringEnumMemberName("note")]
    Note,
}

/// <param name="Id">Users' scripts depend on it.</param>
/// <param name="Advice">What to do about its findings.</param>
internal sealed record QualityCheck(string Id, Severity Severity, Func<CheckedScheme, IEnumerable<Fault>> Find, string Advice);

/// <param name="Subject">Null for a fault of the whole scheme.</param>
/// <param name="Others">The other resources that have a part in it.</param>
internal sealed record Fault(Resource? Subject, string Message, params IReadOnlyList<Resource> Others);
