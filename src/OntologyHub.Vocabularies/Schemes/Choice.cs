namespace OntologyHub.Vocabularies.Schemes;

/// <summary>The members of an enumeration as the values of an option.</summary>
internal static class Choice
{
    public static string Names<T>()
        where T : struct, Enum => string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant();

    public static T? Find<T>(string text)
        where T : struct, Enum =>
        Enum.GetNames<T>().Contains(text, StringComparer.OrdinalIgnoreCase) ? Enum.Parse<T>(text, ignoreCase: true) : null;

    public static T Parse<T>(string option, string text)
        where T : struct, Enum =>
        Find<T>(text) ?? throw new VocabularyException($"The option {option} is \"{text}\". Use one of {Names<T>()}.");
}
