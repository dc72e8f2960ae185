using System.Runtime.InteropServices;

namespace OntologyHub.Vocabularies.Importing.Assembly;

/// <summary>Works out the links between concepts: those that the files state, and the parents that follow from codes.</summary>
internal sealed class Placement
{
    private static readonly string[] NoParent = ["0", "-", "–", "—", "-1", "null", "none", "root", "n/a", "\\N", "нет"];

    private readonly Draft _draft;
    private readonly Identities _identities;
    private readonly Dictionary<Iri, List<(Iri Property, Iri Target)>> _links = [];
    private readonly HashSet<Iri> _placed = [];
    private readonly Func<string, string?> _parentOf;
    private int _byNotation;

    public Placement(Draft draft, Identities identities, Holdings holdings)
    {
        (_draft, _identities) = (draft, identities);
        HashSet<string> held = [.. identities.CodesInFiles, .. holdings.Staying];
        _parentOf = ParentRule(draft.Rule, held);
        foreach (var entry in draft.Entries.Where(entry => !entry.IsGroup))
        {
            ReadLinks(entry);
        }

        foreach (var entry in draft.Entries.Where(entry => entry.Code is not null && draft.Options.Allows(ParentSource.Notation)))
        {
            // What a file leaves at its top may have a parent in another file, if the registry's rule says so.
            var isOpen = (!_placed.Contains(entry.Iri!) || draft.Rule.FixesHierarchy) && !HasParent(entry.Iri!);
            if (isOpen && !(draft.Options.Merge && holdings.Concepts.ContainsKey(entry.Iri!))
                && _parentOf(entry.Code!) is { } parent)
            {
                Link(entry.Iri!, Skos.Broader, identities.OfCode(parent)!);
                _byNotation++;
            }
        }

        if (_byNotation != 0)
        {
            draft.Understood.Add($"The parents of {Tidy.Count(_byNotation, "concept")} come from their codes.");
        }
    }

    /// <summary>Gives the code of a code's nearest ancestor among some codes.</summary>
    public static Func<string, string?> ParentRule(NotationRule rule, HashSet<string> codes)
    {
        var held = new CodeSet(codes);
        return rule.Iri is null ? new OwnNotation(codes).ParentOf : code => rule.ParentOf(code, held);
    }

    public IReadOnlyList<(Iri Property, Iri Target)> LinksOf(Iri concept) => _links.GetValueOrDefault(concept) ?? [];

    public bool HasParent(Iri concept) =>
        _links.GetValueOrDefault(concept)?.Exists(link => link.Property == Skos.Broader) == true;

    private void ReadLinks(Entry entry)
    {
        var (iri, mayState) = (entry.Iri!, _draft.Options.Parents is not (ParentSource.None or ParentSource.Notation));
        var isPlaced = entry.IsPlaced && mayState && entry.Parent is null or { IsGroup: false, Iri: not null };
        if (mayState && entry.Parent is { IsGroup: false, Iri: { } parent })
        {
            Link(iri, Skos.Broader, parent);
        }

        foreach (var (property, text, isReverse) in entry.References.Where(link => mayState || link.Property != Skos.Broader))
        {
            if (_identities.Find(entry.Place.File, text) is { } target)
            {
                Link(isReverse ? target : iri, property, isReverse ? iri : target);
            }
            else if (!NoParent.Contains(text, StringComparer.OrdinalIgnoreCase))
            {
                var role = property != Skos.Broader ? "linked concept" : isReverse ? "child" : "parent";
                isPlaced &= role != "parent";
                _draft.Problems.Add(
                    $"{entry.Place}: The {role} {Tidy.Quote(text)} is not one concept of the scheme, so the link is left out.");
            }
        }

        if (isPlaced)
        {
            _placed.Add(iri);
        }
    }

    private void Link(Iri subject, Iri property, Iri target)
    {
        var links = CollectionsMarshal.GetValueRefOrAddDefault(_links, subject, out _) ??= [];
        if (subject != target && !links.Contains((property, target)))
        {
            links.Add((property, target));
            if (property == Skos.Related)
            {
                Link(target, property, subject);
            }
        }
    }
}
