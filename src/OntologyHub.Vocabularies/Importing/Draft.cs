using System.Globalization;

namespace OntologyHub.Vocabularies.Importing;

/// <summary>A row, line or record of a file.</summary>
internal readonly record struct Place(string File, string Unit, int Number)
{
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{File}, {Unit} {Number}");
}

/// <summary>A link by whatever a file calls its target: a code, a key, an IRI or a name.</summary>
/// <param name="IsReverse">The target is the subject.</param>
internal readonly record struct Reference(Iri Property, string Target, bool IsReverse = false);

/// <summary>A concept as one place in a file gives it. Several entries may be one concept.</summary>
internal sealed class Entry(Place place)
{
    public Place Place => place;

    /// <summary>As it was written, until the assembler has mended it.</summary>
    public string? Code { get; set; }

    /// <summary>An identifier that is no notation, such as a record's number.</summary>
    public string? Key { get; set; }

    public Iri? Iri { get; set; }

    /// <summary>Where the file's layout puts it.</summary>
    public Entry? Parent { get; set; }

    /// <summary>The file says where its entries stand, so one with no parent is at the top.</summary>
    public bool IsPlaced { get; set; }

    /// <summary>It gathers the entries below it, and is no class of its own.</summary>
    public bool IsGroup { get; set; }

    public Exclusion? Exclusion { get; set; }

    public List<(Iri Property, Term Value)> Facts { get; } = [];

    public List<Reference> References { get; } = [];

    public Literal? Name => Facts.Find(fact => fact.Property == Skos.PrefLabel).Value as Literal;

    /// <summary>Adds a text, unless it is empty.</summary>
    public void Say(Iri property, string? text, string? language)
    {
        if (Tidy.Text(text) is { Length: > 0 } tidy)
        {
            Facts.Add((property, Tidy.Literal(tidy, language)));
        }
    }

    public void Refer(Iri property, string? target, bool isReverse = false)
    {
        if (Tidy.Text(target) is { Length: > 0 } tidy)
        {
            References.Add(new Reference(property, tidy, isReverse));
        }
    }
}

/// <summary>What the files of one import say, and what the user is told about reading them.</summary>
internal sealed class Draft(Scheme scheme, NotationRule rule, ImportOptions options)
{
    public Scheme Scheme => scheme;

    public NotationRule Rule => rule;

    public ImportOptions Options => options;

    public List<Entry> Entries { get; } = [];

    /// <summary>From formats that need no assembly.</summary>
    public List<Quad> Triples { get; } = [];

    /// <summary>Each guess and each repair.</summary>
    public List<string> Understood { get; } = [];

    /// <summary>What was left out, or is in doubt.</summary>
    public List<string> Problems { get; } = [];

    /// <summary>Whether any of the files is in a format that can state mappings to other schemes.</summary>
    public bool HoldsMappings { get; set; }

    /// <summary>The rows that gave no concept.</summary>
    public int LeftOut { get; private set; }

    public void LeaveOut(Place place, string cause)
    {
        LeftOut++;
        Problems.Add($"{place}: {cause} It is left out.");
    }

    public void Title(string text, string? language) =>
        Triples.Add(new Quad(scheme.Iri, Skos.PrefLabel, Tidy.Literal(Tidy.Text(text), language)));
}
