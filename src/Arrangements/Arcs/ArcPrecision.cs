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

    /// <summary>
    /// The error that quadrature can reach in this precision is 2^-ToleranceBits of an edge's squared extent.
    /// </summary>
    public abstract int ToleranceBits { get; }

    public double Tolerance => Math.ScaleB(1, -ToleranceBits);

    /// <summary>The first precision with at least so many bits, or the highest if there is none.</summary>
    public static ArcPrecision WithBits(int bits)
    {
        ArcPrecision precision = First;
        while (precision.Bits < bits && precision.Next is not null)
        {
            precision = precision.Next;
        }

        return precision;
    }

    public abstract TResult Run<TResult>(IInPrecision<TResult> computation);

    private sealed class Of<T>(int toleranceBits, ArcPrecision? next) : ArcPrecision
        where T : struct, IReal<T>
    {
        public override ArcPrecision? Next => next;

        public override int Bits => T.Bits;

        public override int ToleranceBits => toleranceBits;

        public override TResult Run<TResult>(IInPrecision<TResult> computation) => computation.Run<T>();
    }
}
