using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace OntologyHub.Server.Tests;

/// <summary>An OpenID Connect provider on loopback, at which one invented person is always logged in.</summary>
internal sealed class MockProvider : IDisposable
{
    private const string Client = "hub";
    private const string Secret = "an invented secret";

    private readonly RSA _key = RSA.Create(2048);
    private readonly LoopbackServer _server;
    private LoopbackRequest? _asked;

    public MockProvider() => _server = new LoopbackServer(Answer);

    public Accounts.OidcProvider Options => new(new Uri(_server.Address), Client, Secret);

    public bool IsEmailVerified { get; init; } = true;

    /// <summary>Spoils the ID token: its signature, or the claim of this name.</summary>
    public string? Fault { get; init; }

    public void Dispose()
    {
        _server.Dispose();
        _key.Dispose();
    }

    private static LoopbackResponse Json(object value) =>
        LoopbackResponse.Ok("application/json", JsonSerializer.Serialize(value));

    private static string Encode(object value) => Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(value));

    private LoopbackResponse Answer(LoopbackRequest request)
    {
        var (root, key) = (_server.Address, _key.ExportParameters(includePrivateParameters: false));
        _asked = request.Path == "/authorize" ? request : _asked;
        return request.Path switch
        {
            "/.well-known/openid-configuration" => Json(new
            {
                issuer = root,
                authorization_endpoint = root + "authorize",
                token_endpoint = root + "token",
                userinfo_endpoint = root + "person",
                jwks_uri = root + "keys",
            }),
            "/keys" => Json(new
            {
                keys = new[]
                {
                    new { kty = "RSA", kid = "1", n = Base64Url.EncodeToString(key.Modulus), e = "AQAB" },
                },
            }),
            "/authorize" =>
                LoopbackResponse.Redirect($"{request.Parameter("redirect_uri")}?code=1&state={request.Parameter("state")}"),
            "/token" when IsGenuine(request) => Json(new { access_token = "1", token_type = "Bearer", id_token = IdToken() }),
            "/person" => Json(new { sub = "u-17", email = "anna@example.org", email_verified = IsEmailVerified }),
            _ => new LoopbackResponse(400),
        };
    }

    private bool IsGenuine(LoopbackRequest request) => request.Parameter("client_secret") == Secret
        && request.Parameter("redirect_uri") == _asked!.Parameter("redirect_uri")
        && Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes(request.Parameter("code_verifier") ?? "")))
            == _asked.Parameter("code_challenge");

    private string IdToken()
    {
        var now = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        var claims = new
        {
            iss = Fault == "iss" ? "urn:x:other" : _server.Address,
            aud = Fault == "aud" ? "other" : Client,
            nonce = Fault == "nonce" ? "other" : _asked!.Parameter("nonce"),
            sub = "u-17",
            iat = now,
            exp = now + 600,
        };
        var content = $"{Encode(new { alg = "RS256", kid = "1" })}.{Encode(claims)}";
        var signed = Encoding.ASCII.GetBytes(Fault == "signature" ? "other" : content);
        var signature = _key.SignData(signed, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        return $"{content}.{Base64Url.EncodeToString(signature)}";
    }
}
