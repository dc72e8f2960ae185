using System.Text;

namespace OntologyHub.Server.Accounts;

/// <summary>A form that could not be taken yet, on its way through the login page.</summary>
/// <param name="Address">Where it was sent, from the hub's root on.</param>
internal sealed record KeptForm(string Address, Parameters Sent)
{
    public const string Name = "kept";

    /// <summary>A password is never written into a page.</summary>
    public IEnumerable<(string Name, string Value)> Fields => Sent.Pairs.Where(
        pair => pair.Name != Visit.TokenField && !pair.Name.EndsWith("password", StringComparison.Ordinal));

    public string Packed =>
        string.Join('&', Fields.Select(pair => $"{Uri.EscapeDataString(pair.Name)}={Uri.EscapeDataString(pair.Value)}"));

    public static KeptForm Unpack(string address, string packed)
    {
        var fields = new Parameters();
        fields.AddEncoded(Encoding.UTF8.GetBytes(packed));
        return new KeptForm(address, fields);
    }
}
