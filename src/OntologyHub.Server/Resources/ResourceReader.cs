using OntologyHub.Server.Dumps;
using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Resources;

/// <summary>Gathers the page of one resource, within bounds that hold for any data.</summary>
internal sealed class ResourceReader(Hub hub, Snapshot snapshot, Labels labels, Iri resource, CancellationToken cancellation)
{
    private const int PageSize = 100;
    private const int MostSorted = 2000;
    private const int MostHashTerms = 10_000;
    private const int DeepestNode = 6;
    private const int MostInlineValues = 2000;
    private const string OutgoingQuery = "SELECT ?p (COUNT(*) AS ?n) { it: ?p ?o } GROUP BY ?p";
    private const string IncomingQuery = "SELECT ?p (COUNT(*) AS ?n) { ?s ?p it: } GROUP BY ?p";

    /// <summary>What a reader looks for first. Other properties follow by name.</summary>
    private static readonly List<string> Leading =
    [
        RdfNs.Type.Value, Ns.Skos + "prefLabel", Ns.Rdfs + "label", Ns.DcTerms + "title", Ns.Skos + "altLabel",
        Ns.Skos + "notation", Ns.Skos + "definition", Ns.Rdfs + "comment", Ns.Skos + "scopeNote", Ns.Rdfs + "subClassOf",
        Ns.Skos + "broader", Ns.Skos + "narrower", Ns.Skos + "related",
    ];

    private readonly HashSet<Term> _openNodes = [];
    private int _inlineValues;

    private TextView More => new(labels.Words["… (the RDF has the rest)"]);

    public ResourceView Read(ValuePage? only) => new(resource, labels.Link(resource), labels.Links)
    {
        Languages = [.. labels.All(resource)
            .Select(label => label.Language?.ToLowerInvariant()).OfType<string>().Distinct().Order(StringComparer.Ordinal)],
        Outgoing = Properties(isInverse: false, only),
        Incoming = Properties(isInverse: true, only),
        HashTerms = only is null ? HashTerms() : [],
        IsPartial = only is not null,
        Graph = snapshot.FindGraph(resource) is { } graph ? (graph.Count, DumpNames.Of(resource, hub.BaseIri)) : null,
    };

    /// <summary>A few values of each property that a page does not show in its own way.</summary>
    public List<PropertyView> Excerpt(bool isInverse, int size, Func<Iri, bool> isShownElsewhere) => InOrder(
        from count in Tally.Count(snapshot, isInverse ? IncomingQuery : OutgoingQuery, resource, cancellation)
        where !isShownElsewhere(count.Key)
        let page = new ValuePage(count.Key, isInverse, 0)
        select new PropertyView(Name(count.Key), Show(ValuesOf(page).Take(size)), count.Value)
        {
            All = count.Value > size ? page.Address(labels.Links, resource) : null,
        });

    private List<PropertyView> InOrder(IEnumerable<PropertyView> properties) =>
    [
        .. properties
            .OrderBy(view => Leading.IndexOf(view.Property.Iri) is >= 0 and var place ? place : Leading.Count)
            .ThenBy(view => view.Property.Text, labels.Alphabet),
    ];

    private List<PropertyView> Properties(bool isInverse, ValuePage? only) => InOrder(
        Tally.Count(snapshot, isInverse ? IncomingQuery : OutgoingQuery, resource, cancellation)
            .Where(count => only is null || (only.Property == count.Key && only.IsInverse == isInverse))
            .Select(count => Values(only ?? new ValuePage(count.Key, isInverse, 0), count.Value)));

    private PropertyView Values(ValuePage page, long total)
    {
        if (page.Offset >= total)
        {
            throw ProblemException.NotFound($"The offset is past the last of {total} values.");
        }

        var values = ValuesOf(page);
        string At(int offset) => (page with { Offset = Math.Max(0, offset) }).Address(labels.Links, resource);
        var shown = total <= MostSorted
            ? Sorted(values).Skip(page.Offset).Take(PageSize)
            : Sorted(values.Skip(page.Offset).Take(PageSize));
        return new PropertyView(Name(page.Property), [.. shown.Select(Show)], total)
        {
            Offset = page.Offset,
            Previous = page.Offset > 0 ? At(page.Offset - PageSize) : null,
            Next = total - page.Offset > PageSize ? At(page.Offset + PageSize) : null,
        };
    }

    private IEnumerable<Term> ValuesOf(ValuePage page) =>
        page.IsInverse ? snapshot.Subjects(page.Property, resource) : snapshot.Objects(resource, page.Property);

    private LinkView Name(Term property) => labels.Property((Iri)property);

    private List<TermView> HashTerms()
    {
        var terms = Description.HashTerms(resource, snapshot).Take(MostHashTerms + 1).ToList();
        var views = Show(terms.Take(MostHashTerms));
        return terms.Count > MostHashTerms ? [.. views, More] : views;
    }

    private List<TermView> Show(IEnumerable<Term> values) => [.. Sorted(values).Select(Show)];

    /// <summary>Blank nodes come last and stay unopened, so that only those that are shown count against the bounds.</summary>
    private IEnumerable<Term> Sorted(IEnumerable<Term> values)
    {
        var items = values.Select(value => (Value: value, View: value is BlankNode ? null : Show(value)))
            .OrderBy(item => item.View is TextView text ? labels.Rank(text.Language) : 0)
            .ThenBy(item => (item.View as TextView)?.Language, StringComparer.Ordinal)
            .ThenBy(item => item.View?.Text, labels.Alphabet)
            .ToList();
        return labels.InNotationOrder(items, item => item.View).OrderBy(item => item.View is null).Select(item => item.Value);
    }

    private TermView Show(Term value)
    {
        cancellation.ThrowIfCancellationRequested();
        if (value is not BlankNode)
        {
            return labels.Show(value);
        }

        if (_openNodes.Count >= DeepestNode || _inlineValues >= MostInlineValues || !_openNodes.Add(value))
        {
            return More;
        }

        var view = IsCell(value, out _, out _) ? ShowList(value) : ShowNode(value);
        _openNodes.Remove(value);
        return view;
    }

    private TermView ShowNode(Term node)
    {
        var triples = snapshot.Match(node, null, null).Take(PageSize + 1).ToList();
        _inlineValues += triples.Count;
        if (triples.Count == 0)
        {
            return new TextView(labels.Words["(a blank node)"]);
        }

        var properties = InOrder(triples.Take(PageSize).GroupBy(triple => triple.Predicate, triple => triple.Object)
            .Select(values => new PropertyView(Name(values.Key), Show(values), values.Count())));
        if (triples.Count > PageSize)
        {
            properties[^1] = properties[^1] with { Values = [.. properties[^1].Values, More] };
        }

        return new NodeView(properties);
    }

    private ListView ShowList(Term head)
    {
        var members = new List<TermView>();
        var cell = head;
        while (members.Count < PageSize && IsCell(cell, out var first, out var rest))
        {
            _inlineValues++;
            members.Add(Show(first));
            cell = rest;
        }

        return new ListView(cell == RdfNs.Nil ? members : [.. members, More]);
    }

    /// <summary>Whether a node is a cell of a list and nothing else, so that showing it as one hides nothing.</summary>
    private bool IsCell(Term node, out Term first, out Term rest)
    {
        var triples = snapshot.Match(node, null, null).Take(3).ToList();
        first = triples.Find(triple => triple.Predicate == RdfNs.First).Object;
        rest = triples.Find(triple => triple.Predicate == RdfNs.Rest).Object;
        return triples.Count == 2 && first is not null && rest is not null;
    }
}
