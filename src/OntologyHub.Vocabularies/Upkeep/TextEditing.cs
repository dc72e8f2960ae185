using OntologyHub.Vocabularies.Importing;

namespace OntologyHub.Vocabularies.Upkeep;

/// <summary>Edits labels and notes. A label that is also a skosxl:Label changes in both forms, and keeps its node.</summary>
internal sealed class TextEditing(WorkingCopy copy, Func<string?> usualLanguage)
{
    public static bool AreAlike(string? tag, string? other) =>
        string.Equals(tag ?? "", other ?? "", StringComparison.OrdinalIgnoreCase);

    public void Apply(Concept concept, TextEdit edit)
    {
        var language = edit.Language ?? usualLanguage();
        List<Literal> given = [.. edit.Values.Select(text => Tidy.Literal(Clean(text, edit.Property), language))
            .Where(text => text.Lexical != "").Distinct()];
        if (edit.Mode == EditMode.Remove)
        {
            given.ForEach(text => RemoveAnywhere(concept, text, edit.Language is null));
            return;
        }

        var present = concept.Texts(edit.Property).Where(text => AreAlike(text.Language, language)).ToList();
        if (edit.Property == Skos.PrefLabel && given.Count > 1)
        {
            throw new VocabularyException(
                $"A concept has one name in a language. Make {Tidy.Quote(given[1].Lexical)} a synonym.")
            { Field = $"prefLabel@{language}" };
        }

        if (edit.Property == Skos.PrefLabel && (present, given) is ([var old], [var name]) && old != name)
        {
            Rename(concept, old, name);
            return;
        }

        foreach (var text in edit.Mode == EditMode.Replace ? present.Except(given) : [])
        {
            Remove(concept, edit.Property, text);
        }

        given.Except(present).ToList().ForEach(text => Add(concept, edit.Property, text));
    }

    /// <summary>Adds a label unless the concept has that text in some role.</summary>
    public void AddIfNew(Concept concept, Iri role, Literal text)
    {
        if (!Skos.LabelProperties.SelectMany(concept.Labels).Contains(text))
        {
            copy.Add(concept.Iri, role, text);
        }
    }

    /// <summary>A note keeps its paragraphs.</summary>
    private static string Clean(string text, Iri property) => Skos.LabelProperties.Contains(property)
        ? Tidy.Text(text)
        : string.Join('\n', text.ReplaceLineEndings("\n").Split('\n').Select(Tidy.Text)).Trim();

    private void Add(Concept concept, Iri property, Literal text)
    {
        if (Skos.LabelProperties.Contains(property))
        {
            if (property != Skos.PrefLabel && concept.Labels(Skos.PrefLabel).Contains(text))
            {
                throw new VocabularyException(
                    $"{Tidy.Quote(text.Lexical)} is the concept's name, so it cannot be a synonym too.")
                { Field = $"{Skos.NameOf(property)}@{text.Language}" };
            }

            Remove(concept, Skos.AltLabel, text);
            Remove(concept, Skos.HiddenLabel, text);
        }

        copy.Add(concept.Iri, property, text);
    }

    private void Rename(Concept concept, Literal old, Literal name)
    {
        Remove(concept, Skos.AltLabel, name);
        Remove(concept, Skos.HiddenLabel, name);
        var holders = concept.LabelNodes(Skos.PrefLabel).Select(label => (label.Iri, Property: SkosXl.LiteralForm))
            .Append((concept.Iri, Property: Skos.PrefLabel));
        foreach (var (holder, property) in holders.Where(holder => copy.Holds(holder.Iri, holder.Property, old)).ToList())
        {
            copy.Remove(holder, property, old);
            copy.Add(holder, property, name);
        }
    }

    private void RemoveAnywhere(Concept concept, Literal text, bool inAnyLanguage)
    {
        var found = Skos.TextProperties.SelectMany(concept.Texts, (property, value) => (property, value))
            .Where(said => said.value.Lexical == text.Lexical && (inAnyLanguage || AreAlike(said.value.Language, text.Language)))
            .ToList();
        if (found.Count == 0)
        {
            throw new VocabularyException($"{concept.Caption([])} has no label or note {Tidy.Quote(text.Lexical)} to remove.");
        }

        found.ForEach(said => Remove(concept, said.property, said.value));
    }

    private void Remove(Concept concept, Iri property, Literal text)
    {
        copy.Remove(concept.Iri, property, text);
        var nodes = Skos.LabelProperties.Contains(property) ? concept.LabelNodes(property) : [];
        foreach (var label in nodes.Where(label => label.Literals(SkosXl.LiteralForm).Contains(text)).ToList())
        {
            copy.Remove(concept.Iri, SkosXl.Of(property), label.Iri);
            if (!Skos.LabelProperties.Any(role => copy.Subjects(SkosXl.Of(role), label.Iri).Any()))
            {
                copy.Remove(label.Triples);
            }
        }
    }
}
