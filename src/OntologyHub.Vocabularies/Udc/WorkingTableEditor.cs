using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Udc;

/// <param name="Language">Of the label and the note. By default, it is guessed from their letters.</param>
internal sealed record NewWorkingEntry(string Number, string? Label = null, string? Note = null, string? Language = null);

/// <summary>Adds numbers to a working table, and takes them out.</summary>
internal sealed class WorkingTableEditor(WorkingTable table, WriteTransaction transaction)
{
    private readonly Scheme _udc = Scheme.Named(table.BaseIri, "udc");

    private List<Quad> Header =>
    [
        Fact(table.Iri, RdfNs.Type, Skos.ConceptScheme),
        Fact(table.Iri, RdfNs.Type, _udc.Term("WorkingTable")),
        Fact(table.Iri, Rdfs.Label, new Literal(table.Id)),
    ];

    /// <summary>Creates the table if it is new. A label or a note replaces the one that a number has in its language.</summary>
    public void Add(IEnumerable<NewWorkingEntry> entries)
    {
        using var changes = transaction.NewChangeset();
        using (var snapshot = transaction.Read())
        {
            var decoder = new UdcDecoder(snapshot, table.BaseIri, []);
            foreach (var same in entries.Select(Checked).GroupBy(entry => entry.Number))
            {
                transaction.Cancellation.ThrowIfCancellationRequested();
                var number = UdcNumber.Parse(same.Key);
                var iri = table.EntryIri(number);
                var before = About(snapshot, iri);
                var bare = WithParts(before, iri, decoder.Decode(number));
                var after = same.Aggregate(bare, (said, entry) => WithTexts(said, iri, entry));
                before.Except(after).ToList().ForEach(changes.Removals.Add);
                after.ForEach(changes.Additions.Add);
            }

            if (About(snapshot, table.Iri).Count == 0)
            {
                Header.ForEach(changes.Additions.Add);
            }
        }

        transaction.Apply(changes);
    }

    /// <summary>The table goes with its last number, unless someone has described it further.</summary>
    public void Remove(IEnumerable<string> numbers)
    {
        using var changes = transaction.NewChangeset();
        using (var snapshot = transaction.Read())
        {
            WorkingTable.Require(snapshot, table.BaseIri, table.Id);
            var triples = new StoredTriples(snapshot, table.Graph);
            var left = triples.Subjects(Skos.InScheme, table.Iri).ToHashSet();
            foreach (var text in numbers)
            {
                // Found by its code, so that an entry which SPARQL added under another IRI can be removed too.
                var entries = triples.Subjects(Skos.Notation, new Literal($"{UdcNumber.Parse(text)}")).ToList();
                if (entries.Count == 0)
                {
                    throw new VocabularyException(
                        $"The working table {table.Id} has no number {UdcNumber.Quote(text)}.", Refusal.NotFound);
                }

                entries.SelectMany(entry => triples.About(entry).Concat(snapshot.MatchQuads(null, null, entry)))
                    .Where(quad => quad.Graph == table.Graph)
                    .ToList()
                    .ForEach(changes.Removals.Add);
                left.ExceptWith(entries);
            }

            if (left.Count == 0 && !About(snapshot, table.Iri).Except(Header).Any())
            {
                Header.ForEach(changes.Removals.Add);
            }
        }

        transaction.Apply(changes);
    }

    private static NewWorkingEntry Checked(NewWorkingEntry entry)
    {
        var number = UdcNumber.Require(entry.Number);
        if (number.Root is UdcJoin { Sign: UdcSign.Semicolon })
        {
            throw new VocabularyException($"{UdcNumber.Quote(entry.Number)} is several numbers. Add them one by one.");
        }

        var language = entry.Language is null
            ? Languages.Guess([entry.Label, entry.Note])
            : Languages.Tag(entry.Language)
                ?? throw new VocabularyException($"{UdcNumber.Quote(entry.Language)} is not a language tag such as ru or en.");
        return new NewWorkingEntry($"{number}", Tidy.Text(entry.Label), Tidy.Text(entry.Note), language);
    }

    private Quad Fact(Term subject, Iri property, Term value) => new(subject, property, value, table.Graph);

    private List<Quad> About(Snapshot snapshot, Iri subject) => [.. new StoredTriples(snapshot, table.Graph).About(subject)];

    /// <summary>A part is a component only where it is loaded itself: an ancestor's code is no part of the number.</summary>
    private List<Quad> WithParts(List<Quad> said, Iri entry, UdcDecoding decoding)
    {
        var component = _udc.Term("numberComponent");
        return
        [
            .. said.Where(quad => quad.Predicate != component),
            Fact(entry, RdfNs.Type, Skos.Concept),
            Fact(entry, RdfNs.Type, _udc.Term("CompoundNumber")),
            Fact(entry, Skos.Notation, new Literal(decoding.Number)),
            Fact(entry, Skos.InScheme, table.Iri),
            Fact(entry, Skos.TopConceptOf, table.Iri),
            .. decoding.Parts.Where(part => part is { Concept: not null, Ancestor: null } && IriReference.IsValid(part.Concept))
                .Select(part => Fact(entry, component, new Iri(part.Concept!))),
        ];
    }

    private List<Quad> WithTexts(List<Quad> said, Iri iri, NewWorkingEntry entry)
    {
        foreach (var (property, text) in new[] { (Skos.PrefLabel, entry.Label), (Skos.ScopeNote, entry.Note) })
        {
            if (text is { Length: > 0 })
            {
                said.RemoveAll(quad => quad.Predicate == property && quad.Object is Literal old
                    && string.Equals(old.Language, entry.Language, StringComparison.OrdinalIgnoreCase));
                said.Add(Fact(iri, property, Tidy.Literal(text, entry.Language)));
            }
        }

        return said;
    }
}
