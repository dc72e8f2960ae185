using System.Text.RegularExpressions;

namespace OntologyHub.Vocabularies.Schemes;

/// <summary>The order of a scheme's codes, as its rule in the registry names it.</summary>
internal sealed partial class NotationOrder
{
    /// <summary>UDC's signs in filing order. The space stands for the end of a number: a range files before it.</summary>
    private const string UdcSigns = "+/ :=(\"*-'";

    private readonly Func<string, string> _key;

    private NotationOrder(Func<string, string> key) => _key = key;

    /// <summary>A scheme that the registry does not know is ordered by numbers.</summary>
    public static NotationOrder Of(Snapshot snapshot, string baseIri, Term scheme)
    {
        var hub = baseIri + "ontology/";
        var order = snapshot.Match(scheme, new Iri(hub + "notationRule"), null)
            .SelectMany(rule => snapshot.Match(rule.Object, new Iri(hub + "notationOrder"), null))
            .Select(quad => (quad.Object as Iri)?.Value.Replace(hub, "", StringComparison.Ordinal))
            .FirstOrDefault();
        return Named(order);
    }

    /// <param name="order">The name of a hub:NotationOrder.</param>
    public static NotationOrder Named(string? order) => new(order switch
    {
        "characterOrder" => code => code,
        "udcOrder" => UdcKey,
        "ipcOrder" => code => MainGroup().Replace(code, Padded),
        _ => code => Digits().Replace(code, Padded),
    });

    /// <summary>Sorts things by their codes. Those with the same code keep their order.</summary>
    public IEnumerable<T> Sort<T>(IEnumerable<T> items, Func<T, string> codeOf) =>
        items.OrderBy(item => _key(codeOf(item)), StringComparer.Ordinal).ThenBy(codeOf, StringComparer.Ordinal);

    public bool IsBetween(string code, string first, string last) =>
        string.CompareOrdinal(_key(first), _key(code)) <= 0 && string.CompareOrdinal(_key(code), _key(last)) <= 0;

    /// <summary>With its length in front, a shorter number sorts before a longer one.</summary>
    private static string Padded(Match number)
    {
        var digits = number.Value.TrimStart('0');
        return (char)('0' + Math.Min(digits.Length, 70)) + digits;
    }

    private static string UdcKey(string code) => string.Concat((code + ' ').Where(sign => sign is not ('.' or ')' or '[' or ']'))
        .Select(sign => UdcSigns.IndexOf(sign, StringComparison.Ordinal) switch
        {
            >= 0 and var rank => $"{(char)rank}",

            // A name files with the codes from elsewhere.
            _ when char.IsLetter(sign) => $"{(char)UdcSigns.IndexOf('*', StringComparison.Ordinal)}{sign}",
            _ => $"{sign}",
        }));

    [GeneratedRegex("[0-9]+", RegexOptions.None, matchTimeoutMilliseconds: Timeout.Infinite)]
    private static partial Regex Digits();

    [GeneratedRegex("(?<= )[0-9]+", RegexOptions.None, matchTimeoutMilliseconds: Timeout.Infinite)]
    private static partial Regex MainGroup();
}
