using System.Text;

namespace OntologyHub.Rdf;

/// <summary>
/// Makes terms of JSON-LD's identifiers and values. A malformed one is an error, where the standard would drop it.
/// </summary>
internal sealed class JsonLdValues(RdfDocument document)
{
    public const string DirectionWarning = "RDF 1.1 has no text direction, so @direction was left out.";

    public static Literal Text(Json value, string? language)
    {
        if (string.IsNullOrEmpty(language))
        {
            return new Literal(value.Text);
        }

        return Characters.IsLanguageTag(Encoding.UTF8.GetBytes(language))
            ? new Literal(value.RequireString("A value with a language"), language)
            : throw value.Error(Characters.DescribeBadLanguageTag(language));
    }

    public Term Node(Json id, ActiveContext context, bool useVocabulary)
    {
        var text = id.RequireString("An @id or @type");
        var expanded = context.Expand(text, useVocabulary, useBase: true)
            ?? throw id.Error($"\"{Characters.Excerpt(text)}\" stands for no IRI.");
        if (document.WatchesBase(context.Base) && context.Expand(text, useVocabulary, useBase: false) != expanded)
        {
            document.ReportBaseUsed();
        }

        return ActiveContext.IsBlankNode(expanded) ? document.BlankNodes.Labelled(expanded[2..]) : Checked(expanded, id);
    }

    /// <summary>The predicate that a key stands for, or null if the entry is to be skipped.</summary>
    public Iri? Predicate(JsonLdEntry entry)
    {
        if (entry.Expanded is { } iri && IriReference.IsAbsolute(iri))
        {
            return Checked(iri, entry.Value);
        }

        WarnOfSkipping(entry);
        return null;
    }

    /// <summary>The term for a bare string, number or boolean.</summary>
    public Term Scalar(Json value, TermDefinition? term, ActiveContext context)
    {
        if (value.IsString && term?.Type is "@id" or "@vocab")
        {
            return Node(value, context, useVocabulary: term.Type == "@vocab");
        }

        if (term?.Type is { } datatype and not ['@', ..])
        {
            return JsonLiterals.OfScalar(value, Checked(datatype, value));
        }

        return value.IsString ? Text(value, term?.Language ?? context.Language) : JsonLiterals.OfScalar(value, null);
    }

    /// <summary>The literal for an object with @value, or null if that is null.</summary>
    public Literal? ValueObject(JsonLdObject item, Json value)
    {
        Permit(item, "@value", "@type", "@language", "@direction", "@index");
        if (item["@direction"] is not null)
        {
            document.Warn(DirectionWarning);
        }

        var language = item["@language"]?.StringOrNull("@language");
        var type = item["@type"] is { IsNull: false } written
            ? item.TypeContext.Expand(written.RequireString("A value's @type"), useVocabulary: true, useBase: true)
                ?? written.Text
            : null;
        if (type is not null && language is not null)
        {
            throw value.Error("A value cannot have both a @type and a @language.");
        }

        if (type == "@json")
        {
            return JsonLiterals.OfJson(value);
        }

        if (value.IsObject || value.IsArray)
        {
            throw value.Error("A @value must be a string, a number or a boolean, unless its @type is @json.");
        }

        if (value.IsNull)
        {
            return null;
        }

        return language is null
            ? JsonLiterals.OfScalar(value, type is null ? null : Checked(type, value))
            : Text(value, language);
    }

    /// <summary>Checks that a value, list or set has only its own keywords, of which the first makes it what it is.</summary>
    public void Permit(JsonLdObject item, params ReadOnlySpan<string> keywords)
    {
        foreach (var entry in item.Entries)
        {
            if (entry.Expanded is not { } key || !(key.StartsWith('@') || IriReference.IsAbsolute(key)))
            {
                WarnOfSkipping(entry);
            }
            else if (!keywords.Contains(key))
            {
                throw entry.Value.Error($"An object with {keywords[0]} cannot also have \"{Characters.Excerpt(entry.Key)}\".");
            }
        }
    }

    private static Iri Checked(string iri, Json place) =>
        IriReference.IsValid(iri) ? new Iri(iri) : throw place.Error(IriReference.DescribeFault(iri));

    private void WarnOfSkipping(JsonLdEntry entry)
    {
        // A term that is defined as null was meant to be skipped.
        if (entry.Context.Find(entry.Key) is not { Iri: null })
        {
            document.Warn($"The key \"{Characters.Excerpt(entry.Key)}\" has no IRI in the @context, so its values were skipped.");
        }
    }
}
