using System.Collections.Concurrent;
using System.Globalization;
using OntologyHub.Vocabularies.Udc;

namespace OntologyHub.Server.Udc;

/// <summary>UDC in SPARQL. A number is any literal, as notations often have datatypes. Null is an evaluation error.</summary>
internal sealed class UdcFunctions(string baseIri)
{
    private const int MostQueries = 1024;

    private static readonly Literal True = new("true", Xsd.Boolean);
    private static readonly Literal False = new("false", Xsd.Boolean);

    /// <summary>One query meets every number of a catalogue. Null stands for one that cannot be read.</summary>
    private readonly ConcurrentDictionary<string, UdcQuery?> _queries = new();

    public static Term? IsValid(IReadOnlyList<Term> arguments) =>
        arguments is [Literal number] ? Truth(UdcNumber.Parse(number.Lexical).IsValid) : null;

    public static Term? Normalize(IReadOnlyList<Term> arguments) =>
        arguments is [Literal number] ? new Literal($"{UdcNumber.Parse(number.Lexical)}") : null;

    public static Term? Build(IReadOnlyList<Term> arguments) => arguments.All(part => part is Literal)
        ? UnlessRefused(() => new Literal($"{UdcBuilder.Build(arguments.Select(part => ((Literal)part).Lexical))}"))
        : null;

    public Term? Matches(IReadOnlyList<Term> arguments) =>
        arguments is [Literal number, Literal text] && QueryOf(text.Lexical) is { } query
            ? Truth(query.Finds(UdcNumber.Parse(number.Lexical)))
            : null;

    /// <summary>The caption of the whole number if it has one, and otherwise each part with its own.</summary>
    public Term? Label(Snapshot snapshot, IReadOnlyList<Term> arguments)
    {
        if (arguments is not ([Literal] or [Literal, Literal]))
        {
            return null;
        }

        string[] texts = [.. arguments.Select(argument => ((Literal)argument).Lexical)];
        var decoding = new UdcDecoder(snapshot, baseIri, texts[1..]).Decode(UdcNumber.Parse(texts[0]));
        return decoding switch
        {
            { Label: { } whole } => new Literal(whole),
            _ when decoding.Parts.All(part => part.Label is null) => null,
            { Parts: [var only] } => new Literal(only.Caption),
            _ => new Literal(string.Join("; ", decoding.Parts.Select(part => $"{part.Notation} {part.Caption}".TrimEnd()))),
        };
    }

    /// <summary>The concept of the first main class, or of the one at a place counted from 1.</summary>
    public Term? Class(Snapshot snapshot, IReadOnlyList<Term> arguments)
    {
        var place = arguments switch
        {
            [Literal] => 1,
            [Literal, Literal given] when int.TryParse(given.Lexical, CultureInfo.InvariantCulture, out var number) => number,
            _ => 0,
        };
        var classes = place > 0 && arguments[0] is Literal text
            ? new UdcDecoder(snapshot, baseIri, []).Classes(UdcNumber.Parse(text.Lexical))
            : [];
        return classes.ElementAtOrDefault(place - 1)?.Concept is { } iri && IriReference.IsValid(iri) ? new Iri(iri) : null;
    }

    private static Literal Truth(bool value) => value ? True : False;

    private static T? UnlessRefused<T>(Func<T> make)
        where T : class
    {
        try
        {
            return make();
        }
        catch (VocabularyException)
        {
            return null;
        }
    }

    private UdcQuery? QueryOf(string text)
    {
        if (_queries.TryGetValue(text, out var known) || text.Length > UdcParser.MostCharacters)
        {
            return known;
        }

        if (_queries.Count >= MostQueries)
        {
            _queries.Clear();
        }

        return _queries[text] = UnlessRefused(() => UdcQuery.Parse(text));
    }
}
