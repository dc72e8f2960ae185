using OntologyHub.Server.Pages;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Server.Editing;

/// <summary>The languages that a form has side by side. A field in a language is named <c>NAME@TAG</c>.</summary>
internal static class LanguageColumns
{
    private const int Usual = 3;
    private const int Most = 200;

    /// <summary>Null for a field that has no language, and empty for one that holds untagged text.</summary>
    public static string? TagOf(string field) =>
        field.LastIndexOf('@') is > 0 and var at && field[(at + 1)..] is var tag && (tag is "" || Languages.Tag(tag) is not null)
        && tag.All(sign => char.IsAsciiLetterOrDigit(sign) || sign == '-')
            ? tag
            : null;

    /// <summary>Those that the form has, with the one that was just asked for. Those of the interface fill a short row.</summary>
    /// <param name="customary">The languages of like resources.</param>
    public static List<string> Of(FormState state, Words words, IEnumerable<string> customary)
    {
        var tags = state.Names.Select(TagOf).OfType<string>().Union(customary).Take(Most).ToList();
        tags.AddRange(Words.All.Select(each => each.Language).Except(tags).Take(Usual - tags.Count).ToList());
        if (state.First(EditForm.NewLanguageField) is { } asked)
        {
            if (Languages.Tag(asked) is { } tag)
            {
                tags = [.. tags.Union([tag], StringComparer.OrdinalIgnoreCase)];
                state.Set(EditForm.NewLanguageField, []);
            }
            else
            {
                state.Messages.Add(new(EditForm.NewLanguageField, words["This is no language tag. Write de, uz or the like."]));
            }
        }

        List<string> first = [words.Language, .. Words.All.Select(each => each.Language)];
        return [.. tags.OrderBy(tag => first.IndexOf(tag) is >= 0 and var place ? place : first.Count)
            .ThenBy(tag => tag, StringComparer.Ordinal)];
    }
}
