using System.Text.Json;
using OntologyHub.Store.History;

namespace OntologyHub.Vocabularies.Editions;

/// <summary>
/// The stored form of how an imported graph differs from its files: the edits that the import kept. With it and the journal, the
/// next import tells what the files have changed from what editors have.
/// </summary>
internal static class Departures
{
    public static string Write(NetChange departures) => JsonSerializer.Serialize(new Dictionary<string, string[][]>
    {
        ["added"] = [.. departures.Added.Select(Encode)],
        ["removed"] = [.. departures.Removed.Select(Encode)],
    });

    public static NetChange Read(string stored)
    {
        var parts = JsonSerializer.Deserialize<Dictionary<string, string[][]>>(stored)!;
        return new NetChange([.. parts["added"].Select(Decode)], [.. parts["removed"].Select(Decode)]);
    }

    private static string[] Encode(Quad triple) => [Encode(triple.Subject), Encode(triple.Predicate), Encode(triple.Object)];

    private static Quad Decode(string[] terms) => new(Decode(terms[0]), Decode(terms[1]), Decode(terms[2]));

    /// <summary>Not N-Triples, whose reader would rename blank nodes.</summary>
    private static string Encode(Term term) => term switch
    {
        Iri iri => "<" + iri.Value,
        BlankNode node => "_" + node.Label,
        Literal { Language: { } language } text => $"@{language} {text.Lexical}",
        Literal text => $"^{text.Datatype.Value} {text.Lexical}",
        _ => throw new NotSupportedException(term.GetType().Name),
    };

    private static Term Decode(string text) => (text[0], text[1..].Split(' ', 2)) switch
    {
        ('@', [var language, var lexical]) => new Literal(lexical, language),
        ('^', [var datatype, var lexical]) => new Literal(lexical, new Iri(datatype)),
        ('_', _) => new BlankNode(text[1..]),
        _ => new Iri(text[1..]),
    };
}
