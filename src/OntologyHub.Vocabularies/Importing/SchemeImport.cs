using OntologyHub.Store.History;
using OntologyHub.Vocabularies.Editions;
using OntologyHub.Vocabularies.Importing.Assembly;
using OntologyHub.Vocabularies.Importing.Formats;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Importing;

/// <summary>
/// Makes the next edition of a scheme from files. They are read first, so that other writers wait only for the rest.
/// </summary>
internal sealed class SchemeImport
{
    private readonly QuadStore _store;
    private readonly Draft _draft;
    private readonly CancellationToken _cancellation;

    private SchemeImport(QuadStore store, Draft draft, CancellationToken cancellation) =>
        (_store, _draft, _cancellation) = (store, draft, cancellation);

    public Scheme Scheme => _draft.Scheme;

    private ImportOptions Options => _draft.Options;

    public static SchemeImport Read(
        QuadStore store, Scheme scheme, IReadOnlyList<SourceFile> files, ImportOptions options, CancellationToken cancellation)
    {
        if (options.Languages.Count > 1 && options.Languages.Count != files.Count)
        {
            throw new VocabularyException(
                $"There are {options.Languages.Count} languages for {Tidy.Count(files.Count, "file")}. Give one for all, or one "
                + "for each.");
        }

        using var snapshot = store.Read();
        var draft = new Draft(scheme, NotationRule.Of(snapshot, scheme, options.Notation), options);
        foreach (var (index, file) in files.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            file.StatedEncoding = options.Encoding;
            file.StatedLanguage = options.Languages.ElementAtOrDefault(options.Languages.Count > 1 ? index : 0);
            SchemeFormat.ReadInto(draft, file);
        }

        return new SchemeImport(store, draft, cancellation);
    }

    /// <summary>Applies it to a transaction, which the caller commits.</summary>
    /// <param name="bundledTriples">What a new store has in the scheme's graph.</param>
    /// <param name="languages">Those of the captions in the report.</param>
    public ImportReport Apply(WriteTransaction transaction, HashSet<Quad> bundledTriples, IReadOnlyList<string> languages)
    {
        using var snapshot = transaction.Read();
        SchemeContent ContentOf(IEnumerable<Quad> triples) => new(triples, type => snapshot.Subjects(Rdfs.SubClassOf, type));

        var (current, book) = (ReadCurrent(snapshot), new EditionBook(_store, snapshot, Scheme));
        HashSet<Quad> present = [.. current.Triples];
        var edits = (present.Count == 0 ? null : book.EditsSinceImport(_cancellation)) ?? new NetChange([.. present], []);
        var hasBundled = bundledTriples.Any(triple => triple.Object is Literal && edits.Added.Contains(triple));
        var bundled = ContentOf(hasBundled ? bundledTriples : []);
        var carryover = new Carryover(
            _draft, edits.IsEmpty ? current : ContentOf(present.Except(edits.Added).Concat(edits.Removed)), bundled);
        Assemble(snapshot, current, carryover);

        HashSet<Quad> triples = [.. _draft.Triples];
        var files = ContentOf(triples);
        HashSet<Term> stated = [.. files.Described];
        var read = triples.Count;
        triples.UnionWith(Strays(files));
        carryover.AddTo(triples, stated);
        edits.Added.ExceptWith(CreatedClasses.Superseded(Scheme, current, files, Options.Merge));
        var merge = new EditMerge(current, edits, bundledTriples, Options.Overwrite);
        merge.Apply(triples, stated);
        foreach (var triple in SchemeHeader.Outgrown(_draft, bundled, files.Concepts.Count).Where(triples.Remove))
        {
            merge.Departures.Record(triple, isAdded: false);
        }

        var isAsRead = triples.Count == read && merge.Departures.IsEmpty;
        var next = isAsRead ? files : ContentOf(triples);
        var change = Between(present, triples);
        var diff = present.Count == 0
            ? SchemeDiff.OfNew(next.Concepts.Count)
            : SchemeDiff.Of(current, next, change.Added.Concat(change.Removed), _draft.Rule.Order, languages);
        RequireConsent(current, carryover, diff);
        var (edition, wording) = (Write(transaction, book, change, merge.Departures), new ClashWording(next, languages));
        return new ImportReport(
            Scheme.Id, next.Concepts.Count, next.Concepts.Values.Count(concept => concept.IsExcluded), edition, diff)
        {
            Understood = !Options.Overwrite && wording.KeptEdits(merge) is { } kept
                ? [.. _draft.Understood, kept]
                : _draft.Understood,
            Problems = _draft.Problems,
            Conflicts = [.. wording.Describe(merge, carryover.Absent)],
        };
    }

    private static NetChange Between(HashSet<Quad> before, HashSet<Quad> after)
    {
        var added = before.Count == 0 ? after : [.. after.Where(triple => !before.Contains(triple))];
        var losesNone = before.Count + added.Count == after.Count;
        return new NetChange(added, losesNone ? [] : [.. before.Where(triple => !after.Contains(triple))]);
    }

