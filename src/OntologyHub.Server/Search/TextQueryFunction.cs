using System.Globalization;
using OntologyHub.Text;
using OntologyHub.Text.Syntax;
using OntologyHub.Vocabularies.Search;

namespace OntologyHub.Server.Search;

/// <summary>Jena's <c>(?subject ?score ?literal ?graph ?property) text:query (…)</c>.</summary>
internal static class TextQueryFunction
{
    public const string Name = Ns.Text + "query";

    private const int LiteralPlace = 2, GraphPlace = 3, MostResults = 5;

    public static IEnumerable<PropertySolution> Evaluate(TextIndex index, PropertyCall call)
    {
        if (call.Results.Count > MostResults || call.Results.Skip(1).Any(result => result is not null))
        {
            throw new SparqlException(
                "text:query: on its left may stand (?subject ?score ?literal ?graph ?property) or the start of that list. "
                + "All but the subject must be variables.");
        }

        var arguments = Explaining(() => TextQueryArguments.Parse(call.Arguments));
        var syntax = Explaining(() => QueryParser.Parse(arguments.Query));
        using var view = index.Open(call.Snapshot, arguments.Properties, call.Cancellation);
        var query = Compile(index, view, syntax, arguments, call);
        var scope = new TextScope
        {
            Graphs = call.Graphs,
            Properties = arguments.Properties,
            Languages = arguments.Language is null ? [] : [arguments.Language],
            Subjects = call.Results[0] is { } subject ? new SubjectSet([subject]) : null,
        };
        foreach (var (quad, score) in Limited(view.Scored(query.Query, scope), arguments.Limit, call))
        {
            var text = (Literal)quad.Object;
            var shown = arguments.Highlighter is { } highlighter && call.Results.Count > LiteralPlace
                ? WithText(text, highlighter.Apply(text.Lexical, query.Mark(text)))
                : text;
            var number = new Literal(score.ToString("R", CultureInfo.InvariantCulture), Xsd.Float);
            Term?[] values = [quad.Subject, number, shown, quad.Graph, quad.Predicate];
            yield return new PropertySolution(values[..call.Results.Count], quad.Graph);
        }
    }

    private static CompiledQuery Compile(
        TextIndex index, TextView view, QueryNode syntax, TextQueryArguments arguments, PropertyCall call)
    {
        using var vocabularies =
            arguments.Expansion == Expansion.None ? null : index.OpenVocabularies(call.Snapshot, call.Cancellation);
        var expander = vocabularies is null ? null : new QueryExpander(vocabularies, new(call.Snapshot), arguments.Expansion);
        return Explaining(() => new CompiledQuery(syntax, view.Queries, Expand, call.Cancellation));

        IEnumerable<Literal> Expand(string text) => expander?.Expand(text).Select(added => added.Term.Text).Distinct() ?? [];
    }

    private static IEnumerable<(Quad Quad, float Score)> Limited(
        IEnumerable<(Quad Quad, float Score)> hits, int limit, PropertyCall call)
    {
        if (call.IsInEachGraph)
        {
            Dictionary<Term, int> taken = [];
            return hits.Where(hit => (taken[hit.Quad.Graph!] = taken.GetValueOrDefault(hit.Quad.Graph!) + 1) <= limit);
        }

        // The merge of several graphs has each triple once.
        return (call.Results.Count > GraphPlace ? hits : hits.DistinctBy(hit => hit.Quad with { Graph = null })).Take(limit);
    }

    private static Literal WithText(Literal original, string text) =>
        original.Language is { } language ? new Literal(text, language) : new Literal(text);

    private static T Explaining<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is FormatException or VocabularyException)
        {
            throw new SparqlException($"text:query: {error.Message}", error);
        }
    }
}
