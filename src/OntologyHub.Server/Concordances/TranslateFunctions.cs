using System.Globalization;
using OntologyHub.Vocabularies.Correspondences;
using OntologyHub.Vocabularies.Correspondences.Deriving;

namespace OntologyHub.Server.Concordances;

/// <summary>
/// Translation in SPARQL. The arguments are a concept and a scheme, or a code and two schemes, and then perhaps the place of
/// the answer, from 1. Null is an evaluation error.
/// </summary>
internal sealed class TranslateFunctions(string baseIri)
{
    public Term? Target(Snapshot snapshot, IReadOnlyList<Term> arguments) => Answer(snapshot, arguments, (_, way) => way.Target);

    public Term? Type(Snapshot snapshot, IReadOnlyList<Term> arguments) =>
        Answer(snapshot, arguments, (_, way) => way.Type.Property());

    public Term? Path(Snapshot snapshot, IReadOnlyList<Term> arguments) =>
        Answer(snapshot, arguments, (graph, way) => new Literal(graph.Spell(way)));

    private Term? Answer(Snapshot snapshot, IReadOnlyList<Term> arguments, Func<MatchGraph, Derivation, Term> part)
    {
        var (translator, needed) =
            (new Translator(snapshot, baseIri, CancellationToken.None), arguments is [Literal, ..] ? 3 : 2);
        var place = arguments.Count == needed ? 1
            : arguments.Count == needed + 1 && arguments[^1] is Literal given
                && int.TryParse(given.Lexical, CultureInfo.InvariantCulture, out var number) ? number
            : 0;
        try
        {
            var ways = place < 1 ? []
                : arguments[0] is Literal code ? translator.Translate(IdOf(arguments[1]), code.Lexical, IdOf(arguments[2])).Ways
                : translator.Translate(arguments[0], Scheme.Named(baseIri, IdOf(arguments[1])));
            return ways.ElementAtOrDefault(place - 1) is { } way ? part(translator.Graph, way) : null;
        }
        catch (VocabularyException)
        {
            return null;
        }
    }

    /// <summary>A scheme goes by its id or by its IRI.</summary>
    private string IdOf(Term scheme) =>
        (scheme as Literal)?.Lexical ?? Rubric.IdOf(scheme).Replace(baseIri + "id/", "", StringComparison.Ordinal);
}