    /// <summary>Of two concepts with one code, that in use.</summary>
    private static Dictionary<string, Iri> ByCode(IEnumerable<Concept> concepts)
    {
        var byCode = new Dictionary<string, Iri>();
        foreach (var concept in concepts)
        {
            if (concept is { Iri: Iri iri, Notation: { } code } && !byCode.TryAdd(code, iri) && !concept.IsExcluded)
            {
                byCode[code] = iri;
            }
        }

        return byCode;
    }

    private SchemeContent ReadCurrent(Snapshot snapshot) =>
        snapshot.FindGraph(Scheme.Graph) is { Count: > 0 } && !Scheme.IsLoaded(snapshot) && !Options.Force
            ? throw new VocabularyException(
                $"The graph {Scheme.Graph} holds something that is not a scheme. Choose another id, or give --force to add to "
                + "it.", Refusal.Conflict)
            : SchemeContent.Read(snapshot, Scheme, _cancellation);

    private void Assemble(Snapshot snapshot, SchemeContent current, Carryover carryover)
    {
        var extended = Options.Extends is { } id
            ? Scheme.Require(snapshot, Scheme.BaseIri, id)
            : Scheme.All(snapshot, Scheme.BaseIri).FirstOrDefault(scheme => scheme.Iri == _draft.Rule.Extends);
        if (extended == Scheme)
        {
            throw new VocabularyException("A scheme cannot extend itself. Give the local rubricator an id of its own.");
        }

        var staying = current.Concepts.Values.Where(concept => Options.Merge || !carryover.Had(concept.Iri));
        var rubrics = extended is null ? [] : SchemeContent.Read(snapshot, extended, _cancellation).Concepts.Values.ToList();
        var known = ByCode(current.Concepts.Values);
        SchemeAssembler.Run(_draft, new Holdings(known, ByCode(staying).Keys.ToHashSet(), ByCode(rubrics))
        {
            Concepts = current.Concepts,
            ExcludedInBase = rubrics.Where(rubric => rubric.IsExcluded).Select(rubric => rubric.Iri).ToHashSet(),
        });
        SchemeHeader.AddTo(_draft, snapshot, current, extended);
    }

    /// <summary>Puts into the scheme the concepts of a SKOS file that are in none.</summary>
    private List<Quad> Strays(SchemeContent files)
    {
        if (files.Concepts.Count == 0 && !Options.Merge)
        {
            var hint = _draft.Problems.FirstOrDefault() ?? "To load RDF that is not SKOS, use --graph in place of --scheme.";
            throw new VocabularyException($"The files hold no concept. {hint}");
        }

        var strays = files.Concepts.Keys.Where(concept => !Options.Merge
            && !files.Has(concept, Skos.InScheme)
            && !files.Has(concept, Skos.TopConceptOf)
            && !files.Subjects(Skos.HasTopConcept, concept).Any());
        return [.. strays.Select(concept => new Quad(concept, Skos.InScheme, Scheme.Iri))];
    }

    private void RequireConsent(SchemeContent current, Carryover carryover, SchemeDiff diff)
    {
        if (Options.Strict && _draft.Problems.Count > 0)
        {
            var verdict = $"The files have {Tidy.Count(_draft.Problems.Count, "problem")}, so with --strict nothing is imported.";
            throw new VocabularyException(string.Join('\n', _draft.Problems.Take(100).Append(verdict)));
        }

        var (excluded, inUse) = (diff.Counts[ChangeKind.Excluded], current.Concepts.Values.Count(concept => !concept.IsExcluded));
        var which = Tidy.Some(
            diff.Changes.Where(change => change.Kind == ChangeKind.Excluded).Select(change => Tidy.Quote(change.Caption)));
        var cause = 10 * excluded > inUse ? "That is over a tenth"
            : carryover.Absent.Count > 0 && _draft.LeftOut > 0
                ? "They may be in the rows that cannot be read. "
                    + $"{_draft.Problems.First(problem => problem.EndsWith("left out.", StringComparison.Ordinal))[..^1]}"
            : null;
        if (cause is not null && !Options.Force)
        {
            throw new VocabularyException(
                $"The import would exclude {excluded:N0} of the {inUse:N0} concepts of {Scheme.Id}: {which}. {cause}. "
                + "Give --merge if the files are only a part of the scheme, or --force if they are all of it.",
                Refusal.Conflict);
        }
    }

    private Edition? Write(WriteTransaction transaction, EditionBook book, NetChange change, NetChange departures)
    {
        if (change.IsEmpty && (Options.Edition is null || (book.All is [.., var last] && last.Name == Options.Edition)))
        {
            return null;
        }

        using var changes = transaction.NewChangeset();
        changes.Take(change, Scheme.Graph);
        var edition = book.Add(transaction, changes, Options.Edition, departures);
        transaction.Apply(changes);
        return edition;
    }
}
