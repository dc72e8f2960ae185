namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>An end of a correspondence, as commands and routes give it.</summary>
internal sealed record EndView(string Code, string Iri, string? Label)
{
    public bool? Excluded { get; init; }

    public static EndView Of(Rubric rubric, IReadOnlyList<string> languages) =>
        new(rubric.Key, rubric.Id, rubric.Name(languages)?.Lexical) { Excluded = rubric.IsExcluded ? true : null };

    public override string ToString() => $"{Code} {Label}".TrimEnd() + (Excluded == true ? " (excluded)" : "");
}

/// <summary>A correspondence, as commands and routes give it.</summary>
internal sealed record RowView(EndView Source, string Type, EndView Target)
{
    public string? Iri { get; init; }

    public long? Weight { get; init; }

    public decimal? Confidence { get; init; }

    public string? Note { get; init; }

    public string? Method { get; init; }

    public string? Author { get; init; }

    public string? Date { get; init; }

    public string? Version { get; init; }

    public bool? WithSubrubrics { get; init; }

    /// <param name="table">What the row does not say of its origin.</param>
    public static RowView Of(Correspondence row, IReadOnlyList<string> languages, Origin? table = null)
    {
        var origin = row.Origin.Or(table ?? Origin.None);
        return new RowView(EndView.Of(row.Source, languages), row.Type.Name(), EndView.Of(row.Target, languages))
        {
            Iri = (row.Iri as Iri)?.Value,
            Weight = row.Weight,
            Confidence = row.Confidence,
            Note = row.Note,
            Method = origin.Method,
            Author = origin.Author,
            Date = origin.Date,
            Version = origin.Version,
            WithSubrubrics = row is { WithSubrubrics: true, IsReversed: false } ? true : null,
        };
    }
}

internal sealed record ConcordanceSummary(string Id, string Iri, string From, string To, string? Title, int Correspondences)
{
    public static List<ConcordanceSummary> OfAll(Snapshot snapshot, string baseIri, IReadOnlyList<string> languages)
    {
        var terms = new RowTerms(baseIri);
        var counts = snapshot.MatchQuads(null, RdfNs.Type, terms.Stated).CountBy(quad => quad.Graph ?? RdfNs.Nil).ToDictionary();
        return Concordance.All(snapshot, baseIri).ConvertAll(table => new ConcordanceSummary(
            table.Id,
            Rubric.IdOf(table.Iri),
            table.From.Id,
            table.To.Id,
            LanguageChoice.Best(snapshot.Objects(table.Iri, DcTerms.Title).OfType<Literal>(), languages)?.Lexical,
            counts.GetValueOrDefault(table.Graph)));
    }
}
