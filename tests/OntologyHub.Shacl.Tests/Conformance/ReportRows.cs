namespace OntologyHub.Shacl.Tests.Conformance;

/// <summary>A standard report as one line for each result, so that two engines' reports can be compared.</summary>
internal static class ReportRows
{
    private static readonly string[] Properties =
        ["focusNode", "resultPath", "value", "resultSeverity", "sourceConstraintComponent", "sourceShape", "sourceConstraint"];

    public static QuadList TriplesOf(ValidationReport report)
    {
        var triples = new QuadList();
        report.WriteTo(triples);
        return triples;
    }

    /// <param name="sharesBlankNodes">
    /// Both reports were made from one reading of the files, so blank nodes can be told apart.
    /// </param>
    /// <param name="hasMessages">Whether messages are compared too.</param>
    public static List<string> Of(IEnumerable<Quad> triples, bool sharesBlankNodes, bool hasMessages = false)
    {
        var about = triples.ToLookup(triple => triple.Subject);
        var report =
            triples.Single(triple => triple.Predicate == RdfNs.Type && triple.Object == Sh.Of("ValidationReport")).Subject;
        var properties = Properties.Take(sharesBlankNodes ? Properties.Length : Properties.Length - 1)
            .Concat(hasMessages ? ["resultMessage"] : []);
        var rows = Values(report, "result").Select(result => string.Join(" | ", properties.Select(name => Cell(result, name))));
        return [Cell(report, "conforms"), .. rows.Order(StringComparer.Ordinal)];

        IEnumerable<Term> Values(Term node, string name) =>
            about[node].Where(triple => triple.Predicate == Sh.Of(name)).Select(triple => triple.Object);

        string Cell(Term node, string name) => string.Join(
            ' ', Values(node, name)
                .Select(value => name == "resultPath" ? Structure(value) : Show(value)).Order(StringComparer.Ordinal));

        string Show(Term term) => term is BlankNode && !sharesBlankNodes ? "[]" : term.ToString();

        string Structure(Term node) => node is BlankNode
            ? string.Concat(about[node].Select(part => $"[{part.Predicate} {Structure(part.Object)}]")
                .Order(StringComparer.Ordinal))
            : node.ToString();
    }
}
