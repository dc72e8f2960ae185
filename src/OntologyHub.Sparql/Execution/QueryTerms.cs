using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using OntologyHub.Sparql.Expressions;
using OntologyHub.Store;
using OntologyHub.Store.Terms;

namespace OntologyHub.Sparql.Execution;

/// <summary>
/// A query's ids: the snapshot's own, and after them the terms that the query names or computes. Equal terms always have equal
/// ids, so operators never look at the terms. Id 0 is unbound. Many threads may use it: entries never change, and are added under
/// a lock.
/// </summary>
internal sealed class QueryTerms(StoreState state, Limits limits) : IDisposable
{
    private const int BytesPerEntry = 64;

    private readonly TermDictionary _dictionary = state.Index.Dictionary;
    private readonly TermReader _finder = state.NewTermReader();
    private readonly TermBuffer _buffer = new();
    private readonly TermSet _seen = new();
    private readonly List<(int Id, ValueKey Key)> _entries = [];
    private readonly ConcurrentDictionary<long, int> _integers = new(concurrencyLevel: 1, capacity: 7);
    private readonly Lock _adding = new();
    private long _charged;

    public TermDictionary Dictionary => _dictionary;

    public int IdOf(Term? term)
    {
        lock (_adding)
        {
            return term is null ? 0 : Add(_buffer.Set(term));
        }
    }

    public int IdOf(Utf8Term term)
    {
        lock (_adding)
        {
            return Add(term);
        }
    }

    public int IdOf(in Value value)
    {
        if (value.IsError)
        {
            return 0;
        }

        if (value.TryGetComputedInteger(out var integer))
        {
            return IdOf(integer);
        }

        lock (_adding)
        {
            return Add(value.ToTerm(_buffer));
        }
    }

    /// <summary>
    /// An id that is good only for ordering. It spares the search of the store, and so may not be the term's own.
    /// </summary>
    public int SortKeyOf(in Value value)
    {
        lock (_adding)
        {
            return value.IsError ? 0 : state.TermEnd + IndexOf(value.ToTerm(_buffer));
        }
    }

    public int IdOf(long integer)
    {
        if (!_integers.TryGetValue(integer, out var id))
        {
            lock (_adding)
            {
                _integers[integer] = id = Add(Value.FromInteger(integer).ToTerm(_buffer));
            }
        }

        return id;
    }

    public bool IsStored(int id) => id < state.TermEnd;

    /// <summary>The ids that a constant matches in a pattern: a language tag matches in any case.</summary>
    public IReadOnlyList<int> Spellings(Term term)
    {
        if (term is not Literal { Language: { } language } literal)
        {
            return [IdOf(term)];
        }

        var tags = state.Index.Languages.Where(tag => tag.Equals(language, StringComparison.OrdinalIgnoreCase));
        int[] ids = [.. tags.Select(tag => IdOf(new Literal(literal.Lexical, tag))).Where(IsStored)];
        return ids.Length > 0 ? ids : [IdOf(term)];
    }

    public TermReader NewReader() => state.NewTermReader();

    /// <summary>The term, valid until the reader's next use.</summary>
    public Utf8Term Read(int id, TermReader reader) => id < state.TermEnd ? reader.Read(id) : _seen[id - state.TermEnd];

    /// <summary>The term as an object, or null when it is unbound.</summary>
    public Term? TermOf(int id)
    {
        lock (_adding)
        {
            return Read(id, _finder).ToTermOrNull();
        }
    }

    /// <summary>The term as a value; an error when it is unbound.</summary>
    /// <param name="isOperand">Only its value will matter and not its spelling, so an integer need not be read at all.</param>
    public Value ValueOf(int id, TermReader reader, ValueArena arena, bool isOperand = false)
    {
        if (isOperand && KeyOf(id) is { Family: ValueFamily.Integer } key)
        {
            return Value.FromInteger((long)key.Number);
        }

        return id == 0 ? Value.Error : Value.FromTerm(Read(id, reader), arena);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ValueKey KeyOf(int id) => id < state.TermEnd ? state.KeyOf(id) : _entries[id - state.TermEnd].Key;

    public TermKind KindOf(int id) => id < _dictionary.End ? _dictionary.KindOf(id) : Read(id, _finder).Kind;

    public void Dispose() => limits.Charge(-_charged);

    private int Add(Utf8Term term)
    {
        var index = IndexOf(term);
        ref var entry = ref CollectionsMarshal.AsSpan(_entries)[index];
        if (entry.Id == 0)
        {
            entry.Id = _finder.Find(term) is not 0 and var stored ? stored : state.TermEnd + index;
        }

        return entry.Id;
    }

    /// <summary>A new entry has no id until the store has been asked for the term.</summary>
    private int IndexOf(Utf8Term term)
    {
        if (_seen.TextBytes > int.MaxValue / 2 || _entries.Count >= int.MaxValue - state.TermEnd)
        {
            throw limits.MemoryError();
        }

        var index = _seen.GetOrAdd(term);
        if (index == _entries.Count)
        {
            _entries.Add((0, ValueKey.Of(term)));
            var bytes = _seen.AllocatedBytes + ((long)BytesPerEntry * _entries.Count);
            (bytes, _charged) = (bytes - _charged, bytes);
            limits.Charge(bytes);
        }

        return index;
    }
}
