using System.Globalization;
using OntologyHub.Vocabularies.Editions;
using OntologyHub.Vocabularies.Importing;
using OntologyHub.Vocabularies.Importing.Assembly;
using OntologyHub.Vocabularies.Importing.Input;

namespace OntologyHub.Vocabularies.Upkeep;

/// <summary>What an edit did.</summary>
/// <param name="Concept">The IRI of the concept that it made or ended with.</param>
internal sealed record EditReport(string Concept, string Summary, IReadOnlyList<ConceptChange> Changes)
{
    /// <summary>A line for the journal.</summary>
    public string Message(string? reason) => reason is null ? Summary : $"{Summary}: {reason}";
}

/// <summary>The acts of a scheme's upkeep. Concepts are named as <see cref="ConceptFinder.Require"/> takes them.</summary>
internal sealed class SchemeEditor
{
    private readonly Snapshot _snapshot;
    private readonly Scheme _scheme;
    private readonly ConceptFinder _finder;
    private readonly WorkingCopy _copy;
    private readonly TextEditing _texts;
    private readonly LinkEditing _links;

    private SchemeEditor(Snapshot snapshot, Scheme scheme)
    {
        (_snapshot, _scheme, _finder) = (snapshot, scheme, new ConceptFinder(snapshot, scheme));
        _copy = new WorkingCopy(_finder.Triples);
        (_texts, _links) = (new TextEditing(_copy, () => UsualLanguage), new LinkEditing(_copy, snapshot, scheme));
    }

    private NotationRule Rule => field ??= NotationRule.Of(_snapshot, _scheme);

    private string UsualLanguage =>
        field ??= _snapshot.MatchQuads(null, Skos.PrefLabel, null).Concat(_snapshot.MatchQuads(null, SkosXl.LiteralForm, null))
        .Where(quad => quad.Graph == _scheme.Graph && quad.Subject != _scheme.Iri)
        .CountBy(quad => (quad.Object as Literal)?.Language ?? "")
        .OrderByDescending(language => language.Value).ThenBy(language => language.Key != "ru")
        .ThenBy(language => language.Key, StringComparer.Ordinal)
        .Select(language => language.Key)
        .FirstOrDefault("ru");

    /// <summary>Applies one act to a transaction, which the caller commits.</summary>
    public static EditReport Run(
        WriteTransaction transaction, string baseIri, string id, Func<SchemeEditor, (Concept Concept, string Verb)> act,
        IReadOnlyList<string> languages)
    {
        using var snapshot = transaction.Read();
        var editor = new SchemeEditor(snapshot, Scheme.Require(snapshot, baseIri, id));
        var (concept, verb) = act(editor);
        using var changes = transaction.NewChangeset();
        changes.Take(editor._copy.Change, editor._scheme.Graph);
        transaction.Apply(changes);
        return new EditReport(concept.Id, $"{verb} {concept.Caption(languages)} in {id}", editor.Changes(concept, languages));
    }

    /// <param name="code">Null in a thesaurus, whose concepts have only names.</param>
    /// <param name="parents">Null for the one that the code implies.</param>
    public (Concept, string) Add(string? code, IReadOnlyList<string>? parents, ConceptEdit edit)
    {
        var name = edit.Texts.Where(text => text.Property == Skos.PrefLabel).SelectMany(text => text.Values).Select(Tidy.Text)
            .FirstOrDefault(text => text != "")
            ?? throw new VocabularyException("A new concept needs a name.");
        var above = parents?.Select(Require).ToList() ?? ParentByCode(code);
        var concept = Create(code, name, above);
        Apply(concept, edit);
        return (concept, "Add");
    }

    public (Concept, string) Edit(string name, ConceptEdit edit)
    {
        var concept = edit.IsEmpty
            ? throw new VocabularyException("The edit changes nothing. Give a name, a synonym, a note or a link.")
            : Require(name);
        var hadName = concept.Labels(Skos.PrefLabel).Any();
        Apply(concept, edit);
        return hadName && !concept.Labels(Skos.PrefLabel).Any()
            ? throw new VocabularyException("The concept would be left with no name. Give another, or exclude the concept.")
            : (concept, "Edit");
    }

    /// <param name="parents">Empty for the top. Null, with a new code, for the one that the code implies.</param>
    /// <param name="code">A new code. The old rubric is then excluded in favour of a copy, and so is each one below it.</param>
    public (Concept, string) Move(string name, IReadOnlyList<string>? parents, string? code)
    {
        var (concept, above) = (RequireInUse(name), parents?.Select(Require).ToList());
        if (code is null || code.Trim() == concept.Notation)
        {
            _links.Place(concept, above
                ?? throw new VocabularyException("Say where it goes: under a parent, to the top, or to a new code."));
            return (concept, "Move");
        }

        above ??= ParentByCode(code) is [_, ..] implied ? implied : Rule.FixesHierarchy
            ? []
            : [.. concept.Broader.Select(concept.View)];
        return above.Find(parent => _links.IsAbove(concept, parent)) is { } inside
            ? throw new VocabularyException(
                $"{concept.Caption([])} cannot go under {inside.Caption([])}, which is in its own branch.")
            : (Renumber(concept, code, above), "Move");
    }

