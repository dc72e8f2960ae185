using System.Text.Json.Serialization;
using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Correspondences.Reading;

/// <summary>What the user knows about a table's files, and wants done with them.</summary>
internal sealed record TableOptions
{
    public string? Encoding { get; init; }

    public char? Separator { get; init; }

    public string? Sheet { get; init; }

    /// <summary>What each column holds.</summary>
    public IReadOnlyList<TableField>? Columns { get; init; }

    /// <summary>That of the captions of new classes.</summary>
    public string? Language { get; init; }

    public bool CreatesSources { get; init; }

    public bool CreatesTargets { get; init; }

    public bool WithoutCaptions { get; init; }

    /// <summary>The table becomes just what the files say.</summary>
    public bool Replace { get; init; }

    public bool Strict { get; init; }

    public string? Title { get; init; }

    public Origin Origin { get; init; } = Origin.None;
}

/// <summary>One end of a row as a file has it.</summary>
/// <param name="Text">Codes, perhaps with their names, ranges and marks.</param>
/// <param name="Name">Set where the file keeps the name apart.</param>
internal sealed record Side(string Text, string? Name = null, string? Iri = null)
{
    public bool IsEmpty => Text.Length == 0 && string.IsNullOrEmpty(Name) && Iri is null;
}

/// <summary>A row as a file has it, before its codes are looked up.</summary>
internal sealed record TableLine(Place Place, Side Source, string Type, Side Target)
{
    /// <summary>The other cells that hold anything.</summary>
    public Dictionary<TableField, string> Fields { get; init; } = [];

    /// <summary>The file says that the pair does not hold, or with no target that the source has no match.</summary>
    public bool IsDenied { get; init; }

    /// <summary>Its source is that of the line above it.</summary>
    public bool IsContinuation { get; init; }

    /// <summary>The file runs from the target scheme to the source scheme.</summary>
    public bool IsTurned { get; init; }
}

internal enum TableField
{
    Skipped,
    From,
    FromName,
    Type,
    Weight,
    To,
    ToName,
    Note,
    Method,
    Author,
    Date,
    Version,
    Confidence,
}

/// <summary>Something wrong in a file or a table.</summary>
/// <param name="Kind">One of <see cref="FaultKinds"/>.</param>
/// <param name="Code">The code that is at fault.</param>
internal sealed record Fault(string Kind, string Message, string? Code = null)
{
    /// <summary>The codes that may be meant, the likeliest first.</summary>
    public IReadOnlyList<string> Proposed { get; init; } = [];

    /// <summary>The message without its place and its outcome.</summary>
    [JsonIgnore]
    public string? Cause { get; init; }
}

internal static class FaultKinds
{
    public const string UnknownCode = "unknown-code";
    public const string ExcludedCode = "excluded-code";
    public const string WrongScheme = "wrong-scheme";
    public const string WrongName = "wrong-name";
    public const string Unreadable = "unreadable";
    public const string LostSource = "lost-source";
    public const string NoTarget = "no-target";
    public const string TwoTypes = "two-types";
    public const string Mended = "mended-code";
    public const string TooManyBroader = "too-many-broader";
    public const string NestedNarrower = "nested-narrower";
    public const string Contradiction = "contradiction";
    public const string OutsideBranch = "outside-branch";
    public const string OnlyInOneCopy = "only-in-one-copy";
    public const string OtherName = "other-name";
    public const string OtherParent = "other-parent";
    public const string OtherStatus = "other-status";
}

/// <summary>What some files say, and what the user is told about reading them.</summary>
internal sealed class TableDraft(SchemePair pair, TableOptions options)
{
    public SchemePair Pair => pair;

    public TableOptions Options => options;

    public List<TableLine> Lines { get; } = [];

    /// <summary>What the files' headings say.</summary>
    public Origin Origin { get; set; } = Origin.None;

    /// <summary>Each guess and each repair.</summary>
    public List<string> Understood { get; } = [];

    public List<Fault> Faults { get; } = [];

    public void Unreadable(Place place, string cause) =>
        Faults.Add(new Fault(FaultKinds.Unreadable, $"{place}: {cause}") { Cause = cause });
}
