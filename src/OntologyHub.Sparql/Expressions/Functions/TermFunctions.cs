using System.Text;

namespace OntologyHub.Sparql.Expressions;

/// <summary>
/// The functions that make terms and take them apart. None makes a term that could not be written and read back.
/// </summary>
internal static class TermFunctions
{
    private const int UuidLength = 36;

    private static readonly Value StringType = Value.FromTerm(Xsd.String);
    private static readonly Value LanguageStringType = Value.FromTerm(RdfNs.LangString);

    public static Value Datatype(in Value literal, ValueArena arena) => literal.Kind switch
    {
        ValueKind.String => StringType,
        ValueKind.LanguageString => LanguageStringType,
        _ => literal.IsLiteral ? Value.FromText(ValueKind.Iri, arena.Copy(literal.Qualifier)) : Value.Error,
    };

    public static Value Iri(in Value text, string? baseIri, ValueArena arena)
    {
        if (text.Kind != ValueKind.String)
        {
            return text.Kind == ValueKind.Iri ? text : Value.Error;
        }

        if (TermRules.IsAbsoluteIri(text.Text))
        {
            return text.AsIri();
        }

        if (baseIri is null)
        {
            return Value.Error;
        }

        var resolved = arena.Copy(Encoding.UTF8.GetBytes(IriReference.Resolve(baseIri, Encoding.UTF8.GetString(text.Text))));
        return TermRules.IsAbsoluteIri(resolved) ? Value.FromText(ValueKind.Iri, resolved) : Value.Error;
    }

    public static Value BlankNode(ReadOnlySpan<Value> arguments, EvaluationContext context) => arguments switch
    {
        [] => context.Environment.NewBlankNode(context.Arena),
        [{ Kind: ValueKind.String } name] => context.Environment.NamedBlankNode(context.Solution, name.Text, context.Arena),
        _ => Value.Error,
    };

    public static Value WithDatatype(in Value text, in Value datatype, ValueArena arena)
    {
        if (text.Kind != ValueKind.String || datatype.Kind != ValueKind.Iri
            || datatype.Text.SequenceEqual(LanguageStringType.Text))
        {
            return Value.Error;
        }

        return datatype.Text.SequenceEqual(StringType.Text) ? text : Value.FromTypedLiteral(text.Text, datatype.Text, arena);
    }

    public static Value WithLanguage(in Value text, in Value language, ValueArena arena)
    {
        if (text.Kind != ValueKind.String || language.Kind != ValueKind.String || !TermRules.IsLanguageTag(language.Text))
        {
            return Value.Error;
        }

        var result = new TextBuilder(arena, text.Text.Length, language.Text);
        result.Append(text.Text);
        return result.ToValue();
    }

    public static Value Uuid(ReadOnlySpan<byte> prefix, ValueArena arena)
    {
        var result = new TextBuilder(arena, prefix.Length + UuidLength);
        result.Append(prefix);
        Guid.NewGuid().TryFormat(result.Extend(UuidLength), out _);
        return result.ToValue();
    }
}
