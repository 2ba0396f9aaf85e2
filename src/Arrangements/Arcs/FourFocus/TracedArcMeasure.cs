using ExactVoronoi.Numerics;

namespace ExactVoronoi.Arcs;

/// <summary>The measures of a four-focus edge, by adaptive quadrature over its legs. For one use.</summary>
internal sealed class TracedArcMeasure<T>(
    LocalFunction<T> function, MonotonePiece<T>[] legs, double tolerance, double extent = 0)
    where T : struct, IReal<T>
{
    // 2^-34 of each panel's length keeps the sum well below 1e-9.
    private const double LengthTolerance = 1.0 / (1L << 34);

    // A panel may err as if it were this fraction of the edge, or the splitting would never end at a corner.
    private const double LeastShare = 1.0 / 64;

    // Past these limits a panel is taken as it is, and its error is reported.
    private const int MostDepth = 400, MostSplits = 4000;

    private readonly Panel<T> panel = new(function);
    private T area;
    private RealPoint<T> moment;
    private double extent = extent;
    private double height, length, areaError, lengthError;
    private int splits;
    private bool exhausted;

    public SegmentMoments Run()
    {
        foreach (ref readonly MonotonePiece<T> leg in legs.AsSpan())
        {
            extent = Math.Max(extent, leg.End.Size);
        }

        foreach (ref readonly MonotonePiece<T> leg in legs.AsSpan())
        {
            if (!TryAddExpanded(leg))
            {
                Add(leg, leg.Start, leg.End, 0);
            }

            lengthError += leg.Error;
            areaError += leg.AreaError;
        }

        // The triangles at the source are rounded relative to the extent, or along an axis to the height.
        areaError += 8 * LocalFunction<T>.Roundoff * (function.IsAligned ? height : extent) * length;
        return SegmentMoments.From(area, moment, areaError, length, lengthError) with { IsFinal = exhausted };
    }

    /// <summary>
    /// Whether a part lies so near a merged vertex, which may be off the curve, that it counts as straight.
    /// </summary>
    private static bool IsMerged(in MonotonePiece<T> leg, RealPoint<T> from, RealPoint<T> to) =>
        (to.X - leg.Start.X).ToDouble() <= 4 * leg.StartSlack || (leg.End.X - from.X).ToDouble() <= 4 * leg.EndSlack;

    /// <summary>Measures a leg in pairs of doubles about its own start, unless those are too coarse for it.</summary>
    private bool TryAddExpanded(in MonotonePiece<T> leg)
    {
        if (leg.IsStraight || function.Expand(leg.Join(leg.Start), leg.Strip.Axis) is not { } expanded)
        {
            return false;
        }

        RealPoint<T> chord = leg.End - leg.Start;
        var local = new MonotonePiece<DoubleDouble>(
            leg.Strip.About(leg.Start), default, RealPoint<DoubleDouble>.From(chord.ToDyadic()), leg.Error, 0,
            IsStraight: false, leg.StartSlack, leg.EndSlack);
        SegmentMoments part = new TracedArcMeasure<DoubleDouble>(expanded, [local], tolerance, extent).Run();
        double width = Math.Abs(chord.X.ToDouble());
        if (part.IsFinal || !(part.AreaError <= (16 * AllowedArea(width)) + (8 * leg.Error * width)) ||
            !(part.LengthError <= (16 * LengthTolerance * (part.Length + (LeastShare * extent))) + (2048 * leg.Error)))
        {
            return false;
        }

        (length, lengthError, areaError) =
            (length + part.Length, lengthError + part.LengthError, areaError + part.AreaError);
        T bulge = T.From(part.Area);
        AddFan(leg, leg.Start, leg.End, bulge, RealPoint<T>.From(part.Moment) + (bulge * leg.Start));
        return true;
    }

    private void Add(in MonotonePiece<T> leg, RealPoint<T> from, RealPoint<T> to, int depth)
    {
        if (leg.IsStraight || IsMerged(leg, from, to))
        {
            length += (to - from).Length.ToDouble();
            AddFan(leg, from, to, default, default);
            return;
        }

        ParallelLoop.ThrowIfCancelled();
        panel.Cover(leg, from, to);
        extent = Math.Max(extent, panel.Height);
        height = Math.Max(height, Math.Abs(from.Y.ToDouble()) + Math.Abs(to.Y.ToDouble()) + panel.Height);
        double width = Math.Abs((to.X - from.X).ToDouble());
        (double size, double sizeError) = panel.Length();

        // Differentiation magnifies the heights' noise by about the square of the degree.
        double allowed = LengthTolerance * (size + (LeastShare * extent));
        bool done = sizeError <= allowed + (256 * panel.Noise) && panel.Tail <= allowed + (4 * panel.Noise)
            && !(panel.IsMiddleLost && panel.Noise * width > AllowedArea(width));
        sizeError += panel.Tail + (4 * panel.Noise);
        while (done && !IsAreaKnown(width) && panel.CanDouble)
        {
            panel.Double();
        }

        done = done && IsAreaKnown(width);
        if (!done && depth < MostDepth && splits++ < MostSplits)
        {
            RealPoint<T> middle = panel.NearMiddle();
            Add(leg, from, middle, depth + 1);
            Add(leg, middle, to, depth + 1);
            return;
        }

        exhausted |= !done;
        (length, lengthError) = (length + size, lengthError + sizeError);
        areaError += (panel.Tail + panel.Noise) * width;
        (T bulge, RealPoint<T> bulgeMoment) = panel.Integrate();
        AddFan(leg, from, to, bulge, bulgeMoment);
    }

    private double AllowedArea(double width) => tolerance * extent * (width + (LeastShare * extent));

    private bool IsAreaKnown(double width) => panel.Tail * width <= AllowedArea(width) || panel.Tail <= 4 * panel.Noise;

    /// <summary>Adds the area that a part sweeps as seen from the source: a triangle and the bulge beyond it.</summary>
    private void AddFan(in MonotonePiece<T> leg, RealPoint<T> from, RealPoint<T> to, T bulge, RealPoint<T> bulgeMoment)
    {
        T triangle = from.Cross(to - from) * 0.5;
        area += triangle + bulge;
        moment += leg.Join((triangle / 3.0 * (from + to)) + bulgeMoment);
    }
}
