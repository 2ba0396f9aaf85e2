using ExactVoronoi.Numerics;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Arcs;

/// <summary>
/// A rung of the ladder of precisions. Work on an edge starts in doubles, keeps track of its error, and is redone on
/// the next rung when that is too large.
/// </summary>
internal abstract class ArcStage
{
    /// <summary>Doubles, double-doubles, and 256, 512 and 768 bits.</summary>
    public static ArcStage First { get; } = new Of<Binary64>(40, new Of<DoubleDouble>(
        80, new Of<BigFloat<IPrecision.Of256>>(
            128, new Of<BigFloat<IPrecision.Of512>>(260, new Of<BigFloat<IPrecision.Of768>>(400, null)))));

    public abstract ArcStage? Next { get; }

    public abstract int Bits { get; }

    /// <summary>What quadrature can reach at this stage, as a fraction of an edge's squared extent.</summary>
    public abstract double Tolerance { get; }

    /// <summary>The first stage with at least so many bits, or the last.</summary>
    public static ArcStage WithBits(int bits)
    {
        ArcStage stage = First;
        while (stage.Bits < bits && stage.Next is not null)
        {
            stage = stage.Next;
        }

        return stage;
    }

    public abstract Bulge Measure(Hyperbola curve, Fix source, Fix target);

    public abstract Bulge Measure(Parabola curve, Fix source, Fix target);

    /// <summary>Follows an edge closely enough for a <see cref="Tolerance"/>, this stage's or a coarser one.</summary>
    public abstract Course Trace(
        FourFocusCurve curve, Fix source, Fix target, IReadOnlyList<GuidePiece> guide, double tolerance);

    private sealed class Of<T>(int toleranceBits, ArcStage? next) : ArcStage
        where T : struct, IReal<T>
    {
        public override ArcStage? Next => next;

        public override int Bits => T.Bits;

        public override double Tolerance { get; } = Math.ScaleB(1, -toleranceBits);

        public override Bulge Measure(Hyperbola curve, Fix source, Fix target) =>
            BranchMeasure<T>.Of(new Branch<T>(curve, source, target));

        public override Bulge Measure(Parabola curve, Fix source, Fix target) =>
            BowMeasure.Of(new Bow<T>(curve, source, target));

        public override Course Trace(
            FourFocusCurve curve, Fix source, Fix target, IReadOnlyList<GuidePiece> guide, double tolerance) =>
            new GuidedCourse<T>(curve, source, target, guide, tolerance);
    }
}
