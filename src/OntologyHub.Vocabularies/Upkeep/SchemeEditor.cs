using OntologyHub.Vocabularies.Editions;
using OntologyHub.Vocabularies.Importing;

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
    private readonly Scheme _scheme;
    private readonly ConceptFinder _finder;
    private readonly WorkingCopy _copy;
    private readonly TextEditing _texts;
    private readonly LinkEditing _links;
    private readonly StatusEditing _status;
    private readonly ConceptMinting _minting;

    private SchemeEditor(Snapshot snapshot, Scheme scheme)
    {
        (_scheme, _finder) = (scheme, new ConceptFinder(snapshot, scheme));
        _copy = new WorkingCopy(_finder.Triples);
        var usualLanguage = new Lazy<string>(() => UsualLanguage(snapshot, scheme));
        _texts = new TextEditing(_copy, () => usualLanguage.Value);
        _links = new LinkEditing(_copy, snapshot, scheme);
        _status = new StatusEditing(_copy, scheme);
        _minting = new ConceptMinting(_copy, snapshot, scheme, _links, _status);
    }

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
            ?? throw new VocabularyException("A new concept needs a name.") { Field = "prefLabel" };
        var above = parents?.Select(Require).ToList() ?? _minting.ParentByCode(code);
        var concept = _minting.Create(code, name, above);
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
            { Field = "prefLabel" }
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

        above ??= _minting.ParentByCode(code) is var implied && (implied.Count > 0 || _minting.Rule.FixesHierarchy)
            ? implied
            : [.. concept.Broader.Select(concept.View)];
        return above.Find(parent => LinkEditing.IsAbove(concept, parent)) is { } inside
            ? throw new VocabularyException(
                $"{concept.Caption([])} cannot go under {inside.Caption([])}, which is in its own branch.")
            { Field = "broader" }
            : (_minting.Renumber(concept, code, above), "Move");
    }

    /// <summary>One concept takes over the other's labels, notes, children and associations, and replaces it.</summary>
    public (Concept, string) Merge(string name, string into, string? reason)
    {
        var (source, target) = (RequireInUse(name), RequireInUse(into));
        if (source.Iri == target.Iri)
        {
            throw new VocabularyException("A concept cannot be merged with itself. Name two.") { Field = "into" };
        }

        if (LinkEditing.IsAbove(source, target))
        {
            var outside = target.Broader.Select(target.View).Where(parent => !LinkEditing.IsAbove(source, parent));
            _links.Place(target, [.. outside.Concat(source.Broader.Select(source.View)).DistinctBy(parent => parent.Iri)]);
        }

        foreach (var (role, text) in Skos.LabelProperties.SelectMany(source.Labels, (role, text) => (role, text)).ToList())
        {
            var isNamed = target.Labels(Skos.PrefLabel).Any(own => TextEditing.AreAlike(own.Language, text.Language));
            _texts.AddIfNew(target, role == Skos.PrefLabel && isNamed ? Skos.AltLabel : role, text);
        }

        _copy.Add(source.Triples.Where(triple => Skos.NoteProperties.Contains(triple.Predicate))
            .Select(triple => triple with { Subject = target.Iri }));
        _links.HandOver(source, target);
        _links.HandOverAssociations(source, target);
        _status.Exclude(source, reason, [target]);
        return (source, "Merge");
    }

    /// <param name="withBranch">Also excludes all below it that has no other parent in use.</param>
    public (Concept, string) Exclude(string name, IReadOnlyList<string> replacements, string? reason, bool withBranch)
    {
        var (concept, successors) = (Require(name), replacements.Select(RequireInUse).ToList());
        if (successors.Count == 0 && string.IsNullOrWhiteSpace(reason))
        {
            throw new VocabularyException("An excluded concept needs a replacement or a reason. Give one, or both.")
            { Field = "reason" };
        }

        _status.ExcludeBranch(concept, reason, successors, withBranch);
        return (concept, "Exclude");
    }

    public (Concept, string) Restore(string name)
    {
        var concept = Require(name);
        _status.Restore(concept);
        return (concept, "Restore");
    }

    private static string UsualLanguage(Snapshot snapshot, Scheme scheme) => new[] { Skos.PrefLabel, SkosXl.LiteralForm }
        .SelectMany(property => snapshot.MatchQuads(null, property, null))
        .Where(quad => quad.Graph == scheme.Graph && quad.Subject != scheme.Iri)
        .CountBy(quad => (quad.Object as Literal)?.Language ?? "")
        .OrderByDescending(language => language.Value)
        .ThenBy(language => language.Key != "ru")
        .ThenBy(language => language.Key, StringComparer.Ordinal)
        .Select(language => language.Key)
        .FirstOrDefault("ru");

    private Concept Require(string name) => new(_finder.Require(name).Iri, _copy);

    private Concept RequireInUse(string name)
    {
        var concept = Require(name);
        if (!concept.IsExcluded)
        {
            return concept;
        }

        var advice = ConceptFinder.Successors(concept).FirstOrDefault() is { } next
            ? $"Use {next.Caption([])}."
            : "Restore it first.";
        throw new VocabularyException($"{concept.Caption([])} is excluded. {advice}", Refusal.Conflict);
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