    /// <summary>One concept takes over the other's labels, notes, children and associations, and replaces it.</summary>
    public (Concept, string) Merge(string name, string into, string? reason)
    {
        var (source, target) = (RequireInUse(name), RequireInUse(into));
        if (source.Iri == target.Iri)
        {
            throw new VocabularyException("A concept cannot be merged with itself. Name two.");
        }

        if (_links.IsAbove(source, target))
        {
            _links.Place(
                target,
                [.. target.Broader.Select(target.View).Where(parent => !_links.IsAbove(source, parent))
                    .Concat(source.Broader.Select(source.View)).DistinctBy(parent => parent.Iri)]);
        }

        foreach (var (role, text) in Skos.LabelProperties.SelectMany(source.Labels, (role, text) => (role, text)).ToList())
        {
            var isNamed = target.Labels(Skos.PrefLabel).Any(own => TextEditing.AreAlike(own.Language, text.Language));
            _texts.AddIfNew(target, role == Skos.PrefLabel && isNamed ? Skos.AltLabel : role, text);
        }

        _copy.Add(source.Triples.Where(triple => Skos.NoteProperties.Contains(triple.Predicate))
            .Select(triple => triple with { Subject = target.Iri }));
        _links.HandOver(source, target);
        HandOverAssociations(source, target);
        MarkExcluded(source, reason, [target]);
        return (source, "Merge");
    }

    /// <param name="withBranch">Also excludes all below it that has no other parent in use.</param>
    public (Concept, string) Exclude(string name, IReadOnlyList<string> replacements, string? reason, bool withBranch)
    {
        var (concept, successors) = (Require(name), replacements.Select(RequireInUse).ToList());
        if (successors.Count == 0 && string.IsNullOrWhiteSpace(reason))
        {
            throw new VocabularyException("An excluded concept needs a replacement or a reason. Give one, or both.");
        }

        var waiting = new Queue<Concept>([concept]);
        while (waiting.TryDequeue(out var next))
        {
            if (successors.Exists(successor => successor.Iri == next.Iri))
            {
                throw new VocabularyException($"{next.Caption([])} cannot be the replacement, as it would be excluded itself.");
            }

            MarkExcluded(next, reason, successors);
            foreach (var child in next.Narrower.Select(next.View)
                .Where(child => !child.IsExcluded && child.Broader.All(parent => child.View(parent).IsExcluded)))
            {
                waiting.Enqueue(withBranch ? child : throw new VocabularyException(
                    $"{concept.Caption([])} has concepts in use below it, such as {child.Caption([])}. Move them, merge it "
                    + "into another, or give --branch to exclude them too.", Refusal.Conflict));
            }
        }

        return (concept, "Exclude");
    }

    public (Concept, string) Restore(string name)
    {
        var concept = Require(name);
        if (!concept.IsExcluded)
        {
            throw new VocabularyException($"{concept.Caption([])} is in use, so there is nothing to restore.", Refusal.Conflict);
        }

        if (concept.Broader.Select(concept.View).ToList() is [var parent, ..] parents
            && parents.TrueForAll(above => above.IsExcluded))
        {
            throw new VocabularyException(
                $"Its parent, {parent.Caption([])}, is excluded. Restore that first.", Refusal.Conflict);
        }

        _copy.Remove(concept.Triples.Where(triple => Slot.IsOfStatus((Iri)triple.Predicate)));
        return (concept, "Restore");
    }

    private Concept Require(string name) => new(_finder.Require(name).Iri, _copy);

    private Concept RequireInUse(string name) => Require(name) is var concept && concept.IsExcluded
        ? throw new VocabularyException(
            $"{concept.Caption([])} is excluded. "
                + (_finder.Successors(concept).FirstOrDefault() is { } next ? $"Use {next.Caption([])}." : "Restore it first."),
            Refusal.Conflict)
        : concept;

    private List<Concept> ParentByCode(string? code)
    {
        var codes = _snapshot.MatchQuads(null, Skos.Notation, null).Where(quad => quad.Graph == _scheme.Graph)
            .Select(quad => quad.Object)
            .OfType<Literal>().Select(held => held.Lexical);
        return Tidy.Text(code) is { Length: > 0 } tidy && Placement.ParentRule(Rule, [.. codes, tidy])(tidy) is { } parent
            ? [Require(parent)]
            : [];
    }

