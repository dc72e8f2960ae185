using OntologyHub.Store.Index;
using OntologyHub.Text;
using OntologyHub.Text.Queries;

namespace OntologyHub.Vocabularies.Search;

/// <summary>
/// Finds concepts by their codes, labels and notes. It tries readings of the text from the closest to the loosest, and stops as
/// soon as it has enough.
/// </summary>
internal sealed class ConceptSearch
{
    private const int LongestText = 500;

    private readonly TextView _view;
    private readonly TextOwners _owners;
    private readonly TextScope _scope;
    private readonly TypedText _typed;
    private readonly SearchRequest _request;

    private ConceptSearch(TextView view, Snapshot snapshot, TextScope scope, SearchRequest request) =>
        (_view, _owners, _scope, _typed, _request) =
            (view, new TextOwners(snapshot), scope, new TypedText(request.Text, view.Queries), request);

    private TextScope Names => _scope with { NamesOnly = true };

    private TextScope Notes => _scope with { Properties = Skos.NoteProperties };

    public static SearchResult Run(
        TextIndex index, Snapshot snapshot, string baseIri, SearchRequest request, CancellationToken cancellation)
    {
        Check(request);
        var scope = ScopeOf(snapshot, baseIri, request, cancellation);
        using var view = index.OpenVocabularies(snapshot, cancellation);
        var search = new ConceptSearch(view, snapshot, scope, request);
        var added = new QueryExpander(view, search._owners, request.Expansion).Expand(request.Text);
        var found = search.Find(added).Take(request.Limit + 1).ToList();
        if (found.Count == 0 && request.Text.Trim().Split(' ', 2) is [var code, var name] && code.Any(char.IsAsciiDigit))
        {
            // A code and its name, as results are printed and pasted back.
            IEnumerable<(MatchKind Kind, ConceptText Text)> Find(string text) =>
                new ConceptSearch(view, snapshot, scope, request with { Text = text }).Find([]);
            var coded = Find(code).TakeWhile(hit => hit.Kind == MatchKind.Exact).Select(hit => hit.Text.Concept.Iri).ToHashSet();
            found = coded.Count == 0 ? [] : [.. Find(name).Where(hit => coded.Contains(hit.Text.Concept.Iri)).Take(coded.Count)];
        }

        var schemes = found.Select(hit => hit.Text.Source).Distinct().ToDictionary(source => source, SchemeOf);
        return new SearchResult(
            [.. found.Take(request.Limit).Select(hit => search.Describe(schemes[hit.Text.Source], hit.Kind, hit.Text))],
            More: found.Count > request.Limit,
            [.. added.DistinctBy(each => each.Term.Text).Select(each => AsAdded(each.Kind, each.Term.Text))]);

        string? SchemeOf(GraphConcepts source) =>
            Scheme.OfGraph(baseIri, source.Graph) is { } scheme && scheme.IsLoaded(snapshot) ? scheme.Id : null;

        static AddedTerm AsAdded(MatchKind kind, Literal term) => new(kind, term.Lexical, term.Language);
    }

    private static void Check(SearchRequest request)
    {
        var fault = request switch
        {
            { Text.Length: > LongestText } => $"The text to search for has over {LongestText} characters. Give a few words.",
            { Branch: not null, Scheme: null } => "A branch is part of a scheme. Name the scheme too.",
            { Language: { } tag } when tag.Length == 0 || !tag.All(sign => char.IsAsciiLetterOrDigit(sign) || sign == '-')
                || tag.Split('-')[0].Length is < 2 or > 3 => $"\"{tag}\" is not a language tag. Give one such as ru, kk or en.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new VocabularyException(fault);
        }
    }

    private static TextScope ScopeOf(Snapshot snapshot, string baseIri, SearchRequest request, CancellationToken cancellation)
    {
        var scope = new TextScope { Languages = request.Language is null ? [] : [request.Language, ""] };
        if (request.Scheme is null)
        {
            return scope;
        }

        var scheme = Scheme.Require(snapshot, baseIri, request.Scheme);
        var top = request.Branch is null ? null : new ConceptFinder(snapshot, scheme).Require(request.Branch);
        return scope with
        {
            Graphs = GraphFilter.QuadsOf(snapshot.State.FindGraphs([scheme.Graph]).Select(graph => graph.Id)),
            Subjects = top is null ? null : Branches.Of(snapshot, scheme, top.Iri, cancellation),
        };
    }

    /// <summary>The same order, but with some items put off to the end. It goes only as far as it is read.</summary>
    private static IEnumerable<T> PuttingOff<T>(IEnumerable<T> items, Func<T, bool> canWait)
    {
        List<T> later = [];
        foreach (var item in items)
        {
            if (canWait(item))
            {
                later.Add(item);
            }
            else
            {
                yield return item;
            }
        }

        foreach (var item in later)
        {
            yield return item;
        }
    }

