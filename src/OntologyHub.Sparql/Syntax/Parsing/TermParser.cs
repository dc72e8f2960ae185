using System.Globalization;
using System.Text;

namespace OntologyHub.Sparql.Syntax;

/// <summary>Reads the prologue, and the terms and variables whose meaning depends on it.</summary>
internal sealed class TermParser(TokenReader tokens, SparqlParseOptions options)
{
    private const string BaseMark = ":";

    // The prefixes used since recording began, and the base as BaseMark, which no prefix can be.
    private HashSet<string>? _used;
    private string? _baseIri = options.BaseIri;
    private int _hiddenVariables;

    public Dictionary<string, string> DeclaredPrefixes { get; } = [];

    public SparqlExtensions Extensions => options.Extensions;

    public bool AtIri => tokens.Kind is TokenKind.Iri or TokenKind.PrefixedName;

    public bool AtConstant => AtIri || tokens.Kind == TokenKind.String || tokens.Current.IsNumber || tokens.AtSignedNumber
        || tokens.At("true") || tokens.At("false");

    public void Prologue()
    {
        while (true)
        {
            if (tokens.Accept("BASE"))
            {
                _baseIri = FullIri();
            }
            else if (tokens.Accept("PREFIX"))
            {
                if (tokens.Kind != TokenKind.PrefixedName || tokens.Text.IndexOf(':') != tokens.Text.Length - 1)
                {
                    throw tokens.Unexpected("a prefix that ends with a colon, such as skos:");
                }

                DeclaredPrefixes[tokens.Take()[..^1]] = FullIri();
            }
            else
            {
                return;
            }
        }
    }

    public string? UseBase()
    {
        _used?.Add(BaseMark);
        return _baseIri;
    }

    /// <summary>Parses something, and gives just those BASE and PREFIX lines that its text needs.</summary>
    public (T Result, string Prologue) WithPrologue<T>(Func<T> parse)
    {
        var outer = _used;
        var used = _used = [];
        var result = parse();
        outer?.UnionWith(used);
        _used = outer;

        var lines = new StringBuilder(used.Remove(BaseMark) && _baseIri is not null ? $"BASE <{_baseIri}>\n" : "");
        foreach (var prefix in used.Order(StringComparer.Ordinal))
        {
            lines.Append("PREFIX ").Append(prefix).Append(": <").Append(Namespace(prefix)).Append(">\n");
        }

        return (result, lines.ToString());
    }

    /// <summary>A variable that differs from all others. Its name holds a colon, which no blank node's label can.</summary>
    public Variable Hidden(string purpose) =>
        new(string.Create(CultureInfo.InvariantCulture, $"{Syntax.Variable.HiddenMark}{purpose}:{++_hiddenVariables}"));

    public Variable Variable() =>
        tokens.Kind == TokenKind.Variable ? new Variable(tokens.Take(skipped: 1)) : throw tokens.Unexpected("a variable");

    public PatternTerm VariableOrIri() => tokens.Kind == TokenKind.Variable ? Variable()
        : AtIri ? new Constant(Iri())
        : throw tokens.Unexpected("a variable or an IRI");

    public Iri Iri()
    {
        if (tokens.Kind != TokenKind.PrefixedName)
        {
            return new Iri(FullIri());
        }

        var colon = tokens.Text.IndexOf(':');
        var prefix = tokens.Text[..colon].ToString();
        var start = Namespace(prefix)
            ?? throw tokens.Error($"the prefix \"{prefix}:\" is not declared. Add a line PREFIX {prefix}: <…> at the top.");
        _used?.Add(prefix);
        var local = tokens.Text[(colon + 1)..];
        var iri =
            string.Concat(start, local.Contains('\\') ? local.ToString().Replace("\\", "", StringComparison.Ordinal) : local);
        tokens.Advance();
        return new Iri(iri);
    }

    /// <summary>An IRI or a literal.</summary>
    public Term Constant()
    {
        if (tokens.Kind == TokenKind.String)
        {
            return QuotedLiteral();
        }

        if (tokens.Current.IsNumber || tokens.AtSignedNumber)
        {
            var sign = tokens.Current.IsNumber ? "" : tokens.Take();
            var datatype = tokens.Kind switch
            {
                TokenKind.Integer => Xsd.Integer,
                TokenKind.Decimal => Xsd.Decimal,
                _ => Xsd.Double,
            };
            return new Literal(sign + tokens.Take(), datatype);
        }

        return tokens.Accept("true") ? new Literal("true", Xsd.Boolean)
            : tokens.Accept("false") ? new Literal("false", Xsd.Boolean)
            : AtIri ? Iri()
            : throw tokens.Unexpected("an IRI or a literal");
    }

    /// <summary>Reads FROM or USING clauses, and gives null where there are none.</summary>
    public Dataset? Dataset(string keyword)
    {
        if (!tokens.At(keyword))
        {
            return null;
        }

        List<Iri> defaults = [];
        List<Iri> named = [];
        while (tokens.Accept(keyword))
        {
            (tokens.Accept("NAMED") ? named : defaults).Add(Iri());
        }

        return new Dataset([.. defaults.Distinct()], [.. named.Distinct()]);
    }

    private string? Namespace(string prefix) =>
        DeclaredPrefixes.GetValueOrDefault(prefix) ?? options.Prefixes?.GetValueOrDefault(prefix);

    private Literal QuotedLiteral()
    {
        var text = tokens.TakeContent();
        return tokens.Kind == TokenKind.LanguageTag
            ? new Literal(text, tokens.Take(skipped: 1))
            : new Literal(text, tokens.Accept("^^") ? Iri() : Xsd.String);
    }

    private string FullIri()
    {
        var iri = tokens.Kind == TokenKind.Iri ? tokens.TakeContent() : throw tokens.Unexpected("an IRI");
        if (!IriReference.IsAbsolute(iri))
        {
            var baseIri = UseBase()
                ?? throw tokens.Error(
                    tokens.Previous, $"the IRI <{iri}> is relative, and there is no base. Write it in full, or add BASE.");
            iri = IriReference.Resolve(baseIri, iri);
        }

        return IriReference.IsValid(iri)
            ? iri
            : throw tokens.Error(
                tokens.Previous, "an IRI must be absolute, and cannot hold a space or any of <>\"{}|^`\\, even escaped.");
    }
}
