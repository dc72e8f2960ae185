namespace OntologyHub.Rdf;

/// <summary>One document being read: its text, its options and the sink for its quads.</summary>
internal sealed class RdfDocument(Utf8Source source, IQuadSink sink, RdfReadOptions options, CancellationToken cancellation)
{
    private const int MostWarnings = 50;

    private readonly byte[] _defaultGraph = Utf8Term.From(options.Graph).Bytes.ToArray();
    private readonly HashSet<string> _warnings = [];
    private readonly TermBuffer[] _terms = [new(), new(), new(), new()];
    private bool _hasUsedBase;

    public static string TooDeep { get; } = $"The nesting is deeper than {RdfReader.MaxDepth} levels, which is the limit.";

    public Utf8Source Source { get; } = source;

    public RdfReadOptions Options { get; } = options;

    public CancellationToken Cancellation { get; } = cancellation;

    public BlankNodeScope BlankNodes { get; } = options.BlankNodes ?? BlankNodeScope.Fresh();

    public void Add(Utf8Term subject, Utf8Term predicate, Utf8Term @object, Utf8Term graph) =>
        sink.Add(subject, predicate, @object, graph.IsNone ? new Utf8Term(_defaultGraph) : graph);

    public void Add(Term subject, Term predicate, Term @object, Term? graph = null) =>
        Add(_terms[0].Set(subject), _terms[1].Set(predicate), _terms[2].Set(@object), _terms[3].Set(graph));

    /// <summary>Links the members into an RDF collection as they come, and returns its head.</summary>
    public Term AddCollection(IEnumerable<Term> members, Term? graph)
    {
        Term head = RdfNs.Nil;
        Term? last = null;
        foreach (var member in members)
        {
            var cell = BlankNodes.Next();
            if (last is null)
            {
                head = cell;
            }
            else
            {
                Add(last, RdfNs.Rest, cell, graph);
            }

            Add(cell, RdfNs.First, member, graph);
            last = cell;
        }

        if (last is not null)
        {
            Add(last, RdfNs.Rest, RdfNs.Nil, graph);
        }

        return head;
    }

    /// <summary>Whether a base is the caller's, and its first use is still to be reported.</summary>
    public bool WatchesBase(string? baseIri) =>
        // By reference, because a base that the document declares may have the same text.
        !_hasUsedBase && Options.OnBaseIriUsed is not null && baseIri is not null && ReferenceEquals(baseIri, Options.BaseIri);

    public void ReportBaseUsed()
    {
        _hasUsedBase = true;
        Options.OnBaseIriUsed?.Invoke();
    }

    public string Resolve(string? baseIri, string reference)
    {
        if (WatchesBase(baseIri) && !IriReference.IsAbsolute(reference))
        {
            ReportBaseUsed();
        }

        return baseIri is null ? reference : IriReference.Resolve(baseIri, reference);
    }

    /// <summary>Reports each different warning once, up to a limit.</summary>
    public void Warn(string warning)
    {
        if (_warnings.Count <= MostWarnings && _warnings.Add(warning))
        {
            var text = _warnings.Count > MostWarnings ? "There are more warnings, which are not shown." : warning;
            Options.OnWarning?.Invoke($"{Options.Name}: {text}");
        }
    }
}
