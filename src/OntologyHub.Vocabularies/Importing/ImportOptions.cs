namespace OntologyHub.Vocabularies.Importing;

/// <summary>Where the parents of a table's or a list's rows come from.</summary>
internal enum ParentSource
{
    /// <summary>What the file shows, and else the codes.</summary>
    Auto,
    Column,
    Level,
    Indentation,
    Notation,
    None,
}

/// <summary>What the user knows about some files. Whatever is left out is worked out from them.</summary>
internal sealed record ImportOptions
{
    public string? Format { get; init; }

    public string? Encoding { get; init; }

    public char? Separator { get; init; }

    /// <summary>The number of the row with the headers, or 0 for none.</summary>
    public int? HeaderRow { get; init; }

    /// <summary>What each column holds, in the words of a header. A hyphen leaves one out.</summary>
    public IReadOnlyList<string>? Columns { get; init; }

    public string? Sheet { get; init; }

    public ParentSource Parents { get; init; }

    /// <summary>One for all the files, or one for each.</summary>
    public IReadOnlyList<string> Languages { get; init; } = [];

    /// <summary>The id of the scheme whose rule of notation the codes follow.</summary>
    public string? Notation { get; init; }

    /// <summary>The id of the scheme whose rubrics this one divides further.</summary>
    public string? Extends { get; init; }

    public string? Title { get; init; }

    public string? Edition { get; init; }

    /// <summary>Adds to the scheme, and excludes nothing for being absent.</summary>
    public bool Merge { get; init; }

    public bool Force { get; init; }

    /// <summary>Where the file and an edit in the hub differ, the file wins.</summary>
    public bool Overwrite { get; init; }

    /// <summary>Any problem refuses the whole import.</summary>
    public bool Strict { get; init; }

    public RemoteAccess Remote { get; init; } = RemoteAccess.None;

    /// <summary>Told of each table before its rows are read, so that a preview can show it even if that fails.</summary>
    public Action<Tables.Grid, Tables.TableLayout>? OnTable { get; init; }
}
