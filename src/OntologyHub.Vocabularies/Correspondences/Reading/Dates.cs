using System.Globalization;

namespace OntologyHub.Vocabularies.Correspondences.Reading;

internal static class Dates
{
    private static readonly string[] Days =
        ["yyyy-MM-dd", "d.M.yyyy", "yyyy-MM-dd HH:mm:ss", "d.M.yyyy H:mm", "d.M.yyyy H:mm:ss"];

    /// <summary>A year, a month, a day or a time as ISO 8601 writes it. Null for any other text.</summary>
    public static string? Read(string text)
    {
        static bool Fits(string text, string[] formats, out DateTime date) =>
            DateTime.TryParseExact(text, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out date);
        return Fits(text, ["yyyy", "yyyy-MM", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK"], out _) ? text
            : Fits(text, Days, out var day) ? day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : null;
    }
}
