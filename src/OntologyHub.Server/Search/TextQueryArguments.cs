using System.Globalization;
using OntologyHub.Text.Syntax;
using OntologyHub.Vocabularies.Search;

namespace OntologyHub.Server.Search;

/// <summary>The right side of text:query: <c>(property* 'query' limit 'lang:xx' 'highlight:yy' 'expand:zz')</c>.</summary>
internal sealed record TextQueryArguments(IReadOnlyList<Iri> Properties, string Query)
{
    public int Limit { get; private init; } = int.MaxValue;

    /// <summary>Empty for the texts that have no tag, and null for all.</summary>
    public string? Language { get; private init; }

    public Highlighter? Highlighter { get; private init; }

    public Expansion Expansion { get; private init; }

    /// <exception cref="FormatException">They are not of that form.</exception>
    public static TextQueryArguments Parse(IReadOnlyList<Term> arguments)
    {
        List<Iri> properties = [.. arguments.TakeWhile(argument => argument is Iri).Cast<Iri>()];
        if (arguments.ElementAtOrDefault(properties.Count) is not Literal query || !IsString(query))
        {
            throw new FormatException("there is no query string. Write it after any properties: (skos:prefLabel 'word' 10).");
        }

        var parsed = arguments.Skip(properties.Count + 1).Aggregate(new TextQueryArguments(properties, query.Lexical), With);
        return parsed with { Language = query.Language ?? parsed.Language };
    }

    private static bool IsString(Literal text) => text.Language is not null || text.Datatype == Xsd.String;

    private static string[]? PartsOf(Term option) => (option as Literal)?.Lexical.Split(':', 2);

    private static TextQueryArguments With(TextQueryArguments known, Term option) => PartsOf(option) switch
    {
        // As in Jena, a limit below 1 is none.
        [var number] when long.TryParse(number, CultureInfo.InvariantCulture, out var limit) =>
            known with { Limit = limit is > 0 and < int.MaxValue ? (int)limit : int.MaxValue },
        ["lang", "none"] => known with { Language = "" },
        ["lang", [_, ..] tag] => known with { Language = tag },
        ["highlight", var options] => known with { Highlighter = Highlighter.Parse(options) },
        ["expand", var kinds] => known with
        {
            Expansion = QueryExpander.Parse(kinds)
                ?? throw new FormatException($"'expand:{kinds}' is not understood. It takes {QueryExpander.Choices}."),
        },
        _ => throw new FormatException(
            $"{option} is not understood. After the query string may come a limit, 'lang:…', 'highlight:…' and 'expand:…'."),
    };
}
