using OntologyHub.Text.Analysis;

namespace OntologyHub.Vocabularies.Correspondences.Reading;

/// <summary>The words by which tables give the type of a correspondence.</summary>
internal static class TypeWords
{
    /// <summary>For each type, whole words, and after the bar the beginnings of words.</summary>
    private static readonly (string[] Whole, string[] Starts)[] Spellings =
    [
        .. new[]
        {
            "= == ≡ eq э экв sameas same равно | exact equiv equal эквив точн совпад тожд",
            "< ⊂ ⊆ в bm bt выш шире subclassof subpropertyof | broad выше wider",
            "> ⊃ ⊇ н nm nt ниж уже superclassof | narrow ниже",
            "~ ∩ а ас асс rm rt seealso | relat assoc overlap ассоц асоц пересе связан",
            "≈ ~eq | close inexact близ",
            "- – — ? untyped none mapping mappingrelation hasdbxref нет безтипа notype | ",
        }.Select(line => line.Split(" | ")).Select(parts => (Folded(parts[0]), Folded(parts[1]))),
    ];

    private static readonly string[] Nouns =
        ["match", "mapping", "relation", "term", "target", "рубрика", "соответствие", "связь", "термин"];

    /// <summary>Null if the text is no type. An empty one is untyped.</summary>
    public static Fit? Read(string text)
    {
        var word = Fold(text.Length > 3 ? RubricTree.EndOf(text.TrimEnd(':', '>')) : text);
        if (word.Length == 0)
        {
            return text.Trim().Length == 0 ? Fit.Untyped : null;
        }

        // Neither two types in one cell nor a name such as «Точные науки» must pass for a type.
        var words = text.Split([' ', '\n', '/', ','], StringSplitOptions.RemoveEmptyEntries);
        var isOne = words.Length == 1 || CodeFinder.IsIri(text) || Spellings[^1].Whole.Contains(word)
            || (words is [_, var second] && Nouns.Contains(second, StringComparer.OrdinalIgnoreCase));
        return isOne ? Find(word) : null;
    }

    /// <summary>The types of a cell that was merged from several rows. Null if any of its words is no type.</summary>
    public static List<Fit>? ReadAll(string text)
    {
        if (Read(text) is { } only)
        {
            return [only];
        }

        var types = text.Split([' ', '\n', ';'], StringSplitOptions.RemoveEmptyEntries).Select(Read).ToList();
        return types.Contains(null) || types.Contains(Fit.Untyped) ? null : [.. types.OfType<Fit>()];
    }

    public static Fit Require(string text) => Read(text)
        ?? throw new VocabularyException(
            $"\"{text}\" is no type of correspondence. Use one of {string.Join(", ", Fits.All.Select(type => type.Name()))}.");

    private static Fit? Find(string word) => Array.FindIndex(
        Spellings,
        each => each.Whole.Contains(word) || each.Starts.Any(start => word.StartsWith(start, StringComparison.Ordinal))) switch
    {
        < 0 => null,
        var place => (Fit)place,
    };

    private static string[] Folded(string words) => [.. words.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Fold)];

    /// <summary>Look-alike letters count as one.</summary>
    private static string Fold(string word) =>
        Words.CodeKey(string.Concat(word.Where(sign => sign is not ('.' or '_' or '*' or '"' or '«' or '»'))));
}
