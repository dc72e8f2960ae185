using System.Globalization;
using OntologyHub.Store.Changes;
using OntologyHub.Store.Index;
using OntologyHub.Store.Journal;

namespace OntologyHub.Store.History;

internal sealed record CommitSummary(long Version, DateTime Time, string Author, string Message, long Added, long Removed);

internal readonly record struct QuadChange(long Version, bool IsAdded, Quad Quad);

/// <summary>What a run of commits came to. No quad is in both sets.</summary>
internal sealed record NetChange(HashSet<Quad> Added, HashSet<Quad> Removed)
{
    public NetChange()
        : this([], [])
    {
    }

    public bool IsEmpty => Added.Count + Removed.Count == 0;

    /// <summary>Takes in a later change.</summary>
    public void Record(Quad quad, bool isAdded)
    {
        if (!(isAdded ? Removed : Added).Remove(quad))
        {
            (isAdded ? Added : Removed).Add(quad);
        }
    }
}

/// <summary>Which changes are wanted. A position that is left out matches anything.</summary>
internal sealed record ChangeFilter
{
    /// <summary>A named graph.</summary>
    public Term? Graph { get; init; }

    /// <summary>One of these is the subject or the object.</summary>
    public IReadOnlyCollection<Term>? Nodes { get; init; }

    public IReadOnlyCollection<Term>? Predicates { get; init; }
}

/// <summary>Reads the journal as a record of who changed what.</summary>
internal sealed class StoreHistory(Database database, JournalReader journal)
{
    /// <summary>Some commits, from one version backwards.</summary>
    public List<CommitSummary> Commits(long from, int limit) => database.Use(connection =>
    {
        using var rows = connection.Query(
            "SELECT version, time, author, message, added, removed FROM commits WHERE version <= $1 ORDER BY version DESC LIMIT "
            + "$2",
            from,
            limit);
        var commits = new List<CommitSummary>();
        while (rows.Read())
        {
            var time = DateTime.Parse(rows.GetString(1), CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind);
            commits.Add(new(rows.GetInt64(0), time, rows.GetString(2), rows.GetString(3), rows.GetInt64(4), rows.GetInt64(5)));
        }

        return commits;
    });

    public CommitSummary? Find(long version) => Commits(version, 1).Find(commit => commit.Version == version);

    /// <summary>
    /// The changes after one version and up to another, in order. A commit's removals come before its additions.
    /// </summary>
    public void Read(long after, long through, ChangeFilter filter, Action<QuadChange> take, CancellationToken cancellation) =>
        journal.Read(after, through, (version, action, bytes) =>
        {
            if (action is ChangeAction.AddQuads or ChangeAction.RemoveQuads)
            {
                foreach (var quad in Select(new Chunk(bytes), filter))
                {
                    take(new QuadChange(version, action == ChangeAction.AddQuads, quad));
                }
            }
        }, cancellation);

    public NetChange Net(long after, long through, ChangeFilter filter, CancellationToken cancellation)
    {
        var net = new NetChange();
        Read(after, through, filter, change => net.Record(change.Quad, change.IsAdded), cancellation);
        return net;
    }

    /// <summary>A commit's additions and removals, but of each no more than some number.</summary>
    public NetChange Beginning(long version, int most, CancellationToken cancellation)
    {
        var net = new NetChange();
        journal.Read(version - 1, version, (_, action, bytes) =>
        {
            var quads = action == ChangeAction.AddQuads ? net.Added : net.Removed;
            if (action is ChangeAction.AddQuads or ChangeAction.RemoveQuads && quads.Count < most)
            {
                quads.UnionWith(Select(new Chunk(bytes), new()).Take(most - quads.Count));
            }
        }, cancellation);
        return net;
    }

    /// <summary>Puts the opposite of a commit into a changeset, but for some quads that are left as they are.</summary>
    public void Undo(long version, Changeset changes, IReadOnlySet<Quad> kept, CancellationToken cancellation) =>
        journal.Read(version - 1, version, (_, action, bytes) =>
        {
            foreach (var quad in action is ChangeAction.AddQuads or ChangeAction.RemoveQuads
                ? Select(new Chunk(bytes), new()).Where(quad => !kept.Contains(quad))
                : [])
            {
                (action == ChangeAction.AddQuads ? changes.Removals : changes.Additions).Add(quad);
            }

            for (var graphs = new Chunk(bytes).ReadTerms();
                action is ChangeAction.CreateGraphs or ChangeAction.DropGraphs && graphs.MoveNext();)
            {
                changes.SetExistence(graphs.Current.ToTerm(), existsWhenEmpty: action == ChangeAction.DropGraphs);
            }
        }, cancellation);

    /// <summary>A chunk lists its terms, so one that lacks a wanted term is passed over without making an object.</summary>
    public static IEnumerable<Quad> Select(Chunk chunk, ChangeFilter filter)
    {
        var (graph, node) = (NumbersOf(chunk, filter.Graph), filter.Nodes is null ? null : NumbersOf(chunk, filter.Nodes));
        var predicates = filter.Predicates is null ? null : NumbersOf(chunk, filter.Predicates);
        if (graph is [] || node is [] || predicates is [])
        {
            return [];
        }

        var quads = new IdQuad[chunk.QuadCount];
        chunk.ReadQuads([.. Enumerable.Range(0, chunk.TermCount + 1)], quads);
        quads = Array.FindAll(quads, quad => (graph is null || graph[0] == quad.G)
            && (node is null || node.Contains(quad.A) || node.Contains(quad.C))
            && predicates?.Contains(quad.B) != false);
        var terms = TermsOf(chunk, quads);
        return quads.Select(quad => new Quad(terms[quad.A]!, terms[quad.B]!, terms[quad.C]!, terms[quad.G]));
    }

    private static int[]? NumbersOf(Chunk chunk, Term? term) => term is null ? null : NumbersOf(chunk, [term]);

    private static int[] NumbersOf(Chunk chunk, IReadOnlyCollection<Term> terms)
    {
        var wanted = new Queue<byte[]>(terms.Select(term => Utf8Term.From(term).Bytes.ToArray())
            .Order(Comparer<byte[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right))));
        var (numbers, reader) = (new List<int>(), chunk.ReadTerms());
        for (var number = 1; wanted.Count > 0 && reader.MoveNext(); number++)
        {
            while (wanted.TryPeek(out var next) && reader.Current.Bytes.SequenceCompareTo(next) is >= 0 and var order)
            {
                wanted.Dequeue();
                if (order == 0)
                {
                    numbers.Add(number);
                }
            }
        }

        return [.. numbers];
    }

    private static Term?[] TermsOf(Chunk chunk, IdQuad[] quads)
    {
        var (isUsed, terms, reader) = (new bool[chunk.TermCount + 1], new Term?[chunk.TermCount + 1], chunk.ReadTerms());
        foreach (var quad in quads)
        {
            isUsed[quad.A] = isUsed[quad.B] = isUsed[quad.C] = isUsed[quad.G] = true;
        }

        for (var number = 1; reader.MoveNext(); number++)
        {
            terms[number] = isUsed[number] ? reader.Current.ToTerm() : null;
        }

        return terms;
    }
}
