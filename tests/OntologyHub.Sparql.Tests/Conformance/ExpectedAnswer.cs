using System.Globalization;
using OntologyHub.Sparql.Results;
using OntologyHub.Sparql.Tests.Harness;

namespace OntologyHub.Sparql.Tests.Conformance;

/// <summary>Reads the result file of a W3C test.</summary>
internal static class ExpectedAnswer
{
    private const string Rs = "http://www.w3.org/2001/sw/DataAccess/tests/result-set#";

    /// <summary>The format of a result file, or null where it is RDF.</summary>
    public static ResultFormat? FormatOf(Term file) => Path.GetExtension(Manifest.PathOf(file)) switch
    {
        ".srx" => ResultFormat.Xml,
        ".srj" => ResultFormat.Json,
        var extension => ResultFormat.FromName(extension[1..]),
    };

    public static Answer Read(Term file, QueryForm form)
    {
        if (FormatOf(file) is { } format)
        {
            return new Answer(TableReader.Parse(File.ReadAllBytes(Manifest.PathOf(file)), format));
        }

        var triples = W3cTest.Read(file);
        return form is QueryForm.Select or QueryForm.Ask
            ? new Answer(FromVocabulary(triples))
            : new Answer(null, [.. triples.Distinct()]);
    }

    /// <summary>Reads a table that is described in the RDF vocabulary of the first test suite.</summary>
    private static ResultTable FromVocabulary(QuadList triples)
    {
        var set = triples.Single(triple => triple.Object == new Iri(Rs + "ResultSet")).Subject;
        var variables = Texts(set, "resultVariable").ToList();
        var rows = Values(set, "solution")
            .OrderBy(solution => int.Parse(Texts(solution, "index").FirstOrDefault("0"), CultureInfo.InvariantCulture))
            .Select(solution => Values(solution, "binding")
                .ToDictionary(binding => Texts(binding, "variable").Single(), binding => Values(binding, "value").Single()))
            .Select(bindings => variables.Select(bindings.GetValueOrDefault).ToArray());
        return new ResultTable(
            variables, [.. rows], Texts(set, "boolean").Select(text => (bool?)bool.Parse(text)).SingleOrDefault());

        IEnumerable<Term> Values(Term subject, string name) =>
            triples.Where(triple => triple.Subject == subject && triple.Predicate == new Iri(Rs + name))
                .Select(triple => triple.Object);

        IEnumerable<string> Texts(Term subject, string name) => Values(subject, name).Select(term => ((Literal)term).Lexical);
    }
}
