using System.Globalization;

namespace OntologyHub.Cli.Calls;

/// <summary>The options of the commands that show labels or validation results.</summary>
internal static class ReportOptions
{
    /// <summary>Not --language, which says what language an imported file is in.</summary>
    public static Option<string> Language { get; } = new("--report-language")
    {
        Description = "The language of labels, and of a validation report, such as ru. By default, the system's.",
        HelpName = "TAG",
    };

    public static IReadOnlyList<string> Languages(ParseResult call) =>
        (call.GetValue(Language) ?? CultureInfo.CurrentUICulture.Name) is { Length: > 0 } tag ? [tag.ToLowerInvariant()] : [];
}
