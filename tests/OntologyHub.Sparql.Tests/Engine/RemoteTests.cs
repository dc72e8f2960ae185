using System.Text;
using static OntologyHub.Sparql.Tests.Engine.EngineFixture;

namespace OntologyHub.Sparql.Tests.Engine;

public sealed class RemoteTests : IDisposable
{
    private readonly EngineFixture _local =
        new(Repeat(450, i => $":n{i} :size {i} .") + " [] :size -1 . :q :says 'a \"b\" \\\\ } #\\n' .");
    private readonly EngineFixture _remote =
        new(Repeat(2000, i => $":n{i} :name 'name {i}' .") + " :r :hears 'a \"b\" \\\\ } #\\n' .");
    private readonly LoopbackServer _server;
    private readonly SparqlOptions _allowed;

    public RemoteTests()
    {
        _server = new LoopbackServer(Answer);
        _allowed = new SparqlOptions { Remote = new RemoteAccess([_server.Address]) };
    }

    public void Dispose()
    {
        _server.Dispose();
        _local.Dispose();
        _remote.Dispose();
    }

    [Fact]
    public void A_service_is_sent_the_values_that_it_joins_on()
    {
        var names =
            _local.Select($"SELECT ?name {{ ?n :size ?size SERVICE <{_server.Address}sparql> {{ ?n :name ?name }} }}", _allowed);

        Assert.Equal(Enumerable.Range(0, 450).Select(i => $"name {i}").ToHashSet(), names.ToHashSet());
        Assert.Equal(450, names.Count);
        Assert.All(
            _server.Requests, request => Assert.Contains("VALUES (?n)", request.Parameter("query"), StringComparison.Ordinal));
    }

    [Fact]
    public void A_value_that_is_sent_stays_text() => Assert.Equal(
        ["r"], _local.Select(
            $"SELECT ?who {{ :q :says ?text SERVICE <{_server.Address}sparql> {{ ?who :hears ?text }} }}", _allowed));

    [Fact]
    public void Nothing_is_reached_unless_it_is_allowed()
    {
        var query = $"SELECT * {{ SERVICE <{_server.Address}sparql> {{ }} }}";
        Assert.True(Assert.Throws<RemoteAccessException>(() => _local.Select(query)).Refused);
        Assert.True(Assert.Throws<RemoteAccessException>(() => _local.Update($"LOAD <{_server.Address}good.ttl>")).Refused);
        Assert.Empty(_server.Requests);
    }

    [Fact]
    public void An_answer_that_is_not_a_result_is_an_error_unless_the_service_is_silent()
    {
        Assert.Throws<RemoteAccessException>(
            () => _local.Select($"SELECT * {{ SERVICE <{_server.Address}good.ttl> {{ }} }}", _allowed));
        Assert.Equal(
            ["3"], _local.Select(
                $"SELECT ?size {{ :n3 :size ?size SERVICE SILENT <{_server.Address}good.ttl> {{ }} }}", _allowed));
    }

    [Fact]
    public void Load_resolves_against_the_document_and_fills_the_graph()
    {
        _local.Update($"LOAD <{_server.Address}good.ttl> INTO GRAPH :g", _allowed);
        Assert.Equal([$"{_server.Address}a"], _local.Select("SELECT ?s { GRAPH :g { ?s ?p ?o } }"));
    }

    [Fact]
    public void Load_keeps_nothing_of_a_broken_document()
    {
        var error = Assert.Throws<SparqlException>(() => _local.Update($"LOAD <{_server.Address}broken.ttl>", _allowed));

        Assert.Contains("broken.ttl, line 2", error.Message, StringComparison.Ordinal);
        Assert.Equal(0, _local.Update($"LOAD SILENT <{_server.Address}broken.ttl>", _allowed).Added);
    }

    [Fact]
    public void Others_can_write_while_a_load_waits_for_its_document()
    {
        using var server =
            new LoopbackServer(_ => LoopbackResponse.Ok("text/turtle", $"<a> <b> {_local.Update("CLEAR ALL").Version} ."));
        _local.Update($"LOAD <{server.Address}>", new SparqlOptions { Remote = new RemoteAccess([server.Address]) });

        Assert.Equal(["2"], _local.Select("SELECT ?version { ?s ?p ?version }"));
    }

    private LoopbackResponse Answer(LoopbackRequest request)
    {
        if (request.Path.EndsWith(".ttl", StringComparison.Ordinal))
        {
            return LoopbackResponse.Ok("text/turtle", request.Path == "/good.ttl" ? "<a> <b> <c> ." : "<a> <b> <c> .\n<a> ?");
        }

        using var snapshot = _remote.Store.Read();
        using var result = (SelectResult)SparqlQuery.Parse(request.Parameter("query")!).Execute(snapshot);
        using var body = new MemoryStream();
        ResultFormat.Xml.Write(body, result.Solutions);
        return LoopbackResponse.Ok(ResultFormat.Xml.MediaType, Encoding.UTF8.GetString(body.ToArray()));
    }
}
