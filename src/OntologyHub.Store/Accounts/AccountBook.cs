using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Microsoft.Data.Sqlite;
using OntologyHub.Store.Journal;

namespace OntologyHub.Store;

/// <summary>The accounts of a store and their tokens. Every process sees a change at once.</summary>
public sealed class AccountBook
{
    private const int LongestName = 64;
    private const string Select =
        "SELECT name, role, accounts.created, scopes, oidc_identity, password_hash, login_stamp FROM accounts ";

    private readonly Database _database;

    internal AccountBook(Database database) => _database = database;

    /// <summary>Whether the text is 1 to 64 letters, digits and <c>. _ - @</c>, and begins with a letter or a digit.</summary>
    public static bool IsValidName(string name) => name.Length is > 0 and <= LongestName
        && char.IsLetterOrDigit(name[0])
        && name.All(character => char.IsLetterOrDigit(character) || character is '.' or '_' or '-' or '@');

    /// <summary>Adds an account. False when the name or the identity is taken.</summary>
    /// <param name="passwordHash">Stored as it is given. Null makes an account that works only with tokens.</param>
    public bool TryAdd(
        string name, Role role, string? passwordHash = null, IEnumerable<string>? scopes = null, string? oidcIdentity = null)
    {
        if (!IsValidName(name))
        {
            throw new ArgumentException($"\"{name}\" cannot name an account.", nameof(name));
        }

        const string Sql =
            """
            INSERT INTO accounts (name, role, scopes, password_hash, oidc_identity, login_stamp, created)
            VALUES ($1, $2, $3, $4, $5, $6, $7) ON CONFLICT DO NOTHING
            """;
        return Change(Sql, name, NameOf(role), string.Join(' ', scopes ?? []), passwordHash, oidcIdentity, NewStamp(), Now());
    }

    public Account? Find(string name) => Rows(Select + "WHERE name = $1", ReadAccount, name).FirstOrDefault();

    public Account? FindByOidcIdentity(string identity) =>
        Rows(Select + "WHERE oidc_identity = $1", ReadAccount, identity).FirstOrDefault();

    /// <summary>False when there is no such account.</summary>
    public bool SetRights(string name, Role role, IEnumerable<string> scopes) =>
        Change("UPDATE accounts SET role = $2, scopes = $3 WHERE name = $1", name, NameOf(role), string.Join(' ', scopes));

    /// <summary>Also ends the account's logins. False when there is no such account.</summary>
    public bool SetPasswordHash(string name, string? hash) =>
        Change("UPDATE accounts SET password_hash = $2, login_stamp = $3 WHERE name = $1", name, hash, NewStamp());

    /// <summary>Also ends the account's logins. False when there is no such account, or another has the identity.</summary>
    public bool SetOidcIdentity(string name, string? identity) => Change(
        """
        UPDATE accounts SET oidc_identity = $2, login_stamp = $3
        WHERE name = $1 AND NOT EXISTS (SELECT 1 FROM accounts WHERE oidc_identity = $2 AND name <> $1)
        """,
        name,
        identity,
        NewStamp());

    /// <summary>Removes an account with its tokens. False when there is none of that name.</summary>
    public bool Remove(string name) => Change("DELETE FROM accounts WHERE name = $1", name);

    public IReadOnlyList<Account> List() => Rows(Select + "ORDER BY name", ReadAccount);

    /// <summary>Makes a token and gives its secret, which cannot be had again. Null when there is no such account.</summary>
    public string? CreateToken(string account)
    {
        const string Sql =
            "INSERT INTO tokens (id, account, hash, created) SELECT $1, name, $2, $3 FROM accounts WHERE name = $4";
        var id = RandomNumberGenerator.GetHexString(12, lowercase: true);
        var secret = $"{id}_{RandomNumberGenerator.GetHexString(64, lowercase: true)}";
        return Change(Sql, id, Hash(secret), Now(), account) ? secret : null;
    }

    public IReadOnlyList<TokenSummary> ListTokens() => Rows(
        "SELECT id, account, created FROM tokens ORDER BY account, created, id",
        row => new TokenSummary(row.GetString(0), row.GetString(1), ReadTime(row, 2)));

    /// <summary>False when there is no token with that id.</summary>
    public bool RevokeToken(string id) => Change("DELETE FROM tokens WHERE id = $1", id);

    /// <summary>The account that holds a token, or null.</summary>
    public Account? Authenticate(string secret) =>
        Rows(Select + "JOIN tokens ON account = name WHERE hash = $1", ReadAccount, Hash(secret)).FirstOrDefault();

    /// <summary>The keys that protect logins. Every server of the store has the same, so a login outlives a restart.</summary>
    internal List<string> ProtectionKeys() => Rows("SELECT xml FROM protection_keys ORDER BY name", row => row.GetString(0));

    internal void AddProtectionKey(string name, string xml) =>
        Change("INSERT INTO protection_keys (name, xml) VALUES ($1, $2)", name, xml);

    private static string NameOf(Role role) => role.ToString().ToLowerInvariant();

    private static string NewStamp() => RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <summary>A secret has 256 random bits, so a fast hash without salt is enough.</summary>
    private static string Hash(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    private static string Now() => DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    private static DateTimeOffset ReadTime(SqliteDataReader row, int column) =>
        DateTimeOffset.Parse(row.GetString(column), CultureInfo.InvariantCulture);

    private static Account ReadAccount(SqliteDataReader row) =>
        new(row.GetString(0), Enum.Parse<Role>(row.GetString(1), ignoreCase: true), ReadTime(row, 2))
        {
            Scopes = row.GetString(3).Split(' ', StringSplitOptions.RemoveEmptyEntries),
            OidcIdentity = row.GetValue(4) as string,
            PasswordHash = row.GetValue(5) as string,
            LoginStamp = row.GetString(6),
        };

    private bool Change(string sql, params object?[] parameters) =>
        _database.Use(connection => connection.Execute(sql, parameters)) > 0;

    private List<T> Rows<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values) =>
        _database.Rows(sql, read, values);
}
