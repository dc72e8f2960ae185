using System.Net;
using System.Text;

namespace OntologyHub.Server.Http;

/// <summary>The parameters of a query string or a form. Unlike ASP.NET Core's reader, it refuses what is not UTF-8.</summary>
internal sealed class Parameters
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly List<(string Name, string Value)> _pairs = [];

    /// <summary>A query string in which + is a space, as a form writes it.</summary>
    public static Parameters OfForm(HttpRequest request) => Of(request.QueryString.Value ?? "");

    /// <summary>A query string that holds IRIs. They have no spaces, so a + that was left unescaped is a plus.</summary>
    public static Parameters OfAddress(HttpRequest request) =>
        Of(request.QueryString.Value?.Replace("+", "%2B", StringComparison.Ordinal) ?? "");

    public static string DecodeUtf8(ReadOnlySpan<byte> bytes)
    {
        try
        {
            return StrictUtf8.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            throw ProblemException.BadRequest("The request is not in UTF-8. Encode its text as UTF-8 and send it again.");
        }
    }

    public IReadOnlyList<(string Name, string Value)> Pairs => _pairs;

    public void Add(string name, string value) => _pairs.Add((name, value));

    public void AddEncoded(ArraySegment<byte> form)
    {
        foreach (var range in form.AsSpan().Split((byte)'&'))
        {
            var pair = form[range];
            var equals = pair.AsSpan().IndexOf((byte)'=');
            if (pair.Count > 0)
            {
                _pairs.Add(equals < 0 ? (Decode(pair), "") : (Decode(pair[..equals]), Decode(pair[(equals + 1)..])));
            }
        }
    }

    public bool Has(string name) => _pairs.Exists(pair => pair.Name == name);

    /// <summary>The first value that is not empty. Forms send their empty fields too.</summary>
    public string? First(string name) => _pairs.Find(pair => pair.Name == name && pair.Value.Length > 0).Value;

    /// <summary>The value of a parameter that may be given once at most.</summary>
    public string? Single(string name) => _pairs.FindAll(pair => pair.Name == name) switch
    {
        [] => null,
        [var only] => only.Value,
        _ => throw ProblemException.BadRequest($"The request has more than one \"{name}\". Send one."),
    };

    public Iri? SingleIri(string name) => Single(name) is { } value ? ToIri(name, value.Trim()) : null;

    public IReadOnlyList<Iri> Iris(string name) =>
        _pairs.FindAll(pair => pair.Name == name && pair.Value.Length > 0).ConvertAll(pair => ToIri(name, pair.Value));

    public bool Flag(string name) => Single(name) switch
    {
        null or "false" or "0" => false,
        "true" or "1" or "" => true,
        var other => throw ProblemException.BadRequest($"\"{name}\" is \"{other}\". It must be true or false."),
    };

    private static Parameters Of(string queryString)
    {
        var parameters = new Parameters();
        parameters.AddEncoded(Encoding.UTF8.GetBytes(queryString.TrimStart('?')));
        return parameters;
    }

    private static string Decode(ArraySegment<byte> text) =>
        DecodeUtf8(WebUtility.UrlDecodeToBytes(text.Array, text.Offset, text.Count));

    private static Iri ToIri(string name, string value) => IriReference.IsValid(value)
        ? new Iri(value)
        : throw ProblemException.BadRequest(
            $"\"{name}\" is \"{value}\", which is not an absolute IRI. Give it percent-encoded, without angle brackets.");
}
