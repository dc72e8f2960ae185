namespace OntologyHub.Shacl.Validation;

/// <summary>Turns failures into results. Terms and messages are made only for those that are listed.</summary>
internal static class ReportBuilder
{
    public static ValidationReport Build(ValidationRun run, IReadOnlyCollection<Failure> failures, int mostResults)
    {
        var listed = failures.OrderBy(failure => (RankOf(failure), failure.Focus)).Take(mostResults);
        return new ValidationReport(
            [.. listed.Select(failure => ResultOf(run, failure))],
            violations: failures.Count(failure => RankOf(failure) == 0),
            warnings: failures.Count(failure => RankOf(failure) == 1),
            failures.Count);
    }

    private static int RankOf(Failure failure) =>
        failure.Shape.Severity == Sh.Warning ? 1 : failure.Shape.Severity == Sh.Info ? 2 : 0;

    private static ValidationResult ResultOf(ValidationRun run, Failure failure)
    {
        var (terms, shape, constraint) = (run.Terms, failure.Shape, failure.Constraint);
        var messages = constraint is SparqlConstraint query ? query.MessagesFor(failure.Solution!, run) : shape.Messages;
        if (messages.Count == 0)
        {
            var (english, russian) = constraint.Describe(terms.TermOf(failure.Detail));
            messages = [new Literal(english, "en"), new Literal(russian, "ru")];
        }

        return new ValidationResult(terms.TermOf(failure.Focus)!, shape.Severity, shape.Node, constraint.Component)
        {
            SourceConstraint = constraint.Source,
            PropertyPath = terms.TermOf(failure.Path) is Iri predicate ? new LinkPath(predicate) : shape.Path,
            Value = terms.TermOf(failure.Value),
            Messages = messages,
        };
    }
}
