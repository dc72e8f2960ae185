using OntologyHub.Text;
using OntologyHub.Text.Index;

namespace OntologyHub.Vocabularies.Search;

/// <summary>Tells the text index which properties hold the codes, names and notes of concepts.</summary>
internal static class VocabularyTexts
{
    public static TextIndex IndexOf(QuadStore store, Action<string>? notify)
    {
        var roles = Skos.NoteProperties.ToDictionary(note => note, _ => TextRole.Note);
        roles[Skos.Notation] = TextRole.Code;
        roles[Skos.PrefLabel] = roles[SkosXl.LiteralForm] = TextRole.Name;
        roles[Skos.AltLabel] = roles[Skos.HiddenLabel] = TextRole.OtherName;
        return new TextIndex(store, roles, notify);
    }
}
