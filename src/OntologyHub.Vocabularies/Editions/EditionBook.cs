using System.Globalization;
using OntologyHub.Store.History;

namespace OntologyHub.Vocabularies.Editions;

/// <summary>A name for one version of a scheme's graph.</summary>
internal sealed record Edition(string Name, long Version, string? Issued, string Iri);

/// <summary>The editions of one scheme, which the graph of editions describes.</summary>
internal sealed class EditionBook(QuadStore store, Snapshot snapshot, Scheme scheme)
{
    private readonly Iri _graph = new(scheme.BaseIri + "graph/editions");

    /// <summary>
    /// The oldest first. One that came with another store's dump names no version of this journal, and is left out.
    /// </summary>
    public IReadOnlyList<Edition> All => field ??=
    [
        .. from iri in snapshot.Subjects(scheme.Term("editionOfScheme"), scheme.Iri).OfType<Iri>()
           let said = new Statements(snapshot, iri)
           let version = long.TryParse(Text(said, scheme.Term("storeVersion")), provider: null, out var number) ? number : 0
           where store.GetSetting(SettingOf(version)) is not null
           orderby version
           select new Edition(Text(said, Owl.VersionInfo) ?? "", version, Text(said, DcTerms.Issued), iri.Value),
    ];

    /// <summary>The store as it is, but with one scheme as it was in an edition. The caller disposes it.</summary>
    /// <param name="edition">SCHEME/NAME, or null for the present.</param>
    public static Snapshot Read(QuadStore store, string baseIri, string? edition, CancellationToken cancellation)
    {
        if (edition is null)
        {
            return store.Read();
        }

        if (edition.Split('/', 2) is not [var id, var name])
        {
            throw new VocabularyException(
                $"The edition \"{edition}\" must be a scheme's id, a slash and a name, as in grnti/2015.");
        }

        using var now = store.Read();
        var scheme = Scheme.Named(baseIri, id);
        return store.Rewind(now, scheme.Graph, new EditionBook(store, now, scheme).VersionOf(name), cancellation);
    }

    /// <summary>Where a scheme is named already, its edition may go by its name alone.</summary>
    public static string? Qualified(string? scheme, string? edition) =>
        scheme is null || edition is null || edition.StartsWith(scheme + "/", StringComparison.Ordinal)
            ? edition
            : $"{scheme}/{edition}";

    /// <summary>
    /// The version that an edition's name stands for, or that v12 gives. A bare number is a version too, unless editions are
    /// named by numbers and it may be a slip.
    /// </summary>
    public long VersionOf(string name) => All.FirstOrDefault(edition => edition.Name == name)?.Version
        ?? (long.TryParse(name is ['v', .. var digits] ? digits : name, NumberStyles.None, null, out var version)
            && version <= snapshot.Version
            && (name[0] == 'v' || !All.Any(edition => edition.Name.All(char.IsAsciiDigit)))
            ? version
            : throw new VocabularyException(
                $"The scheme {scheme.Id} has no edition \"{name}\". "
                + (All.Count > 0 ? $"It has {string.Join(", ", All.Select(edition => edition.Name))}." : "It has none yet."),
                Refusal.NotFound));

    /// <summary>Names the version that a transaction will make.</summary>
    /// <param name="name">By default, today's date.</param>
    /// <param name="departures">For an import, how the graph then differs from its files.</param>
    public Edition Add(WriteTransaction transaction, Changeset changes, string? name, NetChange? departures)
    {
        var today = DateTime.UtcNow.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        name = name is null
            ? Enumerable.Range(1, int.MaxValue - 1).Select(n => n == 1 ? today : $"{today}.{n}").First(IsFree)
            : Checked(name.Trim());
        var (iri, version) = (IriOf(name), snapshot.Version + 1);
        List<(Iri Property, Term Value)> said =
        [
            (RdfNs.Type, scheme.Term("SchemeEdition")),
            (scheme.Term("editionOfScheme"), scheme.Iri),
            (Owl.VersionInfo, new Literal(name)),
            (DcTerms.Issued, new Literal(today, Xsd.Date)),
            (scheme.Term("storeVersion"), new Literal(version.ToString(CultureInfo.InvariantCulture), Xsd.Integer)),
            .. All.TakeLast(1).Select(previous => (scheme.Term("previousSchemeEdition"), new Iri(previous.Iri))),
        ];
        said.ForEach(fact => changes.Additions.Add(new Quad(iri, fact.Property, fact.Value, _graph)));
        transaction.SetSetting(SettingOf(version), departures is null ? "" : Departures.Write(departures));
        return new Edition(name, version, today, iri.Value);
    }

    /// <summary>How the graph differs from the files that were last imported. Null if none were.</summary>
    public NetChange? EditsSinceImport(CancellationToken cancellation)
    {
        foreach (var edition in All.Reverse())
        {
            if (store.GetSetting(SettingOf(edition.Version)) is { Length: > 0 } stored)
            {
                var edits = Departures.Read(stored);
                store.History.Read(edition.Version, snapshot.Version, new ChangeFilter { Graph = scheme.Graph },
                    change => edits.Record(change.Quad with { Graph = null }, change.IsAdded), cancellation);
                return edits;
            }
        }

        return null;
    }

    public void RemoveAll(Changeset changes)
    {
        var editions = snapshot.Subjects(scheme.Term("editionOfScheme"), scheme.Iri);
        foreach (var quad in editions.SelectMany(edition => snapshot.MatchQuads(edition, null, null)))
        {
            changes.Removals.Add(quad);
        }
    }

    private static string? Text(Statements said, Iri property) => said.Literals(property).FirstOrDefault()?.Lexical;

    private string SettingOf(long version) => string.Create(CultureInfo.InvariantCulture, $"edition/{scheme.Id}/{version}");

    private Iri IriOf(string name) => new($"{scheme.BaseIri}id/edition/{scheme.Id}/{Scheme.Escape(name)}");

    private bool IsFree(string name) => !snapshot.Match(IriOf(name), null, null).Any();

    private string Checked(string name) =>
        name.Length is 0 or > 100 || name.Any(char.IsControl)
            ? throw new VocabularyException("An edition's name is a line of up to 100 characters, such as 2025.")
            : IsFree(name) ? name
            : throw new VocabularyException(
                $"The scheme {scheme.Id} has an edition \"{name}\" already. Choose another name.", Refusal.Conflict);
}
