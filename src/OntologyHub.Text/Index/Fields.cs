using System.Globalization;
using System.IO.Hashing;

namespace OntologyHub.Text.Index;

/// <summary>The fields of a document. There is one document for each quad whose object is a text.</summary>
internal static class Fields
{
    /// <summary>The folded words.</summary>
    public const string Word = "word";

    /// <summary>The keys of each word's forms, with its position.</summary>
    public const string Form = "form";

    /// <summary>The whole of a name, or of another short text.</summary>
    public const string Name = "name";

    public const string Code = "code";

    /// <summary>What a search can be narrowed by, and the short starts of words, names and codes.</summary>
    public const string Tag = "tag";

    /// <summary>The hash of the quad. The text itself is not kept: it is read from the snapshot, which also checks it.</summary>
    public const string Key = "key";

    public const string Subject = "subject";
    public const string SubjectKey = "subject-key";
    public const string Property = "property";

    /// <summary>The order of equally close matches, the least first.</summary>
    public const string Rank = "rank";

    /// <summary>A start this short begins too many terms to go through as the user types, so it is a term itself.</summary>
    public const int LongestStart = 3;

    private const int LengthBits = 10;

    /// <summary>The shorter a text, the more of it the query accounts for.</summary>
    public static int RankOf(Literal text, TextRole role) =>
        ((int)role << LengthBits) + Math.Min(text.Lexical.Length, (1 << LengthBits) - 1);

    public static TextRole RoleOf(int rank) => (TextRole)(rank >> LengthBits);

    public static long KeyOf(Term? term) => (long)XxHash3.HashToUInt64(Utf8Term.From(term).Bytes);

    public static long KeyOf(Utf8Term subject, Utf8Term property, Utf8Term text, Utf8Term graph)
    {
        var key = (long)XxHash3.HashToUInt64(subject.Bytes);
        key = (long)XxHash3.HashToUInt64(property.Bytes, key);
        key = (long)XxHash3.HashToUInt64(text.Bytes, key);
        return (long)XxHash3.HashToUInt64(graph.Bytes, key);
    }

    public static long KeyOf(Quad quad) =>
        KeyOf(Utf8Term.From(quad.Subject), Utf8Term.From(quad.Predicate), Utf8Term.From(quad.Object), Utf8Term.From(quad.Graph));

    public static string Spell(long key) => Convert.ToBase64String(BitConverter.GetBytes(key));

    public static string GraphTag(Term? graph) => "g" + Spell(KeyOf(graph));

    public static string PropertyTag(Term property) => "p" + Spell(KeyOf(property));

    public static string LanguageTag(string? language) => "l" + Analysis.Words.Cut(language ?? "", 40).ToLowerInvariant();

    /// <summary>Says that the text is a name, and of how many words.</summary>
    public static string NameTag(int words) => string.Create(CultureInfo.InvariantCulture, $"#{words}");

    public static string StartTag(string field, string start) => $"^{field[0]}{start}";
}
