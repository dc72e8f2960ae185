using System.Runtime.CompilerServices;

namespace OntologyHub.Store.Index;

/// <summary>
/// A quad of term ids; graph 0 is the unnamed one. A, B and C are the subject, predicate and object unless the quad was put in
/// another <see cref="QuadOrder"/>.
/// </summary>
internal readonly record struct IdQuad(int A, int B, int C, int G) : IComparable<IdQuad>
{
    public int this[int position]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => position switch { 0 => A, 1 => B, 2 => C, _ => G };
    }

    private ulong High => ((ulong)(uint)A << 32) | (uint)B;

    private ulong Low => ((ulong)(uint)C << 32) | (uint)G;

    public static bool operator <(IdQuad left, IdQuad right) =>
        left.High < right.High || (left.High == right.High && left.Low < right.Low);

    public static bool operator >(IdQuad left, IdQuad right) => right < left;

    public static bool operator <=(IdQuad left, IdQuad right) => !(right < left);

    public static bool operator >=(IdQuad left, IdQuad right) => !(left < right);

    public int CompareTo(IdQuad other) => High != other.High ? High.CompareTo(other.High) : Low.CompareTo(other.Low);

    public bool HasTripleOf(IdQuad other) => C == other.C && B == other.B && A == other.A;

    public IdQuad Map(ReadOnlySpan<int> ids) => new(ids[A], ids[B], ids[C], ids[G]);

    public IdQuad In(QuadOrder order) => order switch
    {
        QuadOrder.Spo => this,
        QuadOrder.Pso => new IdQuad(B, A, C, G),
        QuadOrder.Ops => new IdQuad(C, B, A, G),
        _ => new IdQuad(B, C, A, G),
    };
}
