using System.Buffers;
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Execution;

/// <summary>One opening of a pipeline: the solution that it starts from, and the memory that its operators hold.</summary>
internal sealed class Run(QueryContext query, Run? parent = null, IReadOnlyDictionary<Variable, int>? start = null) : IDisposable
{
    /// <summary>Arrays this large would go to the heap that only a full collection clears.</summary>
    private const int PooledBytes = 32 << 10;

    /// <summary>The pool would keep larger ones from ever being freed.</summary>
    private const int MostPooledBytes = 16 << 20;

    private readonly IReadOnlyDictionary<Variable, int>? _start = start ?? parent?._start;
    private readonly Dictionary<Array, Action> _rented = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Run> _children = [];
    private long _charged;
    private volatile bool _isAbandoned;
    private Action? _beforeDisposal;

    public QueryContext Query { get; } = query;

    public QueryTerms Terms => Query.Terms;

    /// <summary>What the lanes of one parallel operator have in common. Null in any other run.</summary>
    public ConcurrentDictionary<object, object>? Shared { get; private init; }

    public bool IsInLane => Shared is not null || parent?.IsInLane == true;

    /// <summary>Nobody will read its solutions, so another thread that is making them should stop.</summary>
    public bool IsAbandoned => _isAbandoned || parent?.IsAbandoned == true;

    public void Abandon() => _isAbandoned = true;

    public void BeforeDisposal(Action action) => _beforeDisposal += action;

    /// <summary>A run for one lane, which only that lane's thread uses.</summary>
    public Run ChildSharing(ConcurrentDictionary<object, object> shared)
    {
        var child = new Run(Query, this) { Shared = shared };
        _children.Add(child);
        return child;
    }

    /// <summary>A run whose memory can be given back before this one ends.</summary>
    public Run Child(IReadOnlyDictionary<Variable, int>? start = null)
    {
        var child = new Run(Query, this, start);
        _children.Add(child);
        return child;
    }

    /// <summary>Gives one solution, with these variables of the starting one.</summary>
    public Feed Start(IReadOnlyCollection<Variable> variables)
    {
        var feed = new Feed(this, [.. variables]);
        feed.Offer([.. variables.Select(variable => new[] { _start![variable] })], count: 1);
        return feed;
    }

    public void Charge(long bytes)
    {
        _charged += bytes;
        Query.Limits.Charge(bytes);
    }

    /// <summary>An array of at least this length, with undefined contents, that lasts as long as the run.</summary>
    public T[] Rent<T>(long length)
        where T : unmanaged
    {
        var bytes = length * Unsafe.SizeOf<T>();
        Charge(bytes);
        if (length > Array.MaxLength / 2)
        {
            throw Query.Limits.MemoryError();
        }

        if (bytes is < PooledBytes or > MostPooledBytes)
        {
            return new T[length];
        }

        var array = ArrayPool<T>.Shared.Rent((int)length);
        _rented.Add(array, () => ArrayPool<T>.Shared.Return(array));
        Charge((array.Length - length) * Unsafe.SizeOf<T>());
        return array;
    }

    public T[] RentCleared<T>(long length)
        where T : unmanaged
    {
        var array = Rent<T>(length);
        Array.Clear(array);
        return array;
    }

    public void Return<T>(T[] array)
        where T : unmanaged
    {
        Charge(-(long)array.Length * Unsafe.SizeOf<T>());
        if (_rented.Remove(array, out var giveBack))
        {
            giveBack();
        }
    }

    /// <summary>Makes an array from <see cref="Rent"/>, or an empty one, at least this long. What is added is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Grow<T>(ref T[] array, int length)
        where T : unmanaged
    {
        if (array.Length < length)
        {
            array = Enlarge(array, length);
        }
    }

    public void Dispose()
    {
        (var pending, _beforeDisposal) = (_beforeDisposal, null);
        pending?.Invoke();
        foreach (var child in _children.ToArray())
        {
            child.Dispose();
        }

        foreach (var giveBack in _rented.Values)
        {
            giveBack();
        }

        _rented.Clear();
        Charge(-_charged);
        parent?._children.Remove(this);
    }

    private T[] Enlarge<T>(T[] array, int length)
        where T : unmanaged
    {
        var larger = Rent<T>(Math.Max(length, 2L * array.Length));
        array.CopyTo(larger, 0);
        larger.AsSpan(array.Length).Clear();
        Return(array);
        return larger;
    }
}
