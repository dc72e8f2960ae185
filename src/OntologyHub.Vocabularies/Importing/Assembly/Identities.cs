using System.Security.Cryptography;
using System.Text;

namespace OntologyHub.Vocabularies.Importing.Assembly;

/// <summary>Gives each entry its IRI, and finds the concept that a file means by a key, a code, an IRI or a name.</summary>
internal sealed class Identities
{
    private readonly Draft _draft;
    private readonly IReadOnlyDictionary<Term, Concept> _held;
    private readonly Dictionary<(string File, string Key), Iri> _byKey = [];
    private readonly Dictionary<string, Iri> _byCode;
    private readonly HashSet<string> _codesInFiles = [];

    /// <param name="holdings">The scheme's concepts so far keep their IRIs.</param>
    public Identities(Draft draft, Holdings holdings)
    {
        (_draft, _held, _byCode) = (draft, holdings.Concepts, new Dictionary<string, Iri>(holdings.Known));
        var repeated = draft.Entries.Where(entry => entry is { Code: null, Key: null, Iri: null })
            .GroupBy(entry => Slug(entry.Name?.Lexical))
            .Where(same => same.Select(entry => Slug(entry.Parent?.Name?.Lexical)).Distinct().Count() > 1)
            .Select(same => same.Key)
            .ToHashSet();
        foreach (var entry in draft.Entries)
        {
            entry.Iri ??= entry.Code is { } code ? _byCode.GetValueOrDefault(code) ?? draft.Scheme.ConceptIri(code)
                : draft.Scheme.ConceptIri(entry.Key ?? KeyOfName(entry, repeated));
            if (entry.Code is not null && _codesInFiles.Add(entry.Code))
            {
                _byCode[entry.Code] = entry.Iri;
            }

            if (entry.Key is not null && entry.Key != entry.Code)
            {
                _byKey.TryAdd((entry.Place.File, entry.Key), entry.Iri);
            }
        }
    }

    public IReadOnlySet<string> CodesInFiles => _codesInFiles;

    private Dictionary<string, Iri> ByKeyInAnyFile =>
        field ??= _byKey.DistinctBy(key => key.Key.Key).ToDictionary(key => key.Key.Key, key => key.Value);

    private HashSet<string> TopSlugs =>
        field ??= [.. _draft.Entries.Where(entry => entry.Parent is null).Select(entry => Slug(entry.Name?.Lexical))];

    private ILookup<string, Iri> ByName => field ??= _draft.Entries
        .SelectMany(entry => entry.Facts.Where(fact => fact.Property == Skos.PrefLabel)
            .Select(fact => (((Literal)fact.Value).Lexical, entry.Iri!)))
        .ToLookup(name => name.Lexical, name => name.Item2, StringComparer.OrdinalIgnoreCase);

    /// <summary>A key for a concept that has only a name: «Базы данных» gives базы-данных.</summary>
    public static string Slug(string? name)
    {
        // Signs such as those of C++ and C# tell names apart, so only spaces and punctuation are dropped.
        var words = (name ?? "").ToLowerInvariant().Split([.. " ,.;:()«»\"'/"], StringSplitOptions.RemoveEmptyEntries);
        var slug = words.Length > 0 ? string.Join('-', words) : name ?? "";
        if (slug.Length <= 100)
        {
            return slug;
        }

        var digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(slug)), 0, 4);
        return $"{slug[..(char.IsLowSurrogate(slug[80]) ? 79 : 80)]}-{digest}";
    }

    public Iri? OfCode(string code) => _byCode.GetValueOrDefault(code);

    /// <summary>Null when nothing is called so, or several things are.</summary>
    public Iri? Find(string file, string target) => _byKey.GetValueOrDefault((file, target))
        ?? OfCode(target)
        ?? (CodeRepair.Readings(target, _draft.Rule).Select(OfCode).OfType<Iri>().ToList() is [var mended] ? mended : null)
        ?? ByKeyInAnyFile.GetValueOrDefault(target)
        ?? (ByName[target].Distinct().ToList() is [var named] ? named : null)
        ?? (target.Split(':')[0] is "http" or "https" or "urn" && IriReference.IsValid(target) ? new Iri(target) : null);

    /// <summary>One name under different parents, such as «Общие вопросы», is several concepts.</summary>
    private string KeyOfName(Entry entry, HashSet<string> repeated)
    {
        var slug = Slug(entry.Name?.Lexical);
        var above = entry.Parent?.Iri?.Value is { } iri && iri.StartsWith(_draft.Scheme.Iri.Value + "/", StringComparison.Ordinal)
            ? iri[(_draft.Scheme.Iri.Value.Length + 1)..]
            : null;
        if (above is null)
        {
            return slug;
        }

        // A concept keeps its IRI when a namesake comes or goes.
        var qualified = Slug($"{above}__{slug}");
        var ownsPlain = !repeated.Contains(slug) || (!TopSlugs.Contains(slug)
            && _held.GetValueOrDefault(_draft.Scheme.ConceptIri(slug))?.Broader.Contains(entry.Parent!.Iri!) == true);
        return ownsPlain && !_held.ContainsKey(_draft.Scheme.ConceptIri(qualified)) ? slug : qualified;
    }
}