    private Concept Create(string? code, string name, List<Concept> parents)
    {
        code = Tidy.Text(code) is { Length: > 0 } tidy ? tidy : null;
        if (code is null ? Rule.FixesHierarchy : !Rule.IsValid(code))
        {
            throw new VocabularyException(
                $"A rubric of {_scheme.Id} needs a code like {Rule.Example}{(code is null ? "" : $", not {Tidy.Quote(code)}")}.");
        }

        var concept = new Concept(_scheme.ConceptIri(code ?? Identities.Slug(name)), _copy);
        if ((concept.Triples.Any() ? concept : code is null
            ? null
            : _finder.WithCode(code).Select(concept.View).FirstOrDefault()) is { } rival)
        {
            throw new VocabularyException(
                $"The scheme has {rival.Caption([])} "
                + $"already{(rival.IsExcluded ? ", though it is excluded. Restore it" : ". Edit it")}, or choose another "
                + $"{(code is null ? "name" : "code")}.",
                Refusal.Conflict);
        }

        _copy.Add(concept.Iri, RdfNs.Type, Skos.Concept);
        foreach (var home in parents.Take(1).SelectMany(parent => parent.Values(Skos.InScheme)).DefaultIfEmpty(_scheme.Iri))
        {
            _copy.Add(concept.Iri, Skos.InScheme, home);
        }

        if (code is not null)
        {
            _copy.Add(concept.Iri, Skos.Notation, new Literal(code));
            _copy.Add(concept.Iri, RdfNs.Type, SchemeAssembler.ClassOf(code, _scheme, Rule)!);
        }

        _links.Place(concept, parents);
        return concept;
    }

    private void Apply(Concept concept, ConceptEdit edit)
    {
        foreach (var text in edit.Texts.OrderBy(text => text.Mode != EditMode.Remove)
            .ThenBy(text => text.Property != Skos.PrefLabel))
        {
            _texts.Apply(concept, text);
        }

        foreach (var (mode, names) in edit.Related)
        {
            if (mode == EditMode.Remove)
            {
                names.Select(Require).ToList().ForEach(other => _links.Unrelate(concept.Iri, other.Iri));
                continue;
            }

            var named = names.Select(RequireInUse).ToList();
            if (mode == EditMode.Replace)
            {
                var gone = concept.Related.Except(named.Select(other => other.Iri)).ToList();
                gone.ForEach(other => _links.Unrelate(concept.Iri, other));
            }

            named.FindAll(other => !concept.Related.Contains(other.Iri)).ForEach(other => _links.Relate(concept, other));
        }
    }

    private Concept Renumber(Concept top, string code, List<Concept> parents)
    {
        var (waiting, first) =
            (new Queue<(Concept Old, string Code, List<Concept> Parents)>([(top, Tidy.Text(code), parents)]), (Concept?)null);
        while (waiting.TryDequeue(out var next))
        {
            var (old, copy) = (next.Old, Create(next.Code, "", next.Parents));
            first ??= copy;
            _copy.Add(old.Triples.Where(IsCarried).Select(triple => triple with { Subject = copy.Iri }));
            Skos.LabelProperties.SelectMany(old.Labels, (role, text) => new Quad(copy.Iri, role, text)).ToList()
                .ForEach(label => _copy.Add([label]));
            HandOverAssociations(old, copy);
            foreach (var child in old.Narrower.Select(old.View).Where(child => !child.IsExcluded).ToList())
            {
                if (old.Notation is { } stem && child.Notation?.StartsWith(stem, StringComparison.Ordinal) == true)
                {
                    waiting.Enqueue((child, next.Code + child.Notation[stem.Length..], [copy]));
                }
                else
                {
                    _links.Place(child, [.. child.Broader.Select(parent => parent == old.Iri ? copy : old.View(parent))]);
                }
            }

            MarkExcluded(old, reason: null, [copy]);
        }

        return first!;

        static bool IsCarried(Quad triple) =>
            Skos.NoteProperties.Contains(triple.Predicate) || Skos.MappingProperties.Contains(triple.Predicate)
            || triple.Predicate == DcTerms.Subject;
    }

    private void HandOverAssociations(Concept from, Concept to)
    {
        foreach (var other in from.Related.Select(from.View).ToList())
        {
            _links.Unrelate(from.Iri, other.Iri);
            if (!_links.IsAbove(other, to) && !_links.IsAbove(to, other))
            {
                _links.Relate(to, other);
            }
        }
    }

    private void MarkExcluded(Concept concept, string? reason, IEnumerable<Concept> successors)
    {
        var year = concept.Literals(_scheme.Term("excludedIn")).FirstOrDefault()
            ?? new Literal(DateTime.UtcNow.Year.ToString(CultureInfo.InvariantCulture), Status.YearType);
        var words = Tidy.Text(reason) is { Length: > 0 } text ? Tidy.Literal(text, Languages.Guess([text])) : null;
        _copy.Remove(concept.Triples.Where(triple => Slot.IsOfStatus((Iri)triple.Predicate)));
        _copy.Add(Status.Excluding(_scheme, concept.Iri, year, words, successors.Select(successor => successor.Iri)));
    }

    private List<ConceptChange> Changes(Concept main, IReadOnlyList<string> languages)
    {
        var comparison = new ConceptComparison(term => main.View(term).Caption(languages));
        return
        [
            .. _copy.Change.Added.Concat(_copy.Change.Removed).Select(Slot.OwnerOf).Prepend(main.Iri).Distinct()
                .Where(iri => _finder.IsConcept(iri) || _copy.Change.Added.Contains(new Quad(iri, RdfNs.Type, Skos.Concept)))
                .SelectMany(iri => comparison.Compare(_finder.IsConcept(iri) ? _finder.View(iri) : null, main.View(iri))),
        ];
    }
}
