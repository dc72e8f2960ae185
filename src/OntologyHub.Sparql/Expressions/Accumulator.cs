using System.Runtime.CompilerServices;
using OntologyHub.Sparql.Syntax;

namespace OntologyHub.Sparql.Expressions;

/// <summary>
/// The running state of one aggregate for all groups, which are numbered from zero. An error or unbound value makes SUM, AVG and
/// GROUP_CONCAT an error; MIN, MAX and SAMPLE pass over it. Values are copied, so their arena may be reset.
/// </summary>
internal abstract class Accumulator
{
    /// <summary>Serves every function but COUNT. DISTINCT is left to the caller.</summary>
    public static Accumulator Create(Aggregate aggregate, Action<long> chargeMemory) => aggregate.Function switch
    {
        AggregateFunction.Sum => new Total(average: false, chargeMemory),
        AggregateFunction.Avg => new Total(average: true, chargeMemory),
        AggregateFunction.Min => new Choice(direction: -1, chargeMemory),
        AggregateFunction.Max => new Choice(direction: 1, chargeMemory),
        AggregateFunction.Sample => new Choice(direction: 0, chargeMemory),
        AggregateFunction.GroupConcat => new Concatenation(System.Text.Encoding.UTF8.GetBytes(aggregate.Separator), chargeMemory),
        _ => throw new ArgumentException("COUNT needs no values, and so has no accumulator.", nameof(aggregate)),
    };

    public abstract void Add(int group, in Value value);

    /// <summary>The group's result, which is valid until the group is added to or the arena is reset.</summary>
    public abstract Value Result(int group, ValueArena arena);

    private abstract class PerGroup<TState>(Action<long> chargeMemory) : Accumulator
        where TState : struct
    {
        private const int ArrayOverhead = 24;

        private TState[] _states = [];

        protected ref TState StateOf(int group)
        {
            if (group >= _states.Length)
            {
                var length = (int)Math.Clamp(2L * _states.Length, group + 1, Array.MaxLength);
                chargeMemory((long)(length - _states.Length) * Unsafe.SizeOf<TState>());
                Array.Resize(ref _states, length);
            }

            return ref _states[group];
        }

        /// <summary>Makes a group's own array at least this long, and keeps what it holds.</summary>
        protected byte[] Reserve(ref byte[]? bytes, long length)
        {
            if (bytes is null || length > bytes.Length)
            {
                if (length > ValueArena.MaxLength)
                {
                    throw new SparqlLimitException("An aggregate made a string of more than 512 MB.");
                }

                var size = (int)Math.Clamp(2L * (bytes?.Length ?? 0), length, ValueArena.MaxLength);
                chargeMemory(size - (bytes?.Length ?? -ArrayOverhead));
                Array.Resize(ref bytes, size);
            }

            return bytes;
        }
    }

    private sealed class Total(bool average, Action<long> chargeMemory) : PerGroup<(Value Sum, long Count)>(chargeMemory)
    {
        public override void Add(int group, in Value value)
        {
            ref var state = ref StateOf(group);
            state.Sum = state.Count++ == 0 ? Arithmetic.Plus(value) : Arithmetic.Apply(ArithmeticOperator.Add, state.Sum, value);
        }

        public override Value Result(int group, ValueArena arena)
        {
            var (sum, count) = StateOf(group);
            return count == 0 ? Value.FromInteger(0)
                : average ? Arithmetic.Apply(ArithmeticOperator.Divide, sum, Value.FromInteger(count))
                : sum;
        }
    }

    /// <summary>Keeps the least value, the greatest or, with no direction, the first.</summary>
    private sealed class Choice(int direction, Action<long> chargeMemory) : PerGroup<(Value Best, byte[]? Room)>(chargeMemory)
    {
        public override void Add(int group, in Value value)
        {
            ref var state = ref StateOf(group);
            if (!value.IsError
                && (state.Best.IsError || (direction != 0 && Math.Sign(ValueOrder.Compare(value, state.Best)) == direction)))
            {
                state.Best =
                    value.CopyTo(value.StoredLength == 0 ? Array.Empty<byte>() : Reserve(ref state.Room, value.StoredLength));
            }
        }

        public override Value Result(int group, ValueArena arena) => StateOf(group).Best;
    }

    private sealed class Concatenation(byte[] separator, Action<long> chargeMemory)
        : PerGroup<(byte[]? Text, int Length, bool Failed)>(chargeMemory)
    {
        public override void Add(int group, in Value value)
        {
            ref var state = ref StateOf(group);
            state.Failed |= value.Kind is ValueKind.Error or ValueKind.BlankNode;
            if (state.Failed)
            {
                return;
            }

            var text = value.Spell(stackalloc byte[Value.SpellingLength]);
            var gap = state.Text is null ? default : separator.AsSpan();
            var target = Reserve(ref state.Text, (long)state.Length + gap.Length + text.Length).AsSpan(state.Length);
            gap.CopyTo(target);
            text.CopyTo(target[gap.Length..]);
            state.Length += gap.Length + text.Length;
        }

        public override Value Result(int group, ValueArena arena)
        {
            var (text, length, failed) = StateOf(group);
            return failed ? Value.Error : Value.FromText(ValueKind.String, new ArraySegment<byte>(text ?? [], 0, length));
        }
    }
}
