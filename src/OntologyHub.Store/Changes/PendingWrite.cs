using OntologyHub.Store.Index;

namespace OntologyHub.Store.Changes;

/// <summary>Keeps generated statements in step with those that they follow from.</summary>
internal interface IConsequence
{
    /// <summary>Puts into <paramref name="changes"/> what must be added and removed because of a write.</summary>
    void Follow(PendingWrite write, Changeset changes);
}

/// <summary>A transaction's net changes so far. It is valid until the transaction's next step.</summary>
internal sealed class PendingWrite(Snapshot before, Snapshot after, Patch patch, IReadOnlySet<Term?> cleared, List<string> notes)
    : IDisposable
{
    public Snapshot Before => before;

    public Snapshot After => after;

    /// <summary>The added quads, in the ids of <see cref="After"/>.</summary>
    public ReadOnlySpan<IdQuad> AddedIds => patch[ChangeAction.AddQuads].Span;

    /// <summary>The removed quads, in the ids of <see cref="After"/>.</summary>
    public ReadOnlySpan<IdQuad> RemovedIds => patch[ChangeAction.RemoveQuads].Span;

    /// <summary>The added quads with a predicate and, unless it is null, an object.</summary>
    public IReadOnlyList<Quad> Added(Iri predicate, Term? @object = null) => Select(AddedIds, predicate, @object);

    /// <summary>The removed quads with a predicate and, unless it is null, an object.</summary>
    public IReadOnlyList<Quad> Removed(Iri predicate, Term? @object = null) => Select(RemovedIds, predicate, @object);

    /// <summary>The graphs that gained or lost a quad. Null is the unnamed graph.</summary>
    public IReadOnlySet<Term?> ChangedGraphs()
    {
        var ids = new HashSet<int>();
        foreach (var action in Enum.GetValues<ChangeAction>())
        {
            var last = -1;
            foreach (var quad in patch[action].Span)
            {
                if (quad.G != last)
                {
                    ids.Add(last = quad.G);
                }
            }
        }

        var terms = after.State.NewTermReader();
        return ids.Select(id => terms.Read(id).ToTermOrNull()).ToHashSet();
    }

    /// <summary>The subjects of the quads that one graph gained or lost.</summary>
    public IReadOnlyList<Term> ChangedSubjects(Term graph)
    {
        var terms = after.State.NewTermReader();
        var (wanted, ids) = (terms.Find(Utf8Term.From(graph)), new HashSet<int>());
        foreach (var action in (ReadOnlySpan<ChangeAction>)[ChangeAction.AddQuads, ChangeAction.RemoveQuads])
        {
            foreach (var quad in patch[action].Span)
            {
                if (quad.G == wanted && wanted != 0)
                {
                    ids.Add(quad.A);
                }
            }
        }

        return [.. ids.Select(id => terms.Read(id).ToTerm())];
    }

    /// <summary>The first few of the added quads, and of the removed.</summary>
    public (IReadOnlyList<Quad> Added, IReadOnlyList<Quad> Removed) Sample(int most)
    {
        var terms = after.State.NewTermReader();
        Term Read(int id) => terms.Read(id).ToTerm();
        Quad[] First(ReadOnlySpan<IdQuad> quads) => Array.ConvertAll(
            quads[..Math.Min(most, quads.Length)].ToArray(),
            quad => new Quad(Read(quad.A), Read(quad.B), Read(quad.C), terms.Read(quad.G).ToTermOrNull()));
        return (First(AddedIds), First(RemovedIds));
    }

    /// <summary>Whether the write cleared a graph, so that all that the graph now holds was stated anew.</summary>
    public bool Replaced(Term? graph) => cleared.Contains(graph);

    /// <summary>Tells the writer of something that they may not expect.</summary>
    public void Note(string text) => notes.Add(text);

    public void Dispose()
    {
        before.Dispose();
        after.Dispose();
    }

    private List<Quad> Select(ReadOnlySpan<IdQuad> changes, Iri predicate, Term? @object)
    {
        var terms = after.State.NewTermReader();
        int wanted = terms.Find(Utf8Term.From(predicate)), value = @object is null ? -1 : terms.Find(Utf8Term.From(@object));
        var found = new List<Quad>();
        if (value == 0 || !patch.Predicates.Contains(wanted))
        {
            return found;
        }

        foreach (var quad in changes)
        {
            if (quad.B == wanted && (value < 0 || quad.C == value))
            {
                var subject = terms.Read(quad.A).ToTerm();
                found.Add(new Quad(subject, predicate, terms.Read(quad.C).ToTerm(), terms.Read(quad.G).ToTermOrNull()));
            }
        }

        return found;
    }
}
