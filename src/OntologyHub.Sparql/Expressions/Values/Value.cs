namespace OntologyHub.Sparql.Expressions;

/// <summary>
/// What an expression gives: a term or, by default, an error. A value that was read from a term keeps its spelling; a computed
/// number is spelled only when asked. Text lives in a <see cref="ValueArena"/> and is valid until that is reset.
/// </summary>
internal readonly struct Value
{
    /// <summary>Room for the spelling of any computed value.</summary>
    public const int SpellingLength = 48;

    private const short NoZone = short.MinValue;
    private const short BigScale = -1;

    private readonly byte[]? _bytes;

    // A number, a time, or the place in _bytes of the language tag or unknown datatype.
    private readonly long _bits;
    private readonly int _start;
    private readonly int _length;

    // A decimal's scale or a time zone.
    private readonly short _detail;

    private Value(ValueKind kind, XsdType type, long bits, short detail = 0, ArraySegment<byte> text = default)
    {
        Kind = kind;
        Type = type;
        _bits = bits;
        _detail = detail;
        _bytes = text.Array;
        _start = text.Offset;
        _length = text.Count;
    }

    public static Value Error => default;

    public static Value EmptyString => FromText(ValueKind.String, ArraySegment<byte>.Empty);

    public ValueKind Kind { get; }

    /// <summary>The datatype of a number, boolean or date, even one that is ill formed.</summary>
    public XsdType Type { get; }

    public bool IsError => Kind == ValueKind.Error;

    public bool IsLiteral => Kind > ValueKind.Iri;

    public bool IsNumeric => Kind is >= ValueKind.Integer and <= ValueKind.Double;

    /// <summary>Whether it is an integer or a decimal.</summary>
    public bool IsExact => Kind is ValueKind.Integer or ValueKind.Decimal;

    /// <summary>Whether it is a string, with or without a language.</summary>
    public bool IsText => Kind is ValueKind.String or ValueKind.LanguageString;

    /// <summary>The text, which is empty for a computed number or boolean: see <see cref="Spell"/>.</summary>
    public ReadOnlySpan<byte> Text => new(_bytes, _start, _length);

    public ReadOnlySpan<byte> Language => Kind == ValueKind.LanguageString ? StoredQualifier : default;

    /// <summary>The language tag or the datatype, as <see cref="Utf8Term.Qualifier"/> has it.</summary>
    public ReadOnlySpan<byte> Qualifier => Kind >= ValueKind.LanguageString ? StoredQualifier : Type.Iri();

    public bool Boolean => _bits != 0;

    /// <summary>Whether an integer or decimal is too long for <see cref="Unscaled"/>, and so is held only as text.</summary>
    public bool IsBig => _detail == BigScale;

    /// <summary>An integer or decimal is this, divided by ten to the power of <see cref="Scale"/>.</summary>
    public long Unscaled => _bits;

    public int Scale => _detail;

    /// <summary>The value of a float or a double.</summary>
    public double Floating => BitConverter.Int64BitsToDouble(_bits);

    public XsdDateTime Calendar => new(_bits, _detail == NoZone ? null : _detail);

    /// <summary>The effective boolean value, or null where that is an error.</summary>
    public bool? EffectiveBoolean => Kind switch
    {
        ValueKind.Boolean => Boolean,
        ValueKind.Integer or ValueKind.Decimal => _bits != 0 || IsBig,
        ValueKind.Float or ValueKind.Double => Floating != 0 && !double.IsNaN(Floating),
        ValueKind.String or ValueKind.LanguageString => _length > 0,
        ValueKind.OtherLiteral when Type == XsdType.Boolean || Type.IsNumeric() => false,
        _ => null,
    };

    /// <summary>How many bytes a copy of it needs.</summary>
    public int StoredLength => _length + (Kind >= ValueKind.LanguageString ? (int)_bits : 0);

    private ReadOnlySpan<byte> StoredQualifier => new(_bytes, (int)(_bits >> 32), (int)_bits);

    private ArraySegment<byte> Segment => new(_bytes!, _start, _length);

    public static Value FromBoolean(bool value) => new(ValueKind.Boolean, XsdType.Boolean, value ? 1 : 0);

    public static Value FromBoolean(bool? value) => value is { } known ? FromBoolean(known) : Error;

    public static Value FromInteger(long value) => new(ValueKind.Integer, XsdType.Integer, value);

    public static Value FromDecimal(long unscaled, int scale)
    {
        while (scale > 0 && unscaled % 10 == 0)
        {
            unscaled /= 10;
            scale--;
        }

        return new Value(ValueKind.Decimal, XsdType.Decimal, unscaled, (short)scale);
    }

    public static Value FromFloat(float value) => new(ValueKind.Float, XsdType.Float, BitConverter.DoubleToInt64Bits(value));

    public static Value FromDouble(double value) => new(ValueKind.Double, XsdType.Double, BitConverter.DoubleToInt64Bits(value));

    /// <summary>An IRI, a blank node or a simple literal.</summary>
    public static Value FromText(ValueKind kind, ArraySegment<byte> text) => new(kind, XsdType.None, 0, 0, text);

    /// <summary>A literal whose language tag or datatype is at the start of the bytes, and whose text is at their end.</summary>
    public static Value FromQualifiedText(ValueKind kind, ArraySegment<byte> bytes, int qualifierLength, int textStart) =>
        new(kind, XsdType.None, Place(bytes.Offset, qualifierLength), 0, bytes[textStart..]);

    /// <summary>Copies a term into an arena. No term gives an error.</summary>
    public static Value FromTerm(Utf8Term term, ValueArena arena)
    {
        switch (term.Kind)
        {
            case TermKind.BlankNode:
                return FromText(ValueKind.BlankNode, arena.Copy(term.Bytes[1..]));
            case TermKind.Iri:
                return FromText(ValueKind.Iri, arena.Copy(term.Bytes[1..]));
            case TermKind.SimpleLiteral:
                return FromText(ValueKind.String, arena.Copy(term.Bytes[1..]));
            case TermKind.LanguageLiteral:
                var head = term.HeadLength;
                return FromQualifiedText(ValueKind.LanguageString, arena.Copy(term.Bytes[1..]), head - 2, head - 1);
            case TermKind.TypedLiteral:
                var end = term.HeadLength;
                return FromTypedLiteral(term.Bytes[end..], term.Bytes[1..(end - 1)], arena);
            default:
                return Error;
        }
    }

    /// <summary>A value that needs no arena, for a constant.</summary>
    public static Value FromTerm(Term? term)
    {
        var encoded = Utf8Term.From(term);
        return FromTerm(encoded, new ValueArena(firstBlockSize: encoded.Bytes.Length));
    }

    /// <summary>Copies a literal of any datatype but xsd:string into an arena.</summary>
    public static Value FromTypedLiteral(ReadOnlySpan<byte> text, ReadOnlySpan<byte> datatype, ValueArena arena)
    {
        var type = XsdTypes.Of(datatype);
        if (type != XsdType.None && Parse(arena.Copy(text), type) is { IsError: false } known)
        {
            return known;
        }

        var bytes = arena.Allocate((long)datatype.Length + text.Length);
        datatype.CopyTo(bytes);
        text.CopyTo(bytes[datatype.Length..]);
        return new Value(ValueKind.OtherLiteral, type, Place(bytes.Offset, datatype.Length), 0, bytes[datatype.Length..]);
    }

    /// <summary>Reads a lexical form, which the value goes on using. One that is ill formed gives an error.</summary>
    public static Value Parse(ArraySegment<byte> text, XsdType type)
    {
        if (type >= XsdType.Decimal)
        {
            var kind = type == XsdType.Decimal ? ValueKind.Decimal : ValueKind.Integer;
            if (!XsdDecimal.TryParse(text, type, out var digits))
            {
                return Error;
            }

            return digits.Fraction.Length <= Numbers.MaxScale && digits.TryGetUnscaled(out var unscaled)
                ? new Value(kind, type, unscaled, (short)digits.Fraction.Length, text)
                : new Value(kind, type, 0, BigScale, text);
        }

        return type switch
        {
            XsdType.Double when XsdLexical.TryParseDouble(text, out var number) =>
                new Value(ValueKind.Double, type, BitConverter.DoubleToInt64Bits(number), 0, text),
            XsdType.Float when XsdLexical.TryParseFloat(text, out var number) =>
                new Value(ValueKind.Float, type, BitConverter.DoubleToInt64Bits(number), 0, text),
            XsdType.Boolean when XsdLexical.TryParseBoolean(text, out var truth) =>
                new Value(ValueKind.Boolean, type, truth ? 1 : 0, 0, text),
            _ when XsdDateTime.TryParse(text, type, out var time) =>
                new Value(ValueKind.Calendar, type, time.Milliseconds, time.ZoneMinutes ?? NoZone, text),
            _ => Error,
        };
    }

    /// <summary>
    /// Succeeds only for an xsd:integer in its canonical spelling, so that the number alone identifies the term.
    /// </summary>
    public bool TryGetComputedInteger(out long value)
    {
        value = _bits;
        return Kind == ValueKind.Integer
            && Type == XsdType.Integer
            && !IsBig
            && Text is not ([(byte)'+', ..] or [(byte)'0', _, ..] or [(byte)'-', (byte)'0', ..]);
    }

    /// <summary>The text. That of a computed value is written into a buffer of <see cref="SpellingLength"/> bytes.</summary>
    public ReadOnlySpan<byte> Spell(Span<byte> buffer) => _bytes is not null || IsError ? Text : Kind switch
    {
        ValueKind.Boolean => Boolean ? "true"u8 : "false"u8,
        ValueKind.Integer or ValueKind.Decimal => NumberText.OfDecimal(Unscaled, Scale, buffer),
        _ => NumberText.OfFloating(Floating, Kind == ValueKind.Float, buffer),
    };

    /// <summary>The text as a simple literal.</summary>
    public Value AsString(ValueArena arena) =>
        FromText(ValueKind.String, _bytes is null ? arena.Copy(Spell(stackalloc byte[SpellingLength])) : Segment);

    /// <summary>The same text as an IRI.</summary>
    public Value AsIri() => FromText(ValueKind.Iri, Segment);

    /// <summary>The language tag as a simple literal.</summary>
    public Value LanguageAsString() => Kind == ValueKind.LanguageString
        ? FromText(ValueKind.String, new ArraySegment<byte>(_bytes!, (int)(_bits >> 32), (int)_bits))
        : EmptyString;

    /// <summary>A part of a string, counted in bytes, with the same language.</summary>
    public Value Slice(int start, int length) => new(Kind, Type, _bits, 0, Segment.Slice(start, length));

    /// <summary>The term, or no term for an error.</summary>
    public Utf8Term ToTerm(TermBuffer buffer)
    {
        switch (Kind)
        {
            case ValueKind.Error:
                return default;
            case ValueKind.BlankNode:
                return buffer.Set(TermKind.BlankNode, Text);
            case ValueKind.Iri:
                return buffer.Set(TermKind.Iri, Text);
            case ValueKind.String:
                return buffer.Set(TermKind.SimpleLiteral, Text);
            case ValueKind.LanguageString:
                return buffer.SetLanguageLiteral(Text, Language);
            default:
                buffer.SetTypedLiteral(Spell(stackalloc byte[SpellingLength]), Qualifier);
                return buffer.Term;
        }
    }

    /// <summary>A copy that lives as long as another arena.</summary>
    public Value CopyTo(ValueArena arena) => _bytes is null ? this : CopyTo(arena.Allocate(StoredLength));

    /// <summary>A copy in room of at least <see cref="StoredLength"/> bytes.</summary>
    public Value CopyTo(ArraySegment<byte> room)
    {
        if (_bytes is null)
        {
            return this;
        }

        var qualifierLength = StoredLength - _length;
        var bits = _bits;
        if (Kind >= ValueKind.LanguageString)
        {
            StoredQualifier.CopyTo(room);
            bits = Place(room.Offset, qualifierLength);
        }

        var text = room.Slice(qualifierLength, _length);
        Text.CopyTo(text);
        return new Value(Kind, Type, bits, _detail, text);
    }

    public override string ToString() => IsError ? "error" : ToTerm(new TermBuffer()).ToString();

    private static long Place(int start, int length) => ((long)start << 32) | (uint)length;
}
