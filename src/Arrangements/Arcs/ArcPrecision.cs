using ExactVoronoi.Numerics;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Arcs;

/// <summary>
/// A rung of the ladder of precisions. Work on an edge starts in doubles, keeps track of its error, and is redone on
/// the next rung when that is too large.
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

    public abstract SegmentMoments Measure(Hyperbola curve, VertexEnclosure source, VertexEnclosure target);

    public abstract SegmentMoments Measure(Parabola curve, VertexEnclosure source, VertexEnclosure target);

    /// <summary>Follows an edge closely enough for a <see cref="Tolerance"/>, this stage's or a coarser one.</summary>
    public abstract TracedArc Trace(
        FourFocusCurve curve, VertexEnclosure source, VertexEnclosure target, IReadOnlyList<ArcEnclosure> guide,
            double tolerance);

    private sealed class Of<T>(int toleranceBits, ArcPrecision? next) : ArcPrecision
        where T : struct, IReal<T>
    {
        public override ArcPrecision? Next => next;

        public override int Bits => T.Bits;

        public override double Tolerance { get; } = Math.ScaleB(1, -toleranceBits);

        public override SegmentMoments Measure(Hyperbola curve, VertexEnclosure source, VertexEnclosure target) =>
            HyperbolaMeasure<T>.Of(new HyperbolaSegment<T>(curve, source, target));

        public override SegmentMoments Measure(Parabola curve, VertexEnclosure source, VertexEnclosure target) =>
            ParabolaMeasure.Of(new ParabolaSegment<T>(curve, source, target));

        public override TracedArc Trace(
            FourFocusCurve curve, VertexEnclosure source, VertexEnclosure target, IReadOnlyList<ArcEnclosure> guide,
                double tolerance) =>
            new TracedArc<T>(curve, source, target, guide, tolerance);
    }
}
