using System.Globalization;

namespace OntologyHub.Sparql.Syntax;

/// <summary>Gives blank nodes their meaning, and keeps each label within the one place where it may be used.</summary>
internal sealed class BlankNodeScopes(TokenReader tokens, TermParser terms)
{
    private readonly Dictionary<string, int> _patternLabels = [];
    private readonly Dictionary<string, (int Scope, Constant Node)> _dataLabels = [];
    private readonly Dictionary<(string Label, int Scope), Constant> _templateLabels = [];
    private int _scopes;
    private int _nodes;

    /// <summary>Numbers a basic graph pattern, a template or a block of data.</summary>
    public int NewScope() => ++_scopes;

    /// <summary>The patterns of different operations have nothing to do with each other.</summary>
    public void BeginOperation() => _patternLabels.Clear();

    public PatternTerm Anonymous(TriplesKind kind) => kind == TriplesKind.Pattern ? terms.Hidden("node") : NewNode();

    /// <summary>Takes the label that is the current token.</summary>
    public PatternTerm Labelled(TriplesKind kind, int scope)
    {
        var label = tokens.Take(skipped: 2);
        if (kind == TriplesKind.Pattern)
        {
            return _patternLabels.TryAdd(label, scope) || _patternLabels[label] == scope
                ? new Variable(Variable.HiddenMark + label)
                : throw tokens.Error(
                    tokens.Previous, $"_:{label} is already used in another basic graph pattern. Use a variable to join them.");
        }

        if (kind == TriplesKind.InsertData)
        {
            _dataLabels.TryAdd(label, (scope, NewNode()));
            return _dataLabels[label].Scope == scope
                ? _dataLabels[label].Node
                : throw tokens.Error(
                    tokens.Previous, $"_:{label} is already used in an earlier operation. Make them one, or use another label.");
        }

        _templateLabels.TryAdd((label, scope), NewNode());
        return _templateLabels[(label, scope)];
    }

    private Constant NewNode() => new(new BlankNode(string.Create(CultureInfo.InvariantCulture, $"b{++_nodes}")));
}
