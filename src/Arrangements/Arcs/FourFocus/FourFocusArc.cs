using ExactVoronoi.Topology;

namespace ExactVoronoi.Arcs;

/// <summary>A four-focus edge. Each point comes from the first stage that is precise enough for it.</summary>
internal sealed class FourFocusArc(
    Func<ArcPrecision, TracedArc> trace, IReadOnlyList<ArcEnclosure> guide, EdgeEnds placement)
    : Arc
{
    private const double TangentAccuracy = 1e-10;

    // Where the gradient gives no tangent, it is taken this much further along the edge.
    private const double Nudge = 1.0 / (1L << 40);

    private readonly Rung first = new(ArcPrecision.First, trace);

    public override bool IsStraight => false;

    public override int SmoothPieces => Math.Max(1, guide.Count);

    public override Point At(double parameter) => parameter switch
    {
        <= 0 => placement.Source.Position,
        >= 1 => placement.Target.Position,
        _ => placement.ToWorld(placement.Source, Find(parameter).Offset),
    };

    public override Point Tangent(double parameter) => FindWithTangent(parameter, TangentAccuracy).Tangent;

    public override List<double> Sample(double tolerance) =>
        new ChordSampler(this).Sample(guide.Count, extent => placement.ToUnits(tolerance, extent));

    /// <summary>A point, with whatever tangent its stage gives. It may be off by the slack, in units.</summary>
    public TracedArc.Waypoint Find(double parameter, double slack = 0) =>
        Find(parameter, double.PositiveInfinity, slack, tries: 1);

    public TracedArc.Waypoint FindWithTangent(double parameter, double accuracy, double slack = 0)
    {
        // At a saddle no stage has a gradient. The curve turns by less than a radian in the wedge around it.
        if (parameter is 0 or 1 && guide[parameter == 0 ? 0 : guide.Count - 1].Shape == MonotoneKind.Wedge)
        {
            double inside = Math.Abs(parameter - (accuracy / 4 / guide.Count));
            Point tangent = Find(inside, accuracy / 2, slack, tries: int.MaxValue).Tangent;
            return Find(parameter, slack) with { Tangent = tangent };
        }

        // A tangent that three stages do not settle may not exist. Beside that point it does, at some stage.
        TracedArc.Waypoint point = Find(parameter, accuracy, slack, tries: 3);
        double beside = parameter + (parameter + Nudge < 1 ? Nudge : -Nudge);
        return point.TangentError <= accuracy
            ? point
            : point with { Tangent = Find(beside, accuracy, slack, tries: int.MaxValue).Tangent };
    }

    private TracedArc.Waypoint Find(double parameter, double tangentAccuracy, double slack, int tries)
    {
        for (Rung rung = first; ; rung = rung.Next)
        {
            TracedArc.Waypoint point = rung.Course.At(parameter);
            double size = placement.Magnitude + Math.Abs(point.Offset.X) + Math.Abs(point.Offset.Y);
            bool placed = point.Error <= Math.Max(EdgeEnds.Accuracy * size, slack);
            if (rung.IsLast || (placed && (!(point.TangentError > tangentAccuracy) || --tries == 0)))
            {
                return point;
            }
        }
    }

    private sealed class Rung(ArcPrecision stage, Func<ArcPrecision, TracedArc> trace)
    {
        private Rung? next;

        public TracedArc Course { get; } = trace(stage);

        public bool IsLast => stage.Next is null;

        public Rung Next =>
            Volatile.Read(ref next) ?? LazyInitializer.EnsureInitialized(ref next, () => new(stage.Next!, trace));
    }
}
