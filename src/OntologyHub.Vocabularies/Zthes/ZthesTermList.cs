using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using OntologyHub.Vocabularies.Exporting;

namespace OntologyHub.Vocabularies.Zthes;

/// <summary>A term that is being written.</summary>
internal sealed class ExportedTerm(string id, Literal name, string type, Concept? node, bool isPreferred)
{
    public string Id => id;

    public Literal Name => name;

    public string Type => type;

    /// <summary>Its skosxl:Label, if it has one.</summary>
    public Concept? Node => node;

    public bool IsPreferred => isPreferred;

    public List<XElement> Elements { get; } = [];

    public List<(string Type, ExportedTerm Target)> Relations { get; } = [];
}

/// <summary>The terms of a scheme's concepts and node labels. One that came from Zthes keeps its id.</summary>
internal sealed class ZthesTermList
{
    private readonly SchemeExport _export;
    private readonly Iri _type;
    private readonly Dictionary<Term, (List<ExportedTerm> Preferred, List<ExportedTerm> Others)> _byOwner = [];
    private readonly Dictionary<Term, ExportedTerm> _byNode = [];
    private readonly HashSet<string> _ids;

    public ZthesTermList(SchemeExport export)
    {
        (_export, _type) = (export, new ZthesTerms(export.Scheme).Type);
        var content = export.Content;
        _ids = [.. content.Subjects(RdfNs.Type, SkosXl.Label).Select(node => ImportedId(content.View(node))).OfType<string>()];
        Owners = [.. export.Concepts.Union(content.Subjects(RdfNs.Type, IsoThes.ThesaurusArray).Select(content.View))];
        foreach (var owner in Owners)
        {
            var names = LabelsOf(owner, Skos.PrefLabel).DefaultIfEmpty((new Literal(owner.Notation ?? owner.Id), null))
                .OrderBy(label => label.Node is null || ImportedId(label.Node) != export.KeyOf(owner))
                .ThenBy(label => label.Text != owner.Name(export.Languages));
            var others = LabelsOf(owner, Skos.AltLabel).Concat(LabelsOf(owner, Skos.HiddenLabel));
            _byOwner[owner.Iri] = (
                [.. names.Select(
                    (label, index) => TermOf(owner, label, isPreferred: true, index == 0 ? "" : $"-{label.Text.Language}"))],
                [.. others.Select(label => TermOf(owner, label, isPreferred: false, "-" + Digest(label.Text)))]);
        }
    }

    public IReadOnlyList<Concept> Owners { get; }

    public IEnumerable<ExportedTerm> All => _byOwner.Values.SelectMany(terms => terms.Preferred.Concat(terms.Others)).Distinct();

    public bool Has(Term owner) => _byOwner.ContainsKey(owner);

    /// <summary>At least one. The first carries what belongs to the concept as a whole.</summary>
    public List<ExportedTerm> PreferredOf(Term owner) => _byOwner[owner].Preferred;

    public List<ExportedTerm> OthersOf(Term owner) => _byOwner[owner].Others;

    public ExportedTerm? OfNode(Term node) => _byNode.GetValueOrDefault(node);

    /// <summary>The preferred term in a language, or else the first.</summary>
    public ExportedTerm In(Term owner, string? language) =>
        PreferredOf(owner).Find(term => term.Name.Language == language) ?? PreferredOf(owner)[0];

    private static string Digest(Literal text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text.ToString())), 0, 4);

    private static IEnumerable<(Literal Text, Concept? Node)> LabelsOf(Concept owner, Iri role)
    {
        var described = owner.LabelNodes(role)
            .SelectMany(node => node.Literals(SkosXl.LiteralForm).Take(1), (node, text) => (text, (Concept?)node)).ToList();
        return described.Concat(
            owner.Literals(role).Except(described.Select(label => label.text)).Select(text => (text, (Concept?)null)));
    }

    private string? ImportedId(Concept node) =>
        _export.Scheme.CodeOf(node.Iri)?.StartsWith("term/", StringComparison.Ordinal) == true
        ? node.Literals(DcTerms.Identifier).FirstOrDefault()?.Lexical
        : null;

    private ExportedTerm TermOf(Concept owner, (Literal Text, Concept? Node) label, bool isPreferred, string suffix)
    {
        var (text, node) = label;
        if (node is not null && _byNode.TryGetValue(node.Iri, out var shared))
        {
            return shared;
        }

        var type = node?.Literals(_type).FirstOrDefault()?.Lexical
            ?? (!isPreferred ? "ND" : owner.IsA(IsoThes.ThesaurusArray) ? "NL" : "PT");

        // An edit may have moved it away from the top of the hierarchy.
        type = type == "TT" && owner.Broader.Any() ? "NT" : type;
        var term = new ExportedTerm(
            (node is null ? null : ImportedId(node)) ?? NewId(_export.KeyOf(owner) + suffix), text, type, node, isPreferred);
        if (node is not null)
        {
            _byNode[node.Iri] = term;
        }

        return term;
    }

    private string NewId(string wanted) =>
        Enumerable.Range(1, int.MaxValue - 1).Select(n => n == 1 ? wanted : $"{wanted}-{n}").First(_ids.Add);
}
