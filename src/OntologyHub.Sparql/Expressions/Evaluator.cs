using System.Globalization;
using System.Security.Cryptography;

namespace OntologyHub.Sparql.Expressions;

/// <summary>A compiled expression. It may keep caches, so it belongs to one thread at a time.</summary>
internal abstract class Evaluator
{
    public abstract Value Evaluate(EvaluationContext context);
}

/// <summary>What one thread's evaluators work with.</summary>
internal sealed class EvaluationContext(QueryEnvironment environment, ValueArena? arena = null)
{
    public QueryEnvironment Environment { get; } = environment;

    /// <summary>Holds the text of results. The caller resets it when it has finished with them.</summary>
    public ValueArena Arena { get; } = arena ?? new ValueArena();

    /// <summary>Where the evaluators of variables find their values.</summary>
    public int Row { get; set; }

    /// <summary>Identifies the current solution within the query, for BNODE with an argument.</summary>
    public long Solution { get; set; }
}

/// <summary>What all the expressions of one query share. It is safe to use from many threads.</summary>
internal sealed class QueryEnvironment(CancellationToken cancellation = default)
{
    private const int HashBytes = 12;

    private readonly DateTime _started = DateTime.UtcNow;
    private string? _scope;
    private long _blankNodes;

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>What the host's functions read. Null where an expression is evaluated apart from any store.</summary>
    public Store.Snapshot? Snapshot { get; init; }

    // Random, so that a node made here differs from every node in any store.
    private string Scope =>
        LazyInitializer.EnsureInitialized(ref _scope, () => RandomNumberGenerator.GetHexString(20, lowercase: true));

    /// <summary>The time at which the query began.</summary>
    public Value Now(ValueArena arena)
    {
        var room = arena.Allocate(Value.SpellingLength);
        _started.TryFormat(room, out var length, "yyyy-MM-dd'T'HH:mm:ss.FFF'Z'", CultureInfo.InvariantCulture);
        return Value.Parse(room[..length], XsdType.DateTime);
    }

    /// <summary>A blank node that differs from every other.</summary>
    public Value NewBlankNode(ValueArena arena) => BlankNode(Interlocked.Increment(ref _blankNodes), default, arena);

    /// <summary>The blank node that a name stands for in one solution.</summary>
    public Value NamedBlankNode(long solution, ReadOnlySpan<byte> name, ValueArena arena)
    {
        Span<byte> hash = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(name, hash);
        return BlankNode(solution, hash[..HashBytes], arena);
    }

    private Value BlankNode(long number, ReadOnlySpan<byte> hash, ValueArena arena)
    {
        var room = arena.Allocate(Scope.Length + 20 + (2 * hash.Length));
        System.Text.Unicode.Utf8.TryWrite(room, CultureInfo.InvariantCulture, $"q{Scope}n{number:x}x", out var length);
        Convert.TryToHexStringLower(hash, room.AsSpan(length), out var hashLength);
        return Value.FromText(ValueKind.BlankNode, room[..(length + hashLength)]);
    }
}
