using ExactVoronoi.Numerics;

namespace ExactVoronoi.Arcs;

/// <summary>
/// One of a sequence of rising precisions. Work on an edge starts in doubles, keeps track of its error, and is redone
/// in the next precision when that error is too large.
/// </summary>
internal abstract class ArcPrecision
{
    /// <summary>Doubles, double-doubles, and 256, 512 and 768 bits.</summary>
    public static ArcPrecision First { get; } = new Of<Binary64>(40, new Of<DoubleDouble>(
        80, new Of<BigFloat<IPrecision.Of256>>(
            128, new Of<BigFloat<IPrecision.Of512>>(260, new Of<BigFloat<IPrecision.Of768>>(400, null)))));

    public abstract ArcPrecision? Next { get; }

    public abstract int Bits { get; }

    /// <summary>What quadrature can reach at this stage, as a fraction of an edge's squared extent.</summary>
    public abstract double Tolerance { get; }

    /// <summary>The first stage with at least so many bits, or the last.</summary>
    public static ArcPrecision WithBits(int bits)
    {
        ArcPrecision stage = First;
        while (stage.Bits < bits && stage.Next is not null)
        {
            stage = stage.Next;
        }

        return stage;
    }

    public abstract TResult Run<TResult>(IInPrecision<TResult> computation);

    private sealed class Of<T>(int toleranceBits, ArcPrecision? next) : ArcPrecision
        where T : struct, IReal<T>
    {
        public override ArcPrecision? Next => next;

        public override int Bits => T.Bits;

        public override double Tolerance { get; } = Math.ScaleB(1, -toleranceBits);

        public override TResult Run<TResult>(IInPrecision<TResult> computation) => computation.Run<T>();
    }
}
