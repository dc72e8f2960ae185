namespace OntologyHub.Shacl.Validation;

/// <summary>Writes a report in SHACL's vocabulary, each node's triples together.</summary>
internal sealed class ReportWriter(IQuadSink sink)
{
    private readonly BlankNodeScope _nodes = BlankNodeScope.Fresh();
    private readonly List<Quad> _pathTriples = [];

    public void Write(ValidationReport report)
    {
        var head = _nodes.Next();
        var results = report.Results.Select(result => (Node: _nodes.Next(), Result: result)).ToList();
        sink.Add(new Quad(head, RdfNs.Type, Sh.Of("ValidationReport")));
        Add(head, "conforms", new Literal(report.Conforms ? "true" : "false", Xsd.Boolean));
        results.ForEach(result => Add(head, "result", result.Node));
        results.ForEach(result => Write(result.Node, result.Result));
    }

    private void Write(BlankNode node, ValidationResult result)
    {
        sink.Add(new Quad(node, RdfNs.Type, Sh.Of("ValidationResult")));
        Add(node, "resultSeverity", result.Severity);
        Add(node, "focusNode", result.FocusNode);
        Add(node, "resultPath", result.PropertyPath is { } path ? NodeOf(path) : null);
        Add(node, "value", result.Value);
        foreach (var message in result.Messages)
        {
            Add(node, "resultMessage", message);
        }

        Add(node, "sourceShape", result.SourceShape);
        Add(node, "sourceConstraint", result.SourceConstraint);
        Add(node, "sourceConstraintComponent", result.SourceConstraintComponent);
        _pathTriples.ForEach(sink.Add);
        _pathTriples.Clear();
    }

    private void Add(Term subject, string property, Term? value)
    {
        if (value is not null)
        {
            sink.Add(new Quad(subject, Sh.Of(property), value));
        }
    }

    private Term NodeOf(PropertyPath path) => path switch
    {
        LinkPath link => link.Predicate,
        SequencePath sequence => ListOf(sequence.Steps),
        AlternativePath alternative => Operator("alternativePath", ListOf(alternative.Choices)),
        InversePath inverse => Operator("inversePath", NodeOf(inverse.Path)),
        RepeatedPath repeated => Operator(
            !repeated.AllowsMany ? "zeroOrOnePath" : repeated.AllowsZero ? "zeroOrMorePath" : "oneOrMorePath",
            NodeOf(repeated.Path)),
        _ => throw new NotSupportedException(path.GetType().Name),
    };

    private BlankNode Operator(string name, Term operand)
    {
        var node = _nodes.Next();
        _pathTriples.Add(new Quad(node, Sh.Of(name), operand));
        return node;
    }

    private Term ListOf(IEnumerable<PropertyPath> paths) => paths.Reverse().Aggregate((Term)RdfNs.Nil, (rest, path) =>
    {
        var (cell, first) = (_nodes.Next(), NodeOf(path));
        _pathTriples.AddRange([new Quad(cell, RdfNs.First, first), new Quad(cell, RdfNs.Rest, rest)]);
        return cell;
    });
}