    /// <summary>Each concept once, by its closest text.</summary>
    private IEnumerable<(MatchKind Kind, ConceptText Text)> Find(List<(MatchKind Kind, ConceptText Term)> added)
    {
        HashSet<(GraphConcepts, Term)> seen = [];
        foreach (var (kind, texts) in Readings().Concat(ReadingsOf(added)).Concat(Corrections(() => seen.Count == 0)))
        {
            var inOrder = PuttingOff(texts, text => text.Concept.IsExcluded);
            foreach (var text in inOrder.Where(text => seen.Add((text.Source, text.Concept.Iri))))
            {
                yield return (kind, text);
            }
        }
    }

    private IEnumerable<(MatchKind Kind, IEnumerable<ConceptText> Texts)> Readings()
    {
        yield return (MatchKind.Exact, Owned(_view.Ranked(_typed.SameCode(), _scope)));

        // C++ and C are one name to the index, and so are «все» and «всё».
        var sameNames = PuttingOff(
            _view.Ranked(_typed.SameName(), _scope),
            name => !((Literal)name.Object).Lexical.Equals(_request.Text.Trim(), StringComparison.OrdinalIgnoreCase));
        yield return (MatchKind.Exact, Owned(sameNames));
        yield return (MatchKind.Form, Owned(_view.Ranked(_typed.SameWords(), _scope)));
        yield return (MatchKind.Start, Owned(_view.Ranked(_typed.Begun(), _scope)));
        yield return (MatchKind.Words, Owned(_view.Ranked(_typed.WithWords(), Names)));
        yield return (MatchKind.Words, Owned(_view.Ranked(_typed.WithForms(), Names)));
        yield return (MatchKind.Words, Owned(_view.Ranked(_typed.WithStarts(), Names)));
        yield return (MatchKind.Words, Owned(_view.Ranked(_typed.WithForms(), Notes)));
    }

    /// <summary>Only while nothing is found. A word that is spelt rightly has neighbours too, which would be noise.</summary>
    private IEnumerable<(MatchKind Kind, IEnumerable<ConceptText> Texts)> Corrections(Func<bool> areNeeded)
    {
        using var queries = _typed.WithErrors().GetEnumerator();
        while (areNeeded() && queries.MoveNext())
        {
            yield return (MatchKind.Typo, Owned(_view.Ranked(queries.Current, Names)));
            yield return (MatchKind.Typo, Owned(_view.Ranked(queries.Current, Notes)));
        }
    }

    private IEnumerable<(MatchKind Kind, IEnumerable<ConceptText> Texts)> ReadingsOf(
        List<(MatchKind Kind, ConceptText Term)> added)
    {
        foreach (var terms in added.GroupBy(each => each.Kind, each => each.Term))
        {
            // Many rubrics are called «Общие вопросы», and a scheme knows which of its own are narrower.
            yield return (terms.Key, terms.SelectMany(term => Owned(_view.Ranked(Typed(term).SameName(), Names)).Where(name =>
                terms.Key != MatchKind.Narrower || name.Source != term.Source || name.Concept.Iri == term.Concept.Iri)));
            if (terms.Key != MatchKind.Narrower)
            {
                yield return (terms.Key, terms.DistinctBy(term => term.Text)
                    .SelectMany(term => Owned(_view.Ranked(Typed(term).WithPhrase(), Names))));
            }
        }

        TypedText Typed(ConceptText term) => new(term.Text.Lexical, _view.Queries);
    }

    /// <summary>A label of SKOS-XL may be shared with a concept outside the branch.</summary>
    private IEnumerable<ConceptText> Owned(IEnumerable<Quad> texts) =>
        texts.SelectMany(_owners.Of).Where(text => _scope.Subjects?.Contains(text.Concept.Iri) != false);

    private SearchHit Describe(string? scheme, MatchKind kind, ConceptText text)
    {
        List<string> languages = [.. _request.LabelLanguages, text.Text.Language ?? _request.Language ?? ""];
        return new SearchHit(
            scheme,
            Named(text.Concept),
            new MatchedText(kind, Skos.NameOf(text.Property), text.Text.Lexical, text.Text.Language),
            text.Concept.IsExcluded ? [.. ConceptFinder.Successors(text.Concept).Select(Named)] : []);

        FoundConcept Named(Concept concept)
        {
            var name = concept.Name(languages);
            return new FoundConcept(concept.Id, concept.Notation, name?.Lexical, name?.Language, concept.IsExcluded);
        }
    }
}
