namespace ExactVoronoi.Arcs;

/// <summary>
/// The area, moment and length of a four-focus edge, by adaptive quadrature over its monotone pieces. An instance
/// serves one call.
/// </summary>
internal sealed class TracedArcMeasure<T>(
    LocalFunction<T> function, MonotonePiece<T>[] pieces, double tolerance, bool needsLength, double extent = 0)
    where T : struct, IReal<T>
{
    // An error of 2^-34 of each panel's length keeps the relative error of the sum well below 1e-9.
    private const double LengthTolerance = 1.0 / (1L << 34);

    // A panel is allowed the error of at least this fraction of the edge. Otherwise splitting would never end at a
    // corner.
    private const double LeastShare = 1.0 / 64;

    // Past these limits, which hold for each piece, a panel is taken as it is, and its error is reported.
    private const int MostDepth = 400, MostSplits = 1000;

    private readonly Panel<T> panel = new(function);
    private T area;
    private RealPoint<T> moment;
    private double extent = extent;
    private double height, length, areaError, lengthError;
    private int splits;
    private bool exhausted;

    public SegmentMoments Run()
    {
        foreach (ref readonly MonotonePiece<T> piece in pieces.AsSpan())
        {
            extent = Math.Max(extent, piece.End.Size);
        }

        foreach (ref readonly MonotonePiece<T> piece in pieces.AsSpan())
        {
            splits = 0;
            if (!TryAddExpanded(piece))
            {
                Add(piece, piece.Start, piece.End, 0);
            }

            lengthError += piece.Error;
            areaError += piece.AreaError;
        }

        // The rounding error of the triangles at the source is relative to the extent, or in aligned coordinates to the
        // height.
        areaError += 8 * LocalFunction<T>.Roundoff * (function.IsAligned ? height : extent) * length;
        return SegmentMoments.From(area, moment, areaError, length, lengthError) with { IsExhausted = exhausted };
    }

    /// <summary>
    /// Whether a part lies so near a merged vertex, which may be off the curve, that it counts as straight.
    /// </summary>
    private static bool IsMerged(in MonotonePiece<T> piece, RealPoint<T> from, RealPoint<T> to) =>
        (to.X - piece.Start.X).ToDouble() <= 4 * piece.StartRadius ||
            (piece.End.X - from.X).ToDouble() <= 4 * piece.EndRadius;

    /// <summary>
    /// Measures a piece in double-doubles about its own start. Returns false if that is not accurate enough.
    /// </summary>
    private bool TryAddExpanded(in MonotonePiece<T> piece)
    {
        if (piece.IsStraight || function.Expand(piece.Join(piece.Start), piece.Strip.Axis) is not { } expanded)
        {
            return false;
        }

        RealPoint<T> chord = piece.End - piece.Start;
        var local = new MonotonePiece<DoubleDouble>(
            piece.Strip.About(piece.Start), default, RealPoint<DoubleDouble>.From(chord.ToDyadic()), piece.Error, 0,
            IsStraight: false, piece.StartRadius, piece.EndRadius);
        SegmentMoments part =
            new TracedArcMeasure<DoubleDouble>(expanded, [local], tolerance, needsLength, extent).Run();
        double width = Math.Abs(chord.X.ToDouble());
        double allowedLength = (16 * LengthTolerance * (part.Length + (LeastShare * extent))) + (2048 * piece.Error);
        if (part.IsExhausted || !(part.AreaError <= (16 * AllowedArea(width)) + (8 * piece.Error * width)) ||
            (needsLength && !(part.LengthError <= allowedLength)))
        {
            return false;
        }

        length += part.Length;
        lengthError += part.LengthError;
        areaError += part.AreaError;
        T segment = T.From(part.Area);
        AddFan(piece, piece.Start, piece.End, segment, RealPoint<T>.From(part.Moment) + (segment * piece.Start));
        return true;
    }

    private void Add(in MonotonePiece<T> piece, RealPoint<T> from, RealPoint<T> to, int depth)
    {
        if (piece.IsStraight || IsMerged(piece, from, to))
        {
            length += (to - from).Length.ToDouble();
            AddFan(piece, from, to, default, default);
            return;
        }

        ParallelLoop.ThrowIfCancelled();
        panel.Cover(piece, from, to);
        extent = Math.Max(extent, panel.Height);
        height = Math.Max(height, Math.Abs(from.Y.ToDouble()) + Math.Abs(to.Y.ToDouble()) + panel.Height);
        double width = Math.Abs((to.X - from.X).ToDouble());
        (double size, double sizeError) = panel.Length();

        // Differentiation magnifies the error of the heights by about the square of the degree.
        double allowed = LengthTolerance * (size + (LeastShare * extent));
        bool done = (!needsLength || sizeError <= allowed + (256 * panel.HeightError))
            && (panel.InterpolationError <= allowed + (4 * panel.HeightError) || (!needsLength && IsAreaKnown(width)))
            && !(panel.IsMiddleLost && panel.HeightError * width > AllowedArea(width));
        sizeError += panel.InterpolationError + (4 * panel.HeightError);
        while (done && !IsAreaKnown(width) && panel.MayReach(Math.Max(AllowedArea(width) / width, panel.HeightError)))
        {
            panel.Double();
        }

        done = done && IsAreaKnown(width);
        if (!done && depth < MostDepth && splits++ < MostSplits)
        {
            RealPoint<T> middle = panel.NearMiddle();
            Add(piece, from, middle, depth + 1);
            Add(piece, middle, to, depth + 1);
            return;
        }

        exhausted |= !done;
        length += size;
        lengthError += sizeError;

        // An interpolant that has not converged says nothing, so all of the height is in doubt.
        double unknown = IsAreaKnown(width) ? 0 : panel.Height;
        areaError += (panel.InterpolationError + panel.HeightError + unknown) * width;
        (T segment, RealPoint<T> segmentMoment) = panel.Integrate();
        AddFan(piece, from, to, segment, segmentMoment);
    }

    private double AllowedArea(double width) => tolerance * extent * (width + (LeastShare * extent));

    private bool IsAreaKnown(double width) =>
        panel.InterpolationError * width <= AllowedArea(width) || panel.InterpolationError <= 4 * panel.HeightError;

    /// <summary>
    /// Adds the area that a part sweeps as seen from the source: a triangle, and the segment between chord and curve.
    /// </summary>
    private void AddFan(
        in MonotonePiece<T> piece, RealPoint<T> from, RealPoint<T> to, T segment, RealPoint<T> segmentMoment)
    {
        T triangle = from.Cross(to - from) * 0.5;
        area += triangle + segment;
        moment += piece.Join((triangle / 3.0 * (from + to)) + segmentMoment);
    }
}
