using System.Text;
using OntologyHub.Sparql.Execution;
using OntologyHub.Sparql.Results;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Operators;

/// <summary>Joins the input with what another endpoint answers.</summary>
/// <param name="binds">The variables of the remote pattern.</param>
/// <param name="keys">Those whose values are sent along, so that the endpoint need not return its whole relation.</param>
internal sealed class ServiceStep(ServicePattern service, Variable[] binds, Variable[] keys) : Step
{
    private const int KeysPerRequest = 200;
    private const string Accept = "application/sparql-results+json, application/sparql-results+xml;q=0.9";

    public override IEnumerable<Variable> Reads => service.Endpoint is Variable endpoint ? binds.Union([endpoint]) : binds;

    public override string Describe() =>
        $"Service {service.Endpoint}{(keys.Length > 0 ? $", sending {string.Join(' ', keys.AsEnumerable())}" : "")}";

    public override Operator Open(Run run, Operator input, Demand demand)
    {
        var client = new Client(run, input.Output, service, [.. Reads], keys);
        return new TableJoinOperator(run, input, demand.Among([.. input.Output.Variables, .. binds]), client.Fetch);
    }

    private sealed class Client(Run run, Batch batch, ServicePattern service, Variable[] variables, Variable[] keys)
    {
        private readonly Dictionary<int, List<int[]>> _wholeAnswers = [];
        private readonly int _endpointColumn = service.Endpoint is Variable variable ? Array.IndexOf(variables, variable) : -1;
        private SolutionTable? _table;

        /// <summary>The remote solutions that the current batch may join with.</summary>
        public SolutionTable Fetch()
        {
            if (_table is not null && keys.Length == 0 && _endpointColumn < 0)
            {
                return _table;
            }

            _table = new SolutionTable(run, variables);
            foreach (var rows in Enumerable.Range(0, batch.Count).GroupBy(EndpointOf))
            {
                foreach (var solution in keys.Length == 0 ? AskWhole(rows.Key) : AskForKeys(rows.Key, rows))
                {
                    if (_endpointColumn >= 0 && solution[_endpointColumn] == 0)
                    {
                        solution[_endpointColumn] = rows.Key;
                    }

                    if (_endpointColumn < 0 || solution[_endpointColumn] == rows.Key)
                    {
                        _table.Append(solution);
                    }
                }
            }

            return _table;
        }

        private int EndpointOf(int row) => service.Endpoint is Constant constant
            ? run.Terms.IdOf(constant.Term)
            : batch.Column(batch.IndexOf((Variable)service.Endpoint))[row];

        private List<int[]> AskWhole(int endpoint) => _wholeAnswers.TryGetValue(endpoint, out var known)
            ? known
            : _wholeAnswers[endpoint] = Ask(endpoint, service.Text) ?? [new int[variables.Length]];

        private IEnumerable<int[]> AskForKeys(int endpoint, IEnumerable<int> rows)
        {
            var columns = batch.IndexesOf(keys);
            var tuples = rows.Select(row => columns.Select(column => run.Terms.TermOf(batch.Columns[column][row])).ToArray())

                // Our blank nodes mean nothing to another store.
                .Where(tuple => !tuple.OfType<BlankNode>().Any())
                .Select(tuple => $"({string.Join(' ', tuple.AsEnumerable())})").Distinct();
            foreach (var some in tuples.Chunk(KeysPerRequest))
            {
                var values = new StringBuilder().AppendJoin(' ', keys.AsEnumerable()).Append(") {\n").AppendJoin('\n', some);
                foreach (var solution in Ask(endpoint, $"{{ VALUES ({values}\n}}\n{service.Text}\n}}")!)
                {
                    yield return solution;
                }
            }
        }

        /// <summary>Null when the endpoint failed and the pattern is SILENT.</summary>
        private List<int[]>? Ask(int endpoint, string group)
        {
            try
            {
                return run.Terms.TermOf(endpoint) is Iri iri
                    ? Request(iri.Value, $"{service.Prologue}\nSELECT * WHERE {group}")
                    : throw new SparqlException($"SERVICE {service.Endpoint} has no IRI to go to. Bind the variable before it.");
            }
            catch (Exception error) when (service.Silent
                && error is RemoteAccessException or SyntaxException or SparqlException and not SparqlLimitException)
            {
                return null;
            }
            catch (SyntaxException error)
            {
                throw new RemoteAccessException($"SERVICE got an answer that cannot be read. {error.Message}", inner: error);
            }
        }

        private List<int[]> Request(string endpoint, string query)
        {
            using var answer = run.Query.Options.Remote.PostForm(endpoint, [new("query", query)], Accept, run.Query.Limits.Token);
            using var reading = run.Child();
            var format = ResultFormat.FromMediaType(answer.MediaType) ?? ResultFormat.Json;
            var table = ResultReader.Read(answer.Content, format, endpoint, reading.Charge);
            var names = table.Variables.ToList();
            int[] columns = [.. variables.Select(variable => names.IndexOf(variable.Name))];
            var nodes = BlankNodeScope.Fresh();
            run.Charge(table.Rows.Count * (32L + (4 * columns.Length)));
            return [.. table.Rows.Select(row => columns.Select(column => column < 0 ? 0 : IdOf(row[column], nodes)).ToArray())];
        }

        private int IdOf(Term? term, BlankNodeScope nodes) =>
            run.Terms.IdOf(term is BlankNode node ? nodes.Labelled(node.Label) : term);
    }
}
