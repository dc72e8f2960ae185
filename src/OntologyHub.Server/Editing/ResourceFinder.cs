using OntologyHub.Text;
using OntologyHub.Text.Syntax;
using OntologyHub.Vocabularies.Namespaces;

namespace OntologyHub.Server.Editing;

/// <summary>Finds the resources of a class or a scheme by their names, for the pickers of generated forms.</summary>
internal sealed class ResourceFinder(Hub hub, Snapshot snapshot, PickerRange range, CancellationToken cancellation)
{
    private const int MostWords = 12;
    private const int MostHits = 20_000;

    private static readonly Iri[] Names =
        [Skos.PrefLabel, new(Ns.Rdfs + "label"), new(Ns.DcTerms + "title"), new(Ns.Foaf + "name"), new(Ns.Schema + "name")];

    private readonly HashSet<Term> _classes = range.ClassesAndBelow(snapshot);

    /// <summary>Those with that code, then those with a name that has all the words. The last word may be unfinished.</summary>
    public List<(Iri Resource, string Text)> Search(string text, int limit) => Search(text, limit, _ => true);

    /// <summary>What a typed text stands for: a prefixed name, a code, a whole name or an IRI. It may fit several.</summary>
    public List<Iri> Resolve(string text)
    {
        var full = text.Split(':', 2) is [var prefix, var local] && hub.Prefixes(snapshot).TryGetValue(prefix, out var start)
            ? start + local
            : text;
        return IriReference.IsValid(full)
            ? [new Iri(full)]
            : Search(text, limit: 2, name => name.Equals(text, StringComparison.OrdinalIgnoreCase))
                .ConvertAll(hit => hit.Resource);
    }

    private List<(Iri Resource, string Text)> Search(string text, int limit, Func<string, bool> fits)
    {
        var words = string.Concat(text.Select(sign => char.IsLetterOrDigit(sign) ? char.ToLowerInvariant(sign) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(MostWords).ToList();
        if (words.Count == 0)
        {
            return [];
        }

        using var view = hub.Texts.Open(snapshot, Names, cancellation);
        var syntax =
            QueryParser.Parse($"{string.Concat(words[..^1].Select(word => word + " AND "))}({words[^1]} OR {words[^1]}*)");
        var query = new CompiledQuery(syntax, view.Queries, _ => [], cancellation);
        return
        [
            .. snapshot.Match(null, Skos.Notation, new Literal(text.Trim()))
                .Concat(view.Ranked(query.Query, new TextScope { Properties = Names }).Take(MostHits))
                .Where(quad => quad.Subject is Iri && fits(((Literal)quad.Object).Lexical) && IsInRange(quad.Subject))
                .DistinctBy(quad => quad.Subject)
                .Take(limit)
                .Select(quad => ((Iri)quad.Subject, ((Literal)quad.Object).Lexical)),
        ];
    }

    private bool IsInRange(Term resource) => range.IsInScheme(snapshot, resource)
        && (_classes.Count == 0 || snapshot.Objects(resource, RdfNs.Type).Any(_classes.Contains));
}
