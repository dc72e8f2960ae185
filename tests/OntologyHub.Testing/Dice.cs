using System.Globalization;

namespace OntologyHub.Testing;

/// <summary>Random choices that one seed repeats.</summary>
public sealed class Dice(int seed)
{
    private readonly Random _random = new(seed);

    /// <summary>A seed for each round. ONTOHUB_TEST_SEED gives the first, and ONTOHUB_TEST_ROUNDS their number.</summary>
    public static IEnumerable<int> Seeds(int defaultRounds) =>
        Enumerable.Range(Setting("ONTOHUB_TEST_SEED", 1), Setting("ONTOHUB_TEST_ROUNDS", defaultRounds));

    /// <summary>Both bounds are included.</summary>
    public int Between(int least, int most) => _random.Next(least, most + 1);

    public bool Chance(int percent) => _random.Next(100) < percent;

    public T Pick<T>(params ReadOnlySpan<T> choices) => choices[_random.Next(choices.Length)];

    public string Maybe(int percent, Func<string> make) => Chance(percent) ? make() : "";

    public string Several(int least, int most, Func<string> make, string separator = " ") =>
        string.Join(separator, Enumerable.Range(0, Between(least, most)).Select(_ => make()));

    /// <summary>Different items, in a random order.</summary>
    public string[] Some(int least, int most, IEnumerable<string> items) =>
        [.. items.Distinct().OrderBy(_ => _random.Next()).Take(Between(least, most))];

    private static int Setting(string name, int usual) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text ? int.Parse(text, CultureInfo.InvariantCulture) : usual;
}
