using System.Text.RegularExpressions;

namespace OntologyHub.Ontologies.Tests.Shapes;

/// <summary>A result that a case must give. Its English message contains <paramref name="Words"/>.</summary>
internal sealed record ExpectedResult(string Severity, string Focus, string Component, string Words)
{
    public override string ToString() => $"=> {Severity} {Focus} {Component} {Words}";
}

/// <summary>
/// One case of Shapes/Cases/NAME.cases, which tests shapes/NAME.ttl. A case is a "## Title" line, some Turtle, and a line
/// "=> SEVERITY FOCUS COMPONENT words of the English message" for each result, such as "=> violation :a minCount Give a name".
/// "minCount+class" stands for two results, and "[]" for a blank node. Turtle before the first title is part of every case.
/// The hub's prefixes are declared, and ":" is the case's own.
/// </summary>
internal sealed partial record ShapeCase(string Shapes, string Title, string Turtle, IReadOnlyList<ExpectedResult> Expected)
{
    public static IReadOnlyList<ShapeCase> All { get; } =
    [
        .. Directory.GetFiles(Path.Combine(TestData.Checkout, "tests/OntologyHub.Ontologies.Tests/Shapes/Cases"), "*.cases")
            .Order(StringComparer.Ordinal)
            .SelectMany(Read),
    ];

    private static IEnumerable<ShapeCase> Read(string path)
    {
        var parts = ("\n" + File.ReadAllText(path).ReplaceLineEndings("\n")).Split("\n## ");
        foreach (var lines in parts.Skip(1).Select(part => part.Split('\n')))
        {
            var isResult = lines.Skip(1).ToLookup(line => line.StartsWith("=>", StringComparison.Ordinal));
            yield return new ShapeCase(
                Path.GetFileNameWithoutExtension(path),
                lines[0],
                string.Join('\n', isResult[false].Prepend(parts[0])),
                [.. isResult[true].SelectMany(line => ReadResults(line, path))]);
        }
    }

    private static IEnumerable<ExpectedResult> ReadResults(string line, string path) =>
        ResultLine().Match(line) is { Success: true, Groups: var parts }
            ? parts["components"].Value.Split('+').Select(component =>
                new ExpectedResult(parts["severity"].Value, parts["focus"].Value, component, parts["words"].Value))
            : throw new FormatException($"{path}: \"{line}\" is not \"=> SEVERITY FOCUS COMPONENT words of the message\".");

    [GeneratedRegex(@"^=> (?<severity>violation|warning|info) (?<focus>\S+) (?<components>\S+) (?<words>.+)$", default, 1000)]
    private static partial Regex ResultLine();
}
