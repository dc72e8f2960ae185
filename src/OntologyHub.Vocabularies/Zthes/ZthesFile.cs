using System.Xml.Linq;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Zthes;

/// <summary>Finds the terms of a Zthes file, in either of its shapes, and joins them by their relations.</summary>
internal static class ZthesFile
{
    private static readonly Dictionary<string, string> Inverses = new()
    {
        ["BT"] = "NT",
        ["NT"] = "BT",
        ["USE"] = "UF",
        ["UF"] = "USE",
        ["RT"] = "RT",
        ["LE"] = "LE",
        ["SYN"] = "SYN",
        [ZthesTerms.ReplacedBy] = "X-REPLACES",
    };

    public static List<ZthesTerm> ReadTerms(List<XElement> roots, SourceFile file, Draft draft)
    {
        var elements = roots.SelectMany(root => root.DescendantsAndSelf())
            .Where(element => !element.Is("relation") && (element.Is("term") || element.Children("termName").Any()))
            .ToList();
        var untagged = elements.FindAll(element => Languages.Tag(element.Child("termLanguage")) is null);
        var language = untagged.Count > 0 ? Languages.Of(file, untagged.Select(ZthesTerm.NameOf), draft) : null;
        var byId = new OrderedDictionary<string, ZthesTerm>();
        foreach (var term in elements.Select(element => new ZthesTerm(element, element.PlaceIn(file), language)))
        {
            if (term.Element.Child("termName") is null)
            {
                draft.LeaveOut(term.Place, "The term has no termName.");
            }
            else if (!byId.TryAdd(term.Id, term) && !XNode.DeepEquals(byId[term.Id].Element, term.Element))
            {
                draft.LeaveOut(
                    term.Place, $"The termId {Tidy.Quote(term.Id)} is also that of line {byId[term.Id].Place.Number}.");
            }
        }

        var byName = byId.Values.ToLookup(term => term.Name.Lexical, StringComparer.OrdinalIgnoreCase);
        ZthesTerm? TargetOf(XElement relation) => relation.Child("termId") is { } id
            ? byId.GetValueOrDefault(id)
            : byName[ZthesTerm.NameOf(relation)].ToList() is [var only] ? only : null;

        foreach (var term in byId.Values)
        {
            foreach (var relation in term.Element.Children("relation"))
            {
                Link(term, relation, relation.Child("sourceDb") is null ? TargetOf(relation) : null, draft);
            }
        }

        return [.. byId.Values];
    }

    private static void Link(ZthesTerm term, XElement relation, ZthesTerm? target, Draft draft)
    {
        var type = relation.Child("relationType")?.ToUpperInvariant() ?? "";
        if (target is not null && Inverses.TryGetValue(type, out var inverse))
        {
            term.Relations.Add((type, target));
            target.Relations.Add((inverse, term));
            if (!relation.HasAttributes)
            {
                return;
            }
        }
        else
        {
            var cause = target is null ? "leads to no one term of the file" : "is of an unknown type";
            draft.Problems.Add($"{term.Place}: The relation {type} {Tidy.Quote(ZthesTerm.NameOf(relation))} {cause}. "
                + "It makes no link, and is kept only for an export as Zthes.");
        }

        term.OtherRelations.Add(relation);
    }
}
