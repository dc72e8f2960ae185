using OntologyHub.Shacl;
using OntologyHub.Shacl.Constraints;
using OntologyHub.Shacl.Shapes;
using OntologyHub.Store;

namespace OntologyHub.Ontologies.Tests.Shapes;

/// <summary>What holds for every bundled shapes file. <see cref="ShapeCase"/> says how to write a case.</summary>
public sealed class ShapeTests(ShapeBench bench) : IClassFixture<ShapeBench>
{
    public static TheoryData<string, string> Cases => [.. ShapeCase.All.Select(@case => (@case.Shapes, @case.Title))];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_case_gives_exactly_its_results(string shapes, string title)
    {
        var @case = Assert.Single(ShapeCase.All, @case => @case.Shapes == shapes && @case.Title == title);
        var found = bench.Validate(@case).Select(Summarise).ToList();
        var missing = new List<ExpectedResult>();
        foreach (var expected in @case.Expected)
        {
            var match = found.FindIndex(result =>
                result with { Words = expected.Words } == expected
                && result.Words.Contains(expected.Words, StringComparison.Ordinal));
            if (match < 0)
            {
                missing.Add(expected);
            }
            else
            {
                found.RemoveAt(match);
            }
        }

        None(missing.Select(result => $"Missing:    {result}").Concat(found.Select(result => $"Unexpected: {result}")));
    }

    [Theory]
    [MemberData(nameof(ShapeBench.Names), MemberType = typeof(ShapeBench))]
    public void Every_constraint_has_a_case_that_breaks_it(string shapes)
    {
        var broken = ShapeCase.All.Where(@case => @case.Shapes == shapes)
            .SelectMany(bench.Validate)
            .Select(result => (result.SourceShape, result.SourceConstraintComponent, result.SourceConstraint))
            .ToHashSet();

        None(Constraints(shapes)
            .Where(found => !broken.Contains((found.Shape.Node, found.Constraint.Component, found.Constraint.Source)))
            .Select(found => $"No case breaks {Describe(found.Shape, found.Constraint, shapes)}"));
    }

    [Theory]
    [MemberData(nameof(ShapeBench.Names), MemberType = typeof(ShapeBench))]
    public void Every_constraint_has_a_message_in_Russian_and_in_English(string shapes) => None(Constraints(shapes)
        .Where(found => !Messages(found.Shape, found.Constraint, shapes).Select(message => message.Language)
            .Order(StringComparer.Ordinal).SequenceEqual(["en", "ru"], StringComparer.Ordinal))
        .Select(found => $"Give one message in each language to {Describe(found.Shape, found.Constraint, shapes)}"));

    [Theory]
    [MemberData(nameof(ShapeBench.Names), MemberType = typeof(ShapeBench))]
    public void The_bundled_content_conforms_without_a_warning(string shapes) =>
        None(bench.ValidateBundled(shapes).Select(result => Summarise(result).ToString()));

    private static void None(IEnumerable<string> faults)
    {
        var all = string.Join('\n', faults);
        Assert.True(all.Length == 0, all);
    }

    private static string LocalName(Iri term)
    {
        var name = term.Value.Split('#')[^1].Replace("ConstraintComponent", "", StringComparison.Ordinal);
        return name == "SPARQL" ? "sparql" : char.ToLowerInvariant(name[0]) + name[1..];
    }

    private static string English(IEnumerable<Literal> messages) =>
        messages.FirstOrDefault(message => message.Language == "en")?.Lexical ?? "";

    private static IEnumerable<Literal> Messages(Shape shape, Constraint constraint, string shapes)
    {
        if (constraint.Source is null)
        {
            return shape.Messages;
        }

        var message = new Iri("http://www.w3.org/ns/shacl#message");
        var own = Files.BundledFiles.Read($"graph/shapes/{shapes}")
            .Where(quad => quad.Subject == constraint.Source && quad.Predicate == message)
            .Select(quad => (Literal)quad.Object)
            .ToList();
        return own.Count > 0 ? own : shape.Messages;
    }

    private static string Describe(Shape shape, Constraint constraint, string shapes) =>
        $"{LocalName(constraint.Component)} of {shape}: {English(Messages(shape, constraint, shapes))}";

    private ExpectedResult Summarise(ValidationResult result) => new(
        LocalName(result.Severity),
        bench.Show(result.FocusNode),
        LocalName(result.SourceConstraintComponent),
        English(result.Messages));

    /// <summary>The constraints that give results. Those inside sh:not, sh:or or sh:node only decide the outer one's.</summary>
    private List<(Shape Shape, Constraint Constraint)> Constraints(string shapes)
    {
        var reporting = Reachable.From(bench.Shapes(shapes).Targeted, shape => shape.Properties);
        Assert.NotEmpty(reporting);
        return [.. reporting.SelectMany(shape => shape.Constraints.Select(constraint => (shape, constraint)))];
    }
}
