namespace OntologyHub.Shacl.Shapes;

/// <summary>Reads one value of sh:path.</summary>
internal sealed class PathReader(ShapeTriples triples)
{
    private const int MostSteps = 500;

    private readonly HashSet<Term> _open = [];
    private int _steps;

    public PropertyPath Read(Term node)
    {
        if (++_steps > MostSteps)
        {
            throw new IllFormedException($"sh:path has more than {MostSteps} parts. Divide it among several shapes.");
        }

        if (node is not BlankNode)
        {
            return node is Iri iri && iri != RdfNs.Nil
                ? new LinkPath(iri)
                : throw new IllFormedException($"sh:path must be a property or a path, and has {Sh.Show(node)}.");
        }

        if (!_open.Add(node))
        {
            throw new IllFormedException("sh:path contains itself. To repeat a step, use sh:oneOrMorePath.");
        }

        var path = triples.Objects(node, RdfNs.First).Count > 0 ? new SequencePath(ReadList(node)) : ReadOperator(node);
        _open.Remove(node);
        return path;
    }

    private PropertyPath ReadOperator(Term node)
    {
        var operators = triples.About(node)
            .Where(triple => Sh.Show(triple.Predicate).StartsWith("sh:", StringComparison.Ordinal));
        var (name, operand) = operators.ToList() is [var only] ? (Sh.Show(only.Predicate), only.Object) : ("", node);
        return name switch
        {
            "sh:inversePath" => new InversePath(Read(operand)),
            "sh:alternativePath" => new AlternativePath(ReadList(operand)),
            "sh:zeroOrMorePath" => new RepeatedPath(Read(operand), AllowsZero: true, AllowsMany: true),
            "sh:oneOrMorePath" => new RepeatedPath(Read(operand), AllowsZero: false, AllowsMany: true),
            "sh:zeroOrOnePath" => new RepeatedPath(Read(operand), AllowsZero: true, AllowsMany: false),
            _ => throw new IllFormedException(
                "A blank node in sh:path must be a list, or have just one of sh:inversePath, sh:alternativePath, "
                + "sh:zeroOrMorePath, sh:oneOrMorePath and sh:zeroOrOnePath."),
        };
    }

    private PropertyPath[] ReadList(Term head) => triples.List(head) is { Count: >= 2 } members
        ? [.. members.Select(Read)]
        : throw new IllFormedException("A sequence or an alternative in sh:path must be a list of at least two paths.");
}
