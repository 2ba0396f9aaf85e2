namespace ExactVoronoi.Arcs;

/// <summary>A four-focus edge. Each point is computed in the lowest precision that is accurate enough for it.</summary>
internal sealed class FourFocusArc(
    Func<ArcPrecision, TracedArc> trace, IReadOnlyList<ArcEnclosure> enclosures, EdgeEnds ends)
    : Arc
{
    private const double TangentAccuracy = 1e-10;

    // Where the gradient gives no tangent, it is taken this much further along the edge.
    private const double Nudge = 1.0 / (1L << 40);

    private readonly Level first = new(ArcPrecision.First, trace);

    public override bool IsStraight => false;

    public override int SmoothPieces => Math.Max(1, enclosures.Count);

    public override Point At(double parameter) => parameter switch
    {
        <= 0 => ends.Source.Position,
        >= 1 => ends.Target.Position,
        _ => ends.ToWorld(ends.Source, Find(parameter).Offset),
    };

    public override Point Tangent(double parameter) => FindWithTangent(parameter, TangentAccuracy).Tangent;

    public override List<double> Sample(double tolerance) =>
        new ChordSampler(this).Sample(enclosures.Count, extent => ends.ToUnits(tolerance, extent));

    /// <summary>A point within the tolerance, in units. Its tangent may be inaccurate.</summary>
    public TracedArc.ArcPoint Find(double parameter, double tolerance = 0) =>
        Find(parameter, double.PositiveInfinity, tolerance, tries: 1);

    public TracedArc.ArcPoint FindWithTangent(double parameter, double accuracy, double tolerance = 0)
    {
        if (parameter is 0 or 1 && enclosures[parameter == 0 ? 0 : ^1] is { Shape: MonotoneKind.Cusp } cusp)
        {
            Point tangent = ((parameter == 0 ? 1.0 : -1.0) * cusp.Frame.Direction).ToPoint();
            return Find(parameter, tolerance) with { Tangent = tangent, TangentError = Interval.Roundoff };
        }

        // At a saddle the gradient vanishes in every precision, so the tangent is taken a little inside the wedge
        // around it. The curve turns by less than a radian in the whole wedge.
        if (parameter is 0 or 1 && enclosures[parameter == 0 ? 0 : enclosures.Count - 1].Shape == MonotoneKind.Wedge)
        {
            double inside = Math.Abs(parameter - (accuracy / 4 / enclosures.Count));
            Point tangent = Find(inside, accuracy / 2, tolerance, tries: int.MaxValue).Tangent;
            return Find(parameter, tolerance) with { Tangent = tangent };
        }

        // If three precisions give no accurate tangent, there may be none. A nearby point has one.
        TracedArc.ArcPoint point = Find(parameter, accuracy, tolerance, tries: 3);
        double beside = parameter + (parameter + Nudge < 1 ? Nudge : -Nudge);
        return point.TangentError <= accuracy
            ? point
            : point with { Tangent = Find(beside, accuracy, tolerance, tries: int.MaxValue).Tangent };
    }

    private TracedArc.ArcPoint Find(double parameter, double tangentAccuracy, double tolerance, int tries)
    {
        for (Level level = first; ; level = level.Next)
        {
            TracedArc.ArcPoint point = level.Arc.At(parameter);
            double size = ends.Magnitude + Math.Abs(point.Offset.X) + Math.Abs(point.Offset.Y);
            bool placed = point.Error <= Math.Max(EdgeEnds.Accuracy * size, tolerance);
            if (placed && (level.IsLast || !(point.TangentError > tangentAccuracy) || --tries == 0))
            {
                return point;
            }

            if (level.IsLast)
            {
                throw ends.Unresolved();
            }
        }
    }

    /// <summary>The edge traced in one precision, and a lazy link to the next higher one.</summary>
    private sealed class Level(ArcPrecision precision, Func<ArcPrecision, TracedArc> trace)
    {
        private Level? next;

        public TracedArc Arc { get; } = trace(precision);

        public bool IsLast => precision.Next is null;

        public Level Next =>
            Volatile.Read(ref next) ?? LazyInitializer.EnsureInitialized(ref next, () => new(precision.Next!, trace));
    }
}
