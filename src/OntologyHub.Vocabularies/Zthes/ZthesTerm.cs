using System.Xml.Linq;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Assembly;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Zthes;

/// <summary>A term of a Zthes file.</summary>
internal sealed class ZthesTerm
{
    public ZthesTerm(XElement element, Place place, string? usualLanguage)
    {
        (Element, Place, Qualifier) = (element, place, element.Child("termQualifier"));
        Type = element.Child("termType")?.ToUpperInvariant();
        Name = Tidy.Literal(NameOf(element), Languages.Tag(element.Child("termLanguage")) ?? usualLanguage);
        Id = element.Child("termId") ?? Identities.Slug($"{Name.Lexical} {element.Child("termLanguage")}");
    }

    public XElement Element { get; }

    public Place Place { get; }

    public string Id { get; }

    public string? Type { get; }

    public string? Qualifier { get; }

    /// <summary>With its qualifier in brackets.</summary>
    public Literal Name { get; }

    public bool IsNodeLabel => Type == "NL";

    /// <summary>Each relation from both its ends, whichever end states it.</summary>
    public List<(string Type, ZthesTerm Target)> Relations { get; } = [];

    /// <summary>The relations that have no counterpart in SKOS, or no target in the file.</summary>
    public List<XElement> OtherRelations { get; } = [];

    public static string NameOf(XElement term) =>
        term.Child("termName") + (term.Child("termQualifier") is { } qualifier ? $" ({qualifier})" : "");

    public IEnumerable<ZthesTerm> Linked(params string[] types) =>
        Relations.Where(relation => types.Contains(relation.Type)).Select(relation => relation.Target).Distinct();
}
