namespace OntologyHub.Sparql.Tests.Generated;

/// <summary>The few terms of one round, so that joins hit, and data made from them.</summary>
internal sealed class Vocabulary(Dice dice)
{
    public const string Prologue = "PREFIX : <urn:x:> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n";

    // The floating values are sums of powers of two, so that the order of additions cannot change a total.
    private static readonly string[] Numbers =
    [
        "0", "1", "2", "3", "-1", "01", "+1", "1.0", "1.50", "0.5", "2.5e0", "1E0", "'1'^^xsd:int", "'2'^^xsd:float",
        "'NaN'^^xsd:double", "'one'^^xsd:integer",
    ];

    private static readonly string[] OtherLiterals =
    [
        "''", "'a'", "'ab'", "'Б'", "'a'@en", "'a'@EN", "'ab'@en-GB", "'б'@ru", "true", "'0'^^xsd:boolean", "'a'^^:type",
        "'2020-01-02'^^xsd:date", "'2020-01-02Z'^^xsd:date", "'1999-12-31'^^xsd:date", "'2020-01-02T10:00:00Z'^^xsd:dateTime",
        "'2020-01-02T13:00:00+03:00'^^xsd:dateTime", "'2020-01-01T24:00:00'^^xsd:dateTime",
        "'2020-01-02T10:00:00.0001Z'^^xsd:dateTime",
    ];

    private readonly string[] _nodes = [.. new[] { ":a", ":b", ":c", ":d", ":p", ":g1" }.Take(dice.Between(3, 6))];
    private readonly string[] _literals = [.. dice.Some(1, 5, Numbers), .. dice.Some(1, 4, OtherLiterals)];

    /// <summary>Blank nodes have no fixed order, so a round has either them, or LIMIT, MIN and MAX.</summary>
    public bool HasBlankNodes { get; } = dice.Chance(35);

    public string Node() => dice.Chance(3) ? ":absent" : dice.Pick<string>(_nodes);

    public string Predicate() => dice.Pick(":p", ":p", ":q", ":q", ":r");

    public string Graph() => dice.Pick(":g1", ":g1", ":g2", ":g2", ":g3");

    public string Literal() => dice.Pick<string>(dice.Chance(90) ? _literals : dice.Chance(50) ? Numbers : OtherLiterals);

    public string Object() => dice.Chance(60) ? Node() : Literal();

    public string Triple() => $"{Node()} {Predicate()} {Object()} .";

    /// <summary>A TriG document whose graphs share some of their triples.</summary>
    public string Data()
    {
        var triples = Enumerable.Range(0, dice.Between(6, 30))
            .Select(_ => $"{OrBlank(Node())} {Predicate()} {OrBlank(Object())} .").ToList();
        return $"{Prologue}{{ {Some(4)} }}\n:g1 {{ {Some(2)} }}\n:g2 {{ {Some(0)} }}\n";

        string OrBlank(string term) => HasBlankNodes && dice.Chance(20) ? dice.Pick("_:x", "_:y") : term;

        string Some(int least) => string.Join(' ', dice.Some(least, triples.Count, triples));
    }
}
