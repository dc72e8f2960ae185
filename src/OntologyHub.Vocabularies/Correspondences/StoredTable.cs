using OntologyHub.Vocabularies.Browsing;

namespace OntologyHub.Vocabularies.Correspondences;

/// <summary>A concordance in memory, kept until its graph or one of its schemes changes.</summary>
internal sealed class StoredTable
{
    private static readonly RevisionCache<(Concordance, string? Revision, RubricTree, RubricTree), StoredTable> Known =
        new(300_000, table => 10_000 + table.Rows.Count);

    private StoredTable(Concordance concordance, SchemeContent content, RubricTree from, RubricTree to)
    {
        var terms = new RowTerms(from.Scheme.BaseIri);
        var (header, sources, targets) =
            (content.View(concordance.Iri), new EndReader(from, content, terms), new EndReader(to, content, terms));
        var (rows, rejected) = (new List<Correspondence>(), new List<Correspondence>());
        foreach (var said in content.Described.Select(subject => new Concept(subject, content)))
        {
            var list = said.IsA(terms.Stated) ? rows : RowTerms.Text(said, terms.IsRejected) is "true" or "1" ? rejected : null;
            if (list is not null && said.Values(terms.InConcordance).All(table => table == concordance.Iri)
                && terms.Read(said, sources.Of, targets.Of) is { } row)
            {
                list.Add(row);
            }
        }

        (Concordance, Exists, Rows, Rejected) = (concordance, header.Triples.Any(), rows, rejected);
        (Titles, Subjects) = ([.. header.Literals(DcTerms.Title)], [.. header.Values(DcTerms.Subject)]);
        Origin = terms.OriginOf(header);
    }

    public Concordance Concordance { get; }

    public bool Exists { get; }

    public IReadOnlyList<Literal> Titles { get; }

    /// <summary>The table's own codes.</summary>
    public IReadOnlyList<Term> Subjects { get; }

    public Origin Origin { get; }

    public IReadOnlyList<Correspondence> Rows { get; }

    /// <summary>The suggestions that were turned down.</summary>
    public IReadOnlyList<Correspondence> Rejected { get; }

    public static StoredTable Of(Snapshot snapshot, RubricTree from, RubricTree to, CancellationToken cancellation)
    {
        var concordance = Concordance.Between(snapshot, from.Scheme, to.Scheme);
        if (!concordance.Exists(snapshot))
        {
            return new StoredTable(concordance, new SchemeContent([]), from, to);
        }

        return Known.Get((concordance, snapshot.FindGraph(concordance.Graph)?.Revision, from, to), () =>
        {
            var triples = new TripleList();
            snapshot.Export(concordance.Graph, triples, cancellation);
            return new StoredTable(concordance, new SchemeContent(triples.Triples) { IsExcerpt = true }, from, to);
        });
    }

    /// <summary>Finds the rubric for an end of a row, or makes one of what the table itself says of it.</summary>
    private sealed class EndReader(RubricTree tree, SchemeContent content, RowTerms terms)
    {
        private readonly Dictionary<Term, Rubric> _others = [];

        public Rubric Of(Term end) => tree.Find(end) ?? _others.GetValueOrDefault(end) ?? Read(new Concept(end, content));

        private Rubric Read(Concept end)
        {
            var code = end.Notation ?? tree.Scheme.CodeOf(end.Iri);
            var missing = new Rubric(end.Iri, RubricKind.Missing) { Code = code };
            List<Rubric> members = [.. end.Values(terms.Member).Select(Member)];
            List<Rubric> exceptions = [.. end.Values(terms.Exception).Select(Member)];
            return _others[end.Iri] = members.Count > 0 ? Composites.Set(end.Iri, members, exceptions)
                : code is not null && end.IsA(terms.Compound)
                    ? Composites.Compound(
                        end.Iri,
                        code,
                        [.. end.Values(terms.Component).Select(tree.Find).OfType<Rubric>()],
                        [.. end.Labels(Skos.PrefLabel)])
                : missing;
        }

        /// <summary>Sets do not nest, so one that names itself cannot go round.</summary>
        private Rubric Member(Term member) =>
            content.Has(member, terms.Member) ? new Rubric(member, RubricKind.Missing) : Of(member);
    }
}
