using System.Globalization;
using System.Text;

namespace OntologyHub.Sparql.Results;

/// <summary>Checks and collects what a reader of results finds, whatever the format.</summary>
internal sealed class ResultTableBuilder(string documentName, Action<long>? chargeMemory)
{
    private const int ObjectSize = 64;

    private readonly Dictionary<string, int> _columns = [];
    private readonly List<string> _variables = [];
    private readonly List<Term?[]> _rows = [];
    private readonly Dictionary<string, BlankNode> _blankNodes = [];

    /// <summary>The line and column that the reader has reached, where it knows them.</summary>
    public Func<(long Line, long Column)> Position { get; set; } = () => default;

    public SyntaxException Error(string cause) => Error(Position().Line, Position().Column, cause, null);

    public SyntaxException Error(long line, long column, string cause, Exception? inner) =>
        new(documentName, line, column, cause, inner);

    public void AddVariable(string name)
    {
        if (_columns.TryAdd(name, _variables.Count))
        {
            _variables.Add(name);
        }
    }

    public void BeginRow()
    {
        chargeMemory?.Invoke(ObjectSize + ((long)IntPtr.Size * _variables.Count));
        _rows.Add(new Term?[_variables.Count]);
    }

    /// <param name="type">The kind of term, as both formats name it.</param>
    public void Bind(string variable, string type, string text, string? language, string? datatype)
    {
        if (!_columns.TryGetValue(variable, out var column) || _rows[^1][column] is not null)
        {
            throw RowError($"?{variable} is bound twice, or is not listed in the head.");
        }

        chargeMemory?.Invoke(ObjectSize + (2L * (text.Length + (datatype?.Length ?? 0))));
        _rows[^1][column] = type switch
        {
            "bnode" => BlankNode(text),

            // Virtuoso can give its blank nodes as IRIs, and still writes the "typed-literal" of an early draft.
            "uri" => text.StartsWith("nodeID://", StringComparison.Ordinal) ? BlankNode(text) : Iri(text),
            "literal" or "typed-literal" when string.IsNullOrEmpty(language) =>
                new Literal(text, datatype is null ? Xsd.String : Iri(datatype)),
            "literal" or "typed-literal" => TermRules.IsLanguageTag(Encoding.UTF8.GetBytes(language!))
                ? new Literal(text, language!)
                : throw RowError($"\"{language}\" is not a language tag."),
            _ => throw RowError($"\"{type}\" is not a kind of RDF term."),
        };
    }

    public ResultTable Finish(bool? boolean = null) => new(_variables, _rows, boolean);

    private SyntaxException RowError(string cause) =>
        Error(string.Create(CultureInfo.InvariantCulture, $"in solution {_rows.Count}, {cause}"));

    private Iri Iri(string text) =>
        IriReference.IsValid(text) ? new Iri(text) : throw RowError($"<{text}> is not a valid absolute IRI.");

    private BlankNode BlankNode(string label)
    {
        if (!_blankNodes.TryGetValue(label, out var node))
        {
            node = new BlankNode(string.Create(CultureInfo.InvariantCulture, $"b{_blankNodes.Count}"));
            _blankNodes[label] = node;
        }

        return node;
    }
}
