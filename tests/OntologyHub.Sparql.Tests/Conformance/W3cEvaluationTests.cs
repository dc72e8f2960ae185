using System.Text;
using OntologyHub.Sparql.Expressions;
using OntologyHub.Sparql.Results;
using OntologyHub.Sparql.Syntax;
using OntologyHub.Sparql.Tests.Harness;
using OntologyHub.Sparql.Tests.Plain;

namespace OntologyHub.Sparql.Tests.Conformance;

public sealed class W3cPlainEvaluationTests : W3cEvaluationTests
{
    private protected override ITestStore Open(StoreSettings settings) => new PlainStore(settings);
}

public sealed class W3cEngineEvaluationTests : W3cEvaluationTests
{
    private protected override ITestStore Open(StoreSettings settings) => new EngineStore(settings);
}

/// <summary>The W3C tests of queries, updates, result formats and federation, for any store.</summary>
public abstract class W3cEvaluationTests
{
    /// <summary>Tests whose result files respell numbers that come straight from their data.</summary>
    private static readonly string[] RespellTheirData =
        ["data-sparql11/cast/manifest#cast-decimal", "data-sparql11/csv-tsv-res/manifest#tsv03"];

    public static TheoryData<string> Queries => W3cTest.Names("QueryEvaluation", "CSVResultFormat");

    public static TheoryData<string> Updates => W3cTest.Names("UpdateEvaluation");

    [Theory]
    [MemberData(nameof(Queries))]
    public void Query_gives_the_expected_answer(string name)
    {
        var test = W3cTest.Get(name);
        using var federation = new Federation(test, Open);
        using var store = Open(federation.Settings);
        var file = test.Manifest.Object(test.Action, W3cTest.Qt + "query")!;
        var query = SparqlQuery.Parse(federation.Redirect(W3cTest.TextOf(file)), W3cTest.OptionsFor(file));
        Iri[] graphs =
        [
            .. test.Manifest.Objects(test.Action, W3cTest.Qt + "graphData").Cast<Iri>()
                .Union(query.Dataset?.DefaultGraphs ?? []).Union(query.Dataset?.NamedGraphs ?? []),
        ];
        var quads = test.Manifest.Objects(test.Action, W3cTest.Qt + "data").SelectMany(data => W3cTest.Read(data))
            .Concat(graphs.SelectMany(graph => W3cTest.Read(graph, graph)));
        store.Add(quads.Select(quad => quad with { Object = federation.Redirect(quad.Object)! }), graphs);

        var actual = store.Query(query);

        Assert.False(federation.ForbiddenServerWasReached);
        if (ExpectedAnswer.FormatOf(test.Result) == ResultFormat.Csv)
        {
            AssertSameCsv(W3cTest.TextOf(test.Result), actual.Table!);
        }
        else
        {
            AssertSameAnswer(
                test, query, Map(ExpectedAnswer.Read(test.Result, query.Form), (_, term) => federation.Redirect(term)), actual);
        }
    }

    [Theory]
    [MemberData(nameof(Updates))]
    public void Update_leaves_the_expected_quads(string name)
    {
        var test = W3cTest.Get(name);
        using var federation = new Federation(test, Open);
        using var store = Open(federation.Settings);
        var (quads, graphs) = ReadState(test.Manifest, test.Action);
        store.Add(quads, graphs);
        var file = test.Manifest.Object(test.Action, W3cTest.Ut + "request")!;

        store.Update(SparqlUpdate.Parse(federation.Redirect(W3cTest.TextOf(file)), W3cTest.OptionsFor(file)));

        Assert.False(federation.ForbiddenServerWasReached);
        Isomorphism.AssertIsomorphic(ReadState(test.Manifest, test.Result).Quads, store.Quads);
    }

    private protected abstract ITestStore Open(StoreSettings settings);

    private static (List<Quad> Quads, List<Iri> Graphs) ReadState(Manifest manifest, Term state)
    {
        var quads = manifest.Objects(state, W3cTest.Ut + "data").SelectMany(file => W3cTest.Read(file)).ToList();
        List<Iri> graphs = [];
        foreach (var node in manifest.Objects(state, W3cTest.Ut + "graphData"))
        {
            graphs.Add(new Iri(manifest.Text(node, "http://www.w3.org/2000/01/rdf-schema#label")!));
            quads.AddRange(W3cTest.Read(manifest.Object(node, W3cTest.Ut + "graph")!, graphs[^1]));
        }

        return (quads, graphs);
    }

    private static void AssertSameAnswer(W3cTest test, SparqlQuery query, Answer expected, Answer actual)
    {
        // The answer passes through the format of the expected file, so that these tests check the writers too.
        if (ExpectedAnswer.FormatOf(test.Result) is { } format)
        {
            actual = new Answer(TableReader.RoundTrip(actual.Table!, format));
        }

        // REDUCED may keep any number of the repeats.
        if (test.Manifest.Text(test.Entry, Manifest.Mf + "resultCardinality") == Manifest.Mf + "LaxCardinality")
        {
            (expected, actual) = (WithoutRepeats(expected.Table!), WithoutRepeats(actual.Table!));
        }

        var computed = query.Body.Bindings.Concat(query.Body.Where.Elements.OfType<BindPattern>())
            .Select(bind => bind.Variable.Name).ToList();
        var difference = AnswerComparison.Difference(query, Map(expected, Normalise), Map(actual, Normalise));
        Assert.True(difference is null, difference);

        Term? Normalise(string column, Term? term) =>
            computed.Contains(column) || RespellTheirData.Contains(test.Name) ? Canonical(term) : term;
    }

    /// <summary>How a computed number or language tag is spelled is not specified, and the result files vary.</summary>
    private static Term? Canonical(Term? term) => term switch
    {
        Literal { Language: { } language } text => new Literal(text.Lexical, language.ToLowerInvariant()),
        Literal literal when Value.FromTerm(literal) is { IsNumeric: true } number =>
            new Literal(((Literal)PlainExpressions.ToTerm(Arithmetic.Plus(number))!).Lexical, literal.Datatype),
        _ => term,
    };

    private static void AssertSameCsv(string expected, ResultTable table)
    {
        // The result files have one blank node, called _:a, and their line ends depend on the checkout.
        var relabelled = Map(new Answer(table), (_, term) => term is BlankNode ? new BlankNode("a") : term).Table!;
        Assert.Equal(
            expected.ReplaceLineEndings("\r\n"), Encoding.UTF8.GetString(TableReader.Write(relabelled, ResultFormat.Csv)));
    }

    private static Answer WithoutRepeats(ResultTable table) =>
        new(table with { Rows = [.. table.Rows.DistinctBy(row => string.Join<Term?>('\t', row))] });

    private static Answer Map(Answer answer, Func<string, Term?, Term?> change) => answer.Table is { } table
        ? new Answer(table with { Rows = table.Rows.ConvertAll(row => table.Variables.Zip(row, change).ToArray()) })
        : answer;
}
