namespace OntologyHub.Server;

internal sealed record ServerOptions(HubOptions Hub)
{
    public IReadOnlyList<ListenAddress> Addresses { get; init; } = [ListenAddress.Parse(HubOptions.DefaultAddress)!];

    /// <summary>The dataset rule, remote access and limits of every query and update.</summary>
    public SparqlOptions Sparql { get; init; } = new();

    /// <summary>The OpenID Connect provider, if the operator has named one.</summary>
    public Accounts.OidcProvider? Provider { get; init; }
}
