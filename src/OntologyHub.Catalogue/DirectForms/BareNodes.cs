using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace OntologyHub.Catalogue.DirectForms;

/// <summary>
/// The links and texts that the hub mints for direct triples. Such a node says no more than its triple does, and is known by
/// its IRI, so it stays the hub's through an export and an import. Once a user says anything more of it, it is theirs.
/// </summary>
internal sealed class BareNodes(Snapshot snapshot, string baseIri)
{
    private const int HashBytes = 12;

    public static Quad[] Statements(Term node, Quad direct, DirectRole role) =>
    [
        new(node, RdfNs.Type, role.NodeClass, direct.Graph),
        new(node, role.Form.Subject, direct.Subject, direct.Graph),
        new(node, role.Form.Role, role.Role, direct.Graph),
        new(node, role.Form.Object, direct.Object, direct.Graph),
    ];

    /// <summary>The graph plays no part, so that what two collections both say is one link in their union.</summary>
    public Iri Mint(Quad direct, DirectRole role)
    {
        var stem = Stem(direct, role);
        var node = new Iri(stem);

        // A user may have edited the earlier node of this triple into something else.
        for (var attempt = 2; Contradicts(node, direct, role); attempt++)
        {
            node = new Iri(string.Create(CultureInfo.InvariantCulture, $"{stem}-{attempt}"));
        }

        return node;
    }

    public bool IsBare(Term node, Quad direct, DirectRole role)
    {
        if (node is not Iri iri || !iri.Value.StartsWith(Stem(direct, role), StringComparison.Ordinal))
        {
            return false;
        }

        // Another graph's copy of the node is that graph's affair; a remark on it from anywhere else is a user's.
        var quads = snapshot.MatchQuads(node, null, null).ToList();
        var copies = quads.Where(quad => quad.Predicate == role.Form.Subject && quad.Graph != direct.Graph)
            .Select(quad => quad.Graph)
            .ToHashSet();
        return !quads.Where(quad => !copies.Contains(quad.Graph)).Except(Statements(node, direct, role)).Any();
    }

    private bool Contradicts(Iri node, Quad direct, DirectRole role)
    {
        var own = Statements(node, direct, role);
        return snapshot.Match(node, null, null).Any(said => said.Predicate != RdfNs.Type
            && own.Any(statement => statement.Predicate == said.Predicate && statement.Object != said.Object));
    }

    private string Stem(Quad direct, DirectRole role)
    {
        var triple = $"{Portable(direct.Subject)} {Portable(direct.Predicate)} {Portable(direct.Object)}";
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(triple));
        return $"{baseIri}id/{role.Form.Kind}/direct-{Convert.ToHexStringLower(hash.AsSpan(0, HashBytes))}";
    }

    /// <summary>Without the base IRI, so that the key is the same on every hub and after a move.</summary>
    private string Portable(Term term) => term is Iri iri && iri.Value.StartsWith(baseIri, StringComparison.Ordinal)
        ? $"<{iri.Value[baseIri.Length..]}>"
        : term.ToString();
}
